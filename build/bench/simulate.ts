// How fast the computer plays.
import os from 'node:os';
import path from 'node:path';
import { PRODUCT_ROOT } from '../../app/support/product.ts';
import { BIN, type Sample, median, secondsSince, timeNode } from './measure.ts';
import { FULL_BOARD, MOD_OF_CONFIG, type PlayOptions, gameArguments, withApp } from './orders.ts';

interface Row {
  mod: string;
  work: string;
  sample: Sample;
  remark?: string;
}

const LAMPLIGHTER = path.join(PRODUCT_ROOT, 'sample-mods', 'lamplighter');
/** For one thread: those that warm it up, and those that are timed. Each is whole rounds of the six arenas, from both seats. */
const MATCHES = {
  usual: { first: 240, timed: 480 },
  scripted: { first: 48, timed: 96 },
  exact: { first: 12, timed: 24 },
};
const TURNS = 8;

/** Both sides start with 25 units, of which six are structures. The first turn includes all that is worked out once. */
function timeStrongTurns(gameDir?: string): Promise<number[]> {
  return withApp(BIN, gameDir, async (call) => {
    const steps: unknown[] = [FULL_BOARD];
    const seconds = [];
    for (let turn = 0; turn < TURNS; turn++) {
      await call('play', { steps });
      const start = performance.now();
      const { commands } = await call<{ commands: unknown[] }>('computerTurn', { steps, level: 'strong' });
      seconds.push(secondsSince(start).seconds);
      steps.push(...commands);
    }
    return seconds;
  });
}

export async function* timeSimulating({ gameDir, runs }: PlayOptions): AsyncGenerator<Row> {
  const simulate = (mod: string, ...args: string[]): Sample =>
    timeNode([BIN, 'simulate', mod, '--format', 'json', ...args, ...gameArguments(gameDir)]);
  const oneMatch = (mod: string, { first, timed }: typeof MATCHES.usual, jobs: number, ...args: string[]): Sample => {
    const play = (matches: number): Sample =>
      simulate(mod, '--players', 'quick,quick', '--matches', String(matches * jobs), '--jobs', String(jobs), ...args);
    const [warmingUp, all] = [play(first), play(first + timed)];
    return { ...all, seconds: (all.seconds - warmingUp.seconds) / (timed * jobs) };
  };
  const cores = os.availableParallelism();
  // In turns, so that a change of the machine's load falls on all alike.
  const rounds = Array.from({ length: runs }, () => ({
    usual: oneMatch(MOD_OF_CONFIG, MATCHES.usual, 1),
    exact: oneMatch(MOD_OF_CONFIG, MATCHES.exact, 1, '--exact'),
    parallel: oneMatch(MOD_OF_CONFIG, MATCHES.usual, cores),
    scripted: oneMatch(LAMPLIGHTER, MATCHES.scripted, 1),
  }));
  const usual = median(rounds.map((round) => round.usual));
  const row = (mod: string, work: string, way: keyof (typeof rounds)[0], comparison?: string): Row => {
    const sample = median(rounds.map((round) => round[way]));
    const ratio = sample.seconds / usual.seconds;
    const beside = `, ${Math.max(ratio, 1 / ratio).toFixed(1)} times as ${ratio > 1 ? 'slow' : 'fast'} as ${comparison ?? ''}`;
    return { mod, work, sample, remark: `${(1 / sample.seconds).toFixed(1)} a second${comparison ? beside : ''}` };
  };

  yield row(MOD_OF_CONFIG, 'a quick match, on one core', 'usual');
  yield row(MOD_OF_CONFIG, 'the same with --exact', 'exact', 'without');
  yield row(MOD_OF_CONFIG, `a quick match, on all ${cores} cores`, 'parallel', 'on one');
  yield row(LAMPLIGHTER, 'a quick match, on one core', 'scripted');
  // A long run does the same work each time, and evens out its own noise.
  yield { mod: MOD_OF_CONFIG, work: 'a verdict on the knight', sample: simulate(MOD_OF_CONFIG, '--unit', 'knight') };
  yield { mod: LAMPLIGHTER, work: 'a verdict on its unit', sample: simulate(LAMPLIGHTER, '--unit', 'lamplighter') };
  const [first = 0, ...later] = await timeStrongTurns(gameDir);
  yield { mod: MOD_OF_CONFIG, work: 'the first turn of strong, 25 units', sample: { seconds: first } };
  yield {
    mod: MOD_OF_CONFIG,
    work: `the slowest of its next ${later.length}`,
    sample: { seconds: Math.max(...later) },
  };
}
