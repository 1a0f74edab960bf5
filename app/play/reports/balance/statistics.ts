import { sumOf } from '../../../pure/collections.ts';
import type { CountedScore } from './simulation.ts';

/** A normal figure is within so many standard deviations of its mean, 95 times in 100. */
export const Z_95 = 1.96;

export function rounded(value: number): number {
  return Math.round(value * 1000) / 1000;
}

export function meanOf(values: readonly number[]): number {
  return sumOf(values, (value) => value) / Math.max(values.length, 1);
}

export function shareOfDraws(scores: readonly number[]): number {
  return meanOf(scores.map((score) => Number(score > 0 && score < 1)));
}

/** Scores with draws among them vary less than wins and losses alone, by at least this factor. */
export function dispersionOf(scores: readonly number[]): number {
  return Math.max(1 - meanOf(scores.map((score) => 4 * score * (1 - score))), 0.5);
}

/** With Wilson's interval, which also holds for few matches and for scores near 0 or 1. */
export function scoreOf(scores: readonly number[]): CountedScore {
  if (scores.length === 0) return { score: 0.5, interval: [0, 1], matches: 0 };
  const [score, count] = [meanOf(scores), scores.length / dispersionOf(scores)];
  const pull = Z_95 ** 2 / count;
  const centre = (score + pull / 2) / (1 + pull);
  const reach = Math.sqrt(pull * score * (1 - score) + pull ** 2 / 4) / (1 + pull);
  return {
    score: rounded(score),
    interval: [rounded(Math.max(centre - reach, 0)), rounded(Math.min(centre + reach, 1))],
    matches: scores.length,
  };
}

/** The value below which this share of them lies. */
export function quantileOf(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.max(Math.ceil(share * values.length) - 1, 0)] ?? 0;
}
