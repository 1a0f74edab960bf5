import type { Size } from '../../formats/image/geometry.ts';
import type { Reel } from '../../formats/image/reel.ts';
import type { Grid } from '../../formats/image/sheet-grid.ts';

/** Something that was guessed, changed or left out. */
export interface Remark {
  message: string;
  /** How to decide otherwise on the command line. The app has a control for that. */
  option?: string;
}

/** Art as it was read from the files that were given. */
export interface Drawing {
  reel: Reel;
  /** An Aseprite file is edited, not written anew, so that it keeps its layers. */
  aseprite?: Uint8Array;
  /** If it is one picture that was cut into frames. */
  sheet?: Size & { grid: Grid };
  /** Whether its durations are its own. */
  isTimed: boolean;
  /** Whether its tags are made from the names of files or frames. */
  hasGuessedTags?: boolean;
  /** Whether compression has made its flat colours uneven. */
  isLossy?: boolean;
  remarks: Remark[];
}

export function remarked(drawing: Drawing, ...remarks: (Remark | string)[]): Drawing {
  const added = remarks.map((remark) => (typeof remark === 'string' ? { message: remark } : remark));
  return { ...drawing, remarks: [...drawing.remarks, ...added] };
}
