import fs from 'node:fs';
import path from 'node:path';
import { asString, child, children } from '../formats/config/node.ts';
import { naming } from '../formats/format-error.ts';
import { LIMITS } from '../formats/limits.ts';
import { type Pack, decodePack } from '../games/games.ts';
import { type ModRecord, PACK, PACK_NAMES, type PackFiles, configIn, readModRecord } from '../games/packed-mod.ts';
import { fileName } from '../pure/mod-paths.ts';
import { formatSize } from '../pure/wording.ts';
import { isFile, namesIn } from '../support/files.ts';
import { UserError } from '../support/user-error.ts';

/** Pack files, and where they were read from, for messages. */
export interface PackSource {
  origin: string;
  files: PackFiles;
}

const GET_IT_AGAIN = 'Download or pack the mod again.';

/** The standard spelling, if this is the name of a pack file in any case. */
export function packNameOf(name: string): string | undefined {
  return PACK_NAMES.find((known) => known.toLowerCase() === name.toLowerCase());
}

export function checkPackSize(origin: string, size: number): void {
  if (size <= LIMITS.packBytes) return;
  throw new UserError(
    `${origin} is over the limit of ${formatSize(LIMITS.packBytes)} for a pack.`,
    'Check that it is a mod.',
  );
}

export function readPackFile(file: string): Buffer {
  checkPackSize(file, fs.statSync(file).size);
  return fs.readFileSync(file);
}

export function isPackedFolder(folder: string): boolean {
  return namesIn(folder).some((name) => packNameOf(name) === PACK.mod);
}

/** Those directly within it. */
export function packedFoldersIn(folder: string): string[] {
  return namesIn(folder)
    .map((name) => path.join(folder, name))
    .filter(isPackedFolder);
}

export function readPackedFolder(folder: string): PackSource {
  const files = namesIn(folder).flatMap((name) => {
    const packName = packNameOf(name);
    const file = path.join(folder, name);
    return packName && isFile(file) ? [[packName, readPackFile(file)] as const] : [];
  });
  return { origin: folder, files: new Map(files) };
}

export function isZip(target: string): boolean {
  return path.extname(target).toLowerCase() === '.zip' && isFile(target);
}

/** Those that mod.dat lists, and that are not there. */
export function missingPacks({ files }: PackSource, { entry }: ModRecord): string[] {
  return children(child(entry, 'files'))
    .map((listed) => fileName(asString(listed) ?? ''))
    .filter((name) => !files.has(name));
}

export function decodePacks({ origin, files }: PackSource): Map<string, Pack> {
  return new Map(
    Array.from(files, ([name, bytes]) => [name, naming(path.join(origin, name), () => decodePack(bytes))]),
  );
}

/** Makes sure that the files are one whole, readable mod. */
export function verifyPackedMod(source: PackSource): ModRecord {
  const { origin, files } = source;
  const packs = decodePacks(source);
  const modDat = files.get(PACK.mod);
  if (!modDat)
    throw new UserError(`A mod needs its ${PACK.mod}, and none was given.`, 'Give the whole folder, or the zip.');
  const record = naming(path.join(origin, PACK.mod), () => readModRecord(modDat));

  const [missing] = missingPacks(source, record);
  if (missing !== undefined)
    throw new UserError(`${origin} lacks ${missing}, which its ${PACK.mod} lists.`, GET_IT_AGAIN);
  for (const [name, pack] of packs) {
    // An empty index is the same in both games.
    if (pack.game !== record.game && pack.assets.length > 0) {
      throw new UserError(
        `${path.join(origin, name)} is for ${pack.game.title}, but the mod is for ${record.game.title}.`,
        GET_IT_AGAIN,
      );
    }
  }
  return record;
}

/** Goes further than `verifyPackedMod`, for files that we did not just build. */
export function verifyConfigs(source: PackSource): void {
  for (const [name, pack] of decodePacks(source)) {
    for (const asset of pack.assets.filter(({ kind }) => kind === 'config')) {
      naming(path.join(source.origin, name), () => configIn(pack, asset));
    }
  }
}
