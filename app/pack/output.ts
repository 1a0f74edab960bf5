import fs from 'node:fs';
import path from 'node:path';
import { PACK, PACK_NAMES, type PackFiles } from '../games/packed-mod.ts';
import { DEFAULT_OUTPUT } from '../mod/mod-folder.ts';
import { SOURCES } from '../pure/mod-paths.ts';
import { hasContent, resolveLinks, retryWhileLocked, writeAtomically } from '../support/files.ts';
import { isInside } from '../support/paths.ts';
import { UsageError, UserError } from '../support/user-error.ts';

/** Packing never changes the sources, whatever it is asked. */
export function refuseWithinSources(modRoot: string, target: string): void {
  if (isInside(resolveLinks(path.join(modRoot, SOURCES)), resolveLinks(target))) {
    throw new UsageError(`${target} is inside the mod's ${SOURCES}.`, 'Choose a place outside it.');
  }
}

export function outputFolder(modRoot: string, chosen: string | undefined): string {
  const folder = path.resolve(chosen ?? path.join(modRoot, DEFAULT_OUTPUT));
  refuseWithinSources(modRoot, folder);
  // A downloaded mod must not decide where we write.
  if (chosen === undefined && !isInside(resolveLinks(modRoot), resolveLinks(folder))) {
    throw new UserError(
      `${folder} is a link that leads out of the mod.`,
      'Delete the link, or name a folder with --out.',
    );
  }
  return folder;
}

/** Those that the mod no longer produces. Other files stay. */
export function removeStalePacks(folder: string, files: PackFiles): void {
  for (const name of PACK_NAMES)
    if (!files.has(name)) retryWhileLocked(() => fs.rmSync(path.join(folder, name), { force: true }), process.platform);
}

export function writePackFiles(folder: string, files: PackFiles): void {
  for (const name of [...PACK_NAMES.filter((other) => other !== PACK.mod), PACK.mod]) {
    const file = path.join(folder, name);
    const bytes = files.get(name);
    // These can be made again, so they are not worth a wait for the disk.
    if (bytes && !hasContent(file, bytes)) writeAtomically(file, bytes, { flush: false });
  }
}
