import { initializedScripts, moduleNameOf } from '../../mod/assets/roles.ts';
import { isScript } from '../../mod/scripts.ts';
import { quote } from '../../pure/wording.ts';
import { lazy } from '../../support/memo.ts';
import type { ModRule } from '../rule.ts';

export const missingReturn: ModRule = {
  id: 'missing-return',
  summary: "A verb's script, an initialized one, or one whose functions are used, that does not return its table.",
  *check({ mod, scripts, symbols }) {
    const needed = lazy(
      () =>
        new Set([
          ...initializedScripts(mod).map(moduleNameOf),
          ...symbols
            .referencesTo('script')
            .filter(({ file }) => !isScript(file))
            .map(({ name }) => name),
          ...scripts.flatMap(({ outline }) =>
            outline.members
              .filter(({ module }) => outline.requires.some(({ text }) => text === module))
              .map(({ module }) => module),
          ),
        ]),
    );
    for (const { file, outline } of scripts) {
      const { text } = file.decoded();
      if (outline.returns !== 'nothing' || text === '' || !needed().has(moduleNameOf(file))) continue;
      const table = /^function\s+(\w+)[.:]/m.exec(text)?.[1];
      const end = text.trimEnd().length;
      yield {
        file,
        at: { start: Math.max(text.lastIndexOf('\n', end - 1) + 1, 0), end },
        severity: 'error',
        message: `The script ${quote(moduleNameOf(file))} returns nothing, so its functions cannot be reached.`,
        hint: `End it with "return ${table ?? '<its table>'}".`,
      };
    }
  },
};
