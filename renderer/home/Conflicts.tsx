import { type ReactNode, useState } from 'react';
import { countOf } from '../../app/pure/wording.ts';
import { useApi } from '../api/queries.ts';
import { shortPath } from '../text.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Empty, ErrorNotice, Pending } from '../ui/Notice.tsx';
import { showOverlay } from '../ui/overlays.tsx';

function Results({ folders }: { folders: string[] }): ReactNode {
  const { data: found, error } = useApi('conflicts', { folders }, { enabled: folders.length > 1 });
  if (folders.length < 2) return <Empty title="Tick the mods that are used together." />;
  if (!found) return error ? <ErrorNotice error={error} /> : <Pending />;
  const real = found.filter(({ identical }) => !identical);
  const agreed = found.length > real.length ? `They agree on ${found.length - real.length} more.` : undefined;
  if (real.length === 0) return <Empty title="No conflicts." hint={agreed} />;
  return (
    <>
      <p role="status">
        {countOf(real.length, 'conflict')}: only one mod's version of each can be used. {agreed}
      </p>
      <table className="table">
        <thead>
          <tr>
            <th>What</th>
            <th>Replaced by</th>
          </tr>
        </thead>
        <tbody>
          {real.map(({ kind, name, title = name, mods }) => (
            <tr key={`${kind} ${name}`}>
              <th className="prose">
                {title}
                <p className="muted">{kind}</p>
              </th>
              <td className="prose">
                {mods.map(({ id, path, file, line }) => (
                  <p key={path}>
                    {id}{' '}
                    <span className="muted">
                      {shortPath(file)}
                      {line && `:${line}`}
                    </span>
                  </p>
                ))}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

function Conflicts({ close }: { close: () => void }): ReactNode {
  const [chosen, setChosen] = useState<string[]>([]);
  const lists = {
    'Your mods': useApi('library', {}).data?.mods ?? [],
    Installed:
      useApi('installed', {}).data?.flatMap(({ mods }) =>
        mods.filter(({ problem }) => !problem).map(({ folder, id, name = id }) => ({ folder, name })),
      ) ?? [],
  };
  return (
    <Dialog title="Conflicts between mods" size="widest" onClose={close}>
      <div className="change-panes">
        <div className="stack">
          {Object.entries(lists).map(
            ([title, mods]) =>
              mods.length > 0 && (
                <div key={title} className="labelled" role="group" aria-label={title}>
                  <h3 className="caption">{title}</h3>
                  {mods.map(({ folder, name }) => (
                    <label key={folder} className="row" title={folder}>
                      <input
                        type="checkbox"
                        checked={chosen.includes(folder)}
                        onChange={({ target }) =>
                          setChosen(target.checked ? [...chosen, folder] : chosen.filter((other) => other !== folder))
                        }
                      />
                      <span className="ellipsis">{name}</span>
                    </label>
                  ))}
                </div>
              ),
          )}
        </div>
        <div className="column" tabIndex={0} role="group" aria-label="Conflicts">
          <Results folders={chosen} />
        </div>
      </div>
    </Dialog>
  );
}

export function showConflicts(): Promise<undefined> {
  return showOverlay((close) => <Conflicts close={close} />);
}
