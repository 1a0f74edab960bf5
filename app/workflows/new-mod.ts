import fs from 'node:fs';
import path from 'node:path';
import { ModFolder, isModFolder } from '../mod/mod-folder.ts';
import { isFile, namesIn, writeAtomically } from '../support/files.ts';
import { unsafeNameReason } from '../support/paths.ts';
import { PRODUCT_ROOT } from '../support/product.ts';
import { UsageError } from '../support/user-error.ts';
import { listOf, quote } from '../support/wording.ts';

const SAMPLES = path.join(PRODUCT_ROOT, 'sample-mods');

/** The folder of each sample, by its name. */
export function samples(): Map<string, string> {
  return new Map(
    namesIn(SAMPLES)
      .map((name) => [name, path.join(SAMPLES, name)] as const)
      .filter(([, folder]) => isModFolder(folder)),
  );
}

export function copySample(name: string, folder: string): void {
  const sample = samples().get(name);
  if (sample === undefined)
    throw new UsageError(
      `There is no sample ${quote(name)}.`,
      `Choose ${listOf([...samples().keys()], { last: 'or' })}.`,
    );
  const reason = unsafeNameReason(path.basename(folder));
  if (reason !== undefined)
    throw new UsageError(`${folder} cannot be a folder on Windows: ${reason}.`, 'Choose another name.');
  if (isFile(folder) || namesIn(folder).length > 0)
    throw new UsageError(`${folder} is not empty.`, 'Name a new folder, so that nothing is overwritten.');
  const { manifestFile, settingsFile, sources } = new ModFolder(sample).snapshot();
  fs.mkdirSync(folder, { recursive: true });
  for (const file of [manifestFile, settingsFile, ...sources])
    if (file) writeAtomically(path.join(folder, file.path), file.bytes());
}
