import type { MemberUse } from '../../formats/lua/outline.ts';
import { groupBy } from '../../pure/collections.ts';
import { quote } from '../../pure/wording.ts';
import { bestGuess, differsOnlyByCase, nearest } from '../../support/suggest.ts';
import { didYouMean, replaceWith } from '../fixes.ts';
import { type ModRule, given } from '../rule.ts';

export const unknownFunction: ModRule = {
  id: 'unknown-function',
  summary:
    "A call of a function that Wargroove or another of the game's modules does not have, or with : in place of a dot.",
  check: given(
    ({ scripts, base, symbols, brokenFiles }) => [scripts, base, symbols.own('script'), brokenFiles.scripts],
    function* (scripts, base, ownScripts, broken) {
      const writes = scripts.flatMap(({ outline }) =>
        outline.members.filter(({ isWrite, module }) => isWrite && module !== undefined),
      );
      const patches = groupBy(writes, ({ module }) => module);

      for (const { file, outline } of scripts) {
        for (const { module = '', name, callArguments, hasColon, span } of outline.members) {
          const api = callArguments && base.luaModule(module);
          const patched: MemberUse[] = patches.get(module) ?? [];
          const isChanged =
            ownScripts.has(module) || patched.some((patch) => patch.name === name || patch.name === undefined);
          if (!api?.isClosed || name === undefined || isChanged || broken.mayAssign(name)) continue;

          const declared = base.luaFunction(module, name);
          if (
            declared &&
            hasColon &&
            !declared.isMethod &&
            declared.parameters.length > 0 &&
            declared.parameters[0] !== 'self'
          ) {
            const colon = file.decoded().text.lastIndexOf(':', span.start);
            yield {
              file,
              at: span,
              severity: 'warning',
              message: `${quote(name)} is called with ":", which passes the module itself as ${quote(declared.parameters[0] ?? '')}.`,
              hint: 'Call it with a dot.',
              fix: {
                title: 'Call it with a dot',
                certain: false,
                edits: [{ start: colon, end: colon + 1, text: '.' }],
              },
            };
          }
          if (Object.hasOwn(api.members, name)) continue;

          const names = [...Object.keys(api.members), ...patched.flatMap((patch) => patch.name ?? [])];
          const typo = nearest(name, names);
          const suggestion = typo ?? bestGuess(name, names);
          yield {
            file,
            at: span,
            // The shipped index is of version 2.0 of the game, and a later one may have more.
            severity: typo !== undefined || base.origin === 'installed' ? 'error' : 'warning',
            message: `The module ${quote(module)} has no function ${quote(name)}.`,
            hint: didYouMean(
              suggestion,
              "Check the name against the game's scripts in modpacker_bin/original_assets/lua.",
            ),
            fix:
              suggestion === undefined
                ? undefined
                : replaceWith(file, span, suggestion, differsOnlyByCase(name, suggestion)),
          };
        }
      }
    },
  ),
};
