import type { SourceLine } from '../../../pure/source-line.ts';
import { memoized } from '../../../support/memo.ts';
import { type Playset, scriptsByFile } from '../../playset/playset.ts';

const indentOf = (line: string): number => line.search(/\S/);
const withoutLayout = (source: string): string => source.replace(/--.*|\s+/g, '');

/** The lines of the function that starts at a place, up to the `end` that is indented as it is. */
function linesOfFunction(playset: Playset, { file, line }: SourceLine): string[] {
  const lines = (scriptsByFile(playset).get(file)?.text.split('\n') ?? []).slice(line - 1);
  const last = lines.findIndex((text) => /^\s*end\b/.test(text) && indentOf(text) <= indentOf(lines[0] ?? ''));
  return last < 0 ? lines : lines.slice(0, last + 1);
}

/** The last line of a function that matches, or else its first. */
export function lastLineIn(playset: Playset, start: SourceLine, pattern: RegExp): SourceLine {
  const index = linesOfFunction(playset, start).findLastIndex((text) => pattern.test(withoutLayout(text)));
  return { file: start.file, line: start.line + Math.max(index, 0) };
}

const sourcesOfGame = memoized((bare: Playset): string[] =>
  Array.from(bare.scripts.values(), ({ text }) => withoutLayout(text)),
);

/** Whether the body of the function that starts there is one of the game's, unchanged. */
export function isCopiedFromGame(playset: Playset, start: SourceLine): boolean {
  const body = linesOfFunction(playset, start).slice(1, -1);
  const copy = withoutLayout(body.join('\n'));
  return (
    playset.bare !== undefined &&
    copy !== '' &&
    sourcesOfGame(playset.bare).some((source) => source.includes(`)${copy}end`))
  );
}

/** Whether the whole script is one of the game's, unchanged. What it does wrong, the game does too. */
export function isScriptOfGame(playset: Playset, file: string): boolean {
  const copy = withoutLayout(scriptsByFile(playset).get(file)?.text ?? '');
  return playset.bare !== undefined && sourcesOfGame(playset.bare).includes(copy);
}
