// What a modder waits for while playing and testing.
import fs from 'node:fs';
import { ModFolder } from '../../app/mod/mod-folder.ts';
import { openMod } from '../../app/mod/open-mod.ts';
import { SandboxThread } from '../../app/play/threads/sandbox-thread.ts';
import { currentHost } from '../../app/support/host.ts';
import { playsetOf } from '../../app/workflows/test-mod.ts';
import { BIN, type Sample, median, secondsSince, timeNode } from './measure.ts';

const ROWS = 8;

/** As the app does them, on a thread of their own: the first board, and then an attack in each row. */
async function timeLiveMatch(mod: string, gameDir: string | undefined): Promise<{ start: Sample; orders: Sample[] }> {
  const environment = { host: currentHost(), gameDir };
  const opened = openMod(new ModFolder(mod), environment);
  const rows = Array.from({ length: ROWS }, (_, y) => y);
  const steps = ['Match.new()'];
  const play = async (...more: string[]): Promise<Sample> => {
    const before = performance.now();
    steps.push(...more);
    const failed = (await thread.call('playTo', steps)).outcomes.find(({ hasFailed }) => hasFailed);
    if (failed) throw new Error(`A step failed on ${mod}: ${failed.log.at(-1)?.text ?? ''}`);
    return secondsSince(before);
  };

  const began = performance.now();
  const thread = new SandboxThread();
  try {
    await thread.call('openLiveMatch', await playsetOf(opened, environment), 1);
    await play();
    const start = secondsSince(began);
    await play(...rows.map((y) => `match:spawn("soldier", 0, 0, ${y}) match:spawn("soldier", 1, 3, ${y})`));
    const orders = [];
    for (const y of rows)
      orders.push(
        await play(`match:order(match:at(0, ${y}), "attack", { moveTo = { 2, ${y} }, target = { 3, ${y} } })`),
      );
    return { start, orders };
  } finally {
    await thread.end();
  }
}

export async function timePlaying(
  mod: string,
  { gameDir, scratchFile, runs }: { gameDir?: string; scratchFile: string; runs: number },
): Promise<[string, Sample][]> {
  const command = (times: number, ...args: string[]): Sample =>
    median(Array.from({ length: times }, () => timeNode([BIN, ...args, ...(gameDir ? ['--game-dir', gameDir] : [])])));
  const tables = [];
  for (let round = 0; round < runs; round++) tables.push(await timeLiveMatch(mod, gameDir));
  fs.writeFileSync(scratchFile, 'Match.new()');
  const firstTest = command(1, 'test', mod);
  return [
    ['first board, once the mod is open', median(tables.map(({ start }) => start))],
    ['first board, the whole of play --script', command(runs, 'play', mod, '--script', scratchFile)],
    ['an attack, with its board', median(tables.flatMap(({ orders }) => orders))],
    // A long run does the same work each time, and evens out its own noise.
    ['test', firstTest.seconds > 10 ? firstTest : command(runs, 'test', mod)],
  ];
}
