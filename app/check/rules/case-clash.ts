import { KINDS, type Kind } from '../../mod/symbols/kinds.ts';
import { groupBy } from '../../pure/collections.ts';
import { quote } from '../../pure/wording.ts';
import { memoized } from '../../support/memo.ts';
import type { ModRule } from '../rule.ts';

const byLowerCase = memoized(
  (names: ReadonlySet<string>) => new Map(Array.from(names, (name) => [name.toLowerCase(), name])),
);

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

    const seen = new Map<`${Kind} ${string}`, string>();
    for (const { kind, name, file, span } of symbols.definitions) {
      if (kind === 'image' || kind === 'sheet' || base.has(kind, name)) continue;
      const lower = name.toLowerCase();
      const ofGame = byLowerCase(base.names(kind)).get(lower);
      const other = ofGame ?? (span && seen.get(`${kind} ${lower}`)) ?? name;
      seen.set(`${kind} ${lower}`, other);
      if (other === name) continue;
      yield {
        file,
        at: span,
        severity: 'warning',
        message: `The ${KINDS[kind].noun} ${quote(name)} differs only by case from ${ofGame ? "the game's" : "the mod's"} ${quote(other)}, and so is another one.`,
        hint: `If they are meant to be the same, write ${quote(other)}.`,
      };
    }
  },
};
