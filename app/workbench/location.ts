import { lineFeedSpans } from '../edit/line-endings.ts';
import type { SourceFile } from '../mod/source-file.ts';
import type { Span } from '../pure/line-index.ts';
import { memoized } from '../support/memo.ts';

/** A place to jump to. Spans that leave the workbench are into text with LF line endings, as editors hold it. */
export interface Location {
  path: string;
  span?: Span;
}

const spanMapOf = memoized((file: SourceFile) => lineFeedSpans(file.decoded().text));

export function editorSpan(file: SourceFile, span: Span): Span {
  return spanMapOf(file)(span);
}

export function locationOf({ file, span }: { file: SourceFile; span?: Span }): Location {
  return { path: file.path, span: span && editorSpan(file, span) };
}
