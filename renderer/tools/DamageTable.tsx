import type { CSSProperties, KeyboardEvent, ReactNode } from 'react';
import type { BalanceUnit, BalanceView } from '../../app/workbench/tables/balance-view.ts';
import { askForChange } from '../authoring/ChangeDialog.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import { damageIn, percentOf } from './percent.ts';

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
}: {
  balance: BalanceView;
  shows: (unit: BalanceUnit) => boolean;
}): ReactNode {
  const workspace = useWorkspace();
  const columns = [...defenders.entries()].filter(([, unit]) => shows(unit));
  const edit = (
    attacker: string,
    defender: string,
    { weapon, damage }: { weapon: string; damage: number },
  ): Promise<unknown> =>
    askForChange(workspace, {
      title: `${attacker} against ${defender}`,
      action: 'Set',
      label: 'Base damage, in % of full health',
      initial: percentOf(damage),
      hint: `This changes the weapon ${weapon}. If that is the game's, the mod gets a copy that overrides it.`,
      requestFor(text) {
        const wanted = damageIn(text);
        return wanted === undefined ? undefined : { type: 'setDamage', attacker, defender, damage: wanted };
      },
    });
  return (
    <div className="grow scroll">
      <table className="tool-table heat" onKeyDown={moveFocus}>
        <thead>
          <tr>
            <th className="muted">attacker ↓ defender →</th>
            {columns.map(([, { id, isNew }]) => (
              <th key={id} scope="col" data-new={isNew}>
                <span>{id}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {attackers.filter(shows).map(({ id, isNew, cells }, row) => (
            <tr key={id}>
              <th scope="row" data-new={isNew}>
                {id}
              </th>
              {columns.map(([index, defender], column) => {
                const cell = cells[index] ?? { weapon: '', damage: 0 };
                const { damage, original = damage } = cell;
                const isChanged = percentOf(original) !== percentOf(damage);
                const label = `${id} against ${defender.id}: ${percentOf(damage)}%${isChanged ? `, was ${percentOf(original)}%` : ''}`;
                return (
                  <td key={defender.id}>
                    <button
                      aria-label={label}
                      title={label}
                      tabIndex={row + column === 0 ? 0 : -1}
                      data-changed={isChanged}
                      data-empty={damage === 0}
                      style={{ '--heat': `${Math.min(damage / HOTTEST, 1) * 100}%` } as CSSProperties}
                      onClick={() => void edit(id, defender.id, cell)}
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
