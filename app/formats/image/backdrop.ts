import { CLEAR, type Colour, channelsOf } from '../../pure/colour.ts';
import type { Picture } from './picture.ts';

// A backdrop is one flat colour behind the figure, in art that was saved without transparency.

/** Channels that differ by less than this make a white, grey or black. */
const LEAST_VIVID = 64;

/** How far lossy compression takes a channel of a flat colour: apart from any figure, and beside one. */
const LOSSY_DRIFT = { apart: 6, grey: 32, vivid: 80 };

/** The test for a pixel of this backdrop, whose channels may differ by `most`. */
function matcherOf(backdrop: Colour, most: number): (colour: Colour) => boolean {
  if (most === 0) return (colour) => colour === backdrop;
  const drift = (colour: Colour, shift: number): number =>
    Math.abs(((colour >>> shift) & 255) - ((backdrop >>> shift) & 255));
  return (colour) => colour >>> 24 > 0 && Math.max(drift(colour, 0), drift(colour, 8), drift(colour, 16)) <= most;
}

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
export function backdropOf(picture: Picture, isLossy = false): Colour | undefined {
  if (!isOpaque(picture)) return undefined;
  const edge = edgeOf(picture).map((at) => picture.pixels[at] ?? CLEAR);
  const middle = edge.toSorted((a, b) => a - b)[edge.length >> 1] ?? CLEAR;
  return edge.filter(matcherOf(middle, isLossy ? LOSSY_DRIFT.apart : 0)).length > edge.length / 2 ? middle : undefined;
}

/** Eyes and outlines are white or black too, so such a backdrop is only cleared as far as it reaches from the edge. */
export function isClearedFromEdge(backdrop: Colour): boolean {
  const channels = channelsOf(backdrop).slice(0, 3);
  return Math.max(...channels) - Math.min(...channels) < LEAST_VIVID;
}

export function withoutBackdrop(picture: Picture, backdrop: Colour, isLossy = false): Picture {
  const { width } = picture;
  const isBackdrop = matcherOf(backdrop, isLossy ? LOSSY_DRIFT[isClearedFromEdge(backdrop) ? 'grey' : 'vivid'] : 0);
  if (!isClearedFromEdge(backdrop))
    return { ...picture, pixels: picture.pixels.map((colour) => (isBackdrop(colour) ? CLEAR : colour)) };
  const pixels = picture.pixels.slice();
  const open = edgeOf(picture);
  for (let at = open.pop(); at !== undefined; at = open.pop()) {
    if (!isBackdrop(pixels[at] ?? CLEAR)) continue;
    pixels[at] = CLEAR;
    // A step past a side lands on the other edge, which is open anyway.
    open.push(at - 1, at + 1, at - width, at + width);
  }
  return { ...picture, pixels };
}
