import { type ReactNode, useState } from 'react';
import { countOf } from '../../app/pure/wording.ts';
import { Breakable } from '../ui/Breakable.tsx';
import { Empty, Pending } from '../ui/Notice.tsx';
import { SearchInput } from '../ui/SearchInput.tsx';
import { Tree } from '../ui/Tree.tsx';
import { useMod } from '../workspace/hooks.ts';
import type { Tab } from '../workspace/tabs.ts';
import { NoBaseGame } from './BaseGame.tsx';
import { useJump } from './use-jump.ts';

const MAIN_MODULE = 'wargroove/wargroove';

function scrollTo(row: HTMLElement | null): void {
  row?.scrollIntoView({ block: 'center' });
}

/** The game's Lua functions and its triggers, with their parameters and our descriptions. */
export function Reference({ tab: { target } }: { tab: Tab }): ReactNode {
  const { data: items, error } = useMod('reference', {});
  const [query, setQuery] = useState('');
  const [chosen, setChosen] = useState(MAIN_MODULE);
  const choose = (group: string): void => {
    setChosen(group);
    setQuery('');
  };
  useJump(target?.entry, ({ group }) => choose(group));
  const isSought = (group: string, name: string): boolean =>
    group === target?.entry?.group && name === target.entry.name;
  if (!items) return <Pending error={error} />;
  if (items.length === 0) return <NoBaseGame />;
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const shown = items
    .filter(({ group, name, parameters, description = '' }) =>
      words.length > 0
        ? words.every((word) => `${group} ${name} ${parameters.join(' ')} ${description}`.toLowerCase().includes(word))
        : group === chosen,
    )
    .sort((a, b) => a.name.localeCompare(b.name));
  const rank = (group: string): number =>
    group === MAIN_MODULE ? 0 : !group.includes('/') ? 1 : group.startsWith('verbs/') ? 3 : 2;
  const groups = [...Map.groupBy(items, ({ group }) => group)].sort(([a], [b]) => rank(a) - rank(b));
  return (
    <>
      <div className="toolbar">
        <SearchInput
          style={{ width: 360 }}
          label="Search the reference"
          placeholder="Search all functions, triggers and parameters"
          value={query}
          onChange={setQuery}
        />
        <span className="muted" role="status">
          {countOf(shown.length, 'entry', 'entries')}
        </span>
      </div>
      <div className="split grow">
        <div className="side column">
          <Tree
            label="Modules"
            selected={words.length > 0 ? undefined : chosen}
            nodes={groups.map(([group]) => ({ id: group, label: group, tooltip: group, open: () => choose(group) }))}
          />
        </div>
        <div className="grow scroll" tabIndex={0} role="group" aria-label="Entries">
          {shown.length === 0 ? (
            <Empty title="Nothing matches." />
          ) : (
            <table className="table tool-table">
              <thead>
                <tr>
                  <th>Name</th>
                  <th style={{ width: '65%' }}>Parameters and description</th>

                  <th>Belongs to</th>
                </tr>
              </thead>
              <tbody>
                {shown.map(({ group, name, parameters, isMethod, description }) => (
                  <tr key={`${group} ${name}`} {...(isSought(group, name) && { ref: scrollTo, 'aria-current': true })}>
                    <th className="mono">
                      {isMethod && ':'}
                      <Breakable name={name} />
                    </th>
                    <td>
                      <div className="mono">
                        {parameters
                          .map((parameter, index) => (isMethod === undefined ? `{${index}} ${parameter}` : parameter))
                          .join(', ')}
                      </div>
                      {description && <div className="muted">{description}</div>}
                    </td>

                    <td className="muted">
                      <Breakable name={group} />
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          )}
        </div>
      </div>
    </>
  );
}
