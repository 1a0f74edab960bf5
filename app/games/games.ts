import type { Asset } from '../formats/assets.ts';
import { FormatError } from '../formats/format-error.ts';
import { assetsAt, openPack } from '../formats/pack-file.ts';
import type { Game } from './game.ts';
import type { GameId } from './ids.ts';
import { wargroove1 } from './wargroove-1/game.ts';
import { wargroove2 } from './wargroove-2/game.ts';

export const GAMES: Record<GameId, Game> = { 'wargroove-1': wargroove1, 'wargroove-2': wargroove2 };

export const DEFAULT_GAME = wargroove1;

export interface Pack {
  game: Game;
  /** Still compressed. */
  assets: Asset[];
}

/** Reads a `.dat` file. Its game is the one whose index format it has. */
export function decodePack(bytes: Uint8Array): Pack {
  const container = openPack(bytes);
  const errors: FormatError[] = [];
  for (const game of Object.values(GAMES)) {
    let entries;
    try {
      entries = game.codec.decodeIndex(container.index);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      errors.push(error);
      continue;
    }
    return { game, assets: assetsAt(entries, container) };
  }
  throw new FormatError(
    `The pack's index is not that of any Wargroove game. ${errors[0]?.message ?? ''}`,
    'Download or pack the mod again.',
  );
}
