import type { Sheet, SheetEntry, Texture } from '../formats/assets.ts';
import { naming } from '../formats/format-error.ts';
import { unpremultiplied } from '../formats/image/colour.ts';
import { rectOf } from '../formats/image/geometry.ts';
import { Palette } from '../formats/image/palette.ts';
import { type Picture, bytesOf, cropped, pictureFromBytes } from '../formats/image/picture.ts';
import { encodePng } from '../formats/image/png.ts';
import { checkImageSize } from '../formats/limits.ts';
import { STOCK_PALETTE_PATH } from '../games/folder-templates.ts';
import { SOURCES } from '../mod/source-file.ts';
import { extensionOf, withoutExtension, withoutFirstFolder } from '../support/paths.ts';
import type { PackContents, PackedAsset } from './contents.ts';
import { type RecoveredFile, metaFileFor } from './recovered-file.ts';

const BITMAP_NAME = /^:img:(.*\.(?:png|gif|jpe?g|bmp))$/i;

/**
 * A bitmap goes back to its place in `assets_src/image/`, with its `.meta`. A pack has no layers to make an
 * Aseprite file from, so other frames and tiles go to `sprites/<sheet>/`, a PNG each.
 */
export async function recoverSprites(contents: PackContents): Promise<RecoveredFile[]> {
  const palette = await paletteOf(contents);
  const files: RecoveredFile[] = [];
  for (const asset of contents.assets.filter(({ kind }) => kind === 'sheet')) {
    const sheet = contents.sheet(asset);
    for (const [name, texels] of (await contents.spritesOf(asset)) ?? []) {
      const entry = sheet.sprites.get(name);
      const bitmap = BITMAP_NAME.exec(name)?.[1];
      const isSecondName = name.startsWith(':img:') && contents.find('animation', name.slice(':img:'.length));
      if (!entry || (isSecondName && bitmap === undefined)) continue;

      const picture = naming(`${asset.pack}, sprite ${JSON.stringify(name)}`, () => untrimmed(texels, entry, palette));
      const data = encodePng(picture, bytesOf(picture.pixels), 4);
      if (bitmap === undefined) {
        files.push({
          path: `sprites/${asset.name}/${name.replace(':img:', '').replace(/[<>:"/\\|?*]/g, '_')}.png`,
          data,
        });
      } else {
        const path = `${SOURCES}/image/${extensionOf(bitmap) === '.png' ? bitmap : `${bitmap}.png`}`;
        files.push({ path, data }, ...metaFileFor(path, settingsOf(contents, bitmap, sheet, entry)));
      }
    }
  }
  return files;
}

/** The mod's own palette is in the pack only if it overwrites the game's. */
async function paletteOf(contents: PackContents): Promise<Palette> {
  const name = withoutFirstFolder(STOCK_PALETTE_PATH);
  const stock = contents.game.art.stockPalette();
  const asset: PackedAsset | undefined = contents.find('sheet', withoutExtension(name));
  const texels = asset && (await contents.spritesOf(asset))?.get(`:img:${name}`);
  const entry = asset && contents.sheet(asset).sprites.get(`:img:${name}`);
  return texels && entry ? new Palette(naming(name, () => untrimmed(texels, entry, stock))) : stock;
}

function untrimmed(
  texels: Texture,
  { trimmed: [left, top, right, bottom], corner }: SheetEntry,
  palette: Palette,
): Picture {
  const { x, y } = corner ?? { x: left, y: top };
  const canvas = {
    width: Math.max(Math.max(left + right, x) + texels.width, 1),
    height: Math.max(Math.max(top + bottom, y) + texels.height, 1),
  };
  checkImageSize(canvas.width, canvas.height);
  let pixels;
  if (texels.format === 'indexed') pixels = Uint32Array.from(texels.pixels, (column) => palette.colourAt(column));
  else pixels = pictureFromBytes(texels, texels.pixels).pixels.map(unpremultiplied);
  return cropped({ x, y, width: texels.width, height: texels.height, pixels }, rectOf(canvas));
}

function settingsOf(
  contents: PackContents,
  bitmap: string,
  sheet: Sheet,
  entry: SheetEntry,
): Map<string, string | number> {
  const animation = contents.find('animation', withoutExtension(bitmap));
  const material = animation && contents.read(animation, (data) => contents.game.codec.decodeAnimation(data)).material;
  const [slice_left, slice_top, slice_right, slice_bottom] = entry.slices;
  const settings = {
    atlas: sheet.texture === bitmap ? '' : sheet.texture,
    palette: contents.find('texture', sheet.texture)?.metadata.get('palette'),
    material: material === 'Halley/Sprite' ? '' : material,
    trim: entry.trimmed.every((edge) => edge === 0) ? 'false' : '',
    pivotX: entry.pivot.x,
    pivotY: entry.pivot.y,
    ...{ slice_left, slice_top, slice_right, slice_bottom },
  };
  return new Map(Object.entries(settings).flatMap(([key, value]) => (value ? [[key, value]] : [])));
}
