import { isSameTile } from '../../pure/tiles.ts';
import type { Stance, Unit } from '../board/board.ts';
import { tileOf } from '../board/tiles.ts';
import type { Verb } from '../playset/entries.ts';
import { canExecute, firstChoices, targetsOf } from './choices.ts';
import type { OrderCommand } from './commands.ts';
import type { Match } from './match.ts';

/**
 * Each way in which a unit may use a verb at the end of a move: by the choice from its menu, and by target.
 * The verb's `preExecute` may then ask for more.
 */
export function legalOrders(match: Match, unit: Unit, verb: Verb, end: Stance): OrderCommand[] {
  if (!match.catalogue.hasScript(verb) || !canExecute(match, unit, verb, end)) return [];
  const moveTo = isSameTile(end, unit.pos) ? undefined : tileOf(end);
  return (firstChoices(match, unit, verb, end) ?? [undefined]).flatMap((choice) => {
    const answers = choice === undefined ? undefined : [choice];
    const order: OrderCommand = { type: 'order', unit: tileOf(unit.pos), verb: verb.id, moveTo, answers };
    if (!verb.isTargeted) return order;
    const strParam = String(choice ?? '');
    return targetsOf(match, unit, verb, end, strParam)
      .filter((target) => canExecute(match, unit, verb, end, target, strParam))
      .map((target) => ({ ...order, target }));
  });
}
