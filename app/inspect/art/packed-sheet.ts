import type { Metadata, SheetEntry, Texture } from '../../formats/assets.ts';
import { naming } from '../../formats/format-error.ts';
import type { Size } from '../../formats/image/geometry.ts';
import type { Palette } from '../../formats/image/palette.ts';
import { type Picture, pictureFromBytes } from '../../formats/image/picture.ts';
import { checkImageSize } from '../../formats/limits.ts';
import { premultiplied, unpremultiplied } from '../../pure/colour.ts';
import type { PackContents, PackedAsset } from '../contents.ts';

/** A sprite, back where it was on its canvas. */
export interface PackedSprite {
  entry: SheetEntry;
  canvas: Size;
  picture: Picture;
  /** Whether its colours cannot have been premultiplied, as with `format: rgba`. */
  isStraight: boolean;
}

export interface PackedSheet {
  name: string;
  texture: string;
  /** The settings of the first file that went into it. Absent if the texture was left out of the pack. */
  metadata?: Metadata;
  sprites: Map<string, PackedSprite>;
}

export function coloursOf(texels: Texture, palette: Palette): Pick<PackedSprite, 'picture' | 'isStraight'> {
  const { width, height, format } = texels;
  const place = (pixels: Uint32Array): Picture => ({ x: 0, y: 0, width, height, pixels });
  if (format === 'indexed')
    return { picture: place(Uint32Array.from(texels.pixels, (column) => palette.colourAt(column))), isStraight: false };
  const { pixels } = pictureFromBytes(texels, texels.pixels);
  const isStraight = pixels.some((colour) => premultiplied(unpremultiplied(colour)) !== colour);
  return { picture: place(isStraight ? pixels : pixels.map(unpremultiplied)), isStraight };
}

/** `standIn` draws the sprites of a texture that the pack does not have. */
export async function packedSheet(
  contents: PackContents,
  asset: PackedAsset,
  palette: Palette,
  standIn: (entry: SheetEntry) => Picture,
): Promise<PackedSheet> {
  const { texture, sprites: entries } = contents.sheet(asset);
  const texels = await contents.spritesOf(asset);
  const spriteOf = (name: string, entry: SheetEntry): PackedSprite => {
    const { area, trimmed, corner } = entry;
    const [left, top, right, bottom] = trimmed;
    const { x, y } = corner ?? { x: left, y: top };
    const canvas = { width: Math.max(left + area.width + right, 1), height: Math.max(top + area.height + bottom, 1) };
    for (const { width, height } of [canvas, area]) checkImageSize(width, height);
    const own = texels?.get(name);
    const { picture, isStraight } = own ? coloursOf(own, palette) : { picture: standIn(entry), isStraight: false };
    return { entry, canvas, picture: { ...picture, x, y }, isStraight };
  };
  const sprites = Array.from(entries, ([name, entry]): [string, PackedSprite] => [
    name,
    naming(`${asset.pack}, sprite ${JSON.stringify(name)}`, () => spriteOf(name, entry)),
  ]);
  return {
    name: asset.name,
    texture,
    metadata: contents.find('texture', texture)?.metadata,
    sprites: new Map(sprites),
  };
}
