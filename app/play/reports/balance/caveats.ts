import { countOf, listOf } from '../../../pure/wording.ts';
import type { PlayerRecord } from '../../players/computer/self-play.ts';
import type { Catalogue } from '../../playset/catalogue.ts';
import type { UnitClass, Verb } from '../../playset/entries.ts';
import { type Result, countIn, finished, nameOf } from './results.ts';
import { LEAST_JUDGED } from './tuning.ts';

// What weakens a verdict.

/** Most units have these, and a match's record does not say whose use of one it was. */
const COMMON_VERBS = ['attack', 'capture', 'load', 'reinforce', 'wait'];

/** Those that set it apart. */
export function ownVerbsOf(catalogue: Catalogue, unitClass: UnitClass): Verb[] {
  return catalogue.verbsOf(unitClass).filter(({ id, isUniversal }) => !isUniversal && !COMMON_VERBS.includes(id));
}

export function verbCaveats(catalogue: Catalogue, unitClass: UnitClass, users: readonly PlayerRecord[]): string[] {
  if (users.length === 0) return [];
  const named = (verbs: Verb[]): string => listOf(verbs.map(({ id }) => nameOf(catalogue, 'verb', id)));
  const verbs = ownVerbsOf(catalogue, unitClass);
  const lacking = verbs.filter((verb) => !catalogue.hasScript(verb));
  const unused = verbs.filter((verb) => catalogue.hasScript(verb) && countIn(users, 'verbs', verb.id) === 0);
  return [
    ...(lacking.length > 0
      ? [`It played without ${named(lacking)}, for want of a script, so in the game it may do better than here.`]
      : []),
    ...(unused.length > 0
      ? [`Our player never used ${named(unused)}, so with people it may do better than here.`]
      : []),
  ];
}

export function faultCaveats(results: readonly Result[]): string[] {
  const whole = finished(results);
  const [cut, faulty] = [results.length - whole.length, whole.filter(({ record }) => record.faults.length > 0).length];
  const share = (count: number): string => `${count} of its ${countOf(results.length, 'match', 'matches')}`;
  return [
    ...(cut > 0 ? [`${share(cut)} could not be played to the end, and those do not count.`] : []),
    ...(faulty > 0 ? [`A script failed in ${share(faulty)}.`] : []),
  ];
}

/** Absent once there is a score to go by. */
export function whyNoScore({ results, isOver }: { results: readonly Result[]; isOver: boolean }): string | undefined {
  const { length } = finished(results);
  if (length >= LEAST_JUDGED) return undefined;
  if (length > 0) return `${countOf(length, 'match is', 'matches are')} too few to judge it.`;
  if (results.length > 0) return 'None of its matches could be played to the end.';
  return isOver ? 'The time ran out before any match was played.' : 'No match has been played yet.';
}
