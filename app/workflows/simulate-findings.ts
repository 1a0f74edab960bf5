import { findingJson } from '../check/reporters.ts';
import { withLevels } from '../check/silence.ts';
import { wholeFileFinding } from '../mod/finding.ts';
import type { Mod } from '../mod/mod.ts';
import type { PlayProblem } from '../play/findings/findings.ts';
import { onePerLine } from '../play/findings/one-per-line.ts';
import { type PlayFinding, unreadSources } from './test-mod.ts';

export function findingsOfPlay(mod: Mod, problems: readonly PlayProblem[]): PlayFinding[] {
  const played = problems.map(({ file, ...problem }) => ({ ...wholeFileFinding(file, problem), ...problem }));
  return [...unreadSources(mod), ...onePerLine(withLevels(mod, played))];
}

export function playFindingJson(finding: PlayFinding): object {
  return { ...findingJson(finding), stack: finding.stack, replay: finding.replay };
}
