import fs from 'node:fs';
import path from 'node:path';
import { writeThroughLinks } from '../support/files.ts';
import { type Host, userFolder } from '../support/host.ts';
import { isRecord, parseJson } from '../support/json.ts';
import { unlessMissing } from '../support/system-error.ts';
import { UserError } from '../support/user-error.ts';
import type { Game } from './game.ts';
import { type GameFolders, detectFolders } from './locate.ts';

const VERSION = 1;

type StoredSettings = Record<string, unknown> & { games: Record<string, unknown> };

export function settingsFile(host: Host): string {
  return path.join(userFolder(host, 'config'), 'settings.json');
}

function readSettings(host: Host): StoredSettings {
  const file = settingsFile(host);
  const text = unlessMissing(() => fs.readFileSync(file, 'utf8'));
  if (text === undefined) return { version: VERSION, games: {} };
  const stored = parseJson(text);
  if (!isRecord(stored) || typeof stored.version !== 'number') {
    throw new UserError(`${file} is not a Groovebench settings file.`, 'Correct it, or delete it to start afresh.');
  }
  if (stored.version > VERSION) throw new UserError(`${file} was saved by a newer Groovebench.`, 'Update Groovebench.');
  return { ...stored, games: isRecord(stored.games) ? stored.games : {} };
}

export function savedFolders(game: Game, host: Host): GameFolders {
  const saved = readSettings(host).games[game.id];
  const folder = (key: keyof GameFolders): string | undefined =>
    isRecord(saved) && typeof saved[key] === 'string' ? saved[key] : undefined;
  return { modsDir: folder('modsDir'), gameDir: folder('gameDir') };
}

/** Saves a folder, or with undefined forgets it. Other settings stay, also those we do not know. */
export function saveFolder(game: Game, host: Host, key: keyof GameFolders, folder: string | undefined): void {
  const settings = readSettings(host);
  const saved = settings.games[game.id];
  settings.games[game.id] = { ...(isRecord(saved) ? saved : {}), [key]: folder && path.resolve(folder) };
  writeThroughLinks(settingsFile(host), `${JSON.stringify(settings, null, 2)}\n`);
}

/** One of the game's folders: the one given, else the saved one, else the one found. */
export function resolveFolder(
  game: Game,
  host: Host,
  key: keyof GameFolders,
  given: GameFolders = {},
): string | undefined {
  const folder = given[key] ?? savedFolders(game, host)[key] ?? detectFolders(game, host)[key];
  return folder && path.resolve(folder);
}
