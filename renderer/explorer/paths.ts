// Where the sidebar puts a file. Tests, triggers and text maps are beside assets_src, and all else is within it.
import {
  MAPS,
  SOURCES,
  TESTS,
  TRIGGERS,
  belongsBesideSources,
  canHold,
  fileName,
  isMapText,
  isWithin,
} from '../../app/pure/mod-paths.ts';

const STARTERS = new Map([
  [MAPS, 'new.map.yaml'],
  [TESTS, 'new.lua'],
  [`${SOURCES}/lua`, 'new.lua'],
]);

/** The folder at the top of the mod that a path is in. */
export function homeOf(path: string): string {
  return [MAPS, TESTS, TRIGGERS].find((folder) => isWithin(folder, path)) ?? SOURCES;
}

/** What was typed for a file or folder at `near`. Without its first folder, it stays in the same one. */
export function pathInMod(typed: string, near: string): string {
  const [path, home] = [typed.replaceAll('\\', '/').replace(/^\.?\/|\/$/g, ''), homeOf(near)];
  return isWithin(SOURCES, path) || isWithin(home, path) || belongsBesideSources(path) ? path : `${home}/${path}`;
}

export function newFileIn(folder: string): string {
  // The game's own maps are made in its editor, so a new one is a text.
  const place = isWithin(`${SOURCES}/${MAPS}`, folder) ? MAPS : folder;
  return `${place}/${[...STARTERS].find(([top]) => isWithin(top, place))?.[1] ?? 'new.yaml'}`;
}

/** Why a file or folder that is dropped there would no longer be packed as what it is. */
export function objectionToMove(from: string, folder: string): string | undefined {
  const name = fileName(from);
  if (!canHold(folder, name)) return `A map in the game's own form is packed only from ${SOURCES}.`;
  if (homeOf(from) === homeOf(folder)) return undefined;
  if (homeOf(from) === MAPS) return `Text maps are built only from the folder ${MAPS}, beside the manifest.`;
  return homeOf(folder) === MAPS && !isMapText(`${folder}/${name}`) && name.includes('.')
    ? `The folder ${MAPS} holds only text maps and their campaigns.`
    : undefined;
}
