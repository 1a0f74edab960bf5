import { requireFile } from '../../edit/file-operations.ts';
import { snapToPalette } from '../../edit/snap/snap.ts';
import { ByteWriter } from '../../formats/byte-writer.ts';
import { withFileName } from '../../formats/format-error.ts';
import type { Colour } from '../../formats/image/colour.ts';
import type { Point, Size } from '../../formats/image/geometry.ts';
import { bytesOf, cropped, visibleBounds } from '../../formats/image/picture.ts';
import { LIMITS } from '../../formats/limits.ts';
import { isAseprite } from '../../mod/assets/roles.ts';
import type { Outcome } from '../../mod/finding.ts';
import type { Mod } from '../../mod/mod.ts';
import { SourceFile } from '../../mod/source-file.ts';
import { asepriteOf, drawingsOf } from '../../mod/sprites/drawings.ts';
import { type Sprite, spriteOf } from '../../mod/sprites/sprite.ts';
import { texturePlans } from '../../mod/sprites/textures.ts';
import { memoized } from '../../support/memo.ts';
import { UserError } from '../../support/user-error.ts';
import { type PaletteColours, paletteColours } from './palette-view.ts';

export interface SpriteView {
  /** Changes with the pixels. */
  key: string;
  canvas: Size;
  /** Of each frame, in milliseconds. */
  durations: number[];
  tags: { name: string; from: number; to: number }[];
  pivot: Point;
  grid?: Size;
  texture: string;
  /** Present if it takes army and skin colours. */
  palette?: PaletteColours;
  strays: { colour: Colour; nearest: Colour; frame: number }[];
}

/** The value, or else the first error as an exception. */
export function required<T>({ value, findings }: Outcome<T>): T {
  if (value !== undefined) return value;
  const error = findings.find(({ severity }) => severity === 'error');
  throw new UserError(
    error ? `${error.file}: ${error.message}` : 'This file is not an image that can be packed.',
    error?.hint ?? 'See its problems.',
  );
}

export async function spriteAt(mod: Mod, path: string): Promise<Sprite> {
  const file = requireFile(mod, path);
  const { plans, findings } = texturePlans(mod);
  const source = plans.flatMap(({ sources }) => sources).find((candidate) => candidate.file === file);
  return required(source ? await spriteOf(source, mod.game) : { findings });
}

const MOST_STRAYS_SHOWN = 1024;

export async function spriteView(mod: Mod, path: string): Promise<SpriteView> {
  const { source, canvas, palette, strays } = await spriteAt(mod, path);
  const aseprite = isAseprite(source.file) ? asepriteOf(source.file) : undefined;
  return {
    key: `${mod.game.id} ${source.file.hash()} ${source.palette?.key ?? ''}`,
    canvas,
    durations: aseprite?.frames.map(({ duration }) => duration) ?? [0],
    tags: aseprite?.tags.filter(({ from, to }) => from <= to).map(({ name, from, to }) => ({ name, from, to })) ?? [],
    pivot: source.settings.pivot,
    grid: source.settings.grid,
    texture: source.texture,
    palette: palette && paletteColours(palette, mod.game),
    strays: palette
      ? strays
          .slice(0, MOST_STRAYS_SHOWN)
          .map(({ colour, frame }) => ({ colour, frame, nearest: palette.nearest(colour) }))
      : [],
  };
}

const snappedFiles = memoized<Sprite, { file?: SourceFile }>(() => ({}));

/** The file as it would be after snapping. */
export async function snappedFile(mod: Mod, path: string): Promise<SourceFile> {
  const sprite = await spriteAt(mod, path);
  const known = snappedFiles(sprite);
  const bytes = known.file?.bytes() ?? (await snapToPalette(sprite, mod.game));
  return (known.file ??= new SourceFile(path, () => bytes));
}

/** For each frame: i32 x, y, width and height, then its RGBA pixels, as the game draws them. */
export async function encodeFrames(file: SourceFile, mod: Mod, from: number, to: number): Promise<Uint8Array> {
  try {
    const drawings = await drawingsOf(file, mod.game);
    const last = Math.min(to, isAseprite(file) ? asepriteOf(file).frames.length - 1 : 0);
    const out = new ByteWriter();
    for (let frame = from, pixelCount = 0; frame <= last && pixelCount < LIMITS.imagePixels; frame++) {
      const picture = drawings.frame(frame).draw();
      const { x, y, width, height, pixels } = cropped(picture, visibleBounds(picture));
      out.i32(x).i32(y).i32(width).i32(height).bytes(bytesOf(pixels));
      pixelCount += pixels.length;
    }
    return out.finish();
  } catch (error) {
    throw withFileName(file.path, error);
  }
}
