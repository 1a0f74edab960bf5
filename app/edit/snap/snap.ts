import { FormatError, withFileName } from '../../formats/format-error.ts';
import { bitmapType, decodeBitmap } from '../../formats/image/bitmap.ts';
import { recoloured } from '../../formats/image/picture.ts';
import { pngOf } from '../../formats/image/png.ts';
import type { Game } from '../../games/game.ts';
import { isAseprite } from '../../mod/assets/roles.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import type { Sprite } from '../../mod/sprites/sprite.ts';
import { type ColourRoles, type Ramp, rampsOf, swapsOf } from '../art/ramps.ts';
import { type Snaps, snapAseprite } from './aseprite.ts';

export async function withColours(file: SourceFile, swaps: Snaps, game: Game): Promise<Uint8Array> {
  try {
    if (swaps.size === 0) return file.bytes();
    if (isAseprite(file)) return snapAseprite(file.bytes(), swaps, game.art.drawing);
    if (bitmapType(file.bytes()) !== 'PNG')
      throw new FormatError('Only PNG and Aseprite files can be given other colours.', 'Export it as a PNG first.');
    return pngOf(recoloured(await decodeBitmap(file.bytes()), swaps));
  } catch (error) {
    throw withFileName(file.path, error);
  }
}

export function strayRamps({ palette, strays }: Sprite, game: Game): Ramp[] {
  return palette ? rampsOf(new Map(strays.map(({ colour }) => [colour, 1])), palette, game.art.paletteLayout) : [];
}

/** The sprite's file with each off-palette colour replaced. It becomes a fixed one, unless it has another role. */
export function snapToPalette(sprite: Sprite, game: Game, roles: ColourRoles = {}): Promise<Uint8Array> {
  return withColours(sprite.source.file, swapsOf(strayRamps(sprite, game), roles), game);
}
