import { CLEAR, type Colour, channelsOf } from '../../pure/colour.ts';
import type { Picture } from './picture.ts';

// A backdrop is one flat colour behind the figure, in art that was saved without transparency.

/** Channels that differ by less than this make a white, grey or black. */
const LEAST_VIVID = 64;

function edgeOf({ width, height }: Picture): number[] {
  return [
    ...Array.from({ length: width }, (_, x) => [x, (height - 1) * width + x]),
    ...Array.from({ length: height }, (_, y) => [y * width, (y + 1) * width - 1]),
  ].flat();
}

export function isOpaque({ pixels }: Picture): boolean {
  return pixels.every((colour) => colour >>> 24 > 0);
}

/** The colour of most of the edge, if nothing is transparent. */
export function backdropOf(picture: Picture): Colour | undefined {
  if (!isOpaque(picture)) return undefined;
  const edge = edgeOf(picture).map((at) => picture.pixels[at] ?? CLEAR);
  const middle = edge.toSorted((a, b) => a - b)[edge.length >> 1];
  return edge.filter((colour) => colour === middle).length > edge.length / 2 ? middle : undefined;
}

/** Eyes and outlines are white or black too, so such a backdrop is only cleared as far as it reaches from the edge. */
export function isClearedFromEdge(backdrop: Colour): boolean {
  const channels = channelsOf(backdrop).slice(0, 3);
  return Math.max(...channels) - Math.min(...channels) < LEAST_VIVID;
}

export function withoutBackdrop(picture: Picture, backdrop: Colour): Picture {
  const { width } = picture;
  if (!isClearedFromEdge(backdrop))
    return { ...picture, pixels: picture.pixels.map((colour) => (colour === backdrop ? CLEAR : colour)) };
  const pixels = picture.pixels.slice();
  const open = edgeOf(picture);
  for (let at = open.pop(); at !== undefined; at = open.pop()) {
    if (pixels[at] !== backdrop) continue;
    pixels[at] = CLEAR;
    // A step past a side lands on the other edge, which is open anyway.
    open.push(at - 1, at + 1, at - width, at + width);
  }
  return { ...picture, pixels };
}
