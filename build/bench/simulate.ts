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
/** Each is a whole number of rounds through the six arenas, from both seats. */
const MATCHES = { few: 12, slow: 24, many: 240 };
const TURNS = 8;

/** Both sides start with 25 units, of which six are structures. The first turn includes all that is worked out once. */
function timeStrongTurns(gameDir?: string): Promise<Sample> {
  return withApp(BIN, gameDir, async (call) => {
    const steps: unknown[] = [FULL_BOARD];
    let seconds = 0;
    for (let turn = 0; turn < TURNS; turn++) {
      await call('play', { steps });
      const start = performance.now();
      const { commands } = await call<{ commands: unknown[] }>('computerTurn', { steps, level: 'strong' });
      seconds = Math.max(seconds, secondsSince(start).seconds);
      steps.push(...commands);
    }
    return { seconds };
  });
}

export async function* timeSimulating({ gameDir, runs }: PlayOptions): AsyncGenerator<Row> {
  const simulate = (mod: string, ...args: string[]): Sample =>
    timeNode([BIN, 'simulate', mod, '--format', 'json', ...args, ...gameArguments(gameDir)]);
  // The time of a few matches is taken off, so that starting up does not count.
  const oneMatch = (mod: string, work: string, count: number, ...args: string[]): Row => {
    const play = (matches: number): Sample =>
      simulate(mod, '--players', 'quick,quick', '--matches', String(matches), ...args);
    const samples = Array.from({ length: runs }, () => {
      const [few, all] = [play(MATCHES.few), play(MATCHES.few + count)];
      return { ...all, seconds: (all.seconds - few.seconds) / count };
    });
    const sample = median(samples);
    return { mod, work, sample, remark: `${(1 / sample.seconds).toFixed(1)} a second` };
  };
  const beside = (row: Row, usual: Row, comparison: string): Row => {
    const ratio = row.sample.seconds / usual.sample.seconds;
    return {
      ...row,
      remark: `${row.remark ?? ''}, ${Math.max(ratio, 1 / ratio).toFixed(1)} times as ${ratio > 1 ? 'slow' : 'fast'} as ${comparison}`,
    };
  };

  const usual = oneMatch(MOD_OF_CONFIG, 'a quick match, on one core', MATCHES.many, '--jobs', '1');
  yield usual;
  yield beside(
    oneMatch(MOD_OF_CONFIG, 'the same with --exact', MATCHES.few, '--jobs', '1', '--exact'),
    usual,
    'without',
  );
  const cores = os.availableParallelism();
  yield beside(oneMatch(MOD_OF_CONFIG, `a quick match, on all ${cores} cores`, MATCHES.many * cores), usual, 'on one');
  yield oneMatch(LAMPLIGHTER, 'a quick match, on one core', MATCHES.slow, '--jobs', '1');
  // A long run does the same work each time, and evens out its own noise.
  yield { mod: MOD_OF_CONFIG, work: 'a verdict on the knight', sample: simulate(MOD_OF_CONFIG, '--unit', 'knight') };
  yield { mod: LAMPLIGHTER, work: 'a verdict on its unit', sample: simulate(LAMPLIGHTER, '--unit', 'lamplighter') };
  yield {
    mod: MOD_OF_CONFIG,
    work: `the slowest of ${TURNS} turns of strong, 25 units`,
    sample: await timeStrongTurns(gameDir),
  };
}
