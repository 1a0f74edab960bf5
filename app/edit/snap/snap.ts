import { FormatError, withFileName } from '../../formats/format-error.ts';
import { bitmapType, decodeBitmap } from '../../formats/image/bitmap.ts';
import { bytesOf } from '../../formats/image/picture.ts';
import { encodePng } from '../../formats/image/png.ts';
import type { Game } from '../../games/game.ts';
import { isAseprite } from '../../mod/assets/roles.ts';
import type { Sprite } from '../../mod/sprites/sprite.ts';
import { snapAseprite } from './aseprite.ts';

/** The sprite's file with each off-palette colour replaced by the nearest in the palette. */
export async function snapToPalette({ source: { file }, palette, strays }: Sprite, game: Game): Promise<Uint8Array> {
  try {
    if (!palette || strays.length === 0) return file.bytes();
    const snaps = new Map(strays.map(({ colour }) => [colour, palette.nearest(colour)]));
    if (isAseprite(file)) return snapAseprite(file.bytes(), snaps, game.art.drawing);
    if (bitmapType(file.bytes()) !== 'PNG')
      throw new FormatError('Only PNG and Aseprite files can be snapped.', 'Export it as a PNG first.');
    const picture = await decodeBitmap(file.bytes());
    return encodePng(picture, bytesOf(picture.pixels.map((colour) => snaps.get(colour) ?? colour)), 4);
  } catch (error) {
    throw withFileName(file.path, error);
  }
}
