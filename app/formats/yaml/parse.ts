import { type CST, Composer, Parser } from 'yaml';
import type { Span } from '../../pure/line-index.ts';
import type { YamlDocument } from '../../pure/yaml-tree.ts';
import { FormatError } from '../format-error.ts';
import { LIMITS } from '../limits.ts';
import { buildTree, tooDeep } from './build-tree.ts';
import { LenientLexer } from './lenient-lexer.ts';
import { parsePlainYaml } from './plain-yaml.ts';
import { firstSyntaxError, isEmptyListItem } from './syntax-errors.ts';
import { checkValueCount } from './too-large.ts';

const COMPOSER_OPTIONS = { schema: 'failsafe', uniqueKeys: false, merge: false, resolveKnownTags: false } as const;

/** Reads YAML as the game does. Where the game would fail or lose text, this throws a located FormatError. */
export function parseYaml(text: string): YamlDocument {
  rejectUnreadableCharacters(text);
  checkValueCount(text);
  const root = parsePlainYaml(text);
  return root ? { root } : parseAnyYaml(text);
}

export function parseAnyYaml(text: string): YamlDocument {
  // The game takes a comma at the very start, as a table's empty corner gives, for the end of an empty document.
  if (text.startsWith(',')) return { root: { kind: 'null', start: 0, end: 0 }, ignored: contentAfter(text, 0) };
  const { tokens, end } = firstDocument(text);
  // One slip can make an error of every later line, and their stack traces would take longer than the parsing.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  let document;
  try {
    [document] = new Composer(COMPOSER_OPTIONS).compose(tokens, true, end);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
  const errors = document?.errors ?? [];
  const error = firstSyntaxError(errors, text);
  if (error) throw error;
  const emptyItems = new Set(errors.filter(isEmptyListItem).map(({ pos }) => pos[0]));
  return { root: buildTree(document?.contents, text, emptyItems), ignored: contentAfter(text, end) };
}

function rejectUnreadableCharacters(text: string): void {
  const nul = text.indexOf('\0');
  if (nul >= 0) {
    throw new FormatError(
      'This is not a text file.',
      'The game reads it as YAML: fix it, or move it out of the mod.',
      nul,
    );
  }
  const bareReturn = text.includes('\n') ? -1 : text.trimEnd().indexOf('\r');
  if (bareReturn >= 0) {
    throw new FormatError(
      'The lines end with a lone carriage return, which the game does not take for a line break.',
      'Save the file with Windows (CRLF) or Unix (LF) line endings.',
      bareReturn,
    );
  }
}

function* tokensOf(text: string): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new LenientLexer().lex(text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > LIMITS.nesting) throw tooDeep(parser.offset);
  }
  yield* parser.end();
}

/** The game stops at the end of the first document, so nothing after it may cause an error. */
function firstDocument(text: string): { tokens: CST.Token[]; end: number } {
  const tokens: CST.Token[] = [];
  let started = false;
  for (const token of tokensOf(text)) {
    if (token.type === 'doc-end') return { tokens, end: token.offset };
    if (token.type === 'document' && started) return { tokens, end: token.offset };
    started ||= token.type === 'document';
    tokens.push(token);
  }
  return { tokens, end: text.length };
}

/** The first line from `offset` on that is more than markers and comments. */
function contentAfter(text: string, offset: number): Span | undefined {
  for (const { 0: line, index } of text.slice(offset).matchAll(/[^\r\n]+/g)) {
    const lead = /^(?:---|\.\.\.)?\s*/.exec(line)?.[0].length ?? 0;
    if (lead < line.length && line[lead] !== '#') {
      return { start: offset + index + lead, end: offset + index + line.length };
    }
  }
  return undefined;
}
