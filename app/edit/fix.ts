import { PLAIN_UTF8, encodeText } from '../formats/text.ts';
import type { Finding, Fix } from '../mod/finding.ts';
import type { Mod } from '../mod/mod.ts';
import type { SourceFile } from '../mod/source-file.ts';
import { groupBy } from '../support/collections.ts';
import { applyEdits } from './text-edits.ts';

export interface Repair {
  file: SourceFile;
  /** Its new content, in the encoding that it had. */
  bytes: Uint8Array;
  fixed: Finding[];
}

function overlaps(a: Fix, b: Fix): boolean {
  return a.edits.some((first) => b.edits.some((second) => first.start < second.end && second.start < first.end));
}

/** The certain fixes, file by file. Of two that overlap, the second waits for the next round. */
export function certainRepairs(mod: Mod, findings: readonly Finding[]): Repair[] {
  const fixable = findings.flatMap((finding) => (finding.fix?.certain ? [{ finding, fix: finding.fix }] : []));
  return [...groupBy(fixable, ({ finding }) => finding.file)].flatMap(([path, candidates]) => {
    const file = mod.file(path);
    if (!file) return [];
    const chosen: typeof fixable = [];
    for (const candidate of candidates)
      if (!chosen.some(({ fix }) => overlaps(fix, candidate.fix))) chosen.push(candidate);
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
