import { pngSize } from '../../formats/image/bitmap.ts';
import { STOCK_PALETTE_PATH } from '../../games/folder-templates.ts';
import { spriteSettingsOf } from '../../mod/sprites/settings.ts';
import { rootOf } from '../../mod/yaml-file.ts';
import { field } from '../../pure/yaml-tree.ts';
import type { ModRule } from '../rule.ts';

export const paletteShape: ModRule = {
  id: 'palette-shape',
  summary: "A palette of another size than the game's, or overwritesPalette with a palette that is missing or trimmed.",
  *check({ mod }) {
    const overwrites = mod.manifest.value?.overwritesPalette ?? false;
    const file = mod.source(STOCK_PALETTE_PATH);
    const { manifestFile } = mod.snapshot;
    if (
      !file &&
      overwrites &&
      manifestFile &&
      !mod.sources.some(({ assetPath }) => assetPath.startsWith('image/palettes/'))
    ) {
      yield {
        file: manifestFile,
        at: field(rootOf(manifestFile), 'overwritesPalette'),
        severity: 'warning',
        message: '"overwritesPalette" is true, but the mod has no palette.',
        hint: `Add assets_src/${STOCK_PALETTE_PATH}, or remove this line.`,
      };
    }
    const size = file?.attempt('', () => pngSize(file.bytes())).value;
    if (!file || !size) return;

    const stock = mod.game.art.stockPalette().picture;
    if (size.width !== stock.width || size.height !== stock.height) {
      yield {
        file,
        severity: overwrites ? 'error' : 'warning',
        message: `The palette is ${size.width}×${size.height}, but the game looks colours up in one of ${stock.width}×${stock.height}.`,
        hint: "Start from the game's palette, and keep every colour in its place.",
      };
    }
    if (overwrites && spriteSettingsOf(mod, file).value?.trim) {
      yield {
        file,
        severity: 'warning',
        message: 'The palette is trimmed like any image, which moves its colours out of their columns.',
        hint: 'Add wargroove_palette.png.meta beside it, with "trim: false".',
      };
    }
  },
};
