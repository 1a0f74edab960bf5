import type { BaseGame } from '../../mod/base/base-game.ts';
import { KINDS } from '../../mod/symbols/kinds.ts';
import type { Definition } from '../../mod/symbols/symbol.ts';
import { groupBy } from '../../pure/collections.ts';
import { quote } from '../../pure/wording.ts';
import { memoized } from '../../support/memo.ts';
import { type ModRule, remembered } from '../rule.ts';

const byLowerCase = memoized(
  (names: ReadonlySet<string>) => new Map(Array.from(names, (name) => [name.toLowerCase(), name])),
);

/** They are all of one kind. */
const clashesAmong = remembered(function* (definitions: readonly Definition[], base: BaseGame) {
  const seen = new Map<string, string>();
  for (const { kind, name, file, span } of definitions) {
    if (kind === 'image' || kind === 'sheet' || base.has(kind, name)) continue;
    const lower = name.toLowerCase();
    const ofGame = byLowerCase(base.names(kind)).get(lower);
    const other = ofGame ?? (span && seen.get(lower)) ?? name;
    seen.set(lower, other);
    if (other === name) continue;
    yield {
      file,
      at: span,
      severity: 'warning',
      message: `The ${KINDS[kind].noun} ${quote(name)} differs only by case from ${ofGame ? "the game's" : "the mod's"} ${quote(other)}, and so is another one.`,
      hint: `If they are meant to be the same, write ${quote(other)}.`,
    };
  }
});

export const caseClash: ModRule = {
  id: 'case-clash',
  summary: 'Files or ids whose names differ only by case.',
  *check({ mod, symbols, base }) {
    for (const [first, ...others] of groupBy(mod.sources, ({ assetPath }) => assetPath.toLowerCase()).values()) {
      for (const file of others) {
        const message = `${quote(file.assetPath)} and ${quote(first.assetPath)} are one file on Windows.`;
        yield { file, severity: 'warning', message, hint: 'Rename or delete one of them.' };
      }
    }

    for (const definitions of symbols.definitionsByKind.values()) yield* clashesAmong(definitions, base);
  },
};
