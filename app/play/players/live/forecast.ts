import { type Tile, unitAt } from '../../../pure/tiles.ts';
import type { Unit } from '../../board/board.ts';
import type { Move } from '../../board/movement.ts';
import { type LuaValue, fields, truth, whole } from '../../lua/values.ts';
import { targetsOf } from '../../match/choices.ts';
import { COMBAT } from '../../match/clashes.ts';
import type { Match } from '../../match/match.ts';

/** What one side of a fight stands to lose. Without luck, the least and the most are the same. */
export interface Loss {
  unitClassId: string;
  health: number;
  least: number;
  most: number;
  /** Whether the blow that it takes is a critical hit. */
  isCritical: boolean;
}

export interface Forecast {
  target: Tile;
  defender: Loss;
  attacker: Loss;
}

function lossOf({ unitClassId, health }: Unit, healthsLeft: LuaValue[], criticals: LuaValue[]): Loss {
  const losses = healthsLeft.map((left) => health - Math.max(whole(left), 0));
  return {
    unitClassId,
    health,
    least: Math.min(...losses),
    most: Math.max(...losses),
    isCritical: criticals.some(truth),
  };
}

/** How the scripts say that each attack at the end of a move would go. None, if the verb is not the unit's attack. */
export function forecastsOf(match: Match, unit: Unit, verbId: string, { path, end }: Move): Forecast[] {
  const { board, catalogue } = match;
  const verb = catalogue.verbs.get(catalogue.classOf(unit).attackVerb);
  if (verb?.id !== verbId) return [];
  // The two simulations are of the best and the worst luck, also in a match that has none.
  const outlooks = board.luck ? ['simulationOptimistic', 'simulationPessimistic'] : ['random'];
  return targetsOf(match, unit, verb, end).flatMap((target) => {
    const defender = unitAt(board, target);
    if (!defender) return [];
    const results = outlooks.map((outlook) =>
      match.callMethod(COMBAT, 'solveCombat', unit.id, defender.id, path, outlook),
    );
    if (results.includes(null)) return [];
    const all = (key: string): LuaValue[] => results.map((result) => fields(result)[key] ?? null);
    return {
      target,
      defender: lossOf(defender, all('defenderHealth'), all('hasAttackerCrit')),
      attacker: lossOf(unit, all('attackerHealth'), all('hasDefenderCrit')),
    };
  });
}
