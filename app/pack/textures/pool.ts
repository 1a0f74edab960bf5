import os from 'node:os';
import path from 'node:path';
import v8 from 'node:v8';
import { Worker } from 'node:worker_threads';
import { IS_BUNDLED, PRODUCT_ROOT } from '../../support/product.ts';
import type { WorkerOrders, WorkerReport } from './claims.ts';

/** A thread takes about as long to start as this much compressed art takes to import. */
const BYTES_FOR_A_WORKER = 400 * 1024;
const MOST_WORKERS = 3;

export interface Pool {
  /** When all have ended, by finishing or otherwise. */
  ended: Promise<unknown>;
  stop: () => void;
}

export function workersFor(taskCount: number, bytes: number): number {
  // The worker is a file of the bundle.
  return IS_BUNDLED
    ? Math.min(Math.floor(bytes / BYTES_FOR_A_WORKER), taskCount - 1, os.availableParallelism() - 1, MOST_WORKERS)
    : 0;
}

/**
 * Node 20 sends all warm code to its slowest compiler, whose threads then take a quarter of the cores from ours. Later
 * releases have a quicker one in between. Set before a worker starts, a flag would cost it Node's own bytecode.
 */
function optimiseLess(): void {
  if (process.versions.v8.startsWith('11.3.')) v8.setFlagsFromString('--interrupt-budget=400000');
}

export function startPool(size: number, orders: WorkerOrders, onReport: (report: WorkerReport) => void): Pool {
  const workers = Array.from({ length: size }, () =>
    new Worker(path.join(PRODUCT_ROOT, 'dist', 'chunks', 'texture-worker.cjs'), { workerData: orders })
      .once('online', optimiseLess)
      .on('message', onReport)
      // What it leaves undone is done by the caller, where a fault shows properly.
      .on('error', () => undefined),
  );
  return {
    ended: Promise.all(workers.map((worker) => new Promise((resolve) => worker.once('exit', resolve)))),
    stop: () => workers.forEach((worker) => void worker.terminate()),
  };
}
