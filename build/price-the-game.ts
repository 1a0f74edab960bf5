// Judges the game's own land fighters as if they were new, and prints the table of docs/balance.md.
// Usage: npm run price-the-game -- GAME_DIR [CLASS...]
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Verdict } from '../app/play/reports/balance/simulation.ts';
import { sumOf } from '../app/pure/collections.ts';
import { BIN, timeNode } from './bench/measure.ts';

const LAND_FIGHTERS = 'soldier dog spearman mage archer knight rifleman ballista trebuchet giant'.split(' ');
const NEAR_FACTOR = 1.5;

/** Equal values share the middle of their ranks. */
function ranksOf(values: readonly number[]): number[] {
  return values.map((value) => sumOf(values, (other) => (other < value ? 1 : other === value ? 0.5 : 0)));
}

/** Spearman's. */
function rankCorrelation(some: readonly number[], others: readonly number[]): number {
  const [a = [], b = []] = [some, others].map((values) => ranksOf(values).map((rank) => rank - values.length / 2));
  const dot = (x: number[], y: number[]): number => sumOf(x.entries(), ([index, value]) => value * (y[index] ?? 0));
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
}

const [gameDir, ...asked] = process.argv.slice(2);
if (gameDir === undefined) throw new Error("Give the game's folder.");
const mod = fs.mkdtempSync(path.join(os.tmpdir(), 'groovebench-prices-'));
fs.mkdirSync(path.join(mod, 'assets_src'));
fs.writeFileSync(path.join(mod, 'manifest.yaml'), 'id: Empty\nname: Empty\nauthor: Nobody\ndescription: No change.\n');

console.log('| Unit | Real cost | Fair cost | Range | Factor | Verdict | Matches |\n|---|---|---|---|---|---|---|');
const verdicts = (asked.length > 0 ? asked : LAND_FIGHTERS).flatMap((id) => {
  const { printed } = timeNode([BIN, 'simulate', mod, '--game-dir', gameDir, '--unit', id, '--format', 'json']);
  const { verdicts: found } = JSON.parse(printed) as { verdicts: Verdict[] };
  for (const { name, cost, fairCost, interval, judgement, matches } of found) {
    const figures = fairCost === null ? ['', '', ''] : [fairCost, interval?.join(' to '), (fairCost / cost).toFixed(2)];
    console.log(`| ${[`${name} (\`${id}\`)`, cost, ...figures, judgement.replace('-', ' '), matches].join(' | ')} |`);
  }
  return found;
});
fs.rmSync(mod, { recursive: true });

const priced = verdicts.flatMap(({ cost, fairCost }) => (fairCost === null ? [] : { cost, fairCost }));
const near = priced.filter(({ cost, fairCost }) => Math.max(cost / fairCost, fairCost / cost) <= NEAR_FACTOR);
const correlation = rankCorrelation(
  priced.map(({ cost }) => cost),
  priced.map(({ fairCost }) => fairCost),
);
console.log(
  `\nRank correlation ${correlation.toFixed(2)}; ${near.length} of ${verdicts.length} within a factor of ${NEAR_FACTOR}.`,
);
