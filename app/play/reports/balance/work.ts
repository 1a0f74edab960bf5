import { sumOf } from '../../../pure/collections.ts';
import { memoized } from '../../../support/memo.ts';
import type { Battle } from '../../board/board.ts';
import type { Playset } from '../../playset/playset.ts';
import type { Result, Weights } from './results.ts';
import { meanOf } from './statistics.ts';
import { WORK } from './tuning.ts';

// What a match takes to play, reckoned without a clock.

const lengthOfOwnScripts = memoized(({ scripts }: Playset): number =>
  sumOf(scripts.values(), ({ isOwn, text }) => (isOwn ? text.length : 0)),
);

/** A large map has more units to think about, and a mod with much code runs more of it for each order. */
export function weightsOf({ board, catalogue }: Battle): Weights {
  return {
    ofMap: Math.max((board.width * board.height) / WORK.usualTiles, 1),
    ofScripts: 1 + lengthOfOwnScripts(catalogue.playset) / WORK.heavyScriptLength,
  };
}

export function workOf({ plan, record, weights: { ofMap, ofScripts } = { ofMap: 1, ofScripts: 1 } }: Result): number {
  const { orders, scriptedOrders, interruption } = record;
  const ofThinking = orders * meanOf(plan.seats.map(({ level }) => WORK.ofOrder[level]));
  const ofFreeze = interruption && (interruption.isLate || !interruption.isInconclusive) ? WORK.ofFrozenScript : 0;
  return WORK.ofMatch + ofMap * (ofThinking + ofScripts * scriptedOrders * WORK.ofScriptedOrder) + ofFreeze;
}
