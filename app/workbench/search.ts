import { type Search, searching, textsOf } from '../edit/replace.ts';
import type { Mod } from '../mod/mod.ts';
import type { SourceFile } from '../mod/source-file.ts';
import type { Span } from '../pure/line-index.ts';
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

export function textFilesOf(mod: Mod): SourceFile[] {
  return mod.filesAndTests().filter(isTextFile);
}

export function searchMod(mod: Mod, search: Search): { matches: Excerpt[]; isCut: boolean } {
  const texts = search.query === '' ? [] : textsOf(textFilesOf(mod));
  const places = searching(search, (pattern) => {
    const found: [SourceFile, Span][] = [];
    for (const { file, text } of texts)
      for (const { 0: match, index } of text.matchAll(pattern))
        if (found.push([file, { start: index, end: index + match.length }]) > MOST_MATCHES) return found;
    return found;
  });
  return {
    matches: places.slice(0, MOST_MATCHES).map((place) => excerptOf(...place)),
    isCut: places.length > MOST_MATCHES,
  };
}
