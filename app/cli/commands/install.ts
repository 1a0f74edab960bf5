import path from 'node:path';
import { PackContents } from '../../inspect/contents.ts';
import { SYSTEM_USE_RISK, type SystemUse, describeSystemUse, systemUses } from '../../inspect/system-use.ts';
import { isPackedFolder, packedFoldersIn } from '../../install/packed-files.ts';
import { readPackSource } from '../../install/read-pack-source.ts';
import { isModFolder, modsNear } from '../../mod/find-mods.ts';
import { installPacked } from '../../workflows/install-packed.ts';
import { EXIT, type ExitCode, type GlobalOptions, environmentOf } from '../context.ts';
import { paint, print, printable } from '../terminal.ts';
import { pack, printInstallation } from './pack.ts';

function holdsSources(target: string): boolean {
  if (isModFolder(target)) return true;
  return !isPackedFolder(target) && packedFoldersIn(target).length === 0 && modsNear(target).length > 0;
}

function printSystemUses(uses: readonly SystemUse[]): void {
  if (uses.length > 0)
    print(
      `${paint('yellow', 'Notice')}: ${SYSTEM_USE_RISK}`,
      ...uses.map((use) => `  ${printable(describeSystemUse(use))}`),
    );
}

export async function install(target: string, options: GlobalOptions): Promise<ExitCode> {
  if (holdsSources(target)) return pack(target, { ...options, install: true });
  const isOnePack = path.extname(target).toLowerCase() === '.dat' && isPackedFolder(path.dirname(target));
  const source = await readPackSource(isOnePack ? path.dirname(target) : target);
  printSystemUses(systemUses(new PackContents(source)));
  printInstallation(installPacked(source, environmentOf(options)));
  return EXIT.success;
}
