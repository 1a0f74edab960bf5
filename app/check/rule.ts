import type { Finding, Fix, Severity } from '../mod/finding.ts';
import type { Mod } from '../mod/mod.ts';
import type { SourceFile } from '../mod/source-file.ts';
import type { Span } from '../pure/line-index.ts';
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

export const DUPLICATE_MOD_ID: RuleInfo = { id: 'duplicate-mod-id', summary: 'Two mods of one run with the same id.' };
export const CHECK_FAILED: RuleInfo = {
  id: 'check-failed',
  summary: 'A rule, or a whole mod, could not be checked. The rest still was.',
};

export function toFinding(rule: RuleInfo, { file, at, ...problem }: Report): Finding {
  return file.finding(at, { rule: rule.id, ...problem });
}
