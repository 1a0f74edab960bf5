import type { Game } from './game.ts';

export const STOCK_PALETTE_PATH = 'image/palettes/wargroove_palette.png';

/** One item of a `_dir.meta`. Without `match` it applies to every file. */
export interface FolderRule<Value = string> {
  match?: string[];
  data: Map<string, Value>;
}

/** The `_dir.meta` files that the official packer writes into a mod, by their folder in `assets_src/`. */
export function folderTemplates(game: Game, modId: string): Map<string, FolderRule[]> {
  const swapped = {
    palette: STOCK_PALETTE_PATH.slice(game.art.paletteBase.length),
    material: 'Wargroove/PaletteSwap',
  };
  const rule = (data: Record<string, string>, match?: string[]): FolderRule => ({
    match,
    data: new Map(Object.entries(data)),
  });
  return new Map([
    ['image/ui', [rule({ atlas: `ui_${modId}` })]],
    ['image/portraits', [rule({ ...swapped, atlas: `portraits_${modId}` })]],
    [
      'image/units',
      [
        rule({ ...swapped, atlas: `units/map_units_${modId}` }, ['small_', 'map_']),
        rule({ ...swapped, atlas: `portraits_${modId}`, trim: 'false' }, ['portrait']),
        rule(swapped),
      ],
    ],
  ]);
}
