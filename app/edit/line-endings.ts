import { diffArrays } from 'diff';
import type { Span } from '../pure/line-index.ts';

// An editor works on text with LF alone. The file keeps the endings that it had.

export function withLineFeeds(text: string): string {
  return text.replaceAll('\r\n', '\n');
}

/** Gives each line the ending that it, or the line it replaces, has in `original`. */
export function withLineEndingsOf(original: string, edited: string): string {
  const endings: string[] = original.match(/\r?\n/g) ?? [];
  if (!endings.includes('\r\n')) return edited;
  if (!endings.includes('\n')) return edited.replaceAll('\n', '\r\n');
  const lines = edited.split('\n');
  const origins: number[] = [];
  let [next, replaced] = [0, 0];
  for (const { added, removed, count } of diffArrays(withLineFeeds(original).split('\n'), lines)) {
    for (let i = 0; i < count && !removed; i++)
      origins.push(added ? Math.max(next - Math.max(replaced - i, 1), 0) : next + i);
    if (!added) next += count;
    replaced = removed ? count : 0;
  }
  return lines
    .map((line, index) =>
      index < lines.length - 1 ? line + (endings[origins[index] ?? 0] ?? endings.at(-1) ?? '\n') : line,
    )
    .join('');
}

/** Maps spans of a text to the same places in its LF form. */
export function lineFeedSpans(text: string): (span: Span) => Span {
  const returns = Array.from(text.matchAll(/\r\n/g), ({ index }) => index);
  const shifted = (offset: number): number => {
    let [low, high] = [0, returns.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((returns[middle] ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    return offset - low;
  };
  return ({ start, end }) => ({ start: shifted(start), end: shifted(end) });
}
