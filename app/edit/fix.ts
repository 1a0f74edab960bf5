import { PLAIN_UTF8, encodeText } from '../formats/text.ts';
import type { Finding, Fix } from '../mod/finding.ts';
import type { Mod } from '../mod/mod.ts';
import type { SourceFile } from '../mod/source-file.ts';
import { groupBy } from '../pure/collections.ts';
import { applyEdits } from './text-edits.ts';

export interface Repair {
  file: SourceFile;
  /** Its new content, in the encoding that it had. */
  bytes: Uint8Array;
  fixed: Finding[];
}

/** Those whose edits all start after the ones before have ended. The findings are in reading order. */
function apart<T extends { fix: Fix }>(candidates: readonly T[]): T[] {
  let reached = 0;
  return candidates.filter(({ fix: { edits } }) => {
    if (edits.some(({ start }) => start < reached)) return false;
    reached = Math.max(reached, ...edits.map(({ end }) => end));
    return true;
  });
}

/** The certain fixes, file by file. Of two that overlap, the second waits for the next round. */
export function certainRepairs(mod: Mod, findings: readonly Finding[]): Repair[] {
  const fixable = findings.flatMap((finding) => (finding.fix?.certain ? [{ finding, fix: finding.fix }] : []));
  return [...groupBy(fixable, ({ finding }) => finding.file)].flatMap(([path, candidates]) => {
    const file = mod.file(path);
    if (!file) return [];
    const chosen = apart(candidates);
    const { text, encoding } = file.decoded();
    const { value: bytes } = file.attempt('', () =>
      encodeText({
        text: applyEdits(
          text,
          chosen.flatMap(({ fix }) => fix.edits),
        ),
        encoding: chosen.some(({ fix }) => fix.savesAsUtf8) ? PLAIN_UTF8 : encoding,
      }),
    );
    return bytes ? [{ file, bytes, fixed: chosen.map(({ finding }) => finding) }] : [];
  });
}
