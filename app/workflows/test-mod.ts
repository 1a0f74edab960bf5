import { CheckContext } from '../check/context.ts';
import { didYouMean } from '../check/fixes.ts';
import type { ModReport } from '../check/report.ts';
import { judgeReference } from '../check/rules/unknown-reference.ts';
import { withLevels } from '../check/silence.ts';
import { resolveFolder } from '../games/user-settings.ts';
import { mapOf } from '../mod/assets/readers.ts';
import { filesOf } from '../mod/assets/roles.ts';
import { loadBaseGame, originalAssetsOf } from '../mod/base/load.ts';
import type { Environment } from '../mod/environment.ts';
import { type Finding, wholeFileFinding } from '../mod/finding.ts';
import { textReadingFindings } from '../mod/maps/mod-maps.ts';
import type { Mod } from '../mod/mod.ts';
import { STRAY_SOURCES } from '../mod/stray-folders.ts';
import { KINDS } from '../mod/symbols/kinds.ts';
import { rulebookOf } from '../mod/triggers/read.ts';
import { yamlOf } from '../mod/yaml-file.ts';
import type { PlayProblem, UsedName } from '../play/findings/findings.ts';
import { onePerLine } from '../play/findings/one-per-line.ts';
import type { Playset, RuleSet } from '../play/playset/playset.ts';
import { readPlayset } from '../play/playset/read-playset.ts';
import type { Playtest, PlaytestOptions } from '../play/reports/playtest.ts';
import type { SandboxThread } from '../play/threads/sandbox-thread.ts';
import { playtestOn } from '../play/threads/threaded-playtest.ts';
import type { Span } from '../pure/line-index.ts';
import type { SourceLine } from '../pure/source-line.ts';
import { quote } from '../pure/wording.ts';
import { compareBytewise } from '../support/order.ts';

export type PlayFinding = Finding & Pick<PlayProblem, 'stack' | 'replay' | 'recording'>;

/** What playing one mod has shown. */
export interface TestReport extends ModReport, Omit<Playtest, 'problems' | 'names'> {
  rules: RuleSet;
  /** Why the game's folder was not used. */
  fallback?: string;
  isVerified: boolean;
  findings: PlayFinding[];
}

export async function playsetOf(mod: Mod, environment: Environment): Promise<Playset> {
  return readPlayset(mod, await loadBaseGame(mod.game, environment), {
    gameDir: resolveFolder(mod.game, environment.host, 'gameDir', environment),
    originalAssets: originalAssetsOf(mod.game, environment),
  });
}

/** What keeps config, triggers, maps or tests out of a run. A pass would otherwise say nothing of them. */
export function unreadSources(mod: Mod): Finding[] {
  return [
    ...mod.snapshot.findings,
    ...filesOf(mod, 'config').flatMap((file) => yamlOf(file).findings),
    ...filesOf(mod, 'map').flatMap((file) => mapOf(file).findings),
    ...textReadingFindings(mod),
    ...rulebookOf(mod).findings,
  ].filter(({ severity, rule }) => severity === 'error' || (severity === 'warning' && rule === STRAY_SOURCES));
}

/** Lua knows only lines, so a finding covers the whole of one. */
function spanOfLine(mod: Mod, { file, line }: SourceLine): Span | undefined {
  const source = /\.(lua|ya?ml)$/i.test(file) ? mod.file(file) : undefined;
  const lines = source?.attempt('', source.lines).value;
  return lines && { start: lines.startOf(line), end: lines.startOf(line) + lines.lineText(line).trimEnd().length };
}

function findingOf(mod: Mod, { file, line, stack, replay, recording, ...problem }: PlayProblem): PlayFinding {
  return { ...wholeFileFinding(file, problem), line, span: spanOfLine(mod, { file, line }), stack, replay, recording };
}

/** What playing has shown, with what was left out of it, in the order of the files. */
export function findingsOfPlay(mod: Mod, problems: readonly PlayProblem[]): PlayFinding[] {
  const played = problems.map((problem) => findingOf(mod, problem));
  const unread = unreadSources(mod).map((found) => ({ ...found, hint: `${found.hint} It was played without this.` }));
  const findings = [...unread, ...onePerLine(withLevels(mod, played))];
  return findings.sort((a, b) => compareBytewise(a.file, b.file) || a.line - b.line);
}

/** `check` has already judged those that a script writes out in the call. */
async function unknownNames(mod: Mod, names: UsedName[], environment: Environment): Promise<PlayProblem[]> {
  // Scripts name no sprites, so the art need not be decoded.
  const context = new CheckContext(mod, await loadBaseGame(mod.game, environment), []);
  const { symbols } = context;
  const written = new Set(symbols.references.map(({ kind, name }) => `${kind} ${name}`));
  const doubtful = names.filter(({ kind, name }) => !symbols.exists(kind, name) && !written.has(`${kind} ${name}`));
  return doubtful.flatMap(({ kind, name, file, line }): PlayProblem[] => {
    const source = mod.file(file);
    const verdict = source && judgeReference({ kind, name, file: source, span: { start: 0, end: 0 } }, context);
    if (!verdict) return [];
    return [
      {
        ...{ file, line, rule: 'unknown-at-run-time' },
        // A script may ask for a name to learn whether it exists.
        severity: verdict.severity === 'info' ? 'info' : 'warning',
        message: verdict.message ?? `There is no ${KINDS[kind].noun} ${quote(name)}.`,
        hint: verdict.hint ?? didYouMean(verdict.suggestion, 'Add it, or correct how the name is built.'),
      },
    ];
  });
}

/** Runs a mod's tests and explores it, on a thread that the caller may end. */
export async function testMod(
  mod: Mod,
  environment: Environment,
  options: PlaytestOptions,
  thread: SandboxThread,
): Promise<Omit<TestReport, 'path'>> {
  const playset = await playsetOf(mod, environment);
  const { problems, names, ...results } = await playtestOn(thread, playset, options);
  return {
    ...results,
    mod,
    id: mod.manifest.value?.id,
    game: mod.game.id,
    rules: playset.rules,
    fallback: playset.fallback,
    isVerified: playset.isVerified,
    findings: findingsOfPlay(mod, [...problems, ...(await unknownNames(mod, names, environment))]),
  };
}

export function hasFailed({ tests, findings }: Pick<TestReport, 'tests' | 'findings'>): boolean {
  return (
    tests.some(({ passed, skipped }) => !passed && !skipped) || findings.some(({ severity }) => severity === 'error')
  );
}
