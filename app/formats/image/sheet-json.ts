import * as z from 'zod';
import { parseJson } from '../../support/json.ts';
import { FormatError } from '../format-error.ts';
import { LIMITS, checkImageSize } from '../limits.ts';
import { decodeText } from '../text.ts';
import { type Rect, areaOf, intersection } from './geometry.ts';
import type { Picture } from './picture.ts';
import { type Reel, USUAL_DURATION_MS } from './reel.ts';
import { frameAt } from './sheet-grid.ts';

// What Aseprite's "Export Sprite Sheet" writes beside the picture. LibreSprite and TexturePacker write it too.

const HINT = 'In Aseprite, use File > Export Sprite Sheet with "JSON Data", and give both files.';

const count = z.int().min(0);
const point = z.object({ x: z.int(), y: z.int() });
const size = z.object({ w: count, h: count });
const frame = z.object({
  frame: size.extend(point.shape),
  rotated: z.boolean().optional(),
  spriteSourceSize: point.optional(),
  sourceSize: size.optional(),
  duration: count.optional(),
});
const sheetJson = z.object({
  frames: z.union([z.array(frame), z.record(z.string(), frame).transform((named) => Object.values(named))]),
  meta: z
    .object({
      image: z.string().optional(),
      frameTags: z.array(z.object({ name: z.string(), from: count, to: count })).default([]),
      slices: z.array(z.object({ keys: z.array(z.object({ bounds: point, pivot: point.optional() })) })).default([]),
    })
    .prefault({}),
});

export type SheetJson = z.output<typeof sheetJson>;

export function readSheetJson(bytes: Uint8Array): SheetJson {
  const { data, error } = sheetJson.safeParse(parseJson(decodeText(bytes).text));
  const where = error?.issues[0]?.path.join('.');
  if (!data?.frames.length)
    throw new FormatError(`This does not describe a sprite sheet${where ? `: see "${where}"` : ''}.`, HINT);
  if (data.frames.length >= LIMITS.framesInSprite || data.frames.some(({ rotated }) => rotated))
    throw new FormatError('Its frames are rotated, or too many.', 'Export it again without rotation.');
  return data;
}

export function reelOfSheet(sheet: Picture, { frames, meta }: SheetJson): Reel {
  const largest = (side: 'w' | 'h'): number =>
    frames.reduce((most, { sourceSize, frame }) => Math.max(most, (sourceSize ?? frame)[side]), 1);
  const canvas = { width: largest('w'), height: largest('h') };
  checkImageSize(canvas.width, canvas.height);
  const { bounds, pivot } = meta.slices.flatMap(({ keys }) => keys).find((key) => key.pivot) ?? {};
  return {
    canvas,
    frames: frames.map(({ frame: { x, y, w: width, h: height }, spriteSourceSize, duration }, index) => {
      const area = { x, y, width, height };
      if (areaOf(intersection(area, sheet)) < areaOf(area))
        throw new FormatError(`Frame ${index + 1} lies outside the picture of ${sheet.width}×${sheet.height}.`, HINT);
      return { picture: { ...frameAt(sheet, area), ...spriteSourceSize }, duration: duration || USUAL_DURATION_MS };
    }),
    tags: meta.frameTags,
    pivot: bounds && pivot && { x: bounds.x + pivot.x, y: bounds.y + pivot.y },
  };
}

export function writeSheetJson({ canvas, frames, tags, pivot }: Reel, places: readonly Rect[], image: string): string {
  const [w, h] = [canvas.width, canvas.height];
  const whole = { x: 0, y: 0, w, h };
  const described = places.map(({ x, y }, index) => ({
    filename: String(index),
    frame: { x, y, w, h },
    rotated: false,
    trimmed: false,
    spriteSourceSize: whole,
    sourceSize: { w, h },
    duration: frames[index]?.duration,
  }));
  const frameTags = tags.map((tag) => ({ ...tag, direction: 'forward' }));
  const slices = pivot ? [{ name: 'pivot', keys: [{ frame: 0, bounds: whole, pivot }] }] : [];
  return `${JSON.stringify({ frames: described, meta: { image, format: 'RGBA8888', frameTags, slices } }, null, 2)}\n`;
}
