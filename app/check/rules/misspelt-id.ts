import { type Literal, lastValueOf, literal } from '../../formats/lua/outline.ts';
import type { Expression } from '../../formats/lua/tree.ts';
import type { BaseGame } from '../../mod/base/base-game.ts';
import { typesOfScriptAlone } from '../../mod/lua-types/inference.ts';
import { KINDS, type Kind } from '../../mod/symbols/kinds.ts';
import type { Own } from '../../mod/symbols/symbols.ts';
import { groupBy } from '../../pure/collections.ts';
import { quote } from '../../pure/wording.ts';
import { memoizedByAll } from '../../support/memo.ts';
import type { Script } from '../context.ts';
import { replaceWith } from '../fixes.ts';
import { allNames } from '../references/candidates.ts';
import type { ModRule } from '../rule.ts';

/** What scripts keep tables of. */
const LISTED_KINDS: Kind[] = ['unitClass', 'terrain', 'commander', 'faction', 'verb', 'groove', 'weapon', 'tag'];
const FEWEST_RIGHT = 2;

/** The kind that most of the names are of. */
function kindOf(names: readonly Literal[], base: BaseGame, owns: readonly Own[]): Kind | undefined {
  return LISTED_KINDS.find((kind, index) => {
    if (!base.knowsAll(kind)) return false;
    const right = names.filter(({ text }) => owns[index]?.has(text) || base.has(kind, text)).length;
    return right >= FEWEST_RIGHT && right > names.length / 2;
  });
}

/** Whether the first name in `a.b.c` is that of a table which the script writes out. */
function startsAtBraces(chain: Expression): boolean {
  let first = chain;
  while (first.kind === 'index') first = first.owner;
  return lastValueOf(first)?.kind === 'table';
}

/** Of each table that the script writes out: the keys in its braces and those set later, and the strings that it lists. */
const listsIn = memoizedByAll(({ tree, outline }: Script, base: BaseGame): Literal[][] => {
  const types = typesOfScriptAlone(tree, base);
  const stores = outline.members.filter(
    ({ isWrite, name, node }) => isWrite && name !== undefined && startsAtBraces(node),
  );
  const setLater = groupBy(stores, ({ node }) => types.typeOf(node.owner).find(({ kind }) => kind === 'table'));
  return tree.nodes
    .filter((node) => node.kind === 'table')
    .flatMap((table) => [
      [...table.fields, ...(setLater.get(table)?.map(({ node }) => node) ?? [])].flatMap(
        ({ key }) => literal(key) ?? [],
      ),
      table.fields.flatMap(({ key, value }) => (key ? [] : (literal(value) ?? []))),
    ])
    .filter(({ length }) => length > FEWEST_RIGHT);
});

/** `owns` are the mod's definitions of each listed kind. */
const listsOfIds = memoizedByAll((lists: Literal[][], base: BaseGame, ...owns: Own[]) =>
  lists.flatMap((names) => {
    const kind = kindOf(names, base, owns);
    return kind ? [{ kind, names }] : [];
  }),
);

export const misspeltId: ModRule = {
  id: 'misspelt-id',
  summary: 'A near miss of an id in a Lua table whose other keys or items are ids of that kind.',
  *check(context) {
    const owns = LISTED_KINDS.map((kind) => context.symbols.own(kind));
    for (const script of context.scripts) {
      const { file } = script;
      for (const { kind, names } of listsOfIds(listsIn(script, context.base), context.base, ...owns)) {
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
