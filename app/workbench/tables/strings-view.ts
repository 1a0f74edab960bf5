import { effectiveEntries } from '../../mod/effective.ts';
import type { Mod } from '../../mod/mod.ts';
import { stringUsesOf } from '../../mod/string-uses.ts';
import { languagesOf, translationsOf } from '../../mod/strings.ts';
import type { Symbols } from '../../mod/symbols/symbols.ts';
import { groupBy } from '../../pure/collections.ts';
import { parameterTypes } from './base-browser.ts';

export interface StringRow {
  key: string;
  /** By language. */
  texts: Record<string, string | undefined>;
  /** "missing" is needed and in no language. "unused" is named by no config or script; a map still may. */
  state?: 'missing' | 'unused';
  /** For a trigger's readable sentence: an example of each parameter. */
  examples?: string[];
}

const EXAMPLES: [type: RegExp, example: string][] = [
  [/^player/, 'Player 1'],
  [/^unit_class/, 'Soldier'],
  [/^location/, 'North Camp'],
  [/^character/, 'Mercia'],
  [/^integer/, '3'],
  [/^operator/, 'at least'],
  [/operation$/, 'add'],
  [/^boolean/, 'on'],
];

export function stringsView(mod: Mod, symbols: Symbols): { languages: string[]; rows: StringRow[] } {
  const { base } = symbols;
  const byKey = groupBy(translationsOf(mod), ({ key }) => key);
  const named = symbols.referencesTo('string').map(({ name }) => name);
  const needed = new Set([
    ...named,
    ...symbols.definitions.filter(({ kind, name }) => !base.has(kind, name)).flatMap(({ implied = [] }) => implied),
  ]);
  const isUsed = stringUsesOf(mod, symbols);

  const examples = new Map<string, string[]>(
    (['action', 'condition'] as const).flatMap((type) =>
      Array.from(
        effectiveEntries(mod, symbols, type === 'action' ? 'triggerAction' : 'triggerCondition').values(),
        ({ id, value }) =>
          [
            `trigger_${type}_readable_${id}`,
            parameterTypes(value).map(
              (parameter) =>
                EXAMPLES.find(([pattern]) => pattern.test(parameter))?.[1] ?? parameter.replaceAll('_', ' '),
            ),
          ] as const,
      ),
    ),
  );
  const missing = [...needed].filter((key) => !byKey.has(key) && !base.has('string', key));
  const rows = [...missing, ...byKey.keys()].map((key): StringRow => {
    const translations = byKey.get(key);
    const texts = Object.fromEntries(translations?.map(({ language, value }) => [language, value.text]) ?? []);
    return {
      key,
      texts,
      state: !translations ? 'missing' : isUsed(key) ? undefined : 'unused',
      examples: examples.get(key),
    };
  });
  return { languages: languagesOf(mod.game), rows };
}
