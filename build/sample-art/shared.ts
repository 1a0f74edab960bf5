import { type Picture, blankPicture } from '../../app/formats/image/picture.ts';
import { DEFAULT_GAME } from '../../app/games/games.ts';
import { type Colour, colourFromHex } from '../../app/pure/colour.ts';
import { writeAtomically } from '../../app/support/files.ts';

export const PALETTE = DEFAULT_GAME.art.stockPalette();

/** Letters for colours: a number is a column of the palette, and hex digits stand for the nearest in it. */
export function inksOf(letters: Record<string, number | string>): Record<string, Colour> {
  return Object.fromEntries(
    Object.entries(letters).map(([letter, ink]) => [
      letter,
      typeof ink === 'number' ? PALETTE.colourAt(ink) : PALETTE.nearest(colourFromHex(ink)),
    ]),
  );
}

export function painted(
  width: number,
  height: number,
  colourAt: (x: number, y: number) => Colour | undefined,
): Picture {
  const picture = blankPicture({ x: 0, y: 0, width, height });
  return { ...picture, pixels: picture.pixels.map((_, i) => colourAt(i % width, Math.floor(i / width)) ?? 0) };
}

/** Paths are from the sample's assets_src. */
export function writeSample(name: string, files: Record<string, Uint8Array>): void {
  for (const [path, data] of Object.entries(files)) writeAtomically(`sample-mods/${name}/assets_src/${path}`, data);
}
