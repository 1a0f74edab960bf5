import path from 'node:path';
import { resolveLinks } from '../support/files.ts';
import type { Host } from '../support/host.ts';
import type { Game } from './game.ts';
import { GAMES } from './games.ts';
import { savedFolders } from './user-settings.ts';

/** The game that a mods folder belongs to, if its place or the user's settings tell. */
export function gameOfModsFolder(folder: string, host: Host): Game | undefined {
  const games = Object.values(GAMES);
  const places = [path.resolve(folder), resolveLinks(folder)].map((place) => place.replaceAll('\\', '/').toLowerCase());
  const byPlace = games.find(({ dataFolder }) =>
    places.some((place) => place.endsWith(`/${dataFolder.toLowerCase()}/mods`)),
  );
  const saved = games.filter((game) =>
    [savedFolders(game, host).modsDir].some((other) => other && resolveLinks(other) === resolveLinks(folder)),
  );
  return byPlace ?? (saved.length === 1 ? saved[0] : undefined);
}
