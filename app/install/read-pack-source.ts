import path from 'node:path';
import { PACK } from '../games/packed-mod.ts';
import { isFile, isFolder } from '../support/files.ts';
import { UsageError, UserError } from '../support/user-error.ts';
import {
  type PackSource,
  isPackedFolder,
  isZip,
  packNameOf,
  packedFoldersIn,
  readPackFile,
  readPackedFolder,
} from './packed-files.ts';

/** Reads a zip, a single `.dat`, a packed folder, or a folder that holds just one packed folder. */
export async function readPackSource(target: string): Promise<PackSource> {
  if (isFile(target)) {
    if (isZip(target)) return (await import('./zip.ts')).readModZip(target);
    const name = path.basename(target);
    return { origin: path.dirname(target), files: new Map([[packNameOf(name) ?? name, readPackFile(target)]]) };
  }
  if (!isFolder(target))
    throw new UsageError(`${target} does not exist.`, 'Give a packed mod: a folder with mod.dat, or a zip.');
  if (isPackedFolder(target)) return readPackedFolder(target);
  const [only, ...others] = packedFoldersIn(target);
  if (only !== undefined && others.length === 0) return readPackedFolder(only);
  throw new UserError(
    `${target} has no ${PACK.mod}.`,
    'Give the folder of one packed mod. "groovebench pack" makes one from sources.',
  );
}
