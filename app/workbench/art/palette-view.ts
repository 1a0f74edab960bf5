import type { Palette } from '../../formats/image/palette.ts';
import type { Game, PaletteLayout } from '../../games/game.ts';
import type { Mod } from '../../mod/mod.ts';
import { type Sprite, spriteOf } from '../../mod/sprites/sprite.ts';
import { texturePlans } from '../../mod/sprites/textures.ts';
import { type Colour, channelsOf } from '../../pure/colour.ts';
import { breathe } from '../../support/breathe.ts';
import { memoized } from '../../support/memo.ts';

export interface PaletteColours {
  rows: Colour[][];
  layout: PaletteLayout;
}

/** A sprite stores a column in a byte, and the game knows of no more rows than these. */
const [MOST_COLUMNS, MOST_ROWS] = [256, 16];

export function paletteColours({ picture: { width, height, pixels } }: Palette, game: Game): PaletteColours {
  const rows = Array.from({ length: Math.min(height, MOST_ROWS) }, (_, row) => [
    ...pixels.subarray(row * width, row * width + Math.min(width, MOST_COLUMNS)),
  ]);
  return { rows, layout: game.art.paletteLayout };
}

const columnsOf = memoized(({ frames }: Sprite): number[] => {
  const isUsed = new Uint8Array(MOST_COLUMNS);
  for (const { texels } of new Set(frames.map(({ cutout }) => cutout)))
    for (let i = 0; i < texels.length; i++) isUsed[texels[i] ?? 0] = 1;
  return [...isUsed.keys()].filter((column) => isUsed[column]);
});

/** The columns that each sprite of a palette uses. Without a path, of the stock colours. */
export async function paletteUsage(mod: Mod, path: string | undefined): Promise<{ path: string; columns: number[] }[]> {
  const usage = [];
  for (const source of texturePlans(mod).plans.flatMap(({ sources }) => sources)) {
    await breathe();
    const sprite =
      source.palette && source.palette.file?.path === path ? (await spriteOf(source, mod.game)).value : undefined;
    if (sprite) usage.push({ path: source.file.path, columns: columnsOf(sprite) });
  }
  return usage;
}

/** A GIMP palette, which Aseprite loads. It has each column once, since any row draws the same. */
export function paletteAsGpl(palette: Palette, game: Game): string {
  const {
    rows: [top = []],
    layout,
  } = paletteColours(palette, game);
  const lines = top.flatMap((colour, column) => {
    const section =
      (['army', 'skin'] as const).find((name) => layout[name].first <= column && column <= layout[name].last) ??
      'fixed';
    return colour >>> 24 === 0
      ? []
      : `${channelsOf(colour)
          .map((channel) => String(channel).padStart(3))
          .join(' ')}\t${section} ${column}`;
  });
  return ['GIMP Palette', 'Channels: RGBA', `# ${game.title}`, '  0   0   0   0\tclear', ...lines, ''].join('\n');
}
