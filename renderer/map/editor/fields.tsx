import { type ReactNode, useId } from 'react';
import type { Named } from '../../../app/pure/names.ts';
import { playerLabel } from '../../../app/pure/players.ts';
import { colourOfArmy } from '../../board/tokens.ts';
import { toldApart } from '../../text.ts';
import { useEditor } from './editor.ts';

interface ChoiceProps {
  label: string;
  options: readonly Named[];
  value: string;
  /** What to call a value that is none of the options. */
  unlisted?: string;
  onChange: (id: string) => unknown;
}

/** A value that is none of the options is shown too, since the text may say anything. */
export function Choice({ label, options, value, unlisted = value, onChange }: ChoiceProps): ReactNode {
  const all = options.some(({ id }) => id === value) ? options : [{ id: value, name: unlisted }, ...options];
  return (
    <select aria-label={label} title={label} value={value} onChange={({ target }) => onChange(target.value)}>
      {toldApart(all).map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </select>
  );
}

export function Dot({ colour }: { colour: string | undefined }): ReactNode {
  return <span className="colour-dot" style={{ background: colourOfArmy(colour) }} />;
}

interface OwnersProps {
  label: string;
  value: number;
  onChange: (seat: number) => unknown;
}

export function Owners({ label, value, onChange }: OwnersProps): ReactNode {
  const { players } = useEditor().layout;
  const name = useId();
  return (
    <div className="owners" role="radiogroup" aria-label={label}>
      {[...players.keys(), -1].map((seat) => (
        <label key={seat} className="map-option" title={playerLabel(seat, players)}>
          <input type="radio" name={name} checked={seat === value} onChange={() => onChange(seat)} />
          <Dot colour={players[seat]?.colour} />
          {seat < 0 ? 'Neutral' : `P${seat + 1}`}
        </label>
      ))}
    </div>
  );
}
