import { KINDS } from '../../mod/symbols/kinds.ts';
import type { Definition } from '../../mod/symbols/symbol.ts';
import { quote } from '../../pure/wording.ts';
import { field, textOf } from '../../pure/yaml-tree.ts';
import { lazy, memoizedByItems } from '../../support/memo.ts';
import { NameIndex } from '../../support/name-index.ts';
import type { ModRule } from '../rule.ts';

/** Players seldom see the description of an entry that has one of these. */
const OUT_OF_SIGHT = Object.entries({ hidden: 'true', isHidden: 'true', placeable: 'false' });

const indexOf = memoizedByItems((strings: readonly Definition[]) => new NameIndex(strings.map(({ name }) => name)));

export const missingString: ModRule = {
  id: 'missing-string',
  summary:
    "A string that the game builds from a new id: a unit's or terrain's description, a trigger's name, description and readable form.",
  *check(context) {
    const { symbols, base } = context;
    const implied = new Set(symbols.impliedStrings());
    const strings = symbols.definitionsByKind.get('string') ?? [];
    const spare = lazy(() =>
      indexOf(strings.filter(({ name }) => !implied.has(name) && !symbols.isNamed(name, 'string'))),
    );

    for (const { kind, name, file, span, entry, implied: keys } of symbols.definitions) {
      if (!keys || base.has(kind, name)) continue;
      const isHidden = OUT_OF_SIGHT.some(([key, value]) => textOf(field(entry, key)) === value);
      // Where we do not know the game's ids, one that has none of its strings may be the game's own.
      const mayBeGames = !base.knowsAll(kind) && !keys.some((key) => symbols.exists('string', key));
      for (const key of keys.filter((wanted) => !context.mayExist('string', wanted))) {
        const typo = spare().nearest(key);
        yield {
          file,
          at: span,
          severity: isHidden || mayBeGames ? 'info' : 'warning',
          message: `The ${KINDS[kind].noun} ${quote(name)} has no string ${quote(key)}, so ${mayBeGames ? "unless it is the game's own, " : ''}the game shows #MISSING#.`,
          hint:
            typo === undefined
              ? `Add "${key}: …" to config/strings/en-GB.yaml.`
              : `The strings have ${quote(typo)}. Is that meant for it?`,
        };
      }
    }
  },
};
