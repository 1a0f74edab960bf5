import { type ReactNode, useState } from 'react';
import { countOf } from '../../app/pure/wording.ts';
import type { BalanceUnit, BalanceView } from '../../app/workbench/tables/balance-view.ts';
import { Notice, Pending } from '../ui/Notice.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { useMod } from '../workspace/hooks.ts';
import { NoBaseGame } from './BaseGame.tsx';
import { DamageTable } from './DamageTable.tsx';

const EXTRA_GROUPS = { commander: 'Commanders', structure: 'Buildings', hidden: 'Hidden' };
const MOST_NAMES = 6;

function Names({ names }: { names: string[] }): ReactNode {
  return (
    <td title={names.join(', ')}>
      {names.slice(0, MOST_NAMES).join(', ')}{' '}
      {names.length > MOST_NAMES && <span className="muted">and {names.length - MOST_NAMES} more</span>}
    </td>
  );
}

function TagReport({ balance: { tags, stranded } }: { balance: BalanceView }): ReactNode {
  const flagged = Map.groupBy(stranded, ({ problem }) => problem);
  return (
    <>
      <div className="banners column">
        {Array.from(flagged, ([problem, units]) => (
          <Notice
            key={problem}
            severity="warning"
            message={`Nothing can ${problem} ${units.map(({ id }) => id).join(', ')}.`}
            hint={
              problem === 'attack'
                ? 'Every weapon does 0 to one of its tags or to its kind of tile, or its damageMultiplier is 0.'
                : "No class's recruitTags has any of its tags."
            }
          />
        ))}
      </div>
      <div className="grow scroll" tabIndex={0} role="group" aria-label="Tags">
        <table className="table tool-table">
          <thead>
            <tr>
              {['Tag', 'Carried by', 'Damaged by', 'Recruited by', 'Transported by'].map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {tags.map(({ tag, carriers, weapons, recruiters, transports }) => (
              <tr key={tag}>
                <th className="mono">
                  {tag}
                  {carriers.length === 0 && <span className="badge warning">nobody has it</span>}
                </th>
                <Names names={carriers} />
                <td title={weapons.join(', ')} className="end">
                  {weapons.length > 2 ? countOf(weapons.length, 'weapon') : weapons.join(', ')}
                </td>
                <Names names={recruiters} />
                <Names names={transports} />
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
  const [view, setView] = useState<'damage' | 'tags'>('damage');
  const [extras, setExtras] = useState<Record<string, boolean>>({});
  if (useMod('hasBaseGame', {}).data === false) return <NoBaseGame />;
  if (!balance) return <Pending error={error} />;
  const shows = ({ group, isNew }: BalanceUnit): boolean =>
    group === 'unit' || (extras[group] ?? false) || (isNew && group !== 'hidden');
  return (
    <>
      <div className="toolbar">
        <Segmented label="View" options={{ damage: 'Damage', tags: 'Tags' }} value={view} onChange={setView} />
        {view === 'damage' && (
          <>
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
      {view === 'damage' && (
        <p className="table-note muted">
          Base damage in % of full health, from an unhurt attacker and without cover. Luck adds 0 to 10.
        </p>
      )}
      {view === 'damage' ? <DamageTable balance={balance} shows={shows} /> : <TagReport balance={balance} />}
    </>
  );
}
