import type { Literal } from '../../formats/lua/resolve.ts';
import { KINDS, type Kind } from '../../mod/symbols/kinds.ts';
import { quote } from '../../pure/wording.ts';
import type { CheckContext } from '../context.ts';
import { replaceWith } from '../fixes.ts';
import { allNames } from '../references/candidates.ts';
import type { ModRule } from '../rule.ts';

/** What scripts keep tables of. */
const LISTED_KINDS: Kind[] = ['unitClass', 'terrain', 'commander', 'faction', 'verb', 'groove', 'weapon', 'tag'];
const FEWEST_RIGHT = 2;

/** The kind that most of the names are of. */
function kindOf(names: readonly Literal[], { symbols, base }: CheckContext): Kind | undefined {
  return LISTED_KINDS.find((kind) => {
    if (!base.knowsAll(kind)) return false;
    const right = names.filter(({ text }) => symbols.exists(kind, text)).length;
    return right >= FEWEST_RIGHT && right > names.length / 2;
  });
}

export const misspeltId: ModRule = {
  id: 'misspelt-id',
  summary: 'A near miss of an id in a Lua table whose other keys or items are ids of that kind.',
  *check(context) {
    for (const { file, outline } of context.scripts) {
      for (const names of outline.tables.flatMap(({ keys, items }) => [keys, items])) {
        const kind = names.length > FEWEST_RIGHT ? kindOf(names, context) : undefined;
        if (!kind) continue;
        const listed = new Set(names.map(({ text }) => text));
        for (const { text, span } of names) {
          if (LISTED_KINDS.some((other) => context.symbols.exists(other, text))) continue;
          const meant = allNames(context.symbols, kind).typo(text);
          if (meant === undefined || listed.has(meant) || LISTED_KINDS.some((other) => context.mayExist(other, text)))
            continue;
          yield {
            file,
            at: span,
            severity: 'warning',
            message: `There is no ${KINDS[kind].noun} ${quote(text)}, though the other names in this table are of that kind.`,
            hint: `Did you mean ${quote(meant)}?`,
            fix: replaceWith(file, span, meant, false),
          };
        }
      }
    }
  },
};
