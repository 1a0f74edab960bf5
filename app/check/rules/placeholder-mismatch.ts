import type { BaseGame } from '../../mod/base/base-game.ts';
import { MAIN_LANGUAGE, type Translation, mainTextsOf, placeholdersIn, translationsOf } from '../../mod/strings.ts';
import type { Own } from '../../mod/symbols/symbols.ts';
import { countOf, listOf, quote } from '../../pure/wording.ts';
import { field, itemsOf } from '../../pure/yaml-tree.ts';
import { type ModRule, type Report, given } from '../rule.ts';

const show = (numbers: readonly number[]): string => listOf(numbers.map((number) => `{${number}}`)) || 'none';

/** How many parameters the trigger of a readable string has. */
function parameterCount(key: string, defined: Record<'action' | 'condition', Own>, base: BaseGame): number | undefined {
  const [, type, id = ''] = /^trigger_(action|condition)_readable_(.+)$/.exec(key) ?? [];
  if (type !== 'action' && type !== 'condition') return undefined;
  const kind = type === 'action' ? 'triggerAction' : 'triggerCondition';
  const own = defined[type].get(id)?.at(-1);
  if (own) return itemsOf(field(own.entry, 'parameters')).length;
  const ofGame = base.entry(kind, id);
  return ofGame && (Array.isArray(ofGame.parameters) ? ofGame.parameters.length : 0);
}

function againstParameters({ key, file, value }: Translation, count: number): Report | undefined {
  const used = placeholdersIn(value.text);
  const beyond = used.filter((number) => number >= count);
  const all = Array.from({ length: count }, (_, number) => number);
  const unused = all.filter((number) => !used.includes(number));
  const place = { file, at: value, severity: 'warning' } as const;
  if (beyond.length > 0) {
    return {
      ...place,
      message: `${quote(key)} has ${show(beyond)}, but the trigger has ${countOf(count, 'parameter')}.`,
      hint: `Placeholders count from 0. It can use ${show(all)}.`,
    };
  }
  if (unused.length === 0) return undefined;
  return {
    ...place,
    message: `${quote(key)} leaves out ${show(unused)} of the trigger's ${countOf(count, 'parameter')}.`,
    hint: 'Add it to the sentence, so that map makers see its value.',
  };
}

export const placeholderMismatch: ModRule = {
  id: 'placeholder-mismatch',
  summary: "{0} placeholders that do not match a trigger's parameters, or differ between languages.",
  check: given(
    ({ mod, symbols, base }) => [
      translationsOf(mod),
      mainTextsOf(mod),
      symbols.own('triggerAction'),
      symbols.own('triggerCondition'),
      base,
    ],
    function* (translations, originals, action, condition, base) {
      for (const translation of translations) {
        const { key, language, file, value } = translation;
        const count = parameterCount(key, { action, condition }, base);
        const report = count === undefined ? undefined : againstParameters(translation, count);
        if (report) yield report;
        const original = originals.get(key);
        if (count !== undefined || original === undefined || original === value.text) continue;
        const [here, there] = [show(placeholdersIn(value.text)), show(placeholdersIn(original))];
        if (here === there) continue;
        const message = `The placeholders of ${quote(key)} are ${here} in ${language}, but ${there} in ${MAIN_LANGUAGE}.`;
        yield {
          file,
          at: value,
          severity: 'warning',
          message,
          hint: 'Use the same ones in every language, in any order.',
        };
      }
    },
  ),
};
