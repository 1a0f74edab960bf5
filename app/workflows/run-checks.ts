import type { CheckResult } from '../check/check.ts';
import { loadBaseGame } from '../mod/base/load.ts';
import { type Environment, cacheOf } from '../mod/environment.ts';
import type { Mod } from '../mod/mod.ts';
import { TextureWork } from '../pack/textures/texture-work.ts';

/** Checks one mod. Its art is decoded by workers, if there is much, while the rules load and read its text. */
export async function runChecks(mod: Mod, environment: Environment, isHasty = false): Promise<CheckResult> {
  const work = new TextureWork(mod, { wantsAssets: false, cache: cacheOf(environment) });
  try {
    const [{ checkMod }, base] = await Promise.all([import('../check/check.ts'), loadBaseGame(mod.game, environment)]);
    return await checkMod(mod, base, {
      isHasty,
      summarise: async () => (await work.finish()).map(({ summary }) => summary),
    });
  } finally {
    work.stop();
  }
}
