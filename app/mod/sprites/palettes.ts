import { decodeBitmap } from '../../formats/image/bitmap.ts';
import { Palette } from '../../formats/image/palette.ts';
import { type Picture, cropped } from '../../formats/image/picture.ts';
import { STOCK_PALETTE_PATH } from '../../games/folder-templates.ts';
import type { Game } from '../../games/game.ts';
import { colourToHex } from '../../pure/colour.ts';
import { listOf } from '../../pure/wording.ts';
import { memoized } from '../../support/memo.ts';
import type { Outcome } from '../finding.ts';
import type { Mod } from '../mod.ts';
import type { SourceFile } from '../source-file.ts';

export interface PaletteSource {
  /** Absent for the stock colours. */
  file?: SourceFile;
  /** Changes when the colours may have. */
  key: string;
  load: () => Promise<Outcome<Palette>>;
}

/** The palette that a `palette` setting names, if there is one. */
export function findPalette(mod: Mod, setting: string, topLineOnly: boolean): PaletteSource | undefined {
  const assetPath = (mod.game.art.paletteBase + setting).replaceAll('\\', '/');
  const file = mod.source(assetPath);
  return file || assetPath.toLowerCase() === STOCK_PALETTE_PATH
    ? paletteSource(file, mod.game, topLineOnly)
    : undefined;
}

/** Without a file, the stock colours. */
export function paletteSource(file: SourceFile | undefined, { id, art }: Game, topLineOnly: boolean): PaletteSource {
  if (file) return { file, key: file.hash(), load: () => (topLineOnly ? topLineOf : paletteOf)(file) };
  const stock = (): Palette => (topLineOnly ? new Palette(topLine(art.stockPalette().picture)) : art.stockPalette());
  return { key: id, load: () => Promise.resolve({ value: stock(), findings: [] }) };
}

function topLine(picture: Picture): Picture {
  return cropped(picture, { ...picture, height: 1 });
}

export const paletteOf = memoized((file: SourceFile) => readPalette(file, (picture) => picture));
const topLineOf = memoized((file: SourceFile) => readPalette(file, topLine));

async function readPalette(file: SourceFile, part: (picture: Picture) => Picture): Promise<Outcome<Palette>> {
  let palette;
  try {
    palette = new Palette(part(await decodeBitmap(file.bytes())));
  } catch (error) {
    return file.failure('invalid-image', error);
  }
  if (palette.duplicates.length === 0) return { value: palette, findings: [] };
  const duplicates = palette.duplicates.map(
    ({ colour, first, again }) => `${colourToHex(colour)} at (${first.x}, ${first.y}) and (${again.x}, ${again.y})`,
  );
  const finding = file.finding(undefined, {
    rule: 'palette-duplicate',
    severity: 'error',
    message: `The palette has the same colour twice: ${listOf(duplicates, { most: 20 })}.`,
    hint: 'Change one of each pair, if only by one step of one channel, so that every colour has a single column.',
  });
  return { value: palette, findings: [finding] };
}
