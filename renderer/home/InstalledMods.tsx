import { FileArchive, Trash2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatSize } from '../../app/pure/wording.ts';
import type { InstalledMods as GameMods } from '../../app/workbench/library.ts';
import { call } from '../api/client.ts';
import { refresh, useApi } from '../api/queries.ts';
import { type Upload, chooseFiles, uploadOf } from '../api/transfer.ts';
import { Button } from '../ui/Button.tsx';
import { ask } from '../ui/Dialog.tsx';
import { ErrorNotice } from '../ui/Notice.tsx';
import { toast } from '../ui/Toasts.tsx';
import { showGameFolders } from './GameFolders.tsx';
import { tellOfUpdate } from './update-notice.ts';

async function isTrusted(zip: Upload): Promise<boolean> {
  const { systemUses, risk } = await call('inspectZip', zip);
  if (systemUses.length === 0) return true;
  const body = (
    <>
      <p>{risk}</p>
      <ul className="mono prose">
        {systemUses.map((use) => (
          <li key={use}>{use}</li>
        ))}
      </ul>
    </>
  );
  return (
    (await ask(`${zip.name} can reach outside the game`, body, 'Do not install', 'Install anyway')) === 'Install anyway'
  );
}

export async function installZips(zips: readonly File[]): Promise<void> {
  for (const zip of zips) {
    const upload = await uploadOf(zip);
    if (!(await isTrusted(upload))) continue;
    const { name, folder, isUpdate } = await call('installZip', upload);
    toast({ message: `Installed ${name}`, hint: folder });
    if (isUpdate) tellOfUpdate();
    await refresh('installed');
  }
}

function ModsOfGame({ game, title, folder, mods, restorable }: GameMods): ReactNode {
  const change = async (action: 'uninstall' | 'rollback', id: string, done: string): Promise<void> => {
    await call(action, { game, id });
    toast({ message: `${done} ${id}` });
    await refresh('installed');
  };
  return (
    <>
      <p className="row">
        <strong>{title}</strong> <span className="grow muted ellipsis">{folder}</span>
      </p>
      {mods.length + restorable.length === 0 ? (
        <p className="placeholder">No mods are installed.</p>
      ) : (
        <table className="table">
          <thead>
            <tr>
              {['Mod', 'Id', 'Installed', 'Size'].map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
              <th>
                <span className="unseen">Actions</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {mods.map(({ id, name, installedAt, size, problem, canRollBack }) => (
              <tr key={id}>
                <th>
                  {name ?? id} <p className="warning">{problem}</p>
                </th>
                <td className="mono">{id}</td>
                <td>{new Date(installedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}</td>
                <td>{formatSize(size)}</td>
                <td className="end">
                  {canRollBack && (
                    <Button variant="quiet" icon={Undo2} onClick={() => change('rollback', id, 'Rolled back')}>
                      Roll back
                    </Button>
                  )}
                  <Button variant="quiet" icon={Trash2} onClick={() => change('uninstall', id, 'Uninstalled')}>
                    Uninstall
                  </Button>
                </td>
              </tr>
            ))}
            {restorable.map((id) => (
              <tr key={id} className="muted">
                <th>{id}</th>
                <td colSpan={3}>Uninstalled, and kept</td>
                <td className="end">
                  <Button variant="quiet" icon={Undo2} onClick={() => change('rollback', id, 'Brought back')}>
                    Bring back
                  </Button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}

export function InstalledMods(): ReactNode {
  const { data: games, error } = useApi('installed', {});
  return (
    <section aria-label="Installed mods">
      <header className="row">
        <h2 className="grow">Installed</h2>
        <Button
          icon={FileArchive}
          onClick={async () => installZips(await chooseFiles({ accept: '.zip', multiple: true }))}
        >
          Install from zip…
        </Button>
      </header>
      <ErrorNotice error={error} />
      {games?.length === 0 && (
        <p className="placeholder">
          No game's mods folder was found.{' '}
          <button className="link" onClick={() => void showGameFolders()}>
            Set it…
          </button>
        </p>
      )}
      {games?.map((game) => (
        <ModsOfGame key={game.game} {...game} />
      ))}
    </section>
  );
}
