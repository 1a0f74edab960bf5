import { sumOf } from '../../pure/collections.ts';
import { CLEAR } from '../../pure/colour.ts';
import { FormatError } from '../format-error.ts';
import { LIMITS } from '../limits.ts';
import { type Rect, type Size, rectOf } from './geometry.ts';
import { type Picture, blankPicture, cropped, pasteInto } from './picture.ts';
import type { Reel } from './reel.ts';

// A sheet is frames of one size, in rows.

const SMALLEST_FRAME = 8;
/** Of the ink on a line, how much may run on across a cut. A swung sword does, now and then. */
const MOST_CUT = 0.12;
/** How unlike each other the frames may be, from 0 to 1. */
const MOST_UNLIKE = 0.45;

/** The colour of all four corners, if it is one. Sheets without transparency have such a backdrop. */
export function backdropOf({ width, pixels }: Picture): number {
  const [first = CLEAR, ...others] = [0, width - 1, pixels.length - width, pixels.length - 1].map((at) => pixels[at]);
  return others.every((colour) => colour === first) && pixels.every((colour) => colour >>> 24 > 0) ? first : CLEAR;
}

/** Along one axis: how much is drawn on each line across it, and how much of that goes on from the line before. */
interface Profile {
  ink: Uint32Array;
  joined: Uint32Array;
}

function profilesOf(sheet: Picture): Record<keyof Size, Profile> {
  const { width, height, pixels } = sheet;
  const backdrop = backdropOf(sheet);
  const isInk = (at: number): boolean => (pixels[at] ?? CLEAR) >>> 24 > 0 && pixels[at] !== backdrop;
  const along = (length: number, breadth: number, step: number, stepAcross: number): Profile => {
    const count = (line: number, holds: (at: number) => boolean): number => {
      let total = 0;
      for (let across = 0; across < breadth; across++) if (holds(line * step + across * stepAcross)) total++;
      return total;
    };
    return {
      ink: Uint32Array.from({ length }, (_, line) => count(line, isInk)),
      joined: Uint32Array.from({ length }, (_, line) =>
        line > 0 ? count(line, (at) => isInk(at) && isInk(at - step)) : 0,
      ),
    };
  };
  return { width: along(width, height, 1, width), height: along(height, width, width, 1) };
}

function cutsCleanly({ ink, joined }: Profile, size: number): boolean {
  if (ink.length % size !== 0) return false;
  const cuts = joined.filter((_, line) => line % size === 0);
  return sumOf(cuts, Number) <= (MOST_CUT * (cuts.length - 1) * sumOf(ink, Number)) / ink.length;
}

/** Whether each frame is drawn about where the one before it is. Only shapes count, since a row may not be full. */
function repeats({ ink }: Profile, size: number): boolean {
  const shapes = Array.from({ length: ink.length / size }, (_, index) => {
    const lines = [...ink.subarray(index * size, (index + 1) * size)];
    const total = sumOf(lines, Number);
    return lines.map((count) => count / (total || 1));
  });
  const gaps = shapes
    .slice(1)
    .map(
      (shape, before) =>
        sumOf(shape.keys(), (line) => Math.abs((shape[line] ?? 0) - (shapes[before]?.[line] ?? 0))) / 2,
    );
  return sumOf(gaps, Number) < MOST_UNLIKE * gaps.length;
}

function periodOf(profile: Profile): number | undefined {
  for (let size = SMALLEST_FRAME; size <= profile.ink.length / 2; size++)
    if (cutsCleanly(profile, size) && repeats(profile, size)) return size;
  return undefined;
}

/** Goes by the gaps between the figures. `expected` wins wherever it cuts through none. */
export function guessFrameSize(sheet: Picture, expected?: Size): Size {
  const profiles = profilesOf(sheet);
  const [width, height] = [periodOf(profiles.width), periodOf(profiles.height)];
  const suits = (side: keyof Size, found: number | undefined): boolean =>
    expected !== undefined && cutsCleanly(profiles[side], expected[side]) && expected[side] <= (found ?? Infinity);
  if (expected && suits('width', width) && suits('height', height)) return expected;
  if (width ?? height) return { width: width ?? sheet.width, height: height ?? sheet.height };
  // Without gaps, a strip has square frames.
  const side = Math.min(sheet.width, sheet.height);
  const isStrip = sheet.width % side === 0 && sheet.height % side === 0;
  return isStrip ? { width: side, height: side } : { width: sheet.width, height: sheet.height };
}

/** One frame of a sheet, moved to a canvas of its own. */
export function frameAt(sheet: Picture, area: Rect): Picture {
  return { ...cropped(sheet, area), x: 0, y: 0 };
}

export function cutSheet(sheet: Picture, { width, height }: Size): Picture[] {
  if (sheet.width % width !== 0 || sheet.height % height !== 0) {
    const guess = guessFrameSize(sheet);
    throw new FormatError(
      `The picture is ${sheet.width}×${sheet.height}, which frames of ${width}×${height} do not fill.`,
      `Give a frame size that divides it, such as ${guess.width}x${guess.height}.`,
    );
  }
  const [columns, rows] = [sheet.width / width, sheet.height / height];
  if (columns * rows >= LIMITS.framesInSprite)
    throw new FormatError(`Frames of ${width}×${height} come to ${columns * rows}.`, 'Give a larger frame size.');
  return Array.from({ length: columns * rows }, (_, index) =>
    frameAt(sheet, { x: (index % columns) * width, y: Math.floor(index / columns) * height, width, height }),
  );
}

const WIDEST_STRIP = 1024;

/** That of a strip, or of rows of them where a strip would be too wide to work on. */
export function sheetSizeFor({ canvas, frames }: Reel): Size {
  const widest = Math.max(Math.floor(WIDEST_STRIP / canvas.width), Math.ceil(Math.sqrt(frames.length)));
  const columns = Math.min(frames.length, widest);
  return { width: columns * canvas.width, height: Math.ceil(frames.length / columns) * canvas.height };
}

export function joinSheet(reel: Reel): { sheet: Picture; places: Rect[] } {
  const { canvas, frames } = reel;
  const sheet = blankPicture(rectOf(sheetSizeFor(reel)));
  const columns = sheet.width / canvas.width;
  const places = frames.map(({ picture }, index) => {
    const [x, y] = [(index % columns) * canvas.width, Math.floor(index / columns) * canvas.height];
    pasteInto(sheet, { ...picture, x: x + picture.x, y: y + picture.y });
    return { ...rectOf(canvas), x, y };
  });
  return { sheet, places };
}
