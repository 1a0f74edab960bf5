import type { Span } from '../formats/line-index.ts';
import type { Mod } from '../mod/mod.ts';
import type { SourceFile } from '../mod/source-file.ts';
import { isTextFile } from './file-kinds.ts';
import { type Location, locationOf } from './location.ts';

/** A place, with the text around it. */
export interface Excerpt extends Location {
  line: number;
  before: string;
  match: string;
  after: string;
}

const MOST_MATCHES = 500;
const [CONTEXT_BEFORE, CONTEXT_AFTER] = [18, 80];

export function excerptOf(file: SourceFile, span: Span): Excerpt {
  const { line, column } = file.lines().position(span.start);
  const text = file.lines().lineText(line);
  const [start, end] = [column - 1, column - 1 + span.end - span.start];
  const before = text.slice(0, start).trimStart();
  return {
    ...locationOf({ file, span }),
    line,
    before: before.length > CONTEXT_BEFORE ? `…${before.slice(-CONTEXT_BEFORE)}` : before,
    match: text.slice(start, end),
    after: text.slice(end, end + CONTEXT_AFTER),
  };
}

/** Finds plain text in every text file. */
export function searchMod(mod: Mod, query: string, matchCase: boolean): { matches: Excerpt[]; isCut: boolean } {
  const pattern = new RegExp(query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), matchCase ? 'g' : 'gi');
  const matches: Excerpt[] = [];
  for (const file of query === '' ? [] : mod.filesAndTests().filter(isTextFile)) {
    for (const { 0: match, index } of file.attempt('', file.decoded).value?.text.matchAll(pattern) ?? []) {
      if (matches.length === MOST_MATCHES) return { matches, isCut: true };
      matches.push(excerptOf(file, { start: index, end: index + match.length }));
    }
  }
  return { matches, isCut: false };
}
