import type { ModRule } from '../rule.ts';

export const baseGameUnchecked: ModRule = {
  id: 'base-game-unchecked',
  summary:
    "We have no index of this game, and no copy of it was found, so the mod's references to it were not checked.",
  *check({ mod, base }) {
    const file = mod.snapshot.manifestFile;
    if (base.origin !== 'none' || !file) return;
    yield {
      file,
      severity: 'info',
      message: `References to the base game were not checked: no copy of ${mod.game.title} was found.`,
      hint: `Name its folder with --game-dir DIR, or save it with: groovebench config game-dir DIR --game ${mod.game.id}`,
    };
  },
};
