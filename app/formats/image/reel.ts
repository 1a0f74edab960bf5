import { FormatError } from '../format-error.ts';
import { LIMITS } from '../limits.ts';
import { type Point, type Size, areaOf, sizeText } from './geometry.ts';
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

export function checkReelSize(canvas: Size, frameCount: number): void {
  if (frameCount >= LIMITS.framesInSprite || frameCount * areaOf(canvas) > LIMITS.animationPixels / 4)
    throw new FormatError(
      `${frameCount} frames of ${sizeText(canvas)} are too much for one sprite.`,
      'Make it smaller, or split it into several files.',
    );
}

export function withPictures(reel: Reel, change: (picture: Picture) => Picture): Reel {
  return { ...reel, frames: reel.frames.map((frame) => ({ ...frame, picture: change(frame.picture) })) };
}

/** Aseprite's own default, and what the game gives a bitmap. */
export const USUAL_DURATION_MS = 100;
