import path from 'node:path';
import { isPackedFolder, readPackSource } from '../../install/packed-files.ts';
import { isModFolder, modsNear } from '../../mod/find-mods.ts';
import { namesIn } from '../../support/files.ts';
import { installPacked } from '../../workflows/install-packed.ts';
import { EXIT, type ExitCode, type GlobalOptions, environmentOf } from '../context.ts';
import { pack, printInstallation } from './pack.ts';

export async function install(target: string, options: GlobalOptions): Promise<ExitCode> {
  const holdsPack = [target, ...namesIn(target).map((name) => path.join(target, name))].some(isPackedFolder);
  if (isModFolder(target) || (!holdsPack && modsNear(target).length > 0))
    return pack(target, { ...options, install: true });
  const isOnePack = path.extname(target).toLowerCase() === '.dat' && isPackedFolder(path.dirname(target));
  const source = await readPackSource(isOnePack ? path.dirname(target) : target);
  printInstallation(installPacked(source, environmentOf(options)));
  return EXIT.success;
}
