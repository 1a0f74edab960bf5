import type { ReactNode } from 'react';
import { listOf } from '../../app/pure/wording.ts';
import type { DamageRow } from '../../app/workbench/units/damage-rows.ts';
import type { UnitView } from '../../app/workbench/units/unit-view.ts';
import { labelOf } from '../text.ts';
import { damageIn, percentOf } from '../tools/percent.ts';
import { useTypedField } from '../typing/use-typed-field.ts';
import { NameAndId } from '../ui/NameAndId.tsx';
import { usePlayerNames } from '../workspace/player-names.ts';

function Against({
  attacker,
  row: { defender, alike, standsFor, weapon, damage, original },
}: {
  attacker: string;
  row: DamageRow;
}): ReactNode {
  const names = usePlayerNames();
  const members = [defender, ...alike].map((id) => labelOf(names.unit(id)));
  const label = `${attacker} against ${standsFor?.toLowerCase() ?? defender}`;
  const title = `${names.unit(attacker).name} against ${standsFor?.toLowerCase() ?? names.unit(defender).name}`;
  const { typed, type, handlers } = useTypedField(`damage ${label}`, title, (text) => {
    const wanted = damageIn(text);
    return wanted === undefined
      ? undefined
      : { type: 'setDamage', attacker, defender, alike, damage: wanted, others: 'ask' };
  });
  const differs = original !== undefined && percentOf(original) !== percentOf(damage);
  return (
    <li className="row" title={`Against ${listOf(members)}, with the weapon ${weapon}`}>
      <span className="grow ellipsis">
        {standsFor ??
          (alike.length > 0 ? (
            listOf(
              [defender, ...alike].map((id) => names.unit(id).name),
              { most: 2 },
            )
          ) : (
            <NameAndId named={names.unit(defender)} />
          ))}
      </span>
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
  const names = usePlayerNames();
  const nameOf = ({ standsFor, defender }: DamageRow): string => standsFor ?? names.unit(defender).name;
  const rows = damage.toSorted((a, b) => Number(!!a.kind) - Number(!!b.kind) || nameOf(a).localeCompare(nameOf(b)));
  if (damage.length === 0) return <p className="muted">It has no weapon. Give it one under “All stats”.</p>;
  return (
    <>
      <p className="compare-with row muted">
        The damage that it deals, in % of full health.
        {beside !== undefined && (
          <label className="row">
            Compare with the game's
            <select value={beside} onChange={({ target }) => onCompare(target.value)}>
              {[...new Set([beside, ...comparable])]
                .map((unit) => names.unit(unit))
                .sort((a, b) => a.name.localeCompare(b.name))
                .map((named) => (
                  <option key={named.id} value={named.id}>
                    {labelOf(named)}
                  </option>
                ))}
            </select>
          </label>
        )}
      </p>
      <ul className="damage">
        {rows.map((row) => (
          <Against key={row.defender} attacker={id} row={row} />
        ))}
      </ul>
    </>
  );
}
