import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Finding } from '../mod/finding.ts';
import { oneLine } from '../pure/wording.ts';
import { printableJson } from '../support/json.ts';
import { isInside } from '../support/paths.ts';
import { VERSION } from '../support/product.ts';
import type { ModReport } from './report.ts';
import { RULE_CATALOGUE } from './rules.ts';

export function findingJson({ rule, severity, file, line, column, message, hint }: Finding): object {
  return { rule, severity, file, line, column, message, hint };
}

/** Scripts depend on this shape. */
export function jsonReport(reports: readonly ModReport[]): string {
  const mods = reports.map(({ path: modPath, id, game, findings }) => ({
    path: modPath,
    id: id ?? null,
    game,
    findings: findings.map(findingJson),
  }));
  return printableJson({ mods });
}

/** From the working folder, where CI has the repository. Undefined for a file outside it. */
function fromWorkingFolder(absolute: string): string | undefined {
  return isInside(process.cwd(), absolute)
    ? path.relative(process.cwd(), absolute).split(path.sep).join('/')
    : undefined;
}

function located(reports: readonly ModReport[]): (Finding & { absolute: string })[] {
  return reports.flatMap((report) =>
    report.findings.map((finding) => ({ ...finding, absolute: path.resolve(report.path, finding.file) })),
  );
}

export function sarifReport(reports: readonly ModReport[]): string {
  const results = located(reports).map(({ rule, severity, message, hint, absolute, line, column }) => ({
    ruleId: rule,
    level: severity === 'info' ? 'note' : severity,
    message: { text: `${message} ${hint}` },
    locations: [
      {
        physicalLocation: {
          artifactLocation: {
            uri:
              fromWorkingFolder(absolute)?.split('/').map(encodeURIComponent).join('/') ?? pathToFileURL(absolute).href,
          },
          region: { startLine: line, startColumn: column },
        },
      },
    ],
  }));
  const rules = RULE_CATALOGUE.map(({ id, summary }) => ({ id, shortDescription: { text: summary } }));
  const run = {
    tool: { driver: { name: 'Groovebench', version: VERSION, rules } },
    columnKind: 'utf16CodeUnits',
    results,
  };
  return printableJson({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] });
}

/** Workflow commands, which GitHub shows on the lines of a pull request. */
export function githubReport(reports: readonly ModReport[]): string {
  const escaped = (text: string, special: RegExp): string => oneLine(text.replace(special, encodeURIComponent));
  const lines = located(reports).map(({ rule, severity, message, hint, absolute, line, column }) => {
    const file = escaped(fromWorkingFolder(absolute) ?? absolute, /[%\r\n:,]/g);
    const text = escaped(`${message}\n${hint}`, /[%\r\n]/g);
    return `::${severity === 'info' ? 'notice' : severity} file=${file},line=${line},col=${column},title=${rule}::${text}`;
  });
  return lines.join('\n');
}
