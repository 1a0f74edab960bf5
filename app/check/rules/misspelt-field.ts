import type { LuaOutline } from '../../formats/lua/outline.ts';
import type { Literal } from '../../formats/lua/resolve.ts';
import { moduleNameOf } from '../../mod/assets/roles.ts';
import { moduleOf } from '../../mod/scripts.ts';
import { GAME_API } from '../../mod/symbols/bind-script.ts';
import { quote } from '../../pure/wording.ts';
import { memoized } from '../../support/memo.ts';
import { NameIndex } from '../../support/name-index.ts';
import { stringsIn } from '../context.ts';
import { replaceWith } from '../fixes.ts';
import { type ModRule, given } from '../rule.ts';

type Slip = Literal & { meant: string };

/** The keys that a script sets and reads, in tables and in the state of units. */
const keysOf = memoized(({ members, tables }: LuaOutline): Record<'set' | 'read', Literal[]> => {
  const named = (isSet: boolean, stateFunction: string): Literal[] =>
    members.flatMap(({ name, span, isWrite, module, callArguments }) => [
      ...(name !== undefined && isWrite === isSet ? [{ text: name, span }] : []),
      ...(module === GAME_API && name === stateFunction && callArguments?.[1] ? [callArguments[1]] : []),
    ]);
  return {
    set: [...named(true, 'setUnitState'), ...tables.flatMap(({ keys }) => keys)],
    read: named(false, 'getUnitState'),
  };
});

/** A key with a space at an end, whose counterpart has none. */
function* padded(uses: readonly Literal[], counterparts: ReadonlySet<string>): Generator<Slip> {
  for (const use of uses) {
    const meant = use.text.trim();
    if (meant !== '' && !counterparts.has(use.text) && counterparts.has(meant)) yield { ...use, meant };
  }
}

const membersOf = memoized((outline: LuaOutline) => new NameIndex(Object.keys(moduleOf(outline).members)));

/** Each read of a table that the script writes out, or of one of the mod's modules, with the keys that it has. */
function* readsOfKnownTables(outline: LuaOutline, modules: Map<string, LuaOutline>): Generator<[Literal, NameIndex]> {
  for (const { keys, reads } of outline.tables.filter((table) => table.reads.length > 0)) {
    const known = new NameIndex(keys.map(({ text }) => text));
    for (const read of reads) yield [read, known];
  }
  for (const { module = '', name, span, isWrite } of outline.members) {
    const owner = modules.get(module);
    if (owner?.returns === 'table' && name !== undefined && !isWrite) yield [{ text: name, span }, membersOf(owner)];
  }
}

export const misspeltField: ModRule = {
  id: 'misspelt-field',
  summary:
    'A field of a Lua table that is read and never set, and is a near miss of one that is, or has a stray space.',
  check: given(
    ({ scripts, brokenFiles }) => [scripts, brokenFiles.scripts],
    function* (scripts, broken) {
      const textsOf = (side: 'set' | 'read'): Set<string> =>
        new Set(scripts.flatMap(({ outline }) => keysOf(outline)[side].map(({ text }) => text)));
      const [set, read] = [textsOf('set'), textsOf('read')];
      const modules = new Map(scripts.map(({ file, outline }) => [moduleNameOf(file), outline]));

      for (const { file, outline } of scripts) {
        const spaced = [...padded(keysOf(outline).read, set), ...padded(keysOf(outline).set, read)];
        for (const { text, span, meant } of spaced.filter((slip) => !broken.mayAssign(slip.text))) {
          yield {
            file,
            at: span,
            severity: 'warning',
            message: `The key ${quote(text)} has a ${text.startsWith(meant) ? 'trailing' : 'leading'} space, so it is not the ${quote(meant)} that is used elsewhere.`,
            hint: 'Take the space out.',
            fix: replaceWith(file, span, meant, false),
          };
        }
        for (const [{ text, span }, known] of readsOfKnownTables(outline, modules)) {
          const isQuoted = span.end - span.start > text.length;
          // A table can be handed to any script, and a string can become its key.
          const meant = set.has(text) || (stringsIn(scripts).has(text) && !isQuoted) ? undefined : known.typo(text);
          if (meant === undefined || meant.trim() === text.trim() || broken.mayAssign(text)) continue;
          yield {
            file,
            at: span,
            severity: 'warning',
            message: `No script sets the field ${quote(text)}, so it is nil here.`,
            hint: `Did you mean ${quote(meant)}?`,
            fix: replaceWith(file, span, meant, false),
          };
        }
      }
    },
  ),
};
