import { Download, Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { countOf } from '../../app/pure/wording.ts';
import { call } from '../api/client.ts';
import { chooseFiles, download, uploadOf } from '../api/transfer.ts';
import { confirmChange } from '../authoring/ChangeDialog.tsx';
import { symbolMenu } from '../authoring/symbol-actions.tsx';
import { languageLabel } from '../text.ts';
import { Breakable } from '../ui/Breakable.tsx';
import { Button } from '../ui/Button.tsx';
import { showMenu } from '../ui/Menu.tsx';
import { Empty, Pending } from '../ui/Notice.tsx';
import { SearchInput } from '../ui/SearchInput.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { useMod, useOverview, useWorkspace } from '../workspace/hooks.ts';
import { StringCell } from './StringCell.tsx';

const PAGE = 60;

export function Strings(): ReactNode {
  const workspace = useWorkspace();
  const { id } = useOverview();
  const { data, error } = useMod('strings', {});
  const [only, setOnly] = useState<'all' | 'missing' | 'unused'>('all');
  const [filter, setFilter] = useState('');
  const [limit, setLimit] = useState(PAGE);
  if (!data) return <Pending error={error} />;

  const { rows } = data;
  const countIn = (language: string): number => rows.filter(({ texts }) => texts[language] !== undefined).length;
  const begun = data.languages.filter((language, index) => index === 0 || countIn(language) > 0);
  const languages = [...new Set([...begun, ...data.languages])];
  const groups = {
    all: rows,
    missing: rows.filter(({ texts }) => begun.some((language) => texts[language] === undefined)),
    unused: rows.filter(({ state }) => state === 'unused'),
  };
  const shown = groups[only].filter(({ key, texts }) =>
    [key, ...Object.values(texts)].join(' ').toLowerCase().includes(filter.toLowerCase()),
  );
  const importCsv = async (): Promise<void> => {
    const [file] = await chooseFiles({ accept: '.csv,.tsv,.txt' });
    if (file)
      await confirmChange(workspace, `Import ${file.name}`, 'Import', {
        type: 'importStrings',
        file: await uploadOf(file),
      });
  };
  return (
    <>
      <div className="toolbar">
        <Segmented
          label="Show"
          options={{
            all: `All ${rows.length}`,
            missing: `Missing ${groups.missing.length}`,
            unused: `Unused ${groups.unused.length}`,
          }}
          value={only}
          onChange={setOnly}
        />
        <SearchInput label="Filter the strings" value={filter} onChange={setFilter} />
        <span className="grow" />
        <Button
          icon={Download}
          onClick={async () => download(`${id}-strings.csv`, await call('stringsCsv', { mod: workspace.mod }))}
        >
          Export CSV
        </Button>
        <Button icon={Upload} onClick={importCsv}>
          Import CSV…
        </Button>
      </div>
      {shown.length === 0 ? (
        <Empty title="No strings to show." />
      ) : (
        <div
          className="grow scroll"
          onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) =>
            scrollHeight - scrollTop < 2 * clientHeight && limit < shown.length && setLimit(limit + PAGE)
          }
        >
          <table className="table tool-table strings">
            <thead>
              <tr>
                <th>Key</th>
                {languages.map((language) => (
                  <th key={language}>
                    {languageLabel(language)} · {countOf(countIn(language), 'text')}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {shown.slice(0, limit).map((row) => (
                <tr key={row.key}>
                  <th className="mono">
                    <button
                      aria-haspopup="menu"
                      onClick={({ currentTarget }) =>
                        void showMenu(currentTarget, symbolMenu(workspace, { kind: 'string', name: row.key }))
                      }
                    >
                      <Breakable name={row.key} />
                    </button>
                    {row.state && (
                      <span className={`badge ${row.state === 'missing' ? 'warning' : 'muted'}`}>{row.state}</span>
                    )}
                  </th>
                  {languages.map((language) => (
                    <StringCell key={language} row={row} language={language} isExpected={begun.includes(language)} />
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </>
  );
}
