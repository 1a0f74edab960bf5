import type { GlobalUse, LuaOutline } from '../../formats/lua/outline.ts';
import { STANDARD_MODULES } from '../../mod/scripts.ts';
import { groupBy, uniqueBy } from '../../pure/collections.ts';
import { fileName } from '../../pure/mod-paths.ts';
import { quote } from '../../pure/wording.ts';
import { lazy } from '../../support/memo.ts';
import { NameIndex } from '../../support/name-index.ts';
import { nearest } from '../../support/suggest.ts';
import type { CheckContext } from '../context.ts';
import { didYouMean, replaceWith } from '../fixes.ts';
import { allNames } from '../references/candidates.ts';
import { type ModRule, given } from '../rule.ts';

const STANDARD_GLOBALS = [
  ...STANDARD_MODULES,
  ...'_ENV _VERSION assert bit32 collectgarbage dofile error getmetatable ipairs load loadfile next pairs pcall print'.split(
    ' ',
  ),
  ...'rawequal rawget rawlen rawset require select setmetatable tonumber tostring type xpcall'.split(' '),
];

/** What Lua 5.1 had, and what took its place. */
const FROM_LUA_5_1 = new Map([
  ['unpack', 'table.unpack'],
  ['loadstring', 'load'],
]);

const FROM_OTHER_LANGUAGES = new Map([
  ['null', 'nil'],
  ['None', 'nil'],
  ['True', 'true'],
  ['False', 'false'],
  ['this', 'self'],
  ...FROM_LUA_5_1,
]);

function definedGlobals({ scripts, base, settings }: Pick<CheckContext, 'scripts' | 'base' | 'settings'>): Set<string> {
  const { globals, removedGlobals } = base.index.lua;
  const assigned = scripts.flatMap(({ outline }) => [
    ...outline.globals.filter(({ isWrite }) => isWrite).map(({ text }) => text),
    ...outline.members.flatMap(({ module, isWrite, name }) => (module === '_G' && isWrite && name ? name : [])),
  ]);
  return new Set([
    ...STANDARD_GLOBALS.filter((name) => !removedGlobals.includes(name)),
    ...globals,
    ...assigned,
    ...settings.globals,
  ]);
}

/** Portable scripts name what another version of Lua has, beside what this one has: `table.unpack or unpack`. */
function isForOtherLua(
  { text, fallbackFor = '', isDereferenced }: GlobalUse,
  { members, globals }: LuaOutline,
): boolean {
  const successor = FROM_LUA_5_1.get(text);
  if (successor === undefined || isDereferenced) return STANDARD_GLOBALS.includes(fallbackFor);
  return (
    members.some(({ module = '', name = '' }) => `${module}.${name}` === successor) ||
    globals.some((use) => use.text === successor)
  );
}

/** The game clears only the variables of these libraries. */
function removedHint(name: string): string {
  if (!STANDARD_MODULES.includes(name)) return "Use the game's own functions instead.";
  const notice =
    name === 'debug' ? '' : ' Whoever installs the mod with Groovebench is then told that it can reach their files.';
  return `Use the game's own functions if you can. The library itself is still there: local ${name} = require "${name}".${notice}`;
}

export const undefinedGlobal: ModRule = {
  id: 'undefined-global',
  summary: 'A Lua variable that is neither local nor assigned by any script, and so is nil.',
  check: given(
    ({ scripts, base, settings, symbols, brokenFiles }) => [
      scripts,
      base,
      settings,
      allNames(symbols, 'script'),
      brokenFiles.scripts,
    ],
    function* (scripts, base, settings, allScripts, broken) {
      const defined = definedGlobals({ scripts, base, settings });
      const modules = groupBy(allScripts.names, (path) => fileName(path).replaceAll('_', ''));
      for (const { file, outline } of scripts) {
        const undefinedUses = outline.globals.filter(
          (use) => !defined.has(use.text) && !isForOtherLua(use, outline) && !broken.mayAssign(use.text),
        );
        const nearby = lazy(
          () => new NameIndex(file.decoded().text.match(/(?<![.:\w])[a-z_]\w*\b(?!\.)|(?<=local )\w+/gi) ?? []),
        );
        // `x and x.y` is how portable scripts ask whether x exists.
        const probed = new Set(undefinedUses.filter(({ isTested }) => isTested).map(({ text }) => text));
        const worstFirst = undefinedUses.toSorted((a, b) => Number(b.isDereferenced) - Number(a.isDereferenced));
        for (const { text: name, span, isDereferenced } of uniqueBy(worstFirst, ({ text }) => text)) {
          const isRemoved = base.index.lua.removedGlobals.includes(name);
          if (probed.has(name) && (isDereferenced || isRemoved || FROM_OTHER_LANGUAGES.has(name))) continue;
          const module = /^[A-Z]/.test(name) && isDereferenced ? modules.get(name.toLowerCase())?.[0] : undefined;
          const suggestion = module
            ? undefined
            : (FROM_OTHER_LANGUAGES.get(name) ??
              nearest(name, [nearby().nearest(name) ?? [], isDereferenced ? STANDARD_GLOBALS : []].flat()));
          yield {
            file,
            at: span,
            // Without the game's scripts we cannot tell what they define.
            severity: module ? 'error' : base.knowsAll('script') || suggestion ? 'warning' : 'info',
            message: `${quote(name)} is ${isRemoved ? 'set to nil by the game' : 'not defined'}, so ${isDereferenced ? 'the script stops with an error here' : 'it is nil here'}.`,
            hint: module
              ? `Add at the top: local ${name} = require "${module}"`
              : isRemoved
                ? removedHint(name)
                : didYouMean(suggestion, 'Declare it with "local" before this line, or pass it in as a parameter.'),
            fix: suggestion === undefined || isRemoved ? undefined : replaceWith(file, span, suggestion, false),
          };
        }
      }
    },
  ),
};
