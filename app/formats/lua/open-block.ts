import { LineIndex } from '../../pure/line-index.ts';
import type { Node } from './tree.ts';

const NOUNS: Partial<Record<Node['kind'], string>> = {
  if: '"if"',
  for: '"for"',
  while: '"while"',
  function: 'function',
};

/** Lua misses an `end` only at the end of the text. The block that lacks it has most likely taken that of one further left. */
export function hintOnOpenBlock(text: string, nodes: readonly Node[]): string | undefined {
  const lines = new LineIndex(text);
  const lineOf = (offset: number): number => lines.position(offset).line;
  const indentAt = (offset: number): number => lines.lineText(lineOf(offset)).search(/\S/);
  const blocks = nodes.filter(({ kind }) => NOUNS[kind]);
  const afterElse = blocks.find(
    ({ kind, start }) => kind === 'if' && /\belse[ \t]+$/.test(text.slice(Math.max(0, start - 20), start)),
  );
  if (afterElse)
    return `Line ${lineOf(afterElse.start)} has "else if", which needs an "end" of its own. Write "elseif".`;
  const isUnclosed = ({ start, end }: Node): boolean =>
    !text.startsWith('end', end - 3) || indentAt(end - 1) < indentAt(start);
  const [open] = blocks.filter(isUnclosed).sort((a, b) => a.end - b.end || b.start - a.start);
  return open && `Look for a missing "end" of the ${NOUNS[open.kind] ?? ''} in line ${lineOf(open.start)}.`;
}
