import { isSameTile } from '../../pure/tiles.ts';
import type { Unit } from '../board/board.ts';
import { movesOf } from '../board/movement.ts';
import type { Verb } from '../catalogue/entries.ts';
import { type LuaValue, fields, list, text, truth, whole } from '../lua/values.ts';
import { canExecute } from './choices.ts';
import type { Match, Order } from './match.ts';

function spreadOver<T>(items: T[], count: number): T[] {
  const stride = Math.max(items.length / count, 1);
  return items.filter((_, index) => Math.floor(index / stride) !== Math.floor((index - 1) / stride));
}

function tileIn(value: LuaValue): { x: number; y: number } {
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

/** Has the verb offer orders to the AI, and score the legal ones, or so many spread over them. The best comes first. */
export function aiOrders(match: Match, unit: Unit, verb: Verb, most = Infinity): (Order & { score: number })[] {
  if (!truth(match.world('holdsForUnit', verb.script, 'canExecuteAnywhere', unit.id))) return [];
  const moves = movesOf(match, unit);
  const offered = list(match.callMethod(verb.script, 'generateOrders', unit.id, moves.length > 1)).map(fields);
  const reachable = offered.flatMap((written) => {
    const move = moves.find(({ end }) => isSameTile(end, tileIn(written.movePosition)));
    return move
      ? [{ unit, verb, move, target: tileIn(written.targetPosition), strParam: text(written.strParam), written }]
      : [];
  });
  // Some verbs offer thousands, which is long without being endless.
  const scored = spreadOver(reachable, most).flatMap(({ written, ...order }) =>
    match.stage.machine.withNewBudget(() => {
      const { move, target, strParam } = order;
      if (!canExecute(match, unit, verb, move.end, verb.isTargeted ? target : undefined, strParam)) return [];
      const [movePosition, endPosition] = [written.movePosition, written.endPosition].map(tileIn);
      const asked = { targetPosition: target, strParam, movePosition, endPosition };
      return [{ ...order, score: scoreIn(match, match.callMethod(verb.script, 'getScore', unit.id, asked)) }];
    }),
  );
  const rank = ({ score }: { score: number }): number => (Number.isNaN(score) ? -Number.MAX_VALUE : score);
  return scored.sort((a, b) => rank(b) - rank(a));
}
