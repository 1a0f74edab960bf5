import './palette.css';
import type { ReactNode } from 'react';
import { type Colour, colourToHex } from '../../app/pure/colour.ts';

export function Chip({ colour }: { colour: Colour }): ReactNode {
  return (
    <span className="chip checker">
      <span style={{ background: colourToHex(colour) }} />
    </span>
  );
}

/** One of a group of colours to choose from. */
export function Swatch({
  group,
  label,
  colour,
  checked,
  onChoose,
}: {
  group: string;
  label: string;
  colour: Colour;
  checked: boolean;
  onChoose: () => void;
}): ReactNode {
  return (
    <label className="swatch" title={label}>
      <input type="radio" name={group} aria-label={label} checked={checked} onChange={onChoose} />
      <Chip colour={colour} />
    </label>
  );
}
