import * as z from 'zod';
import { isRecord } from '../../support/json.ts';
import { FormatError } from '../format-error.ts';
import { decodeText } from '../text.ts';
import type { Rect } from './geometry.ts';
import type { Reel } from './reel.ts';

// What Aseprite's "Export Sprite Sheet" writes beside the picture. So do LibreSprite, Piskel and texture packers.

export const SHEET_HINT =
  'Export the sheet again with JSON data, as "Hash" or "Array", and give both files. Or give the picture alone, with the size of a frame.';

const count = z.int().min(0);
const point = z.object({ x: z.int(), y: z.int() });
const share = z.object({ x: z.number(), y: z.number() });
const size = z.object({ w: count, h: count });
const frame = z.object({
  filename: z.coerce.string().default(''),
  frame: size.extend(point.shape),
  rotated: z.boolean().optional(),
  spriteSourceSize: point.extend(size.partial().shape).optional(),
  sourceSize: size.optional(),
  duration: count.optional(),
  pivot: share.optional().catch(undefined),
  anchor: share.optional().catch(undefined),
});
const tag = z.object({
  name: z.string(),
  from: count,
  to: count,
  direction: z.string().default('forward'),
  repeat: z.coerce.number().pipe(count).optional(),
});
const layer = z.object({
  name: z.string(),
  group: z.string().optional(),
  visible: z.boolean().default(true),
  opacity: count.default(255),
  blendMode: z.string().default('normal'),
  cels: z.array(z.object({ frame: count, zIndex: z.int().default(0) })).default([]),
});
const sheetJson = z.object({
  frames: z.array(frame),
  /** PixiJS lists the names of each animation's frames. */
  animations: z.record(z.string(), z.array(z.string())).catch({}),
  meta: z
    .object({
      image: z.string().optional(),
      frameTags: z.array(tag).default([]),
      layers: z.array(layer).default([]),
      slices: z.array(z.object({ keys: z.array(z.object({ bounds: point, pivot: point.optional() })) })).default([]),
      related_multi_packs: z.array(z.string()).default([]),
    })
    .prefault({}),
});

export type SheetJson = z.output<typeof sheetJson>;
export type SheetFrame = SheetJson['frames'][number];

/**
 * Gives `frames` as a list, in the file's order. JSON.parse alone would put keys that are whole numbers first, and keep
 * one of two equal keys, so each key gets a number of its own before it.
 */
function parseInOrder(text: string): unknown {
  let keyCount = 0;
  const marked = text.replace(/"(?:[^"\\]|\\.)*"(\s*:)?/g, (token, isKey?: string) =>
    isKey ? `"${keyCount++}:${token.slice(1)}` : token,
  );
  const unmarked = (key: string): string => key.slice(key.indexOf(':') + 1);
  try {
    return JSON.parse(marked, (key, value: unknown) => {
      if (!isRecord(value)) return value;
      const entries = Object.entries(value).map(([name, item]) => [unmarked(name), item] as const);
      return unmarked(key) === 'frames'
        ? entries.map(([filename, item]) => (isRecord(item) ? { ...item, filename } : item))
        : Object.fromEntries(entries);
    });
  } catch {
    return undefined;
  }
}

/** For Phaser 3, packers put the frames under the picture that holds them. */
function withoutTextures(json: unknown): unknown {
  const textures: unknown[] = isRecord(json) && Array.isArray(json.textures) ? json.textures : [];
  const [only] = textures;
  if (textures.length > 1)
    throw new FormatError(`Its frames are on ${textures.length} pictures.`, 'Export them again as one sheet.');
  return isRecord(only) ? { frames: only.frames, meta: { image: only.image } } : json;
}

export function readSheetJson(bytes: Uint8Array): SheetJson {
  const { data, error } = sheetJson.safeParse(withoutTextures(parseInOrder(decodeText(bytes).text)));
  const where = error?.issues[0]?.path.join('.');
  if (!data?.frames.length)
    throw new FormatError(`This does not describe a sprite sheet${where ? `: see "${where}"` : ''}.`, SHEET_HINT);
  return data;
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
