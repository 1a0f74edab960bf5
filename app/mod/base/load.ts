import path from 'node:path';
import type { BaseIndex } from '../../games/base-index.ts';
import type { Game } from '../../games/game.ts';
import { loadGuide } from '../../games/load-guide.ts';
import { resolveFolder } from '../../games/user-settings.ts';
import { digest } from '../../support/digest.ts';
import { isFolder } from '../../support/files.ts';
import { lazy } from '../../support/memo.ts';
import { UsageError } from '../../support/user-error.ts';
import { type Environment, cacheOf } from '../environment.ts';
import { type ScannedFile, scanFolder } from '../scan.ts';
import { BaseGame, EMPTY_INDEX } from './base-game.ts';

/** The game's readable files, given its install folder or a folder on the way to them. */
export function originalAssetsIn(gameDir: string): string | undefined {
  return ['modpacker_bin/original_assets', 'original_assets', '.']
    .map((within) => path.join(gameDir, within))
    .find(
      (folder) =>
        isFolder(path.join(folder, 'config')) || (path.basename(folder) === 'original_assets' && isFolder(folder)),
    );
}

export function scanOriginalAssets(folder: string): ScannedFile[] {
  return scanFolder(folder, ['config', 'lua', 'image', 'audio', 'audio_event']).files;
}

interface Source {
  key: string;
  folder?: string;
  load: () => Promise<BaseGame>;
}

const sources = new Map<string, Source>();

function sourceOf(game: Game, environment: Environment): Source {
  const key = [game.id, environment.gameDir, environment.host.home].join('\0');
  const source = sources.get(key) ?? locate(game, environment);
  sources.set(key, source);
  return source;
}

/** The shipped index, together with that of the user's own copy of the game if there is one. */
export async function loadBaseGame(game: Game, environment: Environment): Promise<BaseGame> {
  return sourceOf(game, environment).load();
}

/** The key of what `loadBaseGame` would give, at less cost. */
export function baseGameKey(game: Game, environment: Environment): string {
  return sourceOf(game, environment).key;
}

/** The user's own copy of the game's readable files, if it is known. */
export function originalAssetsOf(game: Game, environment: Environment): string | undefined {
  return sourceOf(game, environment).folder;
}

/** For when the user names another game folder. */
export function forgetBaseGames(): void {
  sources.clear();
}

function locate(game: Game, environment: Environment): Source {
  const gameDir = resolveFolder(game, environment.host, 'gameDir', environment);
  const folder = gameDir && originalAssetsIn(gameDir);
  if (!folder && environment.gameDir !== undefined) {
    throw new UsageError(
      `${environment.gameDir} has no modpacker_bin/original_assets, nor the config folder from there.`,
      `Give the folder that ${game.title} is installed in.`,
    );
  }
  const files = folder ? scanOriginalAssets(folder) : [];
  const key = folder
    ? digest('base', game.id, folder, ...files.map(({ path: file, stats }) => [file, stats.size, stats.mtimeMs].join()))
    : game.id;
  const load = async (): Promise<BaseGame> => {
    const [shipped, earlier, guide] = await Promise.all([game.baseIndex?.(), game.earlierIndex?.(), loadGuide(game)]);
    if (!folder) return new BaseGame(shipped ?? EMPTY_INDEX, shipped ? 'shipped' : 'none', key, earlier, guide);
    const { indexOriginalAssets, mergeIndexes } = await import('./indexer.ts');
    const index = (): BaseIndex => indexOriginalAssets(files, game);
    const installed = (await cacheOf(environment)?.remember(key, index)) ?? index();
    const isUseful = shipped !== undefined || installed.complete.includes('unitClass');
    return new BaseGame(
      mergeIndexes(shipped ?? EMPTY_INDEX, installed),
      isUseful ? 'installed' : 'none',
      key,
      earlier,
      guide,
    );
  };
  return { key, folder, load: lazy(load) };
}
