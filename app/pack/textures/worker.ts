// A thread that takes textures from the large end of the list.
import { parentPort, workerData } from 'node:worker_threads';
import { GAMES } from '../../games/games.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { type WorkerOrders, type WorkerReport, claim } from './claims.ts';
import { planOf, processTexture } from './task.ts';

const { game: gameId, wantsAssets, tasks, claims } = workerData as WorkerOrders;
const game = GAMES[gameId];
const palettes = new Map<string, SourceFile>();

async function work(): Promise<void> {
  for (const [index, task] of tasks.entries()) {
    if (!claim(claims, index)) continue;
    const report: WorkerReport = {
      index,
      result: await processTexture(planOf(task, game, palettes), game, wantsAssets),
    };
    parentPort?.postMessage(report);
  }
}

void work();
