import { scoreOf, shareOfDraws } from './statistics.ts';
import { LEAST_JUDGED, SCORES } from './tuning.ts';

/** How scores stand to the `even` one. With `drawn`, too few matches were decided to tell. */
export type Standing = 'above' | 'below' | 'even' | 'unclear' | 'drawn';

export function standingOf(scores: readonly number[], even = 0.5): Standing {
  if (scores.length < LEAST_JUDGED) return 'unclear';
  const { score, interval } = scoreOf(scores);
  const [low, high] = interval;
  if (low > even && score > even + SCORES.tolerance) return 'above';
  if (high < even && score < even - SCORES.tolerance) return 'below';
  if (shareOfDraws(scores) > SCORES.mostDraws) return 'drawn';
  const isNear = Math.abs(score - even) <= SCORES.tolerance;
  return isNear && low >= even - SCORES.fairReach && high <= even + SCORES.fairReach ? 'even' : 'unclear';
}

export function isScoreClear(scores: readonly number[]): boolean {
  const [low, high] = scoreOf(scores).interval;
  return scores.length >= SCORES.leastMatches && high - low <= SCORES.clearWidth;
}

/** What is said of the standings that commanders and maps have in common. */
export const COMMON_JUDGEMENTS: Record<Exclude<Standing, 'above' | 'below'>, ['fair' | 'unclear', string]> = {
  even: ['fair', 'That is fair.'],
  unclear: ['unclear', 'More matches are needed to judge it.'],
  drawn: ['unclear', 'Most matches were draws, so that says little.'],
};
