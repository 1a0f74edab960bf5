import fs from 'node:fs';
import { naming } from '../formats/format-error.ts';
import { decodeText } from '../formats/text.ts';
import type { Finding } from '../mod/finding.ts';
import { groupBy } from '../pure/collections.ts';
import { writeThroughLinks } from '../support/files.ts';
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

function asAccepted({ mod }: ModReport, { rule, file, line, span, message }: Finding): Accepted {
  return { rule, file, text: (span && mod?.file(file)?.lines().lineText(line).trim()) ?? '', message };
}

export function writeBaseline(file: string, reports: readonly ModReport[]): void {
  const mods = reports.map((report) => ({
    id: report.id ?? null,
    findings: report.findings.map((finding) => asAccepted(report, finding)),
  }));
  writeThroughLinks(file, `${JSON.stringify({ version: VERSION, mods }, null, 2)}\n`);
}

/** Leaves out the findings that the baseline accepts, each as many times as it is listed. */
export function withoutBaseline(file: string, reports: readonly ModReport[]): ModReport[] {
  const mods = readBaseline(file);
  return reports.map((report) => {
    const accepted = mods.filter(({ id }) => id === (report.id ?? null)).flatMap(({ findings }) => findings);
    const spent = new Set<Accepted>();
    const without = (found: readonly Finding[], parts: readonly (keyof Accepted)[], usable = accepted): Finding[] => {
      const keyOf = (item: Accepted): string => JSON.stringify(parts.map((part) => item[part]));
      const unspent = groupBy(
        usable.filter((item) => !spent.has(item)),
        keyOf,
      );
      return found.filter((finding) => {
        const item = unspent.get(keyOf(asAccepted(report, finding)))?.pop();
        if (item) spent.add(item);
        return !item;
      });
    };
    const unmatched = without(report.findings, ['rule', 'file', 'text', 'message']);
    const fromReports = accepted.filter(({ text }) => text === undefined);
    // A later release may word a message otherwise.
    const findings = without(without(unmatched, ['rule', 'file', 'message'], fromReports), ['rule', 'file', 'text']);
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
