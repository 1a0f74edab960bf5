// npm run bench -- [mod...] [--runs N] [--peer COMMAND] [--only pack,check,live,play,scale,growth] [--size N] [--game-dir DIR]
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { modsBelow, requireModFolder } from '../../app/mod/find-mods.ts';
import { sumOf } from '../../app/pure/collections.ts';
import { formatSize } from '../../app/pure/wording.ts';
import { namesIn } from '../../app/support/files.ts';
import { PRODUCT_ROOT } from '../../app/support/product.ts';
import { generateLargeMod } from './generate.ts';
import { WORKLOADS, writeMod } from './growth.ts';
import { timeApp, timeWatch } from './live.ts';
import { BIN, type Sample, median, timeNode, timePeer } from './measure.ts';
import { timePlaying } from './play.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '5' },
    peer: { type: 'string' },
    only: { type: 'string', default: 'pack,check,live,play,scale,growth' },
    'game-dir': { type: 'string' },
    size: { type: 'string', default: '200' },
  },
});
const runs = Number(values.runs);
const wants = (part: string): boolean => values.only.split(',').includes(part);
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'groovebench-bench-'));
const out = path.join(scratch, 'out');
process.env.GROOVEBENCH_HOME = path.join(scratch, 'home');

const corpus = modsBelow(path.join(PRODUCT_ROOT, '../shared/corpus'));
const given = positionals.map((mod) => requireModFolder(path.resolve(process.env.INIT_CWD ?? '.', mod)));
if (corpus.length === 0) console.log('../shared/corpus is absent, so the published mods are skipped.');

function report(mod: string, work: string, { seconds, mebibytes }: Sample, remark = ''): void {
  console.log(
    path.basename(mod).padEnd(18),
    work.padEnd(48),
    `${seconds.toFixed(3)} s`.padStart(9),
    (mebibytes ? `${mebibytes.toFixed(0)} MiB` : '').padStart(9),
    ` ${remark}`,
  );
}

/** Takes turns, so that a busy machine slows both alike. The first turn only warms the disk's cache. */
function alternately(first: () => Sample, second?: () => Sample, times = runs): [Sample, Sample | undefined] {
  const turns = Array.from({ length: times + 1 }, () => [first(), second?.()] as const).slice(1);
  return [median(turns.map(([own]) => own)), second && median(turns.flatMap(([, other]) => other ?? []))];
}

function sizeOfPacks(folder: string): number {
  return sumOf(
    namesIn(folder).filter((name) => name.endsWith('.dat')),
    (name) => fs.statSync(path.join(folder, name)).size,
  );
}

function coldPack(mod: string, times = runs): Sample {
  const { peer } = values;
  const run = (): Sample => {
    fs.rmSync(out, { recursive: true, force: true });
    return timeNode([BIN, 'pack', mod, '--out', out, '--no-cache', '--no-check']);
  };
  const [own, other] = alternately(
    run,
    peer === undefined ? undefined : () => timePeer(peer, mod, path.join(scratch, 'peer')),
    times,
  );
  const [size, official] = [sizeOfPacks(out), sizeOfPacks(path.join(mod, 'official'))];
  const remarks = [
    formatSize(size),
    official > 0 && `${(size / official).toFixed(2)} times the official size`,
    other && `${(other.seconds / own.seconds).toFixed(2)} times as fast as the peer's ${other.seconds.toFixed(3)} s`,
  ];
  report(mod, 'pack --no-cache --no-check', own, remarks.filter(Boolean).join(', '));
  return own;
}

function unchangedPack(mod: string): void {
  const [own, bare] = alternately(
    () => timeNode([BIN, 'pack', mod, '--out', out]),
    () => timeNode(['-e', '0']),
    3 * runs,
  );
  report(mod, 'pack, nothing changed', own, `${(own.seconds - (bare?.seconds ?? 0)).toFixed(3)} s over node -e 0`);
}

function coldCheck(target: string): void {
  report(target, 'check --no-cache', alternately(() => timeNode([BIN, 'check', target, '--no-cache']))[0]);
}

try {
  console.log(
    `Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model ?? 'a processor'}. Medians of ${runs} runs; peak memory.`,
  );
  for (const mod of [...corpus, ...given]) {
    if (wants('pack')) {
      coldPack(mod);
      unchangedPack(mod);
    }
    if (wants('check')) coldCheck(mod);
  }
  if (wants('check')) {
    for (let number = 0; number < 100; number++) {
      const copy = path.join(scratch, '100 small mods', String(number));
      fs.cpSync(path.join(PRODUCT_ROOT, 'sample-mods', 'lamplighter'), copy, { recursive: true });
    }
    coldCheck(path.join(scratch, '100 small mods'));
  }
  for (const mod of wants('live') ? [...corpus.filter((folder) => folder.endsWith('ragnarok')), ...given] : []) {
    const copy = fs.mkdtempSync(path.join(scratch, 'copy'));
    fs.cpSync(mod, copy, { recursive: true });
    for (const name of fs.readdirSync(copy, { recursive: true, encoding: 'utf8' }))
      fs.chmodSync(path.join(copy, name), 0o755);
    for (const [work, sample] of [...(await timeApp(copy, runs)), ...(await timeWatch(copy, `${copy}-mods`, runs))])
      report(mod, work, sample);
  }
  for (const mod of wants('play') ? [...modsBelow(path.join(PRODUCT_ROOT, 'sample-mods')), ...given] : []) {
    const options = { gameDir: values['game-dir'], scratchFile: path.join(scratch, 'start.lua'), runs };
    for (const [work, sample] of await timePlaying(mod, options)) report(mod, work, sample);
  }
  if (wants('scale')) {
    const [one, ten] = [1, 10].map(
      (scale) =>
        coldPack(generateLargeMod(path.join(scratch, `generated ×${scale}`), scale), Math.ceil(runs / scale)).seconds,
    );
    console.log(`Ten times the size takes ${((ten ?? NaN) / (one ?? NaN)).toFixed(1)} times as long.`);
  }
  for (const [work, { files, prepare }] of wants('growth') ? Object.entries(WORKLOADS) : []) {
    const size = Number(values.size);
    const timed = (count: number): (() => Sample) =>
      prepare(writeMod(fs.mkdtempSync(path.join(scratch, 'growth')), files(count)), count);
    const [small, large = small] = alternately(timed(size), timed(10 * size));
    const ratio = (large.seconds / small.seconds).toFixed(1);
    report(`${10 * size} of each`, work, large, `${ratio} times the ${small.seconds.toFixed(3)} s of ${size}`);
  }
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
