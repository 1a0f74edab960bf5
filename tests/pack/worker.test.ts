import { once } from 'node:events';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { expect, it } from 'vitest';
import { texturePlans } from '../../app/mod/sprites/textures.ts';
import { processTexture, taskOf } from '../../app/pack/textures/task.ts';
import { PROJECT, SAMPLE } from '../helpers/files.ts';
import { open } from '../helpers/mods.ts';

// A pack does without a worker that fails, so nothing else would show that it never works.
it('has a bundled worker that makes the same texture as the main thread', async () => {
  const mod = open(SAMPLE);
  const [plan] = texturePlans(mod).plans;
  const claims = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { game: mod.game.id, wantsAssets: true, tasks: [taskOf(plan)], claims };
  const worker = new Worker(path.join(PROJECT, 'dist/chunks/texture-worker.cjs'), { workerData });
  const [{ result }] = await once(worker, 'message');
  expect(result).toEqual(structuredClone(await processTexture(plan, mod.game, true)));
});
