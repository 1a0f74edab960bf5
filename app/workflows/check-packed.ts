import { mapParts } from '../check/map-parts.ts';
import type { ModReport } from '../check/report.ts';
import { MAP_VERSION, MISSING_PACK, SYSTEM_USE } from '../check/rules/packed.ts';
import { versionsOf } from '../formats/map-file.ts';
import { type ModRecord, PACK } from '../games/packed-mod.ts';
import { PackContents } from '../inspect/contents.ts';
import { SYSTEM_USE_RISK, describeSystemUse, systemUses } from '../inspect/system-use.ts';
import { recoverAll } from '../inspect/unpack.ts';
import { missingPacks } from '../install/packed-files.ts';
import { readPackSource } from '../install/read-pack-source.ts';
import type { Environment } from '../mod/environment.ts';
import { type Finding, tidyFindings, wholeFileFinding } from '../mod/finding.ts';
import type { Mod } from '../mod/mod.ts';
import { groupBy } from '../pure/collections.ts';
import { SOURCES } from '../pure/mod-paths.ts';
import { listOf } from '../pure/wording.ts';
import { UserError } from '../support/user-error.ts';
import { recoveredMod } from './recovered-mod.ts';
import { runChecks } from './run-checks.ts';

function staleMaps(mod: Mod, { id, versionHash }: ModRecord): Finding[] {
  return [...groupBy(mapParts(mod), ({ file }) => file)].flatMap(([file, parts]) => {
    const others = [...new Set(parts.flatMap(({ map }) => versionsOf(map, id)))].filter(
      (version) => version !== versionHash,
    );
    if (others.length === 0) return [];
    return wholeFileFinding(file.path, {
      rule: MAP_VERSION.id,
      severity: 'warning',
      message: `${parts[0].title} is stamped with version ${listOf(others, { most: 3 })} of the mod, and ${PACK.mod} is version ${versionHash}.`,
      hint: 'The game may not open it with this mod. Get all the files from one download, or have the mod packed again.',
    });
  });
}

function packFindings(contents: PackContents, record: ModRecord): Finding[] {
  return [
    ...missingPacks(contents.source, record).map((name) =>
      wholeFileFinding(PACK.mod, {
        rule: MISSING_PACK.id,
        severity: 'error',
        message: `It lists ${name}, which is missing.`,
        hint: 'Download or pack the mod again.',
      }),
    ),
    ...systemUses(contents).map((use) =>
      wholeFileFinding(`${SOURCES}/${use.script}`, {
        rule: SYSTEM_USE.id,
        severity: 'info',
        message: describeSystemUse(use),
        hint: SYSTEM_USE_RISK,
      }),
    ),
  ];
}

/** Checks the sources that `unpack` would recover, in memory, and what only a pack can have wrong. */
export async function checkPacked(target: string, environment: Environment): Promise<ModReport> {
  const contents = new PackContents(await readPackSource(target));
  const { record, game } = contents;
  if (!record) throw new UserError(`${target} has no ${PACK.mod}.`, 'Give the whole folder, or the zip.');
  const mod = recoveredMod(target, game, (await recoverAll(contents)).files);
  // Without its assets, all that the mod names would seem to be missing too.
  const lacksAssets = missingPacks(contents.source, record).includes(PACK.assets);
  const { findings: ofSources } = lacksAssets
    ? { findings: [] }
    : await runChecks(mod, { ...environment, game: game.id });
  const findings = [
    ...ofSources.map((finding) => ({ ...finding, fix: undefined })),
    ...packFindings(contents, record),
    ...staleMaps(mod, record),
  ];
  return { path: target, id: record.id, game: game.id, findings: tidyFindings(findings), mod };
}
