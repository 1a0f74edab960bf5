import type { Level } from '../../../pure/computer-levels.ts';
import type { Ending, MatchPlan, SlowScript } from '../../players/computer/self-play.ts';
import type { RuleSet } from '../../playset/playset.ts';

// What a simulation is asked, and what it answers. All of it is plain data, for JSON and the app.

export interface SimulationOptions {
  seed: number;
  /** Exactly so many. Otherwise it goes on until each answer is clear, up to a set number. */
  matches?: number;
  /** Judges nothing, and plays these two against each other. */
  players?: [Level, Level];
  /** With either of these, only they are judged. A commander goes by its id or its class. */
  units?: string[];
  commanders?: string[];
  /** In place of the arenas: names of the mod's maps or of arenas, or paths of files. */
  maps?: string[];
  /** Every order goes through the scripts. */
  isExact?: boolean;
  /** How many threads play. The result does not depend on it. */
  jobs?: number;
}

/** The true figure lies between the two, 95 times in 100. */
export type Interval = [low: number, high: number];

/** From 0 to 1: a win counts 1, and a draw a half. Of no matches, it is a half, between 0 and 1. */
export interface Score {
  score: number;
  interval: Interval;
}

export interface CountedScore extends Score {
  matches: number;
}

export type Judgement = 'too-cheap' | 'too-dear' | 'fair' | 'unclear';

/** How the side with the unit scored while the unit had this price. */
export interface PriceTrial extends CountedScore {
  price: number;
}

/** Small fights against another class, for about the same gold. */
export interface Matchup {
  class: string;
  name: string;
  /** How many fought on each side: the judged unit's, then the other's. */
  armies: [number, number];
  /** The share of its army's worth that was left, less the other's: from -1 to 1. */
  margin: number;
  result: 'beats' | 'loses' | 'even';
}

export interface VerbUse {
  verb: string;
  name: string;
  used: number;
}

export interface Verdict {
  class: string;
  name: string;
  cost: number;
  /** What it cost in `freePlay` and `matchups`, if `cost` has changed since. */
  playedCost?: number;
  /** Both are null while there is no figure to trust. A unit that is `unclear` may have them, if they are only too wide. */
  fairCost: number | null;
  interval: Interval | null;
  judgement: Judgement;
  /** The judgement in a sentence or two, with the reason if it is `unclear`. */
  summary: string;
  /** What the modder can do about it. */
  advice?: string;
  /** What weakens it, a sentence each. */
  caveats: string[];
  /** False while more matches will follow. */
  isSettled: boolean;
  matches: number;
  /** From the lowest price up. */
  trials: PriceTrial[];
  /** The score that the fit expects, at prices across those tried. Empty without a fit. */
  curve: { price: number; score: number }[];
  /** With both sides free to buy it at its real price. `share` is of all the units bought, from 0 to 1. */
  freePlay: { matches: number; recruited: number; share: number; verbs: VerbUse[] };
  /** From its best to its worst. */
  matchups: Matchup[];
}

export interface CommanderResult extends CountedScore {
  commander: string;
  class: string;
  name: string;
  judgement: 'too-strong' | 'too-weak' | 'fair' | 'unclear';
  summary: string;
  caveats: string[];
  against: (CountedScore & { commander: string; name: string })[];
  /** Its grooves, in these matches. */
  verbs: VerbUse[];
}

/** How long matches last, in turns, and how they end. */
export interface Lengths {
  matches: number;
  /** Half of the matches last from `short` to `long`. */
  turns: { short: number; median: number; long: number };
  /** How many lasted each number of turns, from the shortest up. */
  histogram: { turns: number; matches: number }[];
  endings: Record<Ending, number>;
}

export interface MapResult {
  name: string;
  file: string;
  matches: number;
  /** By player. Between equal seats, each scores `evenScore`. */
  seats: Score[];
  evenScore: number;
  firstSeat: Score;
  judgement: 'first-seat-ahead' | 'first-seat-behind' | 'fair' | 'unclear';
  summary: string;
  advice?: string;
  caveats: string[];
  lengths: Lengths;
}

/** A match, for a list of replays. */
export interface PlayedMatch {
  /** What it was played to learn. `id` is a unit's class, a commander's id or a map's name. */
  purpose: { kind: 'unit' | 'commander' | 'map' | 'free-play' | 'without-mod' | 'players'; id?: string };
  /** Such as "Crossroads: Player 1 buys Pikeman at 520 gold". */
  title: string;
  /** The seat of the judged unit or commander, or of the first of `players`. Otherwise the first seat. */
  seat: number;
  /** That seat's: 1, a half or 0. */
  score: number;
  ending: Ending;
  turns: number;
  /** `replayOf` plays it again from this. One that is `without-mod` cannot be shown on the mod's board. */
  plan: MatchPlan;
}

export interface Simulation {
  rules: RuleSet;
  /** Why the game's folder was not used. */
  fallback?: string;
  isVerified: boolean;
  seed: number;
  /** False while it runs, and if it was stopped. */
  isComplete: boolean;
  /** Whole matches. The small fights of `matchups` are counted apart, in `skirmishes`. */
  matches: number;
  skirmishes: number;
  orders: number;
  draws: number;
  /** With `players`, those two. Otherwise the judged side, and then its opponent. */
  sides: (Score & { player: Level })[];
  firstSeat: Score;
  /** In all matches, the most frequent first. */
  units: { class: string; name: string; recruited: number }[];
  /** The same in the matches of `lengths` alone, where no side has to buy anything. */
  freelyBought: Simulation['units'];
  verbs: VerbUse[];
  verdicts: Verdict[];
  commanders: CommanderResult[];
  maps: MapResult[];
  /** Of free play, or of the matches of `players`. For a game mode, `withoutMod` is the same play without the mod. */
  lengths: Lengths;
  withoutMod?: Lengths;
  /** A digest of each match's last board, in the order of `played`. */
  boards: string[];
  played: PlayedMatch[];
  /** The names of the units, commanders and maps about which more matches would tell more. */
  unfinished: string[];
  slowScripts: SlowScript[];
  /** The verbs that units have and that were not played, for want of a script. */
  leftOut: { verb: string; name: string }[];
  /** What else the reader must know, a sentence or two each. */
  notes: string[];
}
