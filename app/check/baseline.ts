import fs from 'node:fs';
import type { Finding } from '../mod/finding.ts';
import { decodeText } from '../formats/text.ts';
import { naming } from '../formats/format-error.ts';
import { writeAtomically } from '../support/files.ts';
import { isRecord, parseJson } from '../support/json.ts';
import { UsageError } from '../support/user-error.ts';
import type { ModReport } from './report.ts';

const VERSION = 1;

/** A finding is known by the text of its line, not by its number, so edits elsewhere do not bring it back. */
interface Accepted {
  rule: string;
  file: string;
  /** Absent where a JSON report serves as the baseline. */
  text?: string;
  message: string;
}

function textOf({ mod }: ModReport, { file, line, span }: Finding): string {
  return (span && mod?.file(file)?.lines().lineText(line).trim()) ?? '';
}

export function writeBaseline(file: string, reports: readonly ModReport[]): void {
  const mods = reports.map((report) => ({
    id: report.id ?? null,
    findings: report.findings.map((finding): Accepted => ({
      rule: finding.rule,
      file: finding.file,
      text: textOf(report, finding),
      message: finding.message,
    })),
  }));
  writeAtomically(file, `${JSON.stringify({ version: VERSION, mods }, null, 2)}\n`);
}

/** Leaves out the findings that the baseline accepts, each as many times as it is listed. */
export function withoutBaseline(file: string, reports: readonly ModReport[]): ModReport[] {
  const mods = readBaseline(file);
  return reports.map((report) => {
    const accepted = mods.filter(({ id }) => id === (report.id ?? null)).flatMap(({ findings }) => findings);
    const take = (finding: Finding, matches: (item: Accepted) => boolean): boolean => {
      const index = accepted.findIndex(
        (item) => item.rule === finding.rule && item.file === finding.file && matches(item),
      );
      return index >= 0 && accepted.splice(index, 1).length > 0;
    };
    const findings = report.findings
      .filter(
        (found) =>
          !take(
            found,
            ({ text, message }) =>
              message === found.message && (text ?? textOf(report, found)) === textOf(report, found),
          ),
      )
      // A later release may word a message otherwise.
      .filter((found) => !take(found, ({ text }) => text === textOf(report, found)));
    return { ...report, findings };
  });
}

function readBaseline(file: string): { id: unknown; findings: Accepted[] }[] {
  // PowerShell's ">" saves a report as UTF-16.
  const stored = parseJson(naming(file, () => decodeText(fs.readFileSync(file)).text));
  if (!isRecord(stored) || !Array.isArray(stored.mods)) {
    throw new UsageError(
      `${file} is not a baseline.`,
      'Name a new file, and it is created from the findings of today.',
    );
  }
  if (Number(stored.version) > VERSION)
    throw new UsageError(`${file} was written by a newer Groovebench.`, 'Update Groovebench.');
  const isAccepted = (item: unknown): item is Accepted =>
    isRecord(item) && typeof item.rule === 'string' && typeof item.file === 'string';
  return stored.mods
    .filter(isRecord)
    .map(({ id, findings }) => ({ id, findings: Array.isArray(findings) ? findings.filter(isAccepted) : [] }));
}
