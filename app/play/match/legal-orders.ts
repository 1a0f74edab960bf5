import { type Tile, isSameTile } from '../../pure/tiles.ts';
import type { Stance, Unit } from '../board/board.ts';
import { tileOf } from '../board/tiles.ts';
import type { Verb } from '../playset/entries.ts';
import { canExecute, firstChoices, targetsOf } from './choices.ts';
import type { OrderCommand } from './commands.ts';
import type { Match } from './match.ts';

type OrderDetails = Pick<OrderCommand, 'target' | 'answers' | 'strParam'>;

/** For the unit on a tile, with a move to another. */
export function orderFrom(at: Tile, verb: string, end: Tile, details: OrderDetails = {}): OrderCommand {
  const { target, answers, strParam } = details;
  const moveTo = isSameTile(at, end) ? undefined : tileOf(end);
  return { type: 'order', unit: tileOf(at), verb, moveTo, target, answers, strParam };
}

/**
 * Each way in which a unit may use a verb at the end of a move: by the choice from its menu, and by target.
 * The verb's `preExecute` may then ask for more.
 */
export function legalOrders(match: Match, unit: Unit, verb: Verb, end: Stance): OrderCommand[] {
  if (!match.catalogue.hasScript(verb) || !canExecute(match, unit, verb, end)) return [];
  return (firstChoices(match, unit, verb, end) ?? [undefined]).flatMap((choice) => {
    const answers = choice === undefined ? undefined : [choice];
    if (!verb.isTargeted) return orderFrom(unit.pos, verb.id, end, { answers });
    const strParam = String(choice ?? '');
    return targetsOf(match, unit, verb, end, strParam)
      .filter((target) => canExecute(match, unit, verb, end, target, strParam))
      .map((target) => orderFrom(unit.pos, verb.id, end, { target, answers }));
  });
}
