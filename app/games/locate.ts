import fs from 'node:fs';
import path from 'node:path';
import { type Host, roamingAppData } from '../support/host.ts';
import type { Game } from './game.ts';
import { appFolderIn, steamLibraries } from './steam.ts';

export interface GameFolders {
  /** Where the game loads mods from. It may not exist yet. */
  modsDir?: string;
  /** Where the game is installed. */
  gameDir?: string;
}

const PROTON_APP_DATA = 'pfx/drive_c/users/steamuser/AppData/Roaming';

/** Looks for the game on this machine. */
export function detectFolders(game: Game, host: Host): GameFolders {
  const libraries = steamLibraries(host).map((library) => ({
    library,
    gameDir: appFolderIn(library, game.steamAppId),
  }));
  const holding = libraries.filter(({ gameDir }) => gameDir !== undefined);
  const gameDir = holding.map((found) => found.gameDir).find((folder) => folder && fs.existsSync(folder));
  const modsIn = (appData: string): string => path.join(appData, 'Chucklefish', game.dataFolder, 'mods');

  if (host.platform === 'win32') {
    const modsDir = modsIn(roamingAppData(host));
    return gameDir || fs.existsSync(path.dirname(modsDir)) ? { gameDir, modsDir } : {};
  }
  if (host.platform === 'darwin') return { gameDir };

  // A prefix is left behind when the game moves, so the library that holds the game comes first.
  // A Steam Deck keeps the prefix on its internal drive even for a game on its card.
  const appData = [...holding, ...libraries]
    .map(({ library }) => path.join(library, 'compatdata', String(game.steamAppId), PROTON_APP_DATA))
    .find((folder) => fs.existsSync(folder));
  return { gameDir, modsDir: appData && modsIn(appData) };
}
