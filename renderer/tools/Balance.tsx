import { type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import { countOf, listOf } from '../../app/pure/wording.ts';
import type { BalanceUnit, BalanceView } from '../../app/workbench/tables/balance-view.ts';
import { Fairness } from '../balance/Fairness.tsx';
import { labelOf } from '../text.ts';
import { Notice, Pending } from '../ui/Notice.tsx';
import { SearchInput } from '../ui/SearchInput.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { useMod, useWorkspace } from '../workspace/hooks.ts';
import { usePlayerNames } from '../workspace/player-names.ts';
import { NoBaseGame } from './BaseGame.tsx';
import { DamageTable } from './DamageTable.tsx';

const VIEWS = { damage: 'Damage', tags: 'Tags', fairness: 'Is it fair?' };
const NOTES = {
  damage:
    'Damage in % of full health, from an unhurt attacker and without cover. Luck adds 0 to 10. Click a cell to change it.',
  tags: 'A tag is a label on a unit. Weapons, buildings and transports go by tags to tell which units they work on.',
};
const EXTRA_GROUPS = { commander: 'Commanders', structure: 'Buildings', hidden: 'Hidden units' };
const MOST_NAMES = 6;

function Units({ ids, commanders }: { ids: string[]; commanders: string[] }): ReactNode {
  const names = usePlayerNames();
  const hasAll = commanders.length > 1 && commanders.every((id) => ids.includes(id));
  const labels = [
    ...(hasAll ? ['all commanders'] : []),
    ...ids.filter((id) => !(hasAll && commanders.includes(id))).map((id) => labelOf(names.unit(id))),
  ];
  return (
    <td title={labels.join(', ')}>
      {labels.slice(0, MOST_NAMES).join(', ')}{' '}
      {labels.length > MOST_NAMES && <span className="muted">and {labels.length - MOST_NAMES} more</span>}
    </td>
  );
}

function TagReport({ balance: { tags, stranded } }: { balance: BalanceView }): ReactNode {
  const names = usePlayerNames();
  const commanders = tags.find(({ tag }) => tag === 'commander')?.carriers ?? [];
  const flagged = Map.groupBy(stranded, ({ problem }) => problem);
  return (
    <>
      <div className="banners column">
        {Array.from(flagged, ([problem, units]) => (
          <Notice
            key={problem}
            severity="warning"
            message={`Nothing can ${problem} ${listOf(
              units.map(({ id }) => labelOf(names.unit(id))),
              { last: 'or' },
            )}.`}
            hint={
              problem === 'attack'
                ? 'Every weapon does 0 to one of its tags or to its kind of tile, or its damageMultiplier is 0.'
                : 'Tick a building under “Recruited at” on its page.'
            }
          />
        ))}
      </div>
      <div className="grow scroll" tabIndex={0} role="group" aria-label="Tags">
        <table className="table tool-table">
          <thead>
            <tr>
              {['Tag', 'Units that have it', 'Weapons that list it', 'Recruited at', 'Transported by'].map(
                (heading) => (
                  <th key={heading}>{heading}</th>
                ),
              )}
            </tr>
          </thead>
          <tbody>
            {tags.map(({ tag, carriers, weapons, recruiters, transports }) => (
              <tr key={tag}>
                <th className="mono">
                  {tag}
                  {carriers.length === 0 && <span className="badge warning">nobody has it</span>}
                </th>
                <Units ids={carriers} commanders={commanders} />
                <td title={weapons.join(', ')} className="end">
                  {weapons.length > 2 ? countOf(weapons.length, 'weapon') : weapons.join(', ')}
                </td>
                <Units ids={recruiters} commanders={commanders} />
                <Units ids={transports} commanders={commanders} />
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}

export function Balance(): ReactNode {
  const { data: balance, error } = useMod('balance', {});
  const { store } = useWorkspace().simulator;
  const view = useStore(store, (state) => state.view);
  const [filter, setFilter] = useState('');
  const [extras, setExtras] = useState<Record<string, boolean>>({});
  if (useMod('hasBaseGame', {}).data === false) return <NoBaseGame />;
  if (!balance) return <Pending error={error} />;
  const shows = ({ group, isNew }: BalanceUnit): boolean =>
    group === 'unit' || (extras[group] ?? false) || (isNew && group !== 'hidden');
  return (
    <>
      <div className="toolbar wrapping">
        <Segmented label="View" options={VIEWS} value={view} onChange={(chosen) => store.setState({ view: chosen })} />
        {view === 'damage' && (
          <>
            <SearchInput label="Find a unit" placeholder="Find a unit" value={filter} onChange={setFilter} />
            {Object.entries(EXTRA_GROUPS).map(([group, title]) => (
              <label key={group} className="row" style={{ marginLeft: 8 }}>
                <input
                  type="checkbox"
                  checked={extras[group] ?? false}
                  onChange={({ target }) => setExtras({ ...extras, [group]: target.checked })}
                />
                {title}
              </label>
            ))}
            <span className="grow" />
            <span className="legend" /> <span className="muted">changed by the mod</span>{' '}
            <strong style={{ color: 'var(--accent)' }}>new unit</strong>
          </>
        )}
      </div>
      {view !== 'fairness' && <p className="table-note muted">{NOTES[view]}</p>}
      {view === 'damage' && <DamageTable balance={balance} shows={shows} filter={filter} />}
      {view === 'tags' && <TagReport balance={balance} />}
      {view === 'fairness' && <Fairness />}
    </>
  );
}
