import path from 'node:path';
import type { ModReport } from '../check/report.ts';
import { CHECK_FAILED, DUPLICATE_MOD_ID } from '../check/rule.ts';
import { withLevels } from '../check/silence.ts';
import { planRepairs } from '../edit/fix.ts';
import { ModWriter } from '../edit/mod-writer.ts';
import { DEFAULT_GAME } from '../games/games.ts';
import { isPackedFolder, isZip } from '../install/packed-files.ts';
import type { Environment } from '../mod/environment.ts';
import { isModFolder } from '../mod/find-mods.ts';
import { type Finding, tidyFindings, wholeFileFinding } from '../mod/finding.ts';
import { MANIFEST, ModFolder } from '../mod/mod-folder.ts';
import type { Mod } from '../mod/mod.ts';
import { rootOf } from '../mod/yaml-file.ts';
import type { Progress } from '../pack/build.ts';
import { groupBy } from '../pure/collections.ts';
import { listOf, quote } from '../pure/wording.ts';
import { field } from '../pure/yaml-tree.ts';
import { breathe } from '../support/breathe.ts';
import { asUserError } from '../support/system-error.ts';
import { UsageError } from '../support/user-error.ts';
import { type OnRecovery, readMod } from './read-mod.ts';
import { runChecks } from './run-checks.ts';

export interface CheckRequest {
  fix?: boolean;
  onProgress?: (progress: Progress) => void;
  onRecovery?: OnRecovery;
}

export interface CheckedMod extends ModReport {
  fixed: Finding[];
}

/** A zip, or a folder of packs that holds no sources. A search for mods finds neither, so each must be named. */
export function isPackedMod(target: string): boolean {
  return isZip(target) || (isPackedFolder(target) && !isModFolder(target));
}

/** Checks each mod by itself, so that a broken one stops no other. */
export async function checkMods(
  paths: readonly string[],
  environment: Environment,
  request: CheckRequest = {},
): Promise<CheckedMod[]> {
  const reports: CheckedMod[] = [];
  for (const modPath of paths) {
    await breathe();
    request.onProgress?.({ done: reports.length, total: paths.length, label: modPath });
    reports.push(
      await checkOne(modPath, environment, request).catch((error: unknown) => failed(modPath, environment, error)),
    );
  }
  return withDuplicateIds(reports);
}

async function checkOne(
  modPath: string,
  environment: Environment,
  { fix, onRecovery }: CheckRequest,
): Promise<CheckedMod> {
  if (isPackedMod(modPath))
    return { ...(await (await import('./check-packed.ts')).checkPacked(modPath, environment)), fixed: [] };
  const original = readMod(new ModFolder(path.resolve(modPath)), environment, onRecovery);
  const check = async (mod: Mod): Promise<Finding[]> => (await runChecks(mod, environment)).findings;
  const { mod, findings, fixed, change } = fix
    ? await planRepairs(original, environment, check)
    : { mod: original, findings: await check(original), fixed: [], change: undefined };
  if (change) new ModWriter(mod.root, environment.host).apply(change);
  return { path: modPath, id: mod.manifest.value?.id, game: mod.game.id, findings, mod, fixed };
}

/** For a mod that could not be dealt with at all. A wrong call is no fault of one mod, and is thrown again. */
export function failureFinding(error: unknown, deed: 'checked' | 'tested'): Finding {
  if (error instanceof UsageError) throw error;
  const { message, hint } = asUserError(error) ?? {
    message: String(error),
    hint: 'This is a fault in Groovebench. Please report it.',
  };
  return wholeFileFinding(MANIFEST, {
    rule: CHECK_FAILED.id,
    severity: 'error',
    message: `The mod could not be ${deed}. ${message}`,
    hint,
  });
}

function failed(modPath: string, environment: Environment, error: unknown): CheckedMod {
  return {
    path: modPath,
    game: environment.game ?? DEFAULT_GAME.id,
    findings: [failureFinding(error, 'checked')],
    fixed: [],
  };
}

function withDuplicateIds(reports: readonly CheckedMod[]): CheckedMod[] {
  // The id names a folder, and Windows ignores its case.
  const keyOf = ({ game, id }: CheckedMod): string => `${game} ${id?.toLowerCase() ?? ''}`;
  const byId = groupBy(reports, keyOf);
  return reports.map((report) => {
    const { id, mod } = report;
    const others = byId.get(keyOf(report))?.filter((other) => other !== report) ?? [];
    const manifest = mod?.snapshot.manifestFile;
    if (id === undefined || !mod || !manifest || others.length === 0) return report;
    const finding = manifest.finding(field(rootOf(manifest), 'id'), {
      rule: DUPLICATE_MOD_ID.id,
      severity: 'warning',
      message: `The id ${quote(id)} is also that of ${listOf(
        others.map((other) => other.path),
        { most: 3 },
      )}.`,
      hint: 'Only one of them can be installed. Unless they are versions of one mod, give each an id of its own.',
    });
    return { ...report, findings: tidyFindings([...report.findings, ...withLevels(mod, [finding])]) };
  });
}
