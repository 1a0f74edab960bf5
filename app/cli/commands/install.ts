import path from 'node:path';
import { isPackedFolder, packedFoldersIn, readPackSource } from '../../install/packed-files.ts';
import { isModFolder, modsNear } from '../../mod/find-mods.ts';
import { installPacked } from '../../workflows/install-packed.ts';
import { EXIT, type ExitCode, type GlobalOptions, environmentOf } from '../context.ts';
import { pack, printInstallation } from './pack.ts';

function holdsSources(target: string): boolean {
  if (isModFolder(target)) return true;
  return !isPackedFolder(target) && packedFoldersIn(target).length === 0 && modsNear(target).length > 0;
}

export async function install(target: string, options: GlobalOptions): Promise<ExitCode> {
  if (holdsSources(target)) return pack(target, { ...options, install: true });
  const isOnePack = path.extname(target).toLowerCase() === '.dat' && isPackedFolder(path.dirname(target));
  const source = await readPackSource(isOnePack ? path.dirname(target) : target);
  printInstallation(installPacked(source, environmentOf(options)));
  return EXIT.success;
}
