import type { PlayedMatch } from '../../play/reports/balance/simulation.ts';
import { matchesSearch } from '../../pure/names.ts';

export interface MatchFilter {
  /** Without an `id`, all of its kind. */
  purpose?: { kind: string; id?: string };
  score?: number;
  ending?: string;
  /** Words of the title. */
  search?: string;
}

export interface ListedMatch extends PlayedMatch {
  /** Among those of its purpose, from 1. Unlike its place among all, that stays while a run goes on. */
  number: number;
  key: string;
}

export interface MatchPage {
  /** How many pass the filter. */
  total: number;
  matches: ListedMatch[];
}

export function listMatches(played: readonly PlayedMatch[]): ListedMatch[] {
  const counts = new Map<string, number>();
  return played.map((match) => {
    const purpose = `${match.purpose.kind} ${match.purpose.id ?? ''}`;
    const number = (counts.get(purpose) ?? 0) + 1;
    counts.set(purpose, number);
    return { ...match, number, key: `${purpose} ${number}` };
  });
}

/** Some of the matches that pass a filter. A run has thousands. */
export function matchPage(played: readonly PlayedMatch[], filter: MatchFilter, from: number, count: number): MatchPage {
  const is = <Value>(wanted: Value | undefined, value: Value): boolean => wanted === undefined || wanted === value;
  const passing = listMatches(played)
    .filter(({ purpose }) => is(filter.purpose?.kind, purpose.kind) && is(filter.purpose?.id, purpose.id))
    .filter(
      ({ score, ending }) => is(filter.score, ending === 'interrupted' ? NaN : score) && is(filter.ending, ending),
    )
    .filter(({ title }) => matchesSearch({ id: '', name: title }, filter.search ?? ''));
  return { total: passing.length, matches: passing.slice(from, from + count) };
}
