import { uniqueBy } from '../pure/collections.ts';
import type { Span } from '../pure/line-index.ts';
import { oneLine } from '../pure/wording.ts';
import { compareBytewise } from '../support/order.ts';

export type Severity = 'error' | 'warning' | 'info';

export interface TextEdit extends Span {
  text: string;
}

export interface Fix {
  title: string;
  /** Whether it is sure to be what the modder meant. Only those are applied unasked. */
  certain: boolean;
  /** Within the finding's file. */
  edits: TextEdit[];
  savesAsUtf8?: boolean;
}

/** What is wrong, before it has a place. */
export interface Problem {
  rule: string;
  severity: Severity;
  message: string;
  /** Further lines of the message. No other line break gets into a finding, since the rest may be a mod's text. */
  details?: string[];
  /** What to do. */
  hint: string;
  fix?: Fix;
}

export interface Finding extends Omit<Problem, 'details'> {
  /** Relative to the mod, with "/". */
  file: string;
  line: number;
  column: number;
  /** Absent when the finding is about the whole file. */
  span?: Span;
}

/** A result that may have problems. Where `value` is absent, `findings` holds the error that says why. */
export interface Outcome<T> {
  value?: T;
  findings: Finding[];
}

export function hasErrors(findings: readonly Finding[]): boolean {
  return findings.some(({ severity }) => severity === 'error');
}

export function wholeFileFinding(file: string, { message, details = [], hint, ...problem }: Problem): Finding {
  const lines = [message, ...details].map(oneLine);
  return Object.assign(problem, { message: lines.join('\n'), hint: oneLine(hint), file, line: 1, column: 1 });
}

/** In reading order, and each once: a broken `_dir.meta` is met by every file below it. */
export function tidyFindings(findings: readonly Finding[]): Finding[] {
  return uniqueBy(findings, ({ file, line, column, rule, message }) =>
    [file, line, column, rule, message].join('\0'),
  ).sort((a, b) => compareBytewise(a.file, b.file) || a.line - b.line || a.column - b.column);
}
