import { sumOf } from '../../../pure/collections.ts';
import type { Programme } from './programme.ts';
import { finished } from './results.ts';
import { meanOf } from './statistics.ts';
import type { Study } from './study.ts';
import { ROUNDS, WORK } from './tuning.ts';
import { UnitStudy } from './unit-study.ts';
import { workOf } from './work.ts';

// How much each study may play. Nothing here depends on the clock, or on which thread was faster.

/** Exactly so many matches, or as many as it needs within so much work. */
export type Allowance = { matches: number } | { work: number };

export const isPlayable = (study: Study): boolean => study.isPlayable;

function withSkirmishes(
  allowances: [Study, Allowance][],
  of: (allowance: Allowance, skirmishes: Study) => Allowance,
): Map<Study, Allowance> {
  const ofSkirmishes = allowances.flatMap(([study, allowance]): [Study, Allowance][] =>
    study instanceof UnitStudy ? [[study.skirmishes, of(allowance, study.skirmishes)]] : [],
  );
  return new Map([...allowances, ...ofSkirmishes]);
}

/** In whole pairs, the first ones first. An odd match goes to the first. */
function dealt(matches: number, studies: readonly Study[]): [Study, Allowance][] {
  const pairs = Math.floor(matches / 2);
  return studies.map((study, index) => {
    const own = Math.floor(pairs / studies.length) + Number(index < pairs % studies.length);
    return [study, { matches: own * 2 + (index === 0 ? matches % 2 : 0) }];
  });
}

/** Small fights are no matches, and a unit has no more of them than of those. */
export function shareMatches(programme: Programme, matches: number): Map<Study, Allowance> {
  const [subjects, background] = [programme.subjects.filter(isPlayable), programme.background.filter(isPlayable)];
  const share = (WORK.freePlayShare * background.length) / (1 + WORK.freePlayShare * background.length);
  const aside = 2 * Math.round((matches * share) / 2);
  return withSkirmishes(
    [...dealt(matches - aside, subjects), ...dealt(aside, background)],
    (allowance, { mostMatches }) => ({
      matches: Math.min('matches' in allowance ? allowance.matches - (allowance.matches % 2) : 0, mostMatches),
    }),
  );
}

/** `ofMatch` is the work that a match of this mod has been seen to take. */
export function shareWork(programme: Programme, ofMatch: number): Map<Study, Allowance> {
  const playable = programme.subjects.filter(isPlayable);
  const all = WORK.forSubject * Math.min(playable.length, WORK.mostFullSubjects);
  const subjects = playable.slice(
    0,
    Math.max(Math.floor(all / (ofMatch * WORK.leastUsefulMatches)), WORK.mostFullSubjects),
  );
  const work = all / subjects.length;
  return withSkirmishes(
    [
      ...subjects.map((study): [Study, Allowance] => [study, { work }]),
      ...programme.background
        .filter(isPlayable)
        .map((study): [Study, Allowance] => [study, { work: all * WORK.freePlayShare }]),
    ],
    () => ({ work: work * WORK.skirmishShare }),
  );
}

export function isUnfinished(study: Study): boolean {
  return matchesLeft(study, { work: Infinity }) > 0;
}

/** As much work again, beyond what each has had. Those that have had the fewest matches come first. */
export function shareMoreWork(programme: Programme, wanted: readonly Study[]): Map<Study, Allowance> {
  const subjects = wanted.filter(isUnfinished).sort((a, b) => a.results.length - b.results.length);
  const played = programme.subjects.flatMap(({ results }) => results);
  const shares = shareWork({ ...programme, subjects }, Math.max(meanOf(played.map(workOf)), WORK.ofMatch));
  return new Map(
    Array.from(shares, ([study, share]) => [
      study,
      { work: sumOf(study.results, workOf) + ('work' in share ? share.work : 0) },
    ]),
  );
}

/** How many more matches it may play, as far as can be told now. */
export function matchesLeft(study: Study, allowance: Allowance): number {
  const { results, mostMatches } = study;
  if ('matches' in allowance) return allowance.matches - results.length;
  if (results.length === 0) return Math.min(2, mostMatches);
  if (study.isClear || (results.length >= ROUNDS.least && finished(results).length === 0)) return 0;
  const spent = sumOf(results, workOf);
  const affordable = Math.max(allowance.work - spent, 0) / (spent / results.length);
  return Math.min(2 * Math.floor(affordable / 2), mostMatches - results.length);
}

export function nextRoundSize(study: Study, allowance: Allowance): number {
  const played = study.results.length;
  const usual = Math.min(Math.max(2 * Math.floor(played / 4), ROUNDS.least), ROUNDS.most);
  // The first pair shows what a match costs, and the rest of the first round follows it.
  return Math.min(played < ROUNDS.least ? ROUNDS.least - played : usual, matchesLeft(study, allowance));
}
