import { type Installation, NAME_THE_MODS_FOLDER } from '../../install/mods-folder.ts';
import { hasErrors } from '../../mod/finding.ts';
import { ModFolder, requireModFolder } from '../../mod/mod-folder.ts';
import type { Mod } from '../../mod/mod.ts';
import { openMod } from '../../mod/open-mod.ts';
import { sumOf } from '../../support/collections.ts';
import { countOf, formatSize } from '../../support/wording.ts';
import { type PackRequest, type PackResult, packMod } from '../../workflows/pack-mod.ts';
import { EXIT, type ExitCode, type GlobalOptions, environmentOf } from '../context.ts';
import { displayPath, printFindings, tally } from '../print-findings.ts';
import { withProgressBar } from '../progress-bar.ts';
import { paint, print, printable } from '../terminal.ts';

export type PackOptions = GlobalOptions & PackRequest;

export async function pack(target: string, options: PackOptions): Promise<ExitCode> {
  const environment = environmentOf(options);
  const mod = openMod(new ModFolder(requireModFolder(target)), environment);
  const { findings, packed } = await withProgressBar((onProgress) =>
    packMod(mod, environment, { ...options, onProgress }),
  );
  printFindings(
    mod,
    findings.filter(({ severity }) => severity !== 'info'),
  );
  if (!packed) {
    print(
      `${paint('red', 'Not packed')}: ${tally(findings)}. It was read as a mod for ${mod.game.title} (${mod.gameReason}).`,
    );
    return EXIT.problem;
  }
  printResult(mod, packed);
  if (tally(findings) !== '')
    print(
      `The checks found ${tally(findings)}.${hasErrors(findings) ? ' With --strict, an error stops the pack.' : ''}`,
    );
  return EXIT.success;
}

function printResult(
  { game, gameReason }: Mod,
  { build, outDir, keptVersion, zip, installation }: NonNullable<PackResult['packed']>,
): void {
  const size = formatSize(sumOf(build.files.values(), ({ length }) => length));
  print(
    `${paint('green', 'Packed')} ${printable(build.id)} for ${game.title} (${gameReason}) into ${displayPath(outDir)}`,
    `  ${countOf(build.assetCount, 'asset')}, ${size}, version ${printable(build.versionHash)}`,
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

export function printInstallation({ record, folder, changed }: Installation): void {
  print(
    `${paint('green', changed ? 'Installed' : 'Already installed:')} ${printable(record.id)} in ${displayPath(folder)}`,
  );
}
