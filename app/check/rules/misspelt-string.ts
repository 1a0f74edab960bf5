import { stringUsesOf } from '../../mod/string-uses.ts';
import { MAIN_LANGUAGE, type Translation, mainTextsOf, translationsOf } from '../../mod/strings.ts';
import { groupBy } from '../../pure/collections.ts';
import { quote } from '../../pure/wording.ts';
import { memoized, memoizedByAll } from '../../support/memo.ts';
import { NameIndex } from '../../support/name-index.ts';
import { replaceWith } from '../fixes.ts';
import type { ModRule } from '../rule.ts';

const byLanguage = memoized((all: readonly Translation[]) => groupBy(all, ({ language }) => language));

/** The labels are joined, so that equal ones count as the same. */
const absentFrom = memoizedByAll(
  (translations: readonly Translation[], originals: ReadonlyMap<string, string>, labels: string) => {
    const present = new Set(['', ...translations.map(({ key }) => key)]);
    return new NameIndex([...labels.split('\0'), ...originals.keys()].filter((key) => !present.has(key)));
  },
);

export const misspeltString: ModRule = {
  id: 'misspelt-string',
  summary:
    "A string that nothing asks for, whose key is a near miss of a cutscene's label or of one left untranslated.",
  *check(context) {
    const { mod, symbols, brokenFiles } = context;
    const isUsed = stringUsesOf(mod, symbols);
    const originals = mainTextsOf(mod);
    for (const [language, translations] of byLanguage(translationsOf(mod))) {
      const isMain = language === MAIN_LANGUAGE;
      const strays = translations.filter(({ key }) => !isUsed(key) && (isMain || !originals.has(key)));
      if (strays.length === 0) continue;
      const absent = absentFrom(translations, originals, [...symbols.labels].join('\0'));
      for (const { key, keySpan, file } of strays) {
        const meant = absent.typo(key);
        if (meant === undefined || context.mayBeUsedUnseen(key)) continue;
        if ([key, meant].some((name) => brokenFiles.strings.mention(name))) continue;
        yield {
          file,
          at: keySpan,
          severity: 'warning',
          message: `Nothing asks for ${quote(key)}, a near miss of ${quote(meant)}, which ${symbols.labels.has(meant) ? 'the game builds from the config' : `is in ${MAIN_LANGUAGE}`} and ${language} lacks.`,
          hint: `Did you mean ${quote(meant)}?`,
          fix: replaceWith(file, keySpan, meant, false),
        };
      }
    }
  },
};
