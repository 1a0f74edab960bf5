import { playerLabel } from '../../../pure/players.ts';
import { chanceOf } from '../../../support/random.ts';
import type { Conditions } from '../../board/setup.ts';
import type { Seat } from '../../players/computer/computer-player.ts';
import type { Pairing, Result } from './results.ts';
import { JUDGING_LEVEL, MOST_TURNS } from './tuning.ts';
import type { Venue } from './venues.ts';
import { weightsOf } from './work.ts';

/** How one of the two sides plays. */
export interface Side extends Partial<Seat> {
  commander?: string;
  banned?: string;
}

export interface Terms extends Pick<Pairing, 'purpose'>, Pick<Conditions, 'prices'> {
  /** The judged one, and the other. */
  sides: [Side, Side];
  /** What the judged side does, to follow "Player 1". */
  deed?: string;
}

export function itemInTurn<T>(items: readonly T[], turn: number): T {
  const item = items[turn % items.length];
  if (item === undefined) throw new Error('There is nothing to take in turn.');
  return item;
}

/** Each pair of matches takes the next variant and the next venue, so that in time every two of them meet. */
export function variantAndVenue<T>(index: number, variants: readonly T[], venues: readonly Venue[]): [T, Venue] {
  const pair = Math.floor(index / 2);
  return [
    itemInTurn(variants, pair),
    itemInTurn(venues, Math.floor(pair / variants.length) + (pair % variants.length)),
  ];
}

/** One question, and the matches that answer it. They come in pairs: the judged side is first in the even ones. */
export abstract class Study<Played extends Pairing = Pairing> {
  readonly results: Result<Played>[] = [];
  /** Whether no more matches will follow. */
  isOver = false;
  /** What it is about, for the progress bar. */
  abstract readonly title: string;
  /** Unless a number of matches is asked for. 0 if it cannot be played. */
  abstract readonly mostMatches: number;

  constructor(private readonly seed: number) {}

  get isPlayable(): boolean {
    return this.mostMatches > 0;
  }

  /** Whether more matches would add little. */
  get isClear(): boolean {
    return false;
  }

  /** It may depend on the rounds before. */
  abstract pairingAt(index: number): Played;

  add(round: readonly Result<Played>[]): void {
    this.results.push(...round);
  }

  /** No name goes into it, so that a copy of a unit meets the same chances. */
  protected seedAt(index: number, kind: string): number {
    return Math.floor(chanceOf(`${this.seed} ${kind} ${index}`) * 2 ** 31);
  }

  protected pairingOn(venue: Venue, index: number, { purpose, sides, prices, deed }: Terms): Pairing {
    const { map, board, teams } = venue;
    const isJudged = teams.map((team) => team % 2 === index % 2);
    const byPlayer = isJudged.map((judged) => sides[judged ? 0 : 1]);
    const players = byPlayer.map(({ commander, banned }, id) => ({
      ...(commander !== undefined && { commander }),
      ...(banned !== undefined && { bannedRecruits: [...(board.players[id]?.bannedRecruits ?? []), banned] }),
    }));
    const conditions: Conditions = {
      seed: this.seedAt(index, purpose.kind),
      ...(players.some((player) => Object.keys(player).length > 0) && { players }),
      ...(prices && { prices }),
    };
    const seats = byPlayer.map(({ level = JUDGING_LEVEL, favourite, sparesScripts = true }) => ({
      level,
      sparesScripts,
      ...(favourite && { favourite }),
    }));
    const title = deed === undefined ? map.name : `${map.name}: ${playerLabel(isJudged.indexOf(true))} ${deed}`;
    return {
      purpose,
      title,
      teams,
      isJudged,
      weights: weightsOf(venue),
      plan: { start: { map: map.name, conditions }, seats, mostTurns: MOST_TURNS },
    };
  }
}
