import './palette.css';
import type { ReactNode } from 'react';
import type { Colour } from '../../app/formats/image/colour.ts';

/** A colour has red in its lowest byte. */
export function hexOf(colour: Colour): string {
  const digits = [0, 8, 16, 24].map((shift) => ((colour >>> shift) & 0xff).toString(16).padStart(2, '0'));
  return `#${digits.join('').replace(/(?<=.{6})ff$/, '')}`;
}

export function Chip({ colour }: { colour: Colour }): ReactNode {
  return (
    <span className="chip checker">
      <span style={{ background: hexOf(colour) }} />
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
