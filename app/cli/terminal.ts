import { styleText } from 'node:util';
import { LOG_COMMAND, oneLine } from '../pure/wording.ts';

type Style = Parameters<typeof styleText>[0];

function hasColour(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY && TERM !== 'dumb';
}

export function paint(style: Style, text: string, stream: NodeJS.WriteStream = process.stdout): string {
  return hasColour(stream) ? styleText(style, text, { validateStream: false }) : text;
}

/** Anything from a mod goes through here, or it could start a line, move the cursor or retitle the window. */
export const printable = oneLine;

/** A name can come first in a line, where GitHub Actions takes "::" for a command. */
function write(stream: NodeJS.WriteStream, lines: readonly string[]): void {
  const harmless = (line: string): string => line.replace(/^(\s*)::/, '$1\\::').replace(LOG_COMMAND, '$1\\[');
  if (lines.length > 0) stream.write(`${lines.map(harmless).join('\n')}\n`);
}

export function print(...lines: string[]): void {
  write(process.stdout, lines);
}

export function printAside(...lines: string[]): void {
  write(process.stderr, lines);
}

/** For a format that a program reads, which has its own escapes. */
export function printReport(report: string): void {
  process.stdout.write(`${report}\n`);
}

export function printError(message: string, hint?: string): void {
  printAside(
    `${paint('red', 'error', process.stderr)}: ${printable(message)}`,
    ...(hint ? [`  ${printable(hint)}`] : []),
  );
}

/** Lines up the columns; those named in `right` are aligned to the right. */
export function table(rows: readonly (readonly string[])[], right: readonly number[] = []): string[] {
  const cells = rows.map((row) => row.map((cell) => printable(cell).replace(/\s+/g, ' ')));
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  const padded = (cell: string, column: number): string =>
    right.includes(column) ? cell.padStart(widths[column] ?? 0) : cell.padEnd(widths[column] ?? 0);
  return cells.map((row) => row.map(padded).join('  ').trimEnd());
}
