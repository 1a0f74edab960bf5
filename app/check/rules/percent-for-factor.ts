import type { Game } from '../../games/game.ts';
import { filesOf } from '../../mod/assets/roles.ts';
import type { BaseGame } from '../../mod/base/base-game.ts';
import { OWN_DAMAGE_TAG } from '../../mod/damage.ts';
import { recordIn } from '../../mod/effective.ts';
import { fieldsOf } from '../../mod/schema/fields.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { quote } from '../../pure/wording.ts';
import { memoized } from '../../support/memo.ts';
import { replaceWith } from '../fixes.ts';
import { type ModRule, remembered } from '../rule.ts';

/** Beyond this, a value is meant to kill whatever the odds. */
const HIGHEST_PERCENTAGE = 200;

/** One of the game's weapons has such a value, and its copies are not the modder's mistake. */
const damagesOfGame = memoized(
  ({ index }: BaseGame) =>
    new Set(
      Object.values(index.entries.weapon ?? {}).flatMap(({ tagDamage }) =>
        Object.entries(recordIn(tagDamage)).map((entry) => JSON.stringify(entry)),
      ),
    ),
);

const percentagesIn = remembered(function* (file: SourceFile, game: Game, base: BaseGame) {
  for (const { node, schema, key, parent } of fieldsOf(file, game)) {
    const least = schema['x-percent-from'];
    if (least === undefined || node.kind !== 'scalar' || node.alias || !key) continue;
    // It is a factor on top of a shared tag's: 12 turns 5% into 60%.
    if (key.text.startsWith(OWN_DAMAGE_TAG)) continue;
    const value = Number(node.text);
    if (!(value >= least && value <= HIGHEST_PERCENTAGE) || damagesOfGame(base).has(JSON.stringify([key.text, value])))
      continue;
    const meant = String(Number((value / 100).toFixed(6)));
    yield {
      file,
      at: node,
      severity: 'warning',
      message: `${quote((parent?.schema.properties ? key : parent?.key)?.text ?? '')} is a multiplier, so ${value} means ${Math.round(value * 100)}%.`,
      hint: `Did you mean ${meant}?`,
      fix: replaceWith(file, node, meant, false),
    };
  }
});

export const percentForFactor: ModRule = {
  id: 'percent-for-factor',
  summary: 'A damage of 65 where 0.65 is meant.',
  *check({ mod, base }) {
    for (const file of filesOf(mod, 'config')) yield* percentagesIn(file, mod.game, base);
  },
};
