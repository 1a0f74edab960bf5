import type { Random } from '../../../support/random.ts';
import { movesOf } from '../../board/movement.ts';
import { canAct } from '../../match/choices.ts';
import { legalOrders } from '../../match/legal-orders.ts';
import { type Controls, giveAnswering } from './controls.ts';

/** Each unit goes to any tile in reach, and uses any verb that it may use there. */
export function giveRandomOrders(controls: Controls, random: Random): void {
  const { match } = controls;
  const { board, catalogue } = match;
  for (const unit of random.shuffled(board.units)) {
    const move = board.units.includes(unit) && canAct(match, unit) && random.pick(movesOf(match, unit));
    if (!move) continue;
    for (const verb of random.shuffled(catalogue.verbsOf(catalogue.classOf(unit)))) {
      const order = random.pick(legalOrders(match, unit, verb, move.end));
      if (order && giveAnswering(controls, order, ({ options }) => random.pick(options) ?? false)) break;
    }
  }
}
