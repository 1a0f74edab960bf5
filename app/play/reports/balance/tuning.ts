import type { Level } from '../../../pure/computer-levels.ts';

// Every number that steers a simulation. None of them belongs to a unit.

/** Who plays, wherever something is judged. */
export const JUDGING_LEVEL: Level = 'quick';

/** After so many turns, a match is a draw. */
export const MOST_TURNS = 30;

/**
 * Work is reckoned from what matches hold, in about the milliseconds of one core. It is never read from the clock, so
 * that one seed gives one result.
 */
export const WORK = {
  ofMatch: 5,
  ofOrder: { random: 0.1, quick: 0.09, strong: 6 } satisfies Record<Level, number>,
  ofScriptedOrder: 3,
  /** Those hold on a map of so many tiles. Each so many characters of the mod's own scripts add a scripted order's work again. */
  usualTiles: 117,
  heavyScriptLength: 80_000,
  ofFrozenScript: 2000,
  /** For one unit, commander or map, or for `--players`. */
  forSubject: 48_000,
  /** More subjects than this share the work of so many. */
  mostFullSubjects: 6,
  /** Beside a subject's own, as shares of it. */
  freePlayShare: 0.15,
  skirmishShare: 0.1,
  /** Rather than give each subject fewer matches than this, the last ones are left for another run. */
  leastUsefulMatches: 40,
};

/** In matches, and even. A round is half as large as all before it, within these bounds. */
export const ROUNDS = { least: 8, most: 96 };

/** From fewer matches, no price and no judgement is given: among many subjects, chance alone would make some. */
export const LEAST_JUDGED = 30;

export const PRICES = {
  /** Of its gold, which one side must spend on the unit. */
  share: 0.4,
  least: 25,
  most: 10_000,
  /** The same for every unit, so that its price tag has no say. */
  opening: [100, 250, 630, 1600],
  /** The search starts as if it had seen a unit of this worth at those prices, so that a lucky pair cannot send it far off. */
  usualWorth: 400,
  /** The later rounds' prices, as factors of the estimate. */
  spread: [1 / 1.7, 1 / 1.2, 1.2, 1.7],
  /** The estimate moves by no greater factor in a round. */
  longestStep: 2.5,
  /** Prices further than this factor from the estimate are left out of the fit, since the curve flattens there. */
  window: 3,
  /** How fast the score may fall, in log-odds for each factor of e in the price. Steering assumes that it does fall. */
  leastSteeringSlope: 1,
  mostSlope: 12,
  mostMatches: 3000,
  leastMatches: 96,
  /** The search ends once the interval's ends are within this factor of each other. */
  clearWidth: 1.2,
  /** It also ends after so many matches, if the estimate has run to the least or the most. */
  hopelessAfter: 300,
  /** A cost within this factor of the estimate is fair, if the whole interval is within the second. */
  tolerance: 1.35,
  fairReach: 1.6,
  /** A unit that was bought in a smaller share of the matches around the estimate has not shown its worth. */
  leastBought: 0.5,
};

/** For commanders, maps and `--players`. */
export const SCORES = {
  leastMatches: 48,
  mostMatches: 1200,
  /** Play ends once the interval is no wider. */
  clearWidth: 0.08,
  /** A score this near to even is fair, if the whole interval is within the second. */
  tolerance: 0.05,
  fairReach: 0.12,
  /** With a greater share of draws, an even score says nothing. */
  mostDraws: 0.6,
};

export const FREE_PLAY = { mostMatches: 120 };

export const SKIRMISHES = {
  width: 11,
  height: 8,
  mostTurns: 20,
  /** Against each other class. */
  fights: 4,
  /** The smaller army has at least so many units, if the larger then has no more than `mostUnits`. */
  leastUnits: 3,
  mostUnits: 12,
  /** The two armies' prices differ by no greater factor. */
  mostMismatch: 1.15,
  /** A smaller margin is even. */
  leastMargin: 0.15,
};

/** A thread takes up to about 90 MiB, and a run must stay under 1 GiB. */
export const MOST_DEFAULT_JOBS = 8;
