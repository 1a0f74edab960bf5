import { type Tile, isSameTile } from '../../pure/tiles.ts';
import type { Unit } from '../board/board.ts';
import { movesOf } from '../board/movement.ts';
import { type LuaValue, fields, list, text, truth, whole } from '../lua/values.ts';
import type { Verb } from '../playset/entries.ts';
import {
  type Objection,
  objectionToMove,
  objectionToShape,
  objectionToUse,
  reportObjection,
} from './ai-order-checks.ts';
import { canExecute } from './choices.ts';
import type { Match, Order } from './match.ts';

function spreadOver<T>(items: T[], count: number): T[] {
  const stride = Math.max(items.length / count, 1);
  return items.filter((_, index) => Math.floor(index / stride) !== Math.floor((index - 1) / stride));
}

function tileIn(value: LuaValue): Tile {
  return { x: whole(fields(value).x), y: whole(fields(value).y) };
}

function scoreIn(match: Match, result: LuaValue): number {
  if (typeof result === 'number')
    match.misreads(
      'getScore gives a bare number, where the AI reads a table.',
      'Write return { score = …, introspection = {} }.',
    );
  return Number(fields(result).score);
}

export interface AiOptions {
  /** Scores only so many orders, spread over all. */
  most?: number;
  /** False for a unit that a map keeps in its place. */
  canMove?: boolean;
}

/** Has the verb offer orders to the AI, and score the legal ones. The best comes first. */
export function aiOrders(
  match: Match,
  unit: Unit,
  verb: Verb,
  { most = Infinity, canMove = true }: AiOptions,
): (Order & { score: number })[] {
  if (!truth(match.world('holdsForUnit', verb.script, 'canExecuteAnywhere', unit.id))) return [];
  const moves = movesOf(match, unit).slice(0, canMove ? undefined : 1);
  const offered = match.callMethod(verb.script, 'generateOrders', unit.id, moves.length > 1);
  const outOfReach: { tile: Tile; target: Tile }[] = [];
  const reachable = list(offered)
    .map(fields)
    .flatMap((written) => {
      const [tile, target] = [tileIn(written.movePosition), tileIn(written.targetPosition)];
      const move = moves.find(({ end }) => isSameTile(end, tile));
      if (!move) outOfReach.push({ tile, target });
      return move ? [{ unit, verb, move, target, strParam: text(written.strParam), written }] : [];
    });
  const refused: Order[] = [];
  // Some verbs offer thousands, which is long without being endless.
  const scored = spreadOver(reachable, most).flatMap(({ written, ...order }) =>
    match.host.machine.withNewBudget(() => {
      const { move, target, strParam } = order;
      if (!canExecute(match, unit, verb, move.end, verb.isTargeted ? target : undefined, strParam)) {
        refused.push(order);
        return [];
      }
      const [movePosition, endPosition] = [written.movePosition, written.endPosition].map(tileIn);
      const asked = { targetPosition: target, strParam, movePosition, endPosition };
      return [{ ...order, score: scoreIn(match, match.callMethod(verb.script, 'getScore', unit.id, asked)) }];
    }),
  );
  function* objections(): Generator<Objection | undefined> {
    yield objectionToShape(offered);
    for (const order of outOfReach) yield objectionToMove(match, unit, verb, order, moves.length > 1);
    for (const order of refused) yield match.host.unobserved(() => objectionToUse(match, order));
  }
  reportObjection(match, verb, objections());
  const rank = ({ score }: { score: number }): number => (Number.isNaN(score) ? -Number.MAX_VALUE : score);
  return scored.sort((a, b) => rank(b) - rank(a));
}

export interface AdvisedOrder {
  moveTo: Tile;
  /** Where the unit is when the verb has done. */
  endsAt: Tile;
  target: Tile;
  strParam: string;
  score: number;
}

/**
 * For our own computer player, in one call: some legal ones of the orders that a verb offers, with their scores.
 * They are spread over the `places` to which the unit can move, of which the first are preferred.
 */
export function bestAiOrders(
  match: Match,
  unit: Unit,
  verb: Verb,
  places: readonly Tile[],
  most: number,
): AdvisedOrder[] {
  const ends = places.flatMap(({ x, y }) => [x, y]);
  const scored = match.host.machine.withNewBudget(() =>
    match.world('scoreOrders', verb.script, unit.id, verb.isTargeted, ends, most),
  );
  return list(scored).map((order) => {
    const { movePosition, endPosition, targetPosition, strParam, score } = fields(order);
    return {
      ...{ moveTo: tileIn(movePosition), endsAt: tileIn(endPosition ?? movePosition), target: tileIn(targetPosition) },
      ...{ strParam: text(strParam), score: Number(score) },
    };
  });
}
