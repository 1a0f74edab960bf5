import { type Installation, NAME_THE_MODS_FOLDER } from '../../install/mods-folder.ts';
import { type Environment, cacheOf } from '../../mod/environment.ts';
import { requireModFolder } from '../../mod/find-mods.ts';
import { type Finding, hasErrors } from '../../mod/finding.ts';
import { ModFolder } from '../../mod/mod-folder.ts';
import type { Mod } from '../../mod/mod.ts';
import { countOf, formatSize } from '../../pure/wording.ts';
import { type PackRequest, type PackResult, packMod } from '../../workflows/pack-mod.ts';
import { readMod } from '../../workflows/read-mod.ts';
import { EXIT, type ExitCode, type GlobalOptions, environmentOf } from '../context.ts';
import { displayPath, printFindings, printRecovery, tally } from '../print-findings.ts';
import { withProgressBar } from '../progress-bar.ts';
import { paint, print, printable } from '../terminal.ts';

export type PackOptions = GlobalOptions & PackRequest & { watch?: boolean };

export async function pack(target: string, options: PackOptions): Promise<ExitCode> {
  const environment = environmentOf(options);
  const folder = new ModFolder(requireModFolder(target), cacheOf(environment));
  if (options.watch) {
    await (
      await import('./watch.ts')
    ).onEveryChange([folder], environment, (mod) => packFirst(mod, environment, options));
    return EXIT.success;
  }
  const code = await packAndReport(readMod(folder, environment, printRecovery), environment, options);
  folder.rememberHashes();
  return code;
}

/** Unless the checks can stop the pack, the game need not wait for them. */
async function packFirst(mod: Mod, environment: Environment, options: PackOptions): Promise<void> {
  const checksAfter = options.check !== false && !options.strict;
  const code = await packAndReport(
    mod,
    environment,
    checksAfter ? { ...options, check: false, isQuiet: true } : options,
  );
  if (!checksAfter || code !== EXIT.success) return;
  const { findings } = await (await import('../../workflows/run-checks.ts')).runChecks(mod, environment);
  printProblems(mod, findings);
  print(`The checks found ${tally(findings) || 'no errors or warnings'}.`);
}

function printProblems(mod: Mod, findings: readonly Finding[]): void {
  printFindings(
    mod,
    findings.filter(({ severity }) => severity !== 'info'),
  );
}

/** `isQuiet` leaves out the warnings of a pack that succeeds. */
async function packAndReport(
  mod: Mod,
  environment: Environment,
  options: PackOptions & { isQuiet?: boolean },
): Promise<ExitCode> {
  const { findings, packed } = await withProgressBar((onProgress) =>
    packMod(mod, environment, { ...options, onProgress }),
  );
  if (!packed || !options.isQuiet) printProblems(mod, findings);
  if (!packed) {
    print(
      `${paint('red', 'Not packed')}: ${tally(findings)}. It was read as a mod for ${mod.game.title} (${mod.gameReason}).`,
    );
    return EXIT.problem;
  }
  printResult(mod, packed);
  if (tally(findings) !== '' && !options.isQuiet)
    print(
      `The checks found ${tally(findings)}.${hasErrors(findings) ? ' With --strict, an error stops the pack.' : ''}`,
    );
  return EXIT.success;
}

function printResult(
  { game, gameReason }: Mod,
  { build, outDir, keptVersion, zip, installation }: NonNullable<PackResult['packed']>,
): void {
  print(
    `${paint('green', 'Packed')} ${printable(build.id)} for ${game.title} (${gameReason}) into ${displayPath(outDir)}`,
    `  ${countOf(build.assetCount, 'asset')}, ${formatSize(build.size)}, version ${printable(build.versionHash)}`,
  );
  if (keptVersion === true)
    print('  This is the installed version, kept. Pack without --keep-version before you share the mod.');
  if (keptVersion === false) print('  No version is installed, so there was none to keep.');
  if (zip) print(`${paint('green', 'Zipped')} it as ${displayPath(zip)}`);
  if (installation === 'no-mods-folder') {
    print(
      `${paint('yellow', 'Not installed')}: ${game.title}'s mods folder was not found.`,
      `  ${NAME_THE_MODS_FOLDER}`,
    );
  } else if (installation) {
    printInstallation(installation);
  }
}

/** With --watch, once is enough. */
let hasToldOfUpdate = false;

export function printInstallation({ record, folder, changed, isUpdate }: Installation): void {
  print(
    `${paint('green', changed ? 'Installed' : 'Already installed:')} ${printable(record.id)} in ${displayPath(folder)}`,
  );
  if (!isUpdate || hasToldOfUpdate) return;
  hasToldOfUpdate = true;
  print(
    '  This is a new version: campaigns and matches that were started with the old one may not continue.',
    `  To get the old one back: groovebench rollback ${printable(record.id)}`,
  );
}
