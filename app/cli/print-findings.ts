import path from 'node:path';
import type { Finding, Severity } from '../mod/finding.ts';
import type { Mod } from '../mod/mod.ts';
import { countOf, listOf } from '../pure/wording.ts';
import { isInside } from '../support/paths.ts';
import { paint, print, printAside, printable } from './terminal.ts';

const COLOURS = { error: 'red', warning: 'yellow', info: 'cyan' } as const;
const WIDEST_EXCERPT = 140;

type Shown = Pick<Mod, 'root' | 'file'>;

/** As short as it can be while a terminal can still open it. */
export function displayPath(absolute: string): string {
  return printable(isInside(process.cwd(), absolute) ? path.relative(process.cwd(), absolute) || '.' : absolute);
}

/** Information comes first and in brief, so that what matters is still on the screen at the end. */
export function printFindings(mod: Shown, findings: readonly Finding[]): void {
  const notes = findings.filter(({ severity }) => severity === 'info');
  for (const finding of [...notes, ...findings.filter(({ severity }) => severity !== 'info')]) {
    const { file, line, column, severity, rule, message, hint, span } = finding;
    const place = displayPath(path.join(mod.root, file)) + (span ? `:${line}:${column}` : '');
    const [headline = '', ...details] = message.split('\n').map(printable);
    print(`${paint('bold', place)}: ${paint(COLOURS[severity], severity)}: ${headline} ${paint('dim', `[${rule}]`)}`);
    if (severity === 'info') {
      if (finding === notes.at(-1)) print('');
      continue;
    }
    print(
      ...details.map((detail) => `    ${detail}`),
      ...excerpt(mod, finding),
      `  ${paint('green', 'hint')}: ${printable(hint)}`,
      '',
    );
  }
}

/** The source line, with carets under the place. */
function excerpt(mod: Shown, { file, line, column, span, severity }: Finding): string[] {
  const source = span && mod.file(file)?.lines().lineText(line);
  if (!span || source === undefined) return [];
  const from = column > WIDEST_EXCERPT - 20 ? column - 40 : 0;
  const shown = printable(source.slice(from, from + WIDEST_EXCERPT));
  const offset = printable(source.slice(from, column - 1)).length;
  const carets = '^'.repeat(Math.max(1, Math.min(span.end - span.start, shown.length - offset)));
  // Tabs stay tabs, so that the carets line up however wide they are drawn.
  const indent = shown.slice(0, offset).replace(/[^\t]/g, ' ');
  const gutter = (label: string): string => paint('dim', `${label.padStart(5)} |`);
  return [`${gutter(String(line))} ${shown}`, `${gutter('')} ${indent}${paint(COLOURS[severity], carets)}`];
}

export function countBySeverity(findings: readonly Finding[], severity: Severity): number {
  return findings.filter((finding) => finding.severity === severity).length;
}

/** "2 errors and 1 warning", or nothing. */
export function tally(findings: readonly Finding[]): string {
  const counts = (['error', 'warning'] as const).map(
    (severity) => [countBySeverity(findings, severity), severity] as const,
  );
  return listOf(counts.filter(([count]) => count > 0).map(([count, severity]) => countOf(count, severity)));
}

/** On stderr, since it is no result of the command. */
export function printRecovery(news: string, root: string): void {
  printAside(`${paint('cyan', 'note', process.stderr)}: ${displayPath(root)}: ${printable(news)}`);
}
