import type { Lengths, Score } from '../../app/play/reports/balance/simulation.ts';
import { percent } from '../../app/pure/simulation-wording.ts';
import { countOf, listOf } from '../../app/pure/wording.ts';
import type { ShownReport } from '../../app/workflows/shown-report.ts';

export const SCORE_HINT =
  'A dot is the share of the wins, and the shaded range is where it very likely lies. The dashed line is even.';

export function matchCount(count: number): string {
  return `${count.toLocaleString('en')} ${count === 1 ? 'match' : 'matches'}`;
}

export function likelyRange({ interval: [low, high] }: Score): string {
  return `${percent(low)} to ${percent(high)}`;
}

export function usualLength({ turns: { short, median, long }, histogram }: Lengths, withoutMod?: Lengths): string {
  if (histogram.length === 0) return 'No match could be played to its end.';
  const spread = short === long ? '' : `, and half of them last from ${short} to ${long}`;
  const before = withoutMod ? ` Without the mod, it lasts ${withoutMod.turns.median}.` : '';
  return `A typical match lasts ${countOf(median, 'turn')}${spread}.${before}`;
}

/** What the matches could not show, a sentence or two each. */
export function limitsOf({ rules, leftOut, notes }: ShownReport): string[] {
  const verbs = listOf(leftOut.map(({ name }) => name));
  return [
    rules === 'game'
      ? "The matches ran on the game's own scripts."
      : "The matches ran on Groovebench's built-in rules, which stand in for the game's scripts.",
    ...(leftOut.length > 0 ? [`These orders were left out, for want of a script: ${verbs}.`] : []),
    ...notes,
  ];
}
