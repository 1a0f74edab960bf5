import { findingJson, githubReport } from '../check/reporters.ts';
import { type Finding, wholeFileFinding } from '../mod/finding.ts';
import type { Frame } from '../play/match/faults/fault.ts';
import { oneLine } from '../pure/wording.ts';
import { printableJson } from '../support/json.ts';
import type { PlayFinding, TestReport } from './test-mod.ts';

export function frameText({ file, line, name }: Frame): string {
  return `${file}:${line}${name === undefined ? '' : ` in ${name}`}`;
}

export function playFindingJson(finding: PlayFinding): object {
  return {
    ...findingJson(finding),
    stack: finding.stack?.map(({ file, line, name }) => ({ file, line, name })),
    replay: finding.replay,
  };
}

/** Scripts depend on this shape. */
function json(reports: readonly TestReport[]): string {
  const mods = reports.map(
    ({ path, id, game, rules, fallback, isVerified, tests, findings, coverage, explored, faultsOfTheGame }) => ({
      ...{ path, id: id ?? null, game, rules, fallback, unverified: !isVerified, tests },
      findings: findings.map(playFindingJson),
      ...{ coverage, explored, faultsOfTheGame },
    }),
  );
  return printableJson({ mods });
}

function github(reports: readonly TestReport[]): string {
  const failures = ({ tests }: TestReport): Finding[] =>
    tests
      .filter(({ passed }) => !passed)
      .map(({ file, line, name, message = '', skipped }) => ({
        ...wholeFileFinding(file, {
          rule: skipped ? 'skipped-test' : 'failed-test',
          severity: skipped ? 'info' : 'error',
          message: name,
          hint: message,
        }),
        line,
      }));
  return githubReport(reports.map((report) => ({ ...report, findings: [...failures(report), ...report.findings] })));
}

function escapedXml(text: string): string {
  const printable = text.split('\n').map(oneLine).join('\n');
  return printable.replace(/[<>&"\n]|[\ufffe\uffff]/g, (character) =>
    character > '\uff00' ? '?' : `&#${character.charCodeAt(0)};`,
  );
}

function element(name: string, attributes: Record<string, string | number>, ...children: string[]): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapedXml(String(value))}"`);
  return `<${name}${written.join('')}${children.length > 0 ? `>${children.join('\n')}</${name}>` : '/>'}`;
}

function findingText({ file, line, severity, message, hint, stack = [], replay = '' }: PlayFinding): string {
  return escapedXml(
    [`${file}:${line}: ${severity}: ${message}`, hint, ...stack.map(frameText), replay].join('\n').trimEnd(),
  );
}

/** A suite for each mod. Each error that playing found is a failed case. */
function junit(reports: readonly TestReport[]): string {
  const suites = reports.map(({ path, id = path, rules, tests, findings, explored }) => {
    const errors = findings.filter(({ severity }) => severity === 'error');
    const cases = [
      ...tests.map(({ file, line, name, passed, skipped, message = '' }) =>
        element(
          'testcase',
          { classname: `${id}.${file}`, name, file, line },
          ...(passed ? [] : [element(skipped ? 'skipped' : 'failure', { message })]),
        ),
      ),
      ...errors.map((finding) => {
        const { file, line, rule, message } = finding;
        const failure = element('failure', { type: rule, message }, findingText(finding));
        return element('testcase', { classname: `${id}.playing`, name: `${file}:${line}`, file, line }, failure);
      }),
      ...(explored && errors.length === 0
        ? [element('testcase', { classname: `${id}.playing`, name: 'Exploring finds no error' })]
        : []),
    ];
    const skipped = tests.filter((test) => test.skipped).length;
    const failures = tests.filter(({ passed }) => !passed).length - skipped + errors.length;
    return element(
      'testsuite',
      { name: id, tests: cases.length, failures, errors: 0, skipped },
      '',
      element('properties', {}, element('property', { name: 'rules', value: rules })),
      ...cases,
      element('system-out', {}, ...findings.filter(({ severity }) => severity !== 'error').map(findingText)),
      '',
    );
  });
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('testsuites', {}, '', ...suites, '')}`;
}

export const TEST_REPORTERS = { json, github, junit };
