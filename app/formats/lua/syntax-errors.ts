import { FormatError } from '../format-error.ts';
import { LOOKALIKE, howToRetype, nameOfLookalike } from '../odd-spaces.ts';

/** Slips that people bring from other languages, by the text at the error. */
const HINTS: [RegExp, string][] = [
  [/^!=/, 'Lua writes "not equal" as ~=.'],
  [/^!/, 'Lua writes "not" as a word.'],
  [/^&&|^\|\||^[&|] /, 'Lua writes "and" and "or" as words.'],
  [/^[-+*/]=|^\+\+/, 'Lua has no such operator. Write x = x + 1.'],
  [/^\/\//, 'A Lua comment starts with --.'],
  [/^[‘’“”„«»]/, 'Lua needs straight quotes. A word processor makes these curly ones.'],
  [/^\P{ASCII}/u, 'A name in Lua may have only a to z, digits and _. Other letters belong in quotes or comments.'],
  [/^$/, 'Something is left open. Look for a missing "end", bracket or quote above.'],
];

/** The same, by the reason. */
const HINTS_BY_REASON: [RegExp, string][] = [
  [/^"(then|do)" was expected before "="/, 'Lua compares with ==. A single = sets a value.'],
  [
    /^there is no "continue"/,
    'Put the rest of the loop in an "if", or write "goto next", and "::next::" before its "end".',
  ],
  [/backslash/, 'Write a backslash as \\\\, or use / in a path.'],
  [/^"else" does not belong|^"elseif" does not belong|^"end" does not belong/, 'Look for one "end" too many above.'],
];

export function syntaxError(text: string, offset: number, reason: string): FormatError {
  const rest = text.slice(offset, offset + 2);
  const first = rest.charAt(0);
  if (LOOKALIKE.test(first))
    return new FormatError(`This is ${nameOfLookalike(first)}, which Lua cannot read.`, howToRetype(first), offset);
  const hint =
    HINTS.find(([pattern]) => pattern.test(rest))?.[1] ??
    HINTS_BY_REASON.find(([pattern]) => pattern.test(reason))?.[1] ??
    'Check this line and the one before it.';
  return new FormatError(`This is not valid Lua: ${reason}.`, hint, Math.min(offset, text.trimEnd().length));
}
