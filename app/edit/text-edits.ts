import type { TextEdit } from '../mod/finding.ts';

/** The edits must not overlap. Their offsets are all into the original text. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let at = 0;
  for (const { start, end, text: inserted } of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(at, start) + inserted;
    at = end;
  }
  return result + text.slice(at);
}

/** The line ending that a new line in this text should have. */
export function lineEndingOf(text: string): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}

export function insertion(at: number, text: string): TextEdit {
  return { start: at, end: at, text };
}
