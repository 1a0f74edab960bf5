import path from 'node:path';
import { withoutBaseline, writeBaseline } from '../../check/baseline.ts';
import type { ModReport } from '../../check/report.ts';
import { GAMES } from '../../games/games.ts';
import { findMods } from '../../mod/find-mods.ts';
import { uniqueBy } from '../../pure/collections.ts';
import { countOf } from '../../pure/wording.ts';
import { isFile, resolveLinks } from '../../support/files.ts';
import { UsageError } from '../../support/user-error.ts';
import { type CheckedMod, checkMods, isPackedMod } from '../../workflows/check-mods.ts';
import { EXIT, type ExitCode, type GlobalOptions, environmentOf } from '../context.ts';
import { countBySeverity, displayPath, printFindings, printRecovery, tally } from '../print-findings.ts';
import { withProgressBar } from '../progress-bar.ts';
import { paint, print, printAside, printReport, printable, table } from '../terminal.ts';

export interface CheckOptions extends GlobalOptions {
  format: 'text' | 'json' | 'sarif' | 'github';
  fix?: boolean;
  strict?: boolean;
  quiet?: boolean;
  baseline?: string;
  updateBaseline?: boolean;
}

export async function check(targets: string[], options: CheckOptions): Promise<ExitCode> {
  const { format, fix, strict, quiet } = options;
  if (options.updateBaseline && !options.baseline)
    throw new UsageError('--update-baseline needs a file.', 'Name it with --baseline FILE.');
  // With a format for programs, stdout holds the report alone.
  const remark = (line: string): void => (format === 'text' ? print : printAside)(printable(line));

  const paths = uniqueBy(
    targets.flatMap((target) => (isPackedMod(target) ? target : findMods(target))),
    resolveLinks,
  );
  const checked = await withProgressBar((onProgress) =>
    checkMods(paths, environmentOf(options), { fix, onProgress, onRecovery: printRecovery }),
  );
  checked.flatMap(fixesMade).forEach(remark);
  const reports = againstBaseline(checked, options, remark).map((report) => ({
    ...report,
    findings: report.findings.filter(({ severity }) => !quiet || severity !== 'info'),
  }));

  if (format === 'text') printText(reports);
  else printReport((await import('../../check/reporters.ts'))[`${format}Report`](reports));
  const fails = reports.some(({ findings }) =>
    findings.some(({ severity }) => severity === 'error' || (strict && severity === 'warning')),
  );
  return fails ? EXIT.problem : EXIT.success;
}

function fixesMade({ path: modPath, fixed }: CheckedMod): string[] {
  return fixed.map(
    ({ file, line, fix }) => `Fixed ${displayPath(path.resolve(modPath, file))}:${line}: ${fix?.title ?? ''}`,
  );
}

function againstBaseline(
  reports: ModReport[],
  { baseline, updateBaseline }: CheckOptions,
  remark: (line: string) => void,
): ModReport[] {
  if (baseline === undefined) return reports;
  if (updateBaseline || !isFile(baseline)) {
    // Reading it first refuses a file that is something else.
    if (isFile(baseline)) withoutBaseline(baseline, []);
    writeBaseline(baseline, reports);
    remark(
      `Wrote ${countOf(reports.flatMap(({ findings }) => findings).length, 'finding')} to ${baseline}. From now on, only new ones are reported.`,
    );
  }
  return withoutBaseline(baseline, reports);
}

function printText(reports: readonly ModReport[]): void {
  for (const { path: modPath, mod, findings } of reports)
    printFindings(mod ?? { root: path.resolve(modPath), file: () => undefined }, findings);
  const rows = reports.map(({ path: modPath, id, game, findings }) => [
    id ?? '?',
    GAMES[game].title,
    ...(['error', 'warning', 'info'] as const).map((severity) => String(countBySeverity(findings, severity))),
    modPath,
  ]);
  const [heading = '', ...lines] = table([['Mod', 'Game', 'Errors', 'Warnings', 'Info', 'Folder'], ...rows], [2, 3, 4]);
  const findings = reports.flatMap((report) => report.findings);
  const fixable = findings.filter(({ fix }) => fix?.certain).length;
  print(
    paint('bold', heading),
    ...lines,
    '',
    `Checked ${countOf(reports.length, 'mod')}: ${tally(findings) || paint('green', 'no errors or warnings')}.`,
  );
  if (fixable > 0) print(`--fix can repair ${countOf(fixable, 'finding')}.`);
}
