import type { Point, Size } from './geometry.ts';
import type { Picture } from './picture.ts';

/** Frames count from 0, and `to` is the last. Tags may overlap. */
export interface Tag {
  name: string;
  from: number;
  to: number;
}

/** An animation as flat frames, whichever kind of file it comes from or goes to. */
export interface Reel {
  canvas: Size;
  frames: { picture: Picture; duration: number }[];
  tags: Tag[];
  pivot?: Point;
}

/** Aseprite's own default, and what the game gives a bitmap. */
export const USUAL_DURATION_MS = 100;
