import type { GameId } from '../../games/ids.ts';
import type { TextureResult, TextureTask } from './task.ts';

/** Threads share a list of tasks, and each takes the next that nobody has. None waits to be handed one. */
export function claim(claims: Int32Array, index: number): boolean {
  return Atomics.exchange(claims, index, 1) === 0;
}

export interface WorkerOrders {
  game: GameId;
  wantsAssets: boolean;
  tasks: TextureTask[];
  claims: Int32Array;
}

export interface WorkerReport {
  index: number;
  result: TextureResult;
}
