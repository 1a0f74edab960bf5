import { type ColourRoles, type Ramp, swapsOf } from '../../edit/art/ramps.ts';
import { requireFile } from '../../edit/file-operations.ts';
import { snapToPalette, strayRamps } from '../../edit/snap/snap.ts';
import { ByteWriter } from '../../formats/byte-writer.ts';
import { withFileName } from '../../formats/format-error.ts';
import type { Point, Size } from '../../formats/image/geometry.ts';
import { type Picture, bytesOf, cropped, visibleBounds } from '../../formats/image/picture.ts';
import { LIMITS } from '../../formats/limits.ts';
import { type WantedTag, wantedTags } from '../../mod/art-uses.ts';
import { assetNameOf, isAseprite } from '../../mod/assets/roles.ts';
import type { Outcome } from '../../mod/finding.ts';
import type { Mod } from '../../mod/mod.ts';
import { SourceFile } from '../../mod/source-file.ts';
import { asepriteOf, drawingsOf } from '../../mod/sprites/drawings.ts';
import { type Sprite, spriteOf } from '../../mod/sprites/sprite.ts';
import { texturePlans } from '../../mod/sprites/textures.ts';
import type { Symbols } from '../../mod/symbols/symbols.ts';
import { CLEAR, type Colour } from '../../pure/colour.ts';
import { KeyedMemo } from '../../support/memo.ts';
import { UserError } from '../../support/user-error.ts';
import { type PaletteColours, paletteColours } from './palette-view.ts';
import { type TilesetView, tilesetsOf } from './tilesets.ts';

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
  /** Of the strays. */
  ramps: Ramp[];
  wanted: WantedTag[];
  tilesets: TilesetView[];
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

export async function spriteView(mod: Mod, symbols: Symbols, path: string): Promise<SpriteView> {
  const sprite = await spriteAt(mod, path);
  const { source, canvas, palette } = sprite;
  const strays = sprite.strays.slice(0, MOST_STRAYS_SHOWN);
  const ramps = strayRamps({ ...sprite, strays }, mod.game);
  const snaps = swapsOf(ramps, {});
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
    strays: strays.map(({ colour, frame }) => ({ colour, frame, nearest: snaps.get(colour) ?? CLEAR })),
    ramps,
    wanted: wantedTags(mod, symbols, assetNameOf(source.file, mod)),
    tilesets: tilesetsOf(mod, sprite),
  };
}

const snappedFiles = new KeyedMemo<Sprite, Promise<SourceFile>>();

/** The file as it would be after snapping. */
export async function snappedFile(mod: Mod, path: string, roles: ColourRoles = {}): Promise<SourceFile> {
  const sprite = await spriteAt(mod, path);
  return snappedFiles.get(sprite, JSON.stringify(roles), async () => {
    const bytes = await snapToPalette(sprite, mod.game, roles);
    return new SourceFile(path, () => bytes);
  });
}

/** For each picture: i32 x, y, width and height, then its RGBA pixels. It ends early rather than grow too large. */
export function encodePictures(pictures: Iterable<Picture>): Buffer {
  const out = new ByteWriter();
  let pixelCount = 0;
  for (const picture of pictures) {
    const { x, y, width, height, pixels } = cropped(picture, visibleBounds(picture));
    out.i32(x).i32(y).i32(width).i32(height).bytes(bytesOf(pixels));
    if ((pixelCount += pixels.length) >= LIMITS.imagePixels) break;
  }
  return out.finish();
}

/** As the game draws them. */
export async function encodeFrames(file: SourceFile, mod: Mod, from: number, to: number): Promise<Uint8Array> {
  try {
    const drawings = await drawingsOf(file, mod.game);
    const last = Math.min(to, isAseprite(file) ? asepriteOf(file).frames.length - 1 : 0);
    function* drawn(): Generator<Picture> {
      for (let frame = from; frame <= last; frame++) yield drawings.frame(frame).draw();
    }
    return encodePictures(drawn());
  } catch (error) {
    throw withFileName(file.path, error);
  }
}
