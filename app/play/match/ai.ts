import { isSameTile } from '../../pure/tiles.ts';
import type { Unit } from '../board/board.ts';
import { movesOf } from '../board/movement.ts';
import type { Verb } from '../catalogue/entries.ts';
import { type LuaValue, fields, list, text, truth, whole } from '../lua/values.ts';
import { canExecute } from './choices.ts';
import type { Match, Order } from './match.ts';

/** Some verbs offer thousands. */
const MOST_SCORED = 12;

function spreadOver<T>(items: T[], count: number): T[] {
  const stride = Math.max(items.length / count, 1);
  return items.filter((_, index) => Math.floor(index / stride) !== Math.floor((index - 1) / stride));
}

function tileIn(value: LuaValue): { x: number; y: number } {
  return { x: whole(fields(value).x), y: whole(fields(value).y) };
}

/** Has the verb offer orders to the AI, and score a sample of the legal ones. The best comes first. */
export function aiOrders(match: Match, unit: Unit, verb: Verb): (Order & { score: number })[] {
  if (!truth(match.world('holdsForUnit', verb.script, 'canExecuteAnywhere', unit.id))) return [];
  const moves = movesOf(match, unit);
  const offered = list(match.callMethod(verb.script, 'generateOrders', unit.id, moves.length > 1)).map(fields);
  const reachable = offered.flatMap((written) => {
    const move = moves.find(({ end }) => isSameTile(end, tileIn(written.movePosition)));
    return move
      ? [{ unit, verb, move, target: tileIn(written.targetPosition), strParam: text(written.strParam), written }]
      : [];
  });
  return spreadOver(reachable, MOST_SCORED)
    .filter(({ move, target, strParam }) =>
      canExecute(match, unit, verb, move.end, verb.isTargeted ? target : undefined, strParam),
    )
    .map(({ written, ...order }) => {
      const { target, strParam } = order;
      const [movePosition, endPosition] = [written.movePosition, written.endPosition].map(tileIn);
      const asked = { targetPosition: target, strParam, movePosition, endPosition };
      return { ...order, score: Number(fields(match.callMethod(verb.script, 'getScore', unit.id, asked)).score) };
    })
    .sort((a, b) => b.score - a.score);
}
