import { codePagesOf } from '../../formats/code-pages.ts';
import type { Mod } from '../../mod/mod.ts';
import { MAIN_LANGUAGE, findTranslation } from '../../mod/strings.ts';
import type { StringEdit } from './write-strings.ts';

// A spreadsheet that saves in a code page writes "?" for each character that the code page lacks.

const isAscii = (text: string): boolean => /^\p{ASCII}*$/u.test(text);

/** Whether it is the present text, with more question marks in the place of letters. */
function isDefacedCopy(text: string, present: string): boolean {
  const marksIn = (written: string): number => written.split(/[?？]/).length;
  return (
    text.length === present.length &&
    marksIn(text) > marksIn(present) &&
    text.split('').every((character, at) => character === present[at] || !isAscii(present.charAt(at)))
  );
}

/** Whether a text in another script has none of it left, and is not meant as the "???" that its original has. */
function isAllLost(language: string, text: string, original: string): boolean {
  return codePagesOf(language).length > 0 && isAscii(text) && text.includes('??') && !original.includes('??');
}

export function withoutDefaced(mod: Mod, edits: readonly StringEdit[]): StringEdit[] {
  const present = (language: string, key: string): string => findTranslation(mod, language, key)?.value.text ?? '';
  const originals = new Map(
    edits.filter(({ language }) => language === MAIN_LANGUAGE).map(({ key, text }) => [key, text]),
  );
  return edits.filter(
    ({ language, key, text = '' }) =>
      !isDefacedCopy(text, present(language, key)) &&
      !isAllLost(language, text, originals.get(key) ?? present(MAIN_LANGUAGE, key)),
  );
}
