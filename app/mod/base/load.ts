import path from 'node:path';
import type { BaseIndex } from '../../games/base-index.ts';
import type { Game } from '../../games/game.ts';
import { resolveFolder } from '../../games/user-settings.ts';
import { digest } from '../../support/digest.ts';
import { DiskCache } from '../../support/disk-cache.ts';
import { isFolder } from '../../support/files.ts';
import { UsageError } from '../../support/user-error.ts';
import type { Environment } from '../open-mod.ts';
import { BaseGame, EMPTY_INDEX } from './base-game.ts';
import { indexOriginalAssets, mergeIndexes, scanOriginalAssets } from './indexer.ts';

/** The game's readable files, given its install folder or a folder on the way to them. */
export function originalAssetsIn(gameDir: string): string | undefined {
  return ['modpacker_bin/original_assets', 'original_assets', '.']
    .map((within) => path.join(gameDir, within))
    .find(
      (folder) =>
        isFolder(path.join(folder, 'config')) || (path.basename(folder) === 'original_assets' && isFolder(folder)),
    );
}

const loaded = new Map<string, Promise<BaseGame>>();

/** The shipped index, together with that of the user's own copy of the game if there is one. */
export function loadBaseGame(game: Game, environment: Environment): Promise<BaseGame> {
  const key = [game.id, environment.gameDir, environment.host.home].join('\0');
  const base = loaded.get(key) ?? load(game, environment);
  loaded.set(key, base);
  return base;
}

/** For when the user names another game folder. */
export function forgetBaseGames(): void {
  loaded.clear();
}

async function load(game: Game, environment: Environment): Promise<BaseGame> {
  const shipped = await game.baseIndex?.();
  const gameDir = resolveFolder(game, environment.host, 'gameDir', environment);
  const folder = gameDir && originalAssetsIn(gameDir);
  if (!folder && environment.gameDir !== undefined) {
    throw new UsageError(
      `${environment.gameDir} has no modpacker_bin/original_assets.`,
      `Give the folder that ${game.title} is installed in.`,
    );
  }
  if (!folder) return new BaseGame(shipped ?? EMPTY_INDEX, shipped ? 'shipped' : 'none', game.id);

  const files = scanOriginalAssets(folder);
  const key = digest(
    'base',
    game.id,
    folder,
    ...files.map(({ path: file, stats }) => [file, stats.size, stats.mtimeMs].join()),
  );
  const installed = await DiskCache.of(environment.host).remember<BaseIndex>(key, () =>
    indexOriginalAssets(files, game),
  );
  const isUseful = shipped !== undefined || installed.complete.includes('unitClass');
  return new BaseGame(mergeIndexes(shipped ?? EMPTY_INDEX, installed), isUseful ? 'installed' : 'none', key);
}
