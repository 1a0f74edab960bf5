import fs from 'node:fs';
import path from 'node:path';
import { MAPS, SOURCES } from '../pure/mod-paths.ts';
import { listOf } from '../pure/wording.ts';
import { isFile, isFolder, namesIn } from '../support/files.ts';
import { isSystemError } from '../support/system-error.ts';
import { UsageError } from '../support/user-error.ts';
import { MANIFEST, MANIFEST_NAME } from './mod-folder.ts';

/** As deep as a repository keeps its mod. A whole drive may be what was given. */
const DEEPEST_IN_REPOSITORY = 2;

export function isModFolder(folder: string): boolean {
  return namesIn(folder).some((name) => MANIFEST_NAME.test(name) || name.toLowerCase() === SOURCES);
}

/** The mods in a folder that may be a repository, or the mod that it is. */
export function modsNear(folder: string): string[] {
  return modsBelow(folder, DEEPEST_IN_REPOSITORY);
}

/** The mod that a user means by this path: its folder, its manifest, or a repository that holds just that mod. */
export function requireModFolder(target: string): string {
  const folder = isFile(target) && MANIFEST_NAME.test(path.basename(target)) ? path.dirname(target) : target;
  const found = modsNear(folder);
  const [only] = found;
  if (only !== undefined && found.length === 1) return path.resolve(only);
  if (only !== undefined)
    throw new UsageError(`${target} holds several mods: ${listOf(found, { most: 5 })}.`, 'Give the folder of one.');
  throw new UsageError(
    isFolder(folder) || isFile(folder) ? `${target} is not a mod.` : `${target} does not exist.`,
    `Give the folder that holds ${MANIFEST} and ${SOURCES}.`,
  );
}

/** The mod that has this file among its sources, or in its folder of text maps. */
export function modAround(file: string): string | undefined {
  const parts = path.resolve(file).split(path.sep);
  return parts
    .flatMap((name, at) =>
      at > 0 && [SOURCES, MAPS].includes(name.toLowerCase()) ? parts.slice(0, at).join(path.sep) + path.sep : [],
    )
    .map((root) => path.resolve(root))
    .findLast((root) => path.basename(root).toLowerCase() !== SOURCES && isModFolder(root));
}

/** The mod that a path is or lies in, or else every mod below it. */
export function findMods(target: string): string[] {
  if (!isFolder(target) && !isFile(target))
    throw new UsageError(`${target} does not exist.`, 'Give a mod, or a folder of mods.');
  const found = isFolder(target) ? modsBelow(target) : [];
  if (found.length > 0) return found;
  const inner = path.resolve(
    target,
    isFile(target) && MANIFEST_NAME.test(path.basename(target)) ? `../${SOURCES}` : '.',
  );
  const root = modAround(inner);
  if (root !== undefined) return [root];
  throw new UsageError(`There is no mod in ${target}.`, `A mod is a folder with ${MANIFEST} and ${SOURCES}.`);
}

/** A folder that cannot be read holds no mods that we could check. */
export function modsBelow(folder: string, depth = Infinity, visited = new Set<string>()): string[] {
  try {
    const real = fs.realpathSync(folder);
    if (visited.has(real)) return [];
    visited.add(real);
    if (isModFolder(folder)) return [folder];
    if (depth === 0) return [];
    const inner = fs
      .readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() || entry.isSymbolicLink());
    const names = inner.map(({ name }) => name).filter((name) => !name.startsWith('.') && name !== 'node_modules');
    return names.sort().flatMap((name) => modsBelow(path.join(folder, name), depth - 1, visited));
  } catch (error) {
    if (isSystemError(error)) return [];
    throw error;
  }
}
