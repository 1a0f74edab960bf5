import { FormatError } from '../format-error.ts';
import { LIMITS } from '../limits.ts';
import { type Point, type Rect, type Size, rectOf, sizeText } from './geometry.ts';
import { type Picture, blankPicture, cropped, pasteInto } from './picture.ts';
import type { Reel } from './reel.ts';

/** How a sheet holds frames of one size, in rows. */
export interface Grid {
  frame: Size;
  /** Left of the first frame, and above it. */
  margin: Point;
  /** Between two frames. */
  spacing: Point;
}

const NONE = { x: 0, y: 0 };

export function tightGrid({ width, height }: Size): Grid {
  return { frame: { width, height }, margin: NONE, spacing: NONE };
}

export function cellsOf(sheet: Size, { frame, margin, spacing }: Grid): { columns: number; rows: number } {
  return {
    columns: Math.max(Math.floor((sheet.width - margin.x + spacing.x) / (frame.width + spacing.x)), 0),
    rows: Math.max(Math.floor((sheet.height - margin.y + spacing.y) / (frame.height + spacing.y)), 0),
  };
}

/** One frame of a sheet, moved to a canvas of its own. */
export function frameAt(sheet: Picture, area: Rect): Picture {
  return { ...cropped(sheet, area), x: 0, y: 0 };
}

export function placesIn(sheet: Size, grid: Grid): Rect[] {
  const { frame, margin, spacing } = grid;
  const { columns, rows } = cellsOf(sheet, grid);
  if (columns * rows >= LIMITS.framesInSprite)
    throw new FormatError(`Frames of ${sizeText(frame)} come to ${columns * rows}.`, 'Give a larger frame size.');
  return Array.from({ length: columns * rows }, (_, index) => ({
    ...frame,
    x: margin.x + (index % columns) * (frame.width + spacing.x),
    y: margin.y + Math.floor(index / columns) * (frame.height + spacing.y),
  }));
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
