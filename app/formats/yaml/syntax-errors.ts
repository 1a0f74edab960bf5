import type { YAMLError } from 'yaml';
import { FormatError } from '../format-error.ts';
import { LOOKALIKE, howToRetype, nameOfLookalike } from '../odd-spaces.ts';

const QUOTE_IT = 'If it is all one piece of text, put it in double quotes.';

/** The library's complaints, by their wording, put in terms that a first-time modder can act on. */
const EXPLANATIONS: [pattern: RegExp, message: string, hint: string][] = [
  [/^Tabs are not allowed/, 'This line is indented with a tab.', 'Indent with spaces only.'],
  [/^Missing closing .quote/, 'This quote is never closed.', 'Add the closing quote at the end of the text.'],
  [
    /^Invalid escape sequence/,
    'This backslash starts an escape that the game does not know.',
    'Write \\\\ for a backslash, or use / in paths.',
  ],
  [
    /^Nested mappings are not allowed|^Implicit keys need to be on a single line/,
    'A key and its value run into another key.',
    'Line the keys up, and put a space after each colon. If a value contains ": ", put it in double quotes.',
  ],
  [
    /^Implicit map keys need to be followed by map values/,
    'This line has no "key: value".',
    'Put a colon and a space after the key, or start the line with # to make it a comment.',
  ],
  [
    /must start at the same column|^Sequence item without - indicator|^A block sequence may not be used/,
    'This line does not line up with the lines before it.',
    'Indent the keys of one entry, and the dashes of one list, by the same number of spaces.',
  ],
  [
    /^Flow (sequence|map).* end with a/,
    'A bracket that was opened before this point is never closed.',
    'Add the missing ] or }.',
  ],
  [/^Missing , /, 'A comma is missing here.', 'Separate the items between brackets with commas.'],
  [/^Plain value cannot start with|^Block scalar header/, 'A value cannot start with this character.', QUOTE_IT],
  [/cannot be an empty string/, 'A lone * or & has a special meaning in YAML.', QUOTE_IT],
  [
    /^Unexpected /,
    'This text is out of place.',
    'Check the indentation, and look for a stray quote, comma or bracket. Text with such characters goes in double quotes, with \\" for a quote inside.',
  ],
];

const LONGEST_LINE = 1024;
const BLANK_OR_COMMENT = /^\s*(#|$)/;
/** The game takes it for a key without a value, which loses nothing. */
const MISTYPED_END_MARKER = /^\.[.\s]*$/;

/** A comma with no item before it, as in `[1,,2]`, where the game reads a null. */
export function isEmptyListItem({ message }: YAMLError): boolean {
  return message === 'Unexpected , in flow sequence';
}

/** What YAML 1.2 forbids and the game reads all the same. */
function gameAccepts(error: YAMLError, text: string): boolean {
  const { code, message, pos } = error;
  const restOfLine = /.*/.exec(text.slice(pos[0], pos[0] + LONGEST_LINE))?.[0] ?? '';
  return (
    (code === 'TAB_AS_INDENT' && BLANK_OR_COMMENT.test(restOfLine)) ||
    (message.startsWith('Implicit map keys need') && MISTYPED_END_MARKER.test(restOfLine)) ||
    isEmptyListItem(error) ||
    (code === 'BAD_DQ_ESCAPE' && text.startsWith("\\'", pos[0])) ||
    code === 'KEY_OVER_1024_CHARS' ||
    code === 'TAG_RESOLVE_FAILED' ||
    message.startsWith('Comments must be separated')
  );
}

/** In a line's indentation, after its dash, or around its first colon: where YAML needs the real thing. */
const IN_PUNCTUATION = new RegExp(
  `^ *(?:- +)*(?:-|[\\w./-]+:?|[\\w./-]+: +(?:"[^"\\n]*" *)?(?=(?:${LOOKALIKE.source})+ *(?:["'[{#]|$)))?(?=${LOOKALIKE.source})`,
  'm',
);

/** The parser stumbles over such a line itself, or over the one after it. */
function lookalikeNear([start, end]: readonly [number, number], text: string): FormatError | undefined {
  const lineAbove = /[^\n]*\S\s*\n[^\n]*$/.exec(text.slice(Math.max(start - LONGEST_LINE, 0), start))?.[0].length;
  const from = start - (lineAbove ?? start - text.lastIndexOf('\n', start - 1) - 1);
  const found = IN_PUNCTUATION.exec(text.slice(from, text.indexOf('\n', end) >>> 0));
  if (!found) return undefined;
  const at = from + found.index + found[0].length;
  const character = text.charAt(at);
  return new FormatError(
    `This is ${nameOfLookalike(character)}, which YAML takes for a letter.`,
    howToRetype(character),
    at,
  );
}

export function firstSyntaxError(errors: readonly YAMLError[], text: string): FormatError | undefined {
  const [error] = errors.filter((found) => !gameAccepts(found, text)).sort((a, b) => a.pos[0] - b.pos[0]);
  if (!error) return undefined;
  const lookalike = lookalikeNear(error.pos, text);
  if (lookalike) return lookalike;
  const [, message, hint] = EXPLANATIONS.find(([pattern]) => pattern.test(error.message)) ?? [];
  return new FormatError(
    message ?? `This is not valid YAML: ${error.message}.`,
    hint ?? `Check the punctuation on this line. ${QUOTE_IT}`,
    Math.min(error.pos[0], text.trimEnd().length),
  );
}
