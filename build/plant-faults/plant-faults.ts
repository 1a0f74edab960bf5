// Measures how many planted faults `check` and `test` find. The mods' folders are only read.
import path from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { findMods } from '../../app/mod/find-mods.ts';
import { ModFolder } from '../../app/mod/mod-folder.ts';
import { openMod } from '../../app/mod/open-mod.ts';
import { currentHost } from '../../app/support/host.ts';
import { KINDS, type Kind } from './kinds.ts';
import { placeOf, reportOf } from './report.ts';
import { type Planting, plantFaultsIn } from './plantings.ts';

const IDS = KINDS.map(({ id }) => id).join(', ');

function kindsIn(list: string): Kind[] {
  const ids = new Set(list.split(','));
  const kinds = KINDS.filter(({ id }) => ids.has(id));
  if (kinds.length < ids.size) throw new InvalidArgumentError(`The kinds are ${IDS}.`);
  return kinds;
}

function countIn(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 up.');
  return Number(text);
}

const command = new Command('npm run plant-faults --')
  .argument('<mods...>')
  .option('--game-dir <dir>', "play on the game's scripts")
  .option('--seed <n>', 'chooses the places', '1')
  .option('--each <n>', 'faults of each kind in each mod', countIn, 2)
  .option('--only <kinds>', `with commas between them: ${IDS}`, kindsIn)
  .option('--no-play', 'run only check')
  .parse();
const options = command.opts<{ gameDir?: string; seed: string; each: number; only?: Kind[]; play: boolean }>();
const { gameDir, seed, each, only: kinds = KINDS, play: plays } = options;
const environment = { host: currentHost(), gameDir };

const plantings: Planting[] = [];
for (const folder of command.args.flatMap(findMods)) {
  const mod = openMod(new ModFolder(path.resolve(folder)), environment);
  for await (const planting of plantFaultsIn(mod, environment, { kinds, each, seed, plays })) {
    console.error(`${placeOf(planting)}: ${planting.foundBy ?? 'missed'}`);
    plantings.push(planting);
  }
}
console.log(reportOf(kinds, plantings));
