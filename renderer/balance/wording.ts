import type { Lengths, Score } from '../../app/play/reports/balance/simulation.ts';
import { sumOf } from '../../app/pure/collections.ts';
import { LEAST_FOR_LENGTHS, percent } from '../../app/pure/simulation-wording.ts';
import { countOf, listOf } from '../../app/pure/wording.ts';
import type { ShownReport } from '../../app/workflows/shown-report.ts';

export const SCORE_HINT =
  'A dot is the share of the wins, and the shaded range is where it very likely lies. The dashed line is even.';

export function matchCount(count: number): string {
  return `${count.toLocaleString('en')} ${count === 1 ? 'match' : 'matches'}`;
}

/** Why a run has more matches than a card tells of. Empty if all had one purpose. */
export function matchesByPurpose(report: ShownReport, unit?: string): string {
  const { verdicts, commanders, maps, lengths, lengthsFrom, withoutMod } = report;
  const subjects = [...verdicts, ...commanders, ...maps].filter(({ matches }) => matches > 0);
  const own = subjects.length === 1 ? subjects[0] : subjects.find((other) => 'class' in other && other.class === unit);
  const others = sumOf(subjects, (subject) => (subject === own ? 0 : subject.matches));
  const parts: [number, string][] = [
    [own?.matches ?? 0, `to judge ${own?.name}`],
    [others, own ? 'to judge the rest' : 'for the verdicts'],
    [lengthsFrom === 'free-play' ? lengths.matches : 0, 'to see how ordinary matches go'],
    [withoutMod?.matches ?? 0, 'without the mod'],
  ];
  const told = parts.filter(([count]) => count > 0).map(([count, why]) => `${count.toLocaleString('en')} ${why}`);
  return told.length > 1 ? `That is ${listOf(told)}.` : '';
}

/** A score that allows no judgement would look like one, without its range beside it. */
export function scoreGist(
  words: string,
  { score, matches, judgement }: { score: number; matches: number; judgement: string },
): string {
  if (matches === 0) return '';
  return judgement === 'unclear'
    ? `after ${matchCount(matches)}`
    : `${words} ${percent(score)} in ${matchCount(matches)}`;
}

export function likelyRange({ interval: [low, high] }: Score): string {
  return `${percent(low)} to ${percent(high)}`;
}

export function usualLength(
  { turns: { short, median, long }, histogram, endings, matches }: Lengths,
  withoutMod?: Lengths,
): string {
  if (histogram.length === 0) return 'No match could be played to its end.';
  if (matches < LEAST_FOR_LENGTHS)
    return `Only ${matchCount(matches)} could be played, which is too few to tell how they go.`;
  const spread = short === long ? '' : `, and half of them last from ${short} to ${long} turns`;
  const stopped = endings['turn-limit'] / matches;
  const draws = stopped > 0 ? ` The turn limit stopped ${percent(stopped)} of them as draws.` : '';
  const before = withoutMod ? ` Without the mod, a typical one lasts ${countOf(withoutMod.turns.median, 'turn')}.` : '';
  return `A typical match lasts ${countOf(median, 'turn')}${spread}.${draws}${before}`;
}

/** What the matches could not show, a sentence or two each. */
export function limitsOf({ rules, leftOut }: ShownReport): string[] {
  const verbs = listOf(leftOut.map(({ name }) => name));
  return [
    rules === 'game'
      ? "The matches ran on the game's own scripts."
      : "The matches ran on Groovebench's built-in rules, which stand in for the game's scripts.",
    ...(leftOut.length > 0 ? [`These orders were left out, for want of a script: ${verbs}.`] : []),
  ];
}
