import path from 'node:path';
import { GAMES } from '../games/games.ts';
import type { FileCoverage } from '../play/findings/coverage.ts';
import type { TestResult } from '../play/players/scripts/written-tests.ts';
import type { Playset } from '../play/playset/playset.ts';
import { sumOf } from '../pure/collections.ts';
import { countOf, listOf } from '../pure/wording.ts';
import type { PlayFinding, TestReport } from '../workflows/test-mod.ts';
import { frameText } from '../workflows/test-reporters.ts';
import { displayPath, printFindings, tally } from './print-findings.ts';
import { paint, print, printable } from './terminal.ts';

type Range = FileCoverage['unreached'][number];

const MOST_FRAMES = 6;
const MOST_RANGES = 12;

export function rulesText({ rules, isVerified, fallback }: Pick<Playset, 'rules' | 'isVerified' | 'fallback'>): string {
  const reservations = `${isVerified ? '' : ', unverified'}${fallback ? `, since ${printable(fallback)}` : ''}`;
  return `${rules === 'game' ? "the game's own rules" : 'the built-in rules'}${reservations}`;
}

function testLines(root: string, { file, line, name, passed, skipped, message = '' }: TestResult): string[] {
  const verdict = passed ? paint('green', 'pass') : skipped ? paint('yellow', 'skip') : paint('red', 'FAIL');
  const [first = '', ...rest] = message.split('\n').map(printable);
  const reason = [`${displayPath(path.join(root, file))}:${line}: ${first}`, ...rest];
  return [`  ${verdict}  ${printable(name)}`, ...(passed ? [] : reason.map((text) => `        ${text}`))];
}

export function withDetails(finding: PlayFinding): PlayFinding {
  const { stack = [], replay } = finding;
  const details = [
    ...stack.slice(0, MOST_FRAMES).map((frame) => `at ${frameText(frame)}`),
    ...(replay === undefined
      ? []
      : [
          'Replay, for play --script:',
          ...replay
            .trimEnd()
            .split('\n')
            .map((line) => `  ${line}`),
        ]),
  ];
  return { ...finding, message: [finding.message, ...details].join('\n') };
}

function coverageLines(coverage: readonly FileCoverage[]): string[] {
  const [lines, reached] = [sumOf(coverage, (file) => file.lines), sumOf(coverage, (file) => file.reached)];
  if (lines === 0) return [];
  const gaps = coverage.filter(({ unreached }) => unreached.length > 0);
  const rangesOf = (ranges: Range[]): string =>
    listOf(
      ranges.map(([first, last]) => (first === last ? String(first) : `${first}-${last}`)),
      { most: MOST_RANGES },
    );
  const unused = coverage.filter((file) => file.unused.lines > 0);
  const listed = (file: FileCoverage, ranges: Range[], count: number): string =>
    `  ${printable(file.file)}: ${count === file.lines ? 'all' : rangesOf(ranges)}`;
  return [
    `Reached ${reached} of ${countOf(lines, 'line')}.${gaps.length > 0 ? ' Never reached:' : ''}`,
    ...gaps.map((file) => listed(file, file.unreached, file.lines - file.reached)),
    ...(unused.length > 0
      ? [
          `Of those, nothing loads or calls ${countOf(
            sumOf(unused, (file) => file.unused.lines),
            'line',
          )}:`,
        ]
      : []),
    ...unused.map((file) => listed(file, file.unused.ranges, file.unused.lines)),
  ];
}

function exploringLines({ explored, faultsOfTheGame }: TestReport): string[] {
  if (!explored) return [];
  const kinds = ['verb', 'action', 'condition', 'map'] as const;
  const used = kinds
    .filter((kind) => explored.used[kind].length > 0)
    .map((kind) => countOf(explored.used[kind].length, kind));
  const unused = kinds.flatMap((kind) => explored.unused[kind].map((id) => `${kind} ${id}`));
  return [
    explored.matches === 0
      ? 'There is no verb, unit, trigger or map to explore.'
      : `Explored ${countOf(explored.matches, 'match', 'matches')}${used.length > 0 ? `, and used ${listOf(used)}` : ''}.`,
    ...(explored.computerMatches > 0
      ? [`The computer played ${explored.computerMatches} of them against itself, as whole matches.`]
      : []),
    ...(unused.length > 0 ? [`Not used: ${listOf(unused)}.`] : []),
    ...faultsOfTheGame.map((fault) => `The game's scripts fail here without the mod too: ${fault}`),
  ].map(printable);
}

/** A note is printed without its hint, and these are what the modder must act on. */
function adviceOnUnplayed(findings: readonly PlayFinding[]): string[] {
  return [...new Set(findings.filter(({ rule }) => rule === 'inconclusive').map(({ hint }) => hint))];
}

export function printTestReport(report: TestReport): void {
  const { path: modPath, id = modPath, game, mod, tests, findings, coverage } = report;
  const root = mod?.root ?? path.resolve(modPath);
  print(
    paint('bold', `${printable(id)} (${GAMES[game].title}), on ${rulesText(report)}`),
    ...tests.flatMap((test) => testLines(root, test)),
    '',
  );
  printFindings(mod ?? { root, file: () => undefined }, findings.map(withDetails));
  const closing = [...exploringLines(report), ...coverageLines(coverage)];
  print(...closing, ...(closing.length > 0 ? [''] : []));
}

export function printTestSummary(reports: readonly TestReport[]): void {
  const tests = reports.flatMap((report) => report.tests);
  const counts = {
    passed: tests.filter(({ passed }) => passed).length,
    failed: tests.filter(({ passed, skipped }) => !passed && !skipped).length,
    skipped: tests.filter(({ skipped }) => skipped).length,
  };
  const ofTests = Object.entries(counts).flatMap(([verdict, count]) =>
    count > 0 ? [`${countOf(count, 'test')} ${verdict}`] : [],
  );
  const findings = reports.flatMap((report) => report.findings);
  const found = tally(findings) || paint('green', 'no errors or warnings');
  print(
    `Played ${countOf(reports.length, 'mod')}: ${listOf(ofTests) || 'no tests'}; ${found}.`,
    ...adviceOnUnplayed(findings).map((advice) => `${paint('yellow', 'Not all could be played.')} ${advice}`),
  );
}
