import type { SheetEntry } from '../../formats/assets.ts';
import { rectOf } from '../../formats/image/geometry.ts';
import { Palette } from '../../formats/image/palette.ts';
import { type Picture, blankPicture, cropped } from '../../formats/image/picture.ts';
import { STOCK_PALETTE_PATH } from '../../games/folder-templates.ts';
import { CLEAR, rgba } from '../../pure/colour.ts';
import { withoutExtension, withoutFirstFolder } from '../../pure/mod-paths.ts';
import type { PackContents } from '../contents.ts';
import { packedSheet } from './packed-sheet.ts';

const NAME = withoutFirstFolder(STOCK_PALETTE_PATH);

/** A grey of its own for each place, since a palette may not have a colour twice. */
function filler(x: number, y: number): number {
  return rgba(x & 0xff, 129 + (y & 63), 127 - ((x >> 8) & 63));
}

/** The stock colours, for a palette that is not in the pack. Its corners are filled, so that it is trimmed as it was. */
export function standInFor(stock: Palette): (entry: SheetEntry) => Picture {
  return ({ area: { width, height }, trimmed: [x, y] }) => {
    const picture = blankPicture({ x, y, width, height });
    picture.pixels.set(cropped(stock.picture, picture).pixels);
    for (const at of width * height > 0 ? [0, width * height - 1] : [])
      picture.pixels[at] ||= filler(x + (at % width), y + Math.floor(at / width));
    return picture;
  };
}

async function columnsInUse(contents: PackContents): Promise<Set<number>> {
  const used = new Set<number>();
  for (const asset of contents.assets.filter(({ kind }) => kind === 'texture'))
    if (asset.metadata.get('format') === 'indexed')
      for (const column of (await contents.texture(asset)).pixels) used.add(column);
  return used;
}

/** The mod's own palette is in the pack only if it overwrites the game's. Otherwise each column in use needs a colour. */
export async function paletteOfPack(contents: PackContents): Promise<Palette> {
  const stock = contents.game.art.stockPalette();
  const asset = contents.find('sheet', withoutExtension(NAME));
  const sheet = asset && (await packedSheet(contents, asset, stock, standInFor(stock)));
  const sprite = sheet?.sprites.get(`:img:${NAME}`);
  if (!sprite) return stock;
  const picture = cropped(sprite.picture, rectOf(sprite.canvas));
  if (!sheet?.metadata)
    for (const column of await columnsInUse(contents))
      if (column > 0 && column < picture.width && picture.pixels[column] === CLEAR)
        picture.pixels[column] = filler(column, 0);
  return new Palette(picture);
}
