import { sumOf } from '../../../pure/collections.ts';
import { UNVERIFIED } from '../../../pure/simulation-wording.ts';
import type { Catalogue } from '../../playset/catalogue.ts';
import { isUnfinished } from './allowances.ts';
import { CommanderStudy } from './commander-study.ts';
import { MapStudy } from './map-study.ts';
import type { Brief, Programme } from './programme.ts';
import {
  type Result,
  allPlayers,
  finished,
  isDraw,
  judgedScore,
  lengthsOf,
  nameOf,
  seatScore,
  totalsOf,
} from './results.ts';
import type { PlayedMatch, Score, Simulation } from './simulation.ts';
import { scoreOf } from './statistics.ts';
import { JUDGING_LEVEL, WORK } from './tuning.ts';
import { UnitStudy } from './unit-study.ts';

function plainScore(scores: number[]): Score {
  const { score, interval } = scoreOf(scores);
  return { score, interval };
}

function playedMatchOf(result: Result): PlayedMatch {
  const { purpose, title, record, plan, teams } = result;
  const hasJudgedSide = ['unit', 'commander', 'players'].includes(purpose.kind);
  const isJudged = hasJudgedSide ? result.isJudged : teams.map((team) => team === 0);
  return {
    purpose,
    title,
    seat: isJudged.indexOf(true),
    score: judgedScore({ ...result, isJudged }),
    ending: record.ending,
    turns: record.turns,
    plan,
  };
}

/** Among three teams an even score is a third, so those matches count only if there are no others. */
function firstSeatOf(results: readonly Result[]): Score {
  const ofTwo = results.filter(({ teams }) => Math.max(...teams) === 1);
  return plainScore((ofTwo.length > 0 ? ofTwo : results).map((result) => seatScore(result, 0)));
}

function recruitsIn(catalogue: Catalogue, results: readonly Result[]): Simulation['units'] {
  return totalsOf(allPlayers(results), 'recruited').map(([id, recruited]) => ({
    class: id,
    name: nameOf(catalogue, 'unitClass', id),
    recruited,
  }));
}

function leftOutOf(catalogue: Catalogue): Simulation['leftOut'] {
  const inPlay = [...catalogue.classes.values()].filter(
    ({ isPlaceable, isRecruitable }) => isPlaceable || isRecruitable,
  );
  const verbs = new Set(inPlay.flatMap((unitClass) => catalogue.verbsOf(unitClass)));
  return [...verbs]
    .filter((verb) => !catalogue.hasScript(verb))
    .map(({ id }) => ({ verb: id, name: nameOf(catalogue, 'verb', id) }));
}

function notesOf({ catalogue }: Brief, { subjects, notes }: Programme): string[] {
  const sharing = subjects.filter((study) => study.isPlayable).length;
  return [
    ...(catalogue.playset.isVerified ? [] : [UNVERIFIED]),
    ...notes,
    ...(sharing > WORK.mostFullSubjects
      ? [
          `${sharing} units, commanders and maps had to share the matches. One that is judged on its own gets more of them.`,
        ]
      : []),
  ];
}

/** What the rounds so far add up to. Matches are in the order of their studies, whichever ended first. */
export function summaryOf(brief: Brief, programme: Programme): Omit<Simulation, 'isComplete' | 'slowScripts'> {
  const { catalogue, seed, players: [level, otherLevel] = [JUDGING_LEVEL, JUDGING_LEVEL] } = brief;
  const { rules, fallback, isVerified } = catalogue.playset;
  const { subjects, background, withoutMod } = programme;
  const studies = [...subjects, ...background];
  const results = studies.flatMap((study) => study.results);
  const withMod = results.filter(({ purpose }) => purpose.kind !== 'without-mod');
  const freePlay = programme.freePlay.flatMap((study) => study.results);
  const [scores, players] = [finished(withMod).map(judgedScore), allPlayers(withMod)];
  const ofUnits = studies.filter((study) => study instanceof UnitStudy);
  return {
    ...{ rules, fallback, isVerified, seed },
    matches: results.length,
    skirmishes: sumOf(ofUnits, ({ skirmishes }) => skirmishes.results.length),
    orders: sumOf(results, ({ record }) => record.orders),
    draws: results.filter(isDraw).length,
    sides: [
      { player: level, ...plainScore(scores) },
      { player: otherLevel, ...plainScore(scores.map((score) => 1 - score)) },
    ],
    firstSeat: firstSeatOf(finished(withMod)),
    units: recruitsIn(catalogue, withMod),
    freelyBought: recruitsIn(catalogue, freePlay),
    verbs: totalsOf(players, 'verbs').map(([verb, used]) => ({ verb, name: nameOf(catalogue, 'verb', verb), used })),
    verdicts: ofUnits.map((study) => study.verdict(freePlay)),
    commanders: studies.filter((study) => study instanceof CommanderStudy).map((study) => study.result()),
    maps: studies.filter((study) => study instanceof MapStudy).map((study) => study.result()),
    lengths: lengthsOf(freePlay),
    withoutMod: withoutMod?.results.length ? lengthsOf(withoutMod.results) : undefined,
    boards: results.map(({ record }) => record.digest),
    played: results.map(playedMatchOf),
    unfinished: subjects.filter(isUnfinished).map(({ title }) => title),
    leftOut: leftOutOf(catalogue),
    notes: notesOf(brief, programme),
  };
}
