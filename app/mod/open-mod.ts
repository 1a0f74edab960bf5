import { chooseGame } from './choose-game.ts';
import type { Environment } from './environment.ts';
import type { ModFolder, Snapshot } from './mod-folder.ts';
import { Mod } from './mod.ts';

export function openMod(folder: ModFolder, environment: Environment): Mod {
  return modOf(folder.snapshot(), environment);
}

export function modOf(snapshot: Snapshot, environment: Environment): Mod {
  const { game, reason } = chooseGame(snapshot, environment);
  return new Mod(snapshot, game, reason);
}
