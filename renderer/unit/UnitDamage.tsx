import type { ReactNode } from 'react';
import type { DamageRow } from '../../app/workbench/units/damage-rows.ts';
import type { UnitView } from '../../app/workbench/units/unit-view.ts';
import { damageIn, percentOf } from '../tools/percent.ts';
import { useTypedField } from '../typing/use-typed-field.ts';

function Against({
  attacker,
  row: { defender, weapon, damage, original },
}: {
  attacker: string;
  row: DamageRow;
}): ReactNode {
  const label = `${attacker} against ${defender}`;
  const { typed, type, handlers } = useTypedField(`damage ${label}`, label, (text) => {
    const wanted = damageIn(text);
    return wanted === undefined ? undefined : { type: 'setDamage', attacker, defender, damage: wanted };
  });
  const differs = original !== undefined && percentOf(original) !== percentOf(damage);
  return (
    <li className="row" title={`With ${weapon}`}>
      <span className="grow ellipsis">{defender}</span>
      <input
        aria-label={label}
        inputMode="decimal"
        data-changed={differs}
        value={typed?.text ?? percentOf(damage)}
        onChange={({ target }) => type(target.value)}
        {...handlers}
      />
      <span className="original muted">{original === undefined ? '' : percentOf(original)}</span>
    </li>
  );
}

export function UnitDamage({
  unit: { id, damage, beside, comparable },
  onCompare,
}: {
  unit: UnitView;
  onCompare: (id: string) => void;
}): ReactNode {
  if (damage.length === 0) return <p className="muted">It has no weapon. Give it one under “All stats”.</p>;
  return (
    <>
      <p className="compare-with row muted">
        Base damage in % of full health.
        {beside !== undefined && (
          <label className="row">
            Beside it, that of the game's
            <select value={beside} onChange={({ target }) => onCompare(target.value)}>
              {[...new Set([beside, ...comparable])].sort().map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          </label>
        )}
      </p>
      <ul className="damage">
        {damage.map((row) => (
          <Against key={row.defender} attacker={id} row={row} />
        ))}
      </ul>
    </>
  );
}
