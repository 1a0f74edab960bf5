import path from 'node:path';
import { isPackedFolder, readPackSource } from '../../install/packed-files.ts';
import { isModFolder } from '../../mod/mod-folder.ts';
import { installPacked } from '../../workflows/install-packed.ts';
import { EXIT, type ExitCode, type GlobalOptions, environmentOf } from '../context.ts';
import { pack, printInstallation } from './pack.ts';

export async function install(target: string, options: GlobalOptions): Promise<ExitCode> {
  if (isModFolder(target)) return pack(target, { ...options, install: true });
  const isOnePack = path.extname(target).toLowerCase() === '.dat' && isPackedFolder(path.dirname(target));
  const source = await readPackSource(isOnePack ? path.dirname(target) : target);
  printInstallation(installPacked(source, environmentOf(options)));
  return EXIT.success;
}
