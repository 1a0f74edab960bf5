import type { ReactNode } from 'react';
import { LEVELS, type Level } from '../../app/pure/computer-levels.ts';

export const WHOSE_COMPUTER = "The computer is Groovebench's own player, not the game's AI.";

interface SeatSelectProps {
  /** Where no label is around it. */
  label?: string;
  /** Absent for a person. */
  level: Level | undefined;
  /** Its orders are those of a replay, and no person's. */
  isRecorded?: boolean;
  onChange: (level: Level | undefined) => unknown;
}

/** Who plays a side. */
export function SeatSelect({ label, level, isRecorded, onChange }: SeatSelectProps): ReactNode {
  return (
    <select
      aria-label={label}
      title={WHOSE_COMPUTER}
      value={level ?? ''}
      onChange={({ target }) => onChange(LEVELS.find((other) => other === target.value))}
    >
      <option value="">{isRecorded ? 'As recorded' : 'Person'}</option>
      {LEVELS.map((other) => (
        <option key={other} value={other}>
          Computer, {other}
        </option>
      ))}
    </select>
  );
}
