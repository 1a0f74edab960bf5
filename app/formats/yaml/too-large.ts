import { FormatError } from '../format-error.ts';
import { LIMITS } from '../limits.ts';

/** A comment, a quoted text, or one of the marks that a value follows. A key is a value too. */
const TOKEN = /(?<![^\s])#.*|(?<![^\s,[{:])(?:"[^"\n]*"|'[^'\n]*')|[,[{]|[-?](?!\S)|:(?![^\s"'[{])/g;

/**
 * Refuses a text of too many values before any is built, since each takes a hundred times the memory of its text.
 * It counts marks, so the commas of unquoted prose count too.
 */
export function checkValueCount(text: string): void {
  if (text.length <= LIMITS.yamlValues) return;
  let [marked, quoted] = [0, 0];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === ':') marked += 2;
    else if (/^["']/.test(token)) quoted++;
    else if (!token.startsWith('#')) marked++;
    if (Math.max(marked, quoted) > LIMITS.yamlValues)
      throw new FormatError(
        `The file is over the limit of ${LIMITS.yamlValues} values.`,
        'Split it into several.',
        index,
      );
  }
}
