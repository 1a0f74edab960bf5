import { pngOf } from '../../formats/image/png.ts';
import { STOCK_PALETTE_PATH } from '../../games/folder-templates.ts';
import type { Mod } from '../../mod/mod.ts';
import { paletteSource } from '../../mod/sprites/palettes.ts';
import { reelOf } from '../../mod/sprites/reel.ts';
import { spriteOf } from '../../mod/sprites/sprite.ts';
import { texturePlans } from '../../mod/sprites/textures.ts';
import { type Colour, colourToHex, premultiplied } from '../../pure/colour.ts';
import { SOURCES } from '../../pure/mod-paths.ts';
import { breathe } from '../../support/breathe.ts';
import { UserError } from '../../support/user-error.ts';
import { type ChangeSet, Changes } from '../changes.ts';
import { requireFile } from '../file-operations.ts';
import { withColours } from '../snap/snap.ts';
import { countColours } from './ramps.ts';

export interface PaletteEdit {
  /** Without it, the stock colours, of which the mod then gets a copy. */
  path?: string;
  row: number;
  column: number;
  colour: Colour;
}

/** Repaints what was drawn with the old colour, which would otherwise be off the palette. */
async function repaintSprites(changes: Changes, { path, column, colour }: PaletteEdit, before: Colour): Promise<void> {
  const { mod } = changes;
  for (const source of texturePlans(mod).plans.flatMap(({ sources }) => sources)) {
    if (!source.palette || source.palette.file?.path !== path) continue;
    await breathe();
    const { value: sprite } = await spriteOf(source, mod.game);
    if (!sprite?.frames.some(({ cutout }) => cutout.texels.includes(column))) continue;
    const { frames } = await reelOf(source.file.bytes(), mod.game);
    const drawn = [...countColours(frames.map(({ picture }) => picture)).keys()];
    const swaps = drawn
      .filter((other) => premultiplied(other) === premultiplied(before))
      .map((other) => [other, colour] as const);
    changes.write(source.file.path, await withColours(source.file, new Map(swaps), mod.game));
  }
}

export async function planPaletteColour(mod: Mod, edit: PaletteEdit): Promise<ChangeSet> {
  const { path = `${SOURCES}/${STOCK_PALETTE_PATH}`, row, column, colour } = edit;
  const file = edit.path === undefined ? undefined : requireFile(mod, path);
  const { value: palette } = await paletteSource(file, mod.game, false).load();
  const at = row * (palette?.picture.width ?? 0) + column;
  const before = palette && column < palette.picture.width ? palette.picture.pixels[at] : undefined;
  if (!palette || !before) throw new UserError(`${path} has no colour in that place.`, 'Choose one of its colours.');
  const changes = new Changes(mod);
  const title = `Change ${colourToHex(before)} to ${colourToHex(colour)}`;
  if (colour === before) return changes.finish(title);
  if (palette.columnOf(premultiplied(colour)) !== undefined)
    throw new UserError(
      `The palette has ${colourToHex(colour)} already, and may have a colour only once.`,
      'Change one of its channels by one step.',
    );

  const picture = pngOf({ ...palette.picture, pixels: palette.picture.pixels.with(at, colour) });
  if (file) changes.write(path, picture);
  else changes.create(path, picture);
  await repaintSprites(changes, edit, before);
  const { manifestFile } = mod.snapshot;
  if (manifestFile && !mod.manifest.value?.overwritesPalette && path.toLowerCase().endsWith(STOCK_PALETTE_PATH)) {
    changes.editYaml(manifestFile.path, { type: 'set', path: ['overwritesPalette'], value: true });
    changes.notes.push({
      message: "The mod now overwrites the game's palette, so the game's own art gets this colour too.",
    });
  }
  return changes.finish(title);
}
