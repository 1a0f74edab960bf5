import { requireFile } from '../../edit/file-operations.ts';
import { withFileName } from '../../formats/format-error.ts';
import { pngOf } from '../../formats/image/png.ts';
import { joinSheet } from '../../formats/image/sheet-grid.ts';
import { writeSheetJson } from '../../formats/image/sheet-json.ts';
import type { Mod } from '../../mod/mod.ts';
import { reelOf } from '../../mod/sprites/reel.ts';
import { spriteSettingsOf } from '../../mod/sprites/settings.ts';
import { fileName, withoutExtension } from '../../pure/mod-paths.ts';

/** All frames as one picture, or the JSON that holds their tags, timing and pivot. */
export async function exportSheet(mod: Mod, path: string, part: 'png' | 'json'): Promise<Uint8Array | string> {
  const file = requireFile(mod, path);
  try {
    const reel = { ...(await reelOf(file.bytes(), mod.game)), pivot: spriteSettingsOf(mod, file).value?.pivot };
    const { sheet, places } = joinSheet(reel);
    return part === 'png' ? pngOf(sheet) : writeSheetJson(reel, places, `${withoutExtension(fileName(path))}.png`);
  } catch (error) {
    throw withFileName(path, error);
  }
}
