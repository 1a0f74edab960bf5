import type { Finding, Fix, Severity } from '../mod/finding.ts';
import type { Mod } from '../mod/mod.ts';
import type { SourceFile } from '../mod/source-file.ts';
import type { Span } from '../pure/line-index.ts';
import { memoizedByAll } from '../support/memo.ts';
import type { CheckContext } from './context.ts';

export interface Report {
  file: SourceFile;
  /** Absent for the whole file. */
  at?: Span;
  severity: Severity;
  message: string;
  hint: string;
  fix?: Fix;
}

export interface RuleInfo {
  id: string;
  /** One line, for the docs and for SARIF. */
  summary: string;
}

/** Looks at the whole mod, on every check. */
export interface ModRule extends RuleInfo {
  check(context: CheckContext): Iterable<Report>;
}

/** Looks at one file and at nothing else, so its findings last as long as the file does. */
export interface FileRule extends RuleInfo {
  checkFile(file: SourceFile, game: Mod['game']): Iterable<Report>;
}

export type Rule = ModRule | FileRule;

/** `find` sees nothing but its inputs, and so is run again only when one of them is another object. */
export function remembered<Inputs extends [object, ...unknown[]]>(
  find: (...inputs: Inputs) => Iterable<Report>,
): (...inputs: Inputs) => readonly Report[] {
  return memoizedByAll((...inputs: Inputs) => [...find(...inputs)]);
}

/** Makes a whole check of such a function. Without inputs, it holds back. */
export function given<Inputs extends [object, ...unknown[]]>(
  inputsOf: (context: CheckContext) => Inputs | undefined,
  find: (...inputs: Inputs) => Iterable<Report>,
): ModRule['check'] {
  const reportsFor = remembered(find);
  return (context) => {
    const inputs = inputsOf(context);
    return inputs ? reportsFor(...inputs) : [];
  };
}

export const DUPLICATE_MOD_ID: RuleInfo = { id: 'duplicate-mod-id', summary: 'Two mods of one run with the same id.' };
export const CHECK_FAILED: RuleInfo = {
  id: 'check-failed',
  summary: 'A rule, or a whole mod, could not be checked. The rest still was.',
};

export const toFinding = memoizedByAll(({ file, at, ...problem }: Report, rule: RuleInfo): Finding =>
  file.finding(at, { rule: rule.id, ...problem }),
);
