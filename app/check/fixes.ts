import type { Fix } from '../mod/finding.ts';
import type { SourceFile } from '../mod/source-file.ts';
import type { Span } from '../pure/line-index.ts';
import { quote } from '../pure/wording.ts';

const SAFE_WITHOUT_QUOTES = /^[\w./][\w./-]*$/;

export function textAt(file: SourceFile, { start, end }: Span): string {
  return file.decoded().text.slice(start, end);
}

/** Puts a name or value in the place of another, within the same quotes. */
export function replaceWith(file: SourceFile, span: Span, name: string, certain: boolean): Fix | undefined {
  const written = textAt(file, span);
  // Block scalars, long strings and aliases are left to the modder.
  if (/^[|>[*]/.test(written)) return undefined;
  const mark = /^["']/.exec(written)?.[0] ?? (SAFE_WITHOUT_QUOTES.test(name) ? '' : '"');
  const text = mark !== '' && (name.includes(mark) || name.includes('\\')) ? JSON.stringify(name) : mark + name + mark;
  return { title: `Change to ${quote(name)}`, certain, edits: [{ start: span.start, end: span.end, text }] };
}

export function didYouMean(suggestion: string | undefined, otherwise: string): string {
  return suggestion === undefined ? otherwise : `Did you mean ${quote(suggestion)}?`;
}
