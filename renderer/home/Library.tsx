import { CircleCheck, FolderOpen, GitCompare, LoaderCircle, RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import type { LibraryResult } from '../../app/workbench/library.ts';
import { call } from '../api/client.ts';
import { refresh, useApi } from '../api/queries.ts';
import { goToMod } from '../route.ts';
import { Button } from '../ui/Button.tsx';
import { Counts, ErrorNotice } from '../ui/Notice.tsx';
import { showConflicts } from './Conflicts.tsx';
import { InstalledMods } from './InstalledMods.tsx';
import { chooseFolder } from './choose-folder.tsx';

function Verdict({ result }: { result: LibraryResult | undefined }): ReactNode {
  if (!result)
    return (
      <span className="row muted">
        <LoaderCircle className="spin" /> Checking…
      </span>
    );
  if (!result.firstProblem)
    return (
      <span className="row muted">
        <CircleCheck className="good" /> No problems
      </span>
    );
  return (
    <span className="row" title={result.firstProblem}>
      <Counts counts={result.counts} />
      <span className="muted ellipsis">{result.firstProblem}</span>
    </span>
  );
}

export function Library(): ReactNode {
  const { data: { folder, mods = [] } = {}, error, isFetched } = useApi('library', {});
  // The list comes first, since checking may take a while.
  const checks = useApi('checkLibrary', {}, { enabled: isFetched });
  const installed = new Set(
    useApi('installed', {}).data?.flatMap((game) => game.mods.map(({ id }) => id.toLowerCase())),
  );
  const reload = (): void => void refresh('library', 'checkLibrary', 'installed');
  const choose = (): Promise<void> =>
    chooseFolder(
      'The folder of your mods',
      (chosen) => call('setLibraryFolder', { folder: chosen }).then(reload),
      folder,
    );
  return (
    <div className="home-page stack">
      <header className="row">
        <h1 className="grow">Library</h1>
        <Button icon={GitCompare} onClick={showConflicts}>
          Find conflicts…
        </Button>
      </header>
      <section aria-label="Your mods">
        <header className="row">
          <h2>Your mods</h2>
          <span className="grow muted ellipsis">{folder}</span>
          {folder && (
            <Button icon={RefreshCw} disabled={checks.isFetching} onClick={reload}>
              Check again
            </Button>
          )}
          <Button icon={FolderOpen} onClick={choose}>
            Choose folder…
          </Button>
        </header>
        <ErrorNotice error={error ?? checks.error} />
        {mods.length === 0 ? (
          <p className="placeholder">
            {folder
              ? 'There is no mod in that folder.'
              : 'Choose a folder, and every mod under it is listed and checked.'}
          </p>
        ) : (
          <table className="table">
            <thead>
              <tr>
                {['Mod', 'Id', 'Game', 'Problems', 'Installed'].map((heading) => (
                  <th key={heading}>{heading}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {mods.map((mod) => {
                const result = checks.data?.find((checked) => checked.folder === mod.folder);
                return (
                  <tr key={mod.folder}>
                    <th>
                      <button className="link" title={mod.folder} onClick={() => goToMod(mod.folder)}>
                        {mod.name}
                      </button>
                    </th>
                    <td className="mono">{mod.id}</td>
                    <td>{result?.game}</td>
                    <td className="wide">
                      <Verdict result={checks.isFetching ? undefined : result} />
                    </td>
                    <td>{installed.has(mod.id?.toLowerCase() ?? '') ? 'Yes' : <span className="muted">No</span>}</td>
                  </tr>
                );
              })}
            </tbody>
          </table>
        )}
      </section>
      <InstalledMods />
    </div>
  );
}
