import { PLAIN_UTF8, encodeText } from '../formats/text.ts';
import type { Environment } from '../mod/environment.ts';
import type { Finding, Fix } from '../mod/finding.ts';
import { withVersions } from '../mod/mod-folder.ts';
import type { Mod } from '../mod/mod.ts';
import { modOf } from '../mod/open-mod.ts';
import { SourceFile } from '../mod/source-file.ts';
import { groupBy } from '../pure/collections.ts';
import { type ChangeSet, Changes } from './changes.ts';
import { applyEdits } from './text-edits.ts';

/** One repair can uncover another, as a key in the right case does its value. */
const MOST_ROUNDS = 10;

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

export interface PlannedRepairs {
  change: ChangeSet;
  fixed: Finding[];
  /** The mod as the change leaves it, and what is still wrong with it. */
  mod: Mod;
  findings: Finding[];
}

/** Every round of repairs is made in memory, so that all are one change. */
export async function planRepairs(
  original: Mod,
  environment: Environment,
  check: (mod: Mod) => Promise<Finding[]>,
): Promise<PlannedRepairs> {
  const changes = new Changes(original);
  let fixed: Finding[] = [];
  for (let mod = original, round = 0; ; round++) {
    const findings = await check(mod);
    const repairs = round < MOST_ROUNDS ? certainRepairs(mod, findings) : [];
    if (repairs.length === 0) return { change: changes.finish('Make the certain repairs'), fixed, mod, findings };
    for (const { file, bytes } of repairs) changes.write(file.path, bytes);
    fixed = fixed.concat(repairs.flatMap((repair) => repair.fixed));
    const versions = repairs.map(({ file, bytes }) => new SourceFile(file.path, () => Buffer.from(bytes)));
    mod = modOf(withVersions(mod.snapshot, versions), environment);
  }
}
