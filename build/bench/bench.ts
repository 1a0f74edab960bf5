// npm run bench -- [mod...] [--runs N] [--peer CHECKOUT|COMMAND] [--only PARTS] [--size N] [--game-dir DIR]
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { modsBelow, requireModFolder } from '../../app/mod/find-mods.ts';
import { groupBy, sumOf } from '../../app/pure/collections.ts';
import { formatSize } from '../../app/pure/wording.ts';
import { isFile, namesIn } from '../../app/support/files.ts';
import { PRODUCT_ROOT } from '../../app/support/product.ts';
import { timeBrush } from './brush.ts';
import { generateLargeMod } from './generate.ts';
import { WORKLOADS, writeMod } from './growth.ts';
import { timeApp, timeWatch } from './live.ts';
import { BIN, type Sample, median, timeNode, timePeer } from './measure.ts';
import { timeOrders } from './orders.ts';
import { timePlaying } from './play.ts';
import { timeSimulating } from './simulate.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '5' },
    peer: { type: 'string' },
    only: { type: 'string', default: 'pack,check,live,play,simulate,maps,scale,growth' },
    'game-dir': { type: 'string' },
    size: { type: 'string', default: '200' },
  },
});
const runs = Number(values.runs);
const wants = (part: string): boolean => values.only.split(',').includes(part);
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'groovebench-bench-'));
const [out, peerOut] = [path.join(scratch, 'out'), path.join(scratch, 'peer')];
// Where it is set, each Node takes a tenth of a second to read certificates that nothing here uses.
delete process.env.NODE_EXTRA_CA_CERTS;
process.env.GROOVEBENCH_HOME = path.join(scratch, 'home');

/** A built checkout of Groovebench can do all that we do. Any other peer only packs. */
const peerBin = [path.resolve(process.env.INIT_CWD ?? '.', values.peer ?? '', 'bin/groovebench.js')].find(
  (file) => values.peer !== undefined && isFile(file),
);
const corpus = modsBelow(path.join(PRODUCT_ROOT, '../shared/corpus'));
const given = positionals.map((mod) => requireModFolder(path.resolve(process.env.INIT_CWD ?? '.', mod)));
if (corpus.length === 0) console.log('../shared/corpus is absent, so the published mods are skipped.');

const duration = (seconds: number): string =>
  seconds < 0.05 ? `${(seconds * 1000).toFixed(2)} ms` : `${seconds.toFixed(3)} s`;

function report(mod: string, work: string, { seconds, mebibytes }: Sample, remark = ''): void {
  console.log(
    path.basename(mod).padEnd(18),
    work.padEnd(48),
    duration(seconds).padStart(9),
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

function againstPeer(own: Sample, peer: Sample | undefined): string {
  const memory = peer?.mebibytes ? `, ${peer.mebibytes.toFixed(0)} MiB` : '';
  return peer
    ? `${(peer.seconds / own.seconds).toFixed(2)} times as fast as the peer's ${duration(peer.seconds)}${memory}`
    : '';
}

function coldPack(mod: string, times = runs): Sample {
  const { peer } = values;
  const packInto = (folder: string, bin?: string) => (): Sample => {
    fs.rmSync(folder, { recursive: true, force: true });
    return bin
      ? timeNode([bin, 'pack', mod, '--out', folder, '--no-cache', '--no-check'])
      : timePeer(peer ?? '', mod, folder);
  };
  const [own, other] = alternately(
    packInto(out, BIN),
    peer === undefined ? undefined : packInto(peerOut, peerBin),
    times,
  );
  const [size, official] = [sizeOfPacks(out), sizeOfPacks(path.join(mod, 'official'))];
  const remarks = [
    formatSize(size),
    official > 0 && `${(size / official).toFixed(2)} times the official size`,
    againstPeer(own, other),
  ];
  report(mod, 'pack --no-cache --no-check', own, remarks.filter(Boolean).join(', '));
  return own;
}

function timeCommand(mod: string, work: string, argsOf: (out: string) => string[], times = runs): void {
  const [own, other] = alternately(
    () => timeNode([BIN, ...argsOf(out)]),
    peerBin === undefined ? undefined : () => timeNode([peerBin, ...argsOf(peerOut)]),
    times,
  );
  report(mod, work, own, againstPeer(own, other));
}

function coldCheck(target: string): void {
  timeCommand(target, 'check --no-cache', () => ['check', target, '--no-cache']);
}

function largestCampaignOf(mods: readonly string[]): { mod: string; file: string }[] {
  const campaigns = mods.flatMap((mod) => {
    const folder = path.join(mod, 'assets_src/campaigns');
    return namesIn(folder).map((name) => ({ mod, file: path.join(folder, name) }));
  });
  return campaigns.sort((a, b) => fs.statSync(b.file).size - fs.statSync(a.file).size).slice(0, 1);
}

async function timeLive(mod: string): Promise<void> {
  const turns: { bin: string; work: string; sample: Sample }[] = [];
  for (let turn = 0; turn < runs; turn++) {
    for (const bin of peerBin === undefined ? [BIN] : [BIN, peerBin]) {
      const copy = fs.mkdtempSync(path.join(scratch, 'copy'));
      fs.cpSync(mod, copy, { recursive: true });
      for (const name of fs.readdirSync(copy, { recursive: true, encoding: 'utf8' }))
        fs.chmodSync(path.join(copy, name), 0o755);
      for (const [work, sample] of [...(await timeApp(bin, copy)), ...(await timeWatch(bin, copy))])
        turns.push({ bin, work, sample });
    }
  }
  for (const [work, ofWork] of groupBy(turns, (turn) => turn.work)) {
    const medianOf = (bin: string): Sample => median(ofWork.flatMap((turn) => (turn.bin === bin ? turn.sample : [])));
    report(mod, work, medianOf(BIN), againstPeer(medianOf(BIN), peerBin === undefined ? undefined : medianOf(peerBin)));
  }
}

try {
  console.log(
    `Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model ?? 'a processor'}. Medians of ${runs} runs; peak memory.`,
  );
  for (const mod of [...corpus, ...given]) {
    if (wants('pack')) {
      coldPack(mod);
      timeCommand(mod, 'pack, nothing changed', (folder) => ['pack', mod, '--out', folder], 3 * runs);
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
  for (const mod of wants('live') ? [...corpus.filter((folder) => folder.endsWith('ragnarok')), ...given] : [])
    await timeLive(mod);
  for (const mod of wants('play') ? [...modsBelow(path.join(PRODUCT_ROOT, 'sample-mods')), ...given] : []) {
    const options = { gameDir: values['game-dir'], scratchFile: path.join(scratch, 'start.lua'), runs };
    for (const [work, sample] of await timePlaying(mod, options)) report(mod, work, sample);
  }
  if (wants('simulate')) {
    const options = { gameDir: values['game-dir'], scratch, runs };
    for await (const { work, own, peer, remark } of timeOrders(peerBin, options))
      report('orders', work, own, [remark, againstPeer(own, peer)].filter(Boolean).join(', '));
    for await (const { mod, work, sample, remark } of timeSimulating(options)) report(mod, work, sample, remark);
  }
  for (const campaign of wants('maps') ? largestCampaignOf([...corpus, ...given]) : []) {
    const text = path.join(scratch, 'campaign');
    const [there, back = there] = alternately(
      () => timeNode([BIN, 'map', 'export', campaign.file, '--out', text]),
      () => timeNode([BIN, 'map', 'build', text, '--out', `${text}.cmp`]),
    );
    const both = {
      seconds: there.seconds + back.seconds,
      mebibytes: Math.max(there.mebibytes ?? 0, back.mebibytes ?? 0),
    };
    report(campaign.mod, 'map export, then map build', both, `${there.seconds.toFixed(3)} s of it to export`);
  }
  for (const [work, sample] of wants('maps') ? await timeBrush(path.join(scratch, 'painted')) : [])
    report('a 40×40 map', work, sample);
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
