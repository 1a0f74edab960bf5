import { isSameTile } from '../../../pure/tiles.ts';
import type { Unit } from '../../board/board.ts';
import type { UnitClass, Verb } from '../../playset/entries.ts';
import { unlessRefused } from '../../playset/refusal.ts';
import { applyCommand } from '../apply-command.ts';
import { REINFORCE } from '../choices.ts';
import { legalOrders } from '../legal-orders.ts';
import type { Match } from '../match.ts';
import type { Experiments } from './experiments.ts';
import { situationOf } from './learn-fights.ts';

/** What a groove, a spell or a mod's verb takes from an enemy commander: points of health, by the distance less one. */
export type Blow = readonly number[];

const FURTHEST = 7;
const PLENTY_OF_GOLD = 10_000;

/** It aims at the victim if it can, and otherwise at the first tile that the verb takes. */
function damageBy(match: Match, verb: Verb, own: Unit, victim: Unit): number {
  const { health } = victim;
  const orders = legalOrders(match, own, verb, own.pos);
  const order = orders.find(({ target }) => target && isSameTile(target, victim.pos)) ?? orders[0];
  if (order) unlessRefused(() => applyCommand(match, order, () => false));
  return Math.max(health - victim.health, 0);
}

export function learnBlow(experiments: Experiments, unitClass: UnitClass, verb: Verb): Blow {
  const { catalogue, vital } = experiments;
  const commander = vital.find(({ isCommander }) => isCommander);
  if (!commander || verb.id === REINFORCE) return [];
  const situation = situationOf(catalogue, [unitClass, commander]);
  return Array.from({ length: FURTHEST }, (_, index) => {
    const damage = experiments.alone(() =>
      experiments.observe(
        (board) => {
          const units = experiments.arrange(board, { ...situation, distance: index + 1 });
          units.own.grooveCharge = catalogue.maxGrooveOf(unitClass);
          for (const player of board.players) player.gold = PLENTY_OF_GOLD;
          return units;
        },
        (match, { own, other }) => damageBy(match, verb, own, other),
      ),
    );
    return damage?.result ?? 0;
  });
}
