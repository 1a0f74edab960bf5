import { DEFAULT_GAME, GAMES } from '../games/games.ts';
import { ModsFolder } from '../install/mods-folder.ts';
import type { Environment } from '../mod/open-mod.ts';

/** The mods folders that a command without a mod is about. There is at least one. */
export function modsFoldersOf(environment: Environment): [ModsFolder, ...ModsFolder[]] {
  return [ModsFolder.require(environment.game ? GAMES[environment.game] : DEFAULT_GAME, environment)];
}

/** The one that has, or had, the mod. */
export function modsFolderWith(id: string, environment: Environment): ModsFolder {
  const folders = modsFoldersOf(environment);
  return folders.find((folder) => folder.installedRecord(id)) ?? folders[0];
}
