import { type CSSProperties, type ReactNode, useId } from 'react';
import type { VerbOptions } from '../../app/edit/scaffold/request.ts';
import type { Kind } from '../../app/mod/symbols/kinds.ts';
import { countOf } from '../../app/pure/wording.ts';
import { useChoices } from '../form/ScalarField.tsx';
import { labelOf } from '../text.ts';
import { Segmented } from '../ui/Segmented.tsx';

const MOST_RANGE = 12;
const GRID_SIDE = 150;

export function NameChoice({
  label,
  kind,
  value,
  none,
  onChange,
}: {
  label: string;
  kind: Kind;
  value: string | undefined;
  none?: string;
  onChange: (name: string | undefined) => void;
}): ReactNode {
  const id = useId();
  const choices = useChoices(kind)
    .map(({ name, title = name, location }) => ({ name, text: labelOf({ id: name, name: title }), location }))
    .sort((a, b) => Number(!a.location) - Number(!b.location) || a.text.localeCompare(b.text));
  return (
    <div className="labelled">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value ?? ''} onChange={({ target }) => onChange(target.value || undefined)}>
        {none !== undefined && <option value="">{none}</option>}
        {value && !choices.some(({ name }) => name === value) && <option>{value}</option>}
        {Array.from(
          Map.groupBy(choices, ({ location }) => (location ? 'This mod' : 'Base game')),
          ([origin, members]) => (
            <optgroup key={origin} label={origin}>
              {members.map(({ name, text }) => (
                <option key={name} value={name}>
                  {text}
                </option>
              ))}
            </optgroup>
          ),
        )}
      </select>
    </div>
  );
}

/** The tiles that a verb reaches. The game counts steps, so they make a diamond. */
function RangeGrid({ range, colour }: { range: number; colour: string }): ReactNode {
  const radius = Math.max(range + 1, 3);
  const side = 2 * radius + 1;
  const style = {
    gridTemplateColumns: `repeat(${side}, auto)`,
    '--tile': `${Math.floor(GRID_SIDE / side) - 1}px`,
    '--reach': `var(--${colour})`,
  } as CSSProperties;
  return (
    <div
      className="range-grid"
      role="img"
      aria-label={`It reaches ${countOf(2 * range * (range + 1), 'tile')}`}
      style={style}
    >
      {Array.from({ length: side * side }, (_, index) => {
        const steps = Math.abs((index % side) - radius) + Math.abs(Math.floor(index / side) - radius);
        return <span key={index} data-tile={steps === 0 ? 'unit' : steps <= range ? 'reach' : undefined} />;
      })}
    </div>
  );
}

export function VerbFields({
  verb,
  onChange,
}: {
  verb: Required<VerbOptions>;
  onChange: (changed: VerbOptions) => void;
}): ReactNode {
  const number = (key: 'range' | 'cost' | 'amount', label: string, min: number, max: number): ReactNode => (
    <label className="labelled">
      {label}
      <input
        type="number"
        min={min}
        max={max}
        defaultValue={verb[key]}
        required
        onChange={({ target }) => target.validity.valid && onChange({ [key]: target.valueAsNumber })}
      />
    </label>
  );
  return (
    <>
      <Segmented
        label="Effect"
        options={{ heal: 'Heal', damage: 'Damage', spawn: 'Spawn' }}
        value={verb.effect}
        onChange={(effect) => onChange({ effect, targets: effect === 'damage' ? 'enemies' : 'allies' })}
      />
      <div className="pair-of">
        {verb.effect === 'spawn' ? (
          <NameChoice label="Spawns" kind="unitClass" value={verb.spawns} onChange={(spawns) => onChange({ spawns })} />
        ) : (
          <>
            <label className="labelled">
              Targets
              <select
                value={verb.targets}
                onChange={({ target }) => onChange({ targets: target.value as VerbOptions['targets'] })}
              >
                {['allies', 'enemies', 'anyone'].map((whom) => (
                  <option key={whom}>{whom}</option>
                ))}
              </select>
            </label>
            {number('amount', verb.effect === 'heal' ? 'Heals, in % of health' : 'Damage, in % of health', 1, 100)}
          </>
        )}
        {number('range', 'Range', 1, MOST_RANGE)}
        {number('cost', 'Cost in gold', 0, 999_999)}
      </div>
      <RangeGrid range={verb.range} colour={{ heal: 'good', damage: 'error', spawn: 'accent' }[verb.effect]} />
    </>
  );
}
