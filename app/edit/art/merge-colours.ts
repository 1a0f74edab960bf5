import type { Palette } from '../../formats/image/palette.ts';
import { recoloured } from '../../formats/image/picture.ts';
import { withPictures } from '../../formats/image/reel.ts';
import { type Colour, premultiplied } from '../../pure/colour.ts';
import { type Drawing, remarked } from './drawing.ts';
import { countColours } from './ramps.ts';

/** Pixel art has far fewer. Finding the nearest for each colour of a painting would take half a minute. */
const MOST_COLOURS = 4096;
const COARSE_CHANNELS = 0xf0f0f0f0;

export function colourCounts({ reel }: Drawing, firstFrame = 0): Map<Colour, number> {
  return countColours(reel.frames.slice(firstFrame).map(({ picture }) => picture));
}

export function straysAmong(colours: Iterable<Colour>, palette: Palette): Colour[] {
  return [...colours].filter((colour) => palette.columnOf(premultiplied(colour)) === undefined);
}

/** For a painting or a photo that is about to be snapped. */
export function withFewerColours(drawing: Drawing, palette: Palette): Drawing {
  const strays = drawing.aseprite ? [] : straysAmong(colourCounts(drawing).keys(), palette);
  if (strays.length <= MOST_COLOURS) return drawing;
  const kept = new Map(strays.map((colour) => [colour & COARSE_CHANNELS, colour]));
  const swaps = new Map(strays.map((colour) => [colour, kept.get(colour & COARSE_CHANNELS) ?? colour]));
  return remarked(
    { ...drawing, reel: withPictures(drawing.reel, (picture) => recoloured(picture, swaps)) },
    `It has ${strays.length} colours that the palette lacks, so those that are nearly alike are treated as one.`,
  );
}
