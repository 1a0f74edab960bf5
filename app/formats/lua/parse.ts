import luaparse, { type Chunk, type Node } from 'luaparse';
import type { Span } from '../../pure/line-index.ts';
import { FormatError } from '../format-error.ts';
import { LIMITS } from '../limits.ts';
import { LOOKALIKE, howToRetype, nameOfLookalike } from '../odd-spaces.ts';

export function spanOf(node: Node): Span {
  const [start = 0, end = 0] = (node as { range?: number[] }).range ?? [];
  return { start, end };
}

/** Slips that people bring from other languages, by the text at the error. */
const HINTS: [RegExp, string][] = [
  [/^!=/, 'Lua writes "not equal" as ~=.'],
  [/^!/, 'Lua writes "not" as a word.'],
  [/^&&|^\|\||^[&|] /, 'Lua writes "and" and "or" as words.'],
  [/^[-+*/]=|^\+\+/, 'Lua has no such operator. Write x = x + 1.'],
  [/^\/\//, 'A Lua comment starts with --.'],
  [/^[‘’“”„«»]/, 'Lua needs straight quotes. A word processor makes these curly ones.'],
  [/^$/, 'Something is left open. Look for a missing "end", bracket or quote above.'],
];

/** Counts words, numbers and tables, wherever they stand. */
function checkValueCount(text: string): void {
  const value = /\w+|[{"]/g;
  for (let count = 0; text.length > LIMITS.luaValues && value.test(text); count++) {
    if (count > LIMITS.luaValues)
      throw new FormatError(
        `The script is over the limit of ${LIMITS.luaValues} names and values.`,
        'Split it into several.',
      );
  }
}

/** Parses Lua 5.3. Nothing is ever run. */
export function parseLua(text: string): Chunk {
  checkValueCount(text);
  try {
    return luaparse.parse(text, { luaVersion: '5.3', ranges: true, comments: false });
  } catch (error) {
    if (error instanceof RangeError)
      throw new FormatError('The script is nested too deeply to read.', 'Split it into functions.');
    const index =
      error instanceof Error && 'index' in error && typeof error.index === 'number' ? error.index : undefined;
    const reason = index === undefined ? 'it cannot be read' : (error as Error).message.replace(/^\[\d+:\d+\] /, '');
    const rest = text.slice(index ?? 0, (index ?? 0) + 2);
    if (LOOKALIKE.test(rest.charAt(0))) {
      const character = rest.charAt(0);
      throw new FormatError(
        `This is ${nameOfLookalike(character)}, which Lua cannot read.`,
        howToRetype(character),
        index,
      );
    }
    const hint = HINTS.find(([pattern]) => pattern.test(rest))?.[1] ?? 'Check this line and the one before it.';
    throw new FormatError(`This is not valid Lua: ${reason}.`, hint, Math.min(index ?? 0, text.trimEnd().length));
  }
}
