import fs from 'node:fs';
import path from 'node:path';
import type { Game } from '../games/game.ts';
import { GAMES } from '../games/games.ts';
import type { GameId } from '../games/ids.ts';
import { resolveFolder, savedFolders } from '../games/user-settings.ts';
import { type InstalledMod, ModsFolder } from '../install/mods-folder.ts';
import { originalAssetsIn } from '../mod/base/load.ts';
import type { Environment } from '../mod/environment.ts';
import { modsBelow } from '../mod/find-mods.ts';
import type { Severity } from '../mod/finding.ts';
import { readManifestFile } from '../mod/mod-folder.ts';
import { rootOf } from '../mod/yaml-file.ts';
import { field, textOf } from '../pure/yaml-tree.ts';
import { isFolder } from '../support/files.ts';
import { checkMods } from '../workflows/check-mods.ts';

export interface ModCard {
  folder: string;
  name: string;
  id?: string;
  description?: string;
  exists: boolean;
}

/** Reads the manifest alone. */
export function cardOf(folder: string): ModCard {
  const root = rootOf(readManifestFile(folder));
  const text = (key: string): string | undefined => textOf(field(root, key));
  return {
    folder,
    name: text('name') || path.basename(folder),
    id: text('id'),
    description: text('description'),
    exists: isFolder(folder),
  };
}

export interface LibraryResult {
  folder: string;
  game: string;
  counts: Record<Severity, number>;
  firstProblem?: string;
}

export async function checkLibrary(folder: string, environment: Environment): Promise<LibraryResult[]> {
  return (await checkMods(modsBelow(folder), environment)).map(({ path: modPath, game, findings }) => {
    const of = (severity: Severity): typeof findings => findings.filter((finding) => finding.severity === severity);
    return {
      folder: modPath,
      game: GAMES[game].title,
      counts: { error: of('error').length, warning: of('warning').length, info: of('info').length },
      firstProblem: (of('error')[0] ?? of('warning')[0])?.message.replaceAll('\n', ' '),
    };
  });
}

export interface FolderStatus {
  path?: string;
  /** "given" is by an option of this run, which cannot be changed from within. */
  source: 'given' | 'saved' | 'found';
}

export interface GameStatus {
  id: GameId;
  title: string;
  modsDir: FolderStatus;
  gameDir: FolderStatus;
  hasOriginalAssets: boolean;
}

export function gameStatus(game: Game, environment: Environment): GameStatus {
  const status = (key: 'modsDir' | 'gameDir'): FolderStatus => ({
    path: resolveFolder(game, environment.host, key, environment),
    source: environment[key] ? 'given' : savedFolders(game, environment.host)[key] ? 'saved' : 'found',
  });
  const gameDir = status('gameDir');
  return {
    id: game.id,
    title: game.title,
    modsDir: status('modsDir'),
    gameDir,
    hasOriginalAssets: gameDir.path !== undefined && originalAssetsIn(gameDir.path) !== undefined,
  };
}

export interface InstalledMods {
  game: GameId;
  title: string;
  folder: string;
  mods: (Omit<InstalledMod, 'record'> & { name?: string; versionHash?: string; installedAt: number })[];
  /** Uninstalled, and kept. */
  restorable: string[];
}

export function installedMods(environment: Environment): InstalledMods[] {
  return ModsFolder.findAll(environment).map((folder) => ({
    game: folder.game.id,
    title: folder.game.title,
    folder: folder.path,
    mods: folder.list().map(({ record, ...mod }) => ({
      ...mod,
      name: record?.name,
      versionHash: record?.versionHash,
      installedAt: fs.statSync(mod.folder).mtimeMs,
    })),
    restorable: folder.restorable(),
  }));
}
