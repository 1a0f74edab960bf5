import type { CSSProperties, KeyboardEvent, ReactNode } from 'react';
import { matchesSearch } from '../../app/pure/names.ts';
import type { BalanceUnit, BalanceView } from '../../app/workbench/tables/balance-view.ts';
import { NameAndId } from '../ui/NameAndId.tsx';
import { Empty } from '../ui/Notice.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import { usePlayerNames } from '../workspace/player-names.ts';
import { showDamageDialog } from './DamageDialog.tsx';
import { percentOf } from './percent.ts';

/** This much damage, or more, is the hottest colour. */
const HOTTEST = 1.3;
const STEPS: Record<string, [rows: number, columns: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** The table is one stop for Tab, and the arrow keys move within it. */
function moveFocus(event: KeyboardEvent<HTMLTableElement>): void {
  const [step, cell] = [STEPS[event.key], (event.target as Element).closest('td')];
  if (!step || !cell) return;
  event.preventDefault();
  event.currentTarget.rows[(cell.closest('tr')?.rowIndex ?? 0) + step[0]]?.cells[cell.cellIndex + step[1]]
    ?.querySelector('button')
    ?.focus();
}

export function DamageTable({
  balance: { attackers, defenders },
  shows,
  filter,
}: {
  balance: BalanceView;
  shows: (unit: BalanceUnit) => boolean;
  /** Narrows the rows, or the columns if no attacker has that name. */
  filter: string;
}): ReactNode {
  const workspace = useWorkspace();
  const names = usePlayerNames();
  const isFound = ({ id }: BalanceUnit): boolean => filter.trim() !== '' && matchesSearch(names.unit(id), filter);
  const findsAttacker = attackers.some(isFound);
  const rows = attackers.filter(findsAttacker ? isFound : shows);
  const columns = [...defenders.entries()].filter(([, unit]) =>
    filter.trim() === '' || findsAttacker ? shows(unit) || isFound(unit) : isFound(unit),
  );
  if (columns.length === 0) return <Empty title="No unit has that name." />;
  return (
    <div className="grow scroll">
      <table className="tool-table heat" onKeyDown={moveFocus}>
        <thead>
          <tr>
            <th className="muted">Attacker ↓ Target →</th>
            {columns.map(([, { id, isNew }]) => (
              <th key={id} scope="col" data-new={isNew}>
                <span>
                  <NameAndId named={names.unit(id)} />
                </span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ id, isNew, cells }, row) => (
            <tr key={id}>
              <th scope="row" data-new={isNew}>
                <NameAndId named={names.unit(id)} />
              </th>
              {columns.map(([index, defender], column) => {
                const cell = cells[index] ?? { weapon: '', damage: 0 };
                const { damage, original = damage } = cell;
                const isChanged = percentOf(original) !== percentOf(damage);
                const amount = `${percentOf(damage)}%${isChanged ? `, was ${percentOf(original)}%` : ''}`;
                return (
                  <td key={defender.id}>
                    <button
                      aria-label={`${id} against ${defender.id}: ${amount}`}
                      title={`${names.unit(id).name} against ${names.unit(defender.id).name}: ${amount}`}
                      tabIndex={row + column === 0 ? 0 : -1}
                      data-changed={isChanged}
                      data-empty={damage === 0}
                      style={{ '--heat': `${Math.min(damage / HOTTEST, 1) * 100}%` } as CSSProperties}
                      onClick={() => void showDamageDialog(workspace, { attacker: id, defender: defender.id, damage })}
                    >
                      {damage === 0 ? '·' : percentOf(damage)}
                    </button>
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
