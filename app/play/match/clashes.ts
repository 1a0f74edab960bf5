import type { Tile } from '../../pure/tiles.ts';
import type { Unit } from '../board/board.ts';
import { eventUnit } from '../board/events.ts';
import { chargeGroove, unitById } from '../board/units.ts';
import { type LuaValue, fields, truth } from '../lua/values.ts';
import { GAME, type Match } from './match.ts';
import { amount } from './native/arguments.ts';

export const COMBAT = 'wargroove/combat';

function wound(match: Match, victim: Unit, by: Unit, healthLeft: LuaValue): number {
  const before = victim.health;
  victim.health = Math.max(amount(match, 'the health after a fight', healthLeft), 0);
  Object.assign(victim, { attackerId: by.id, attackerPlayerId: by.playerId, attackerUnitClass: by.unitClassId });
  return before - victim.health;
}

function fight(match: Match, attacker: Unit, defender: Unit, path: Tile[]): void {
  const solved = match.callMethod(COMBAT, 'solveCombat', attacker.id, defender.id, path, 'random');
  if (solved === null) return;
  const result = fields(solved);
  const dealt = wound(match, defender, attacker, result.defenderHealth);
  chargeGroove(match, attacker, defender.health === 0 ? 'kill' : 'attack');
  const isCountered = truth(result.hasCounter) || result.attackerHealth !== attacker.health;
  const taken = isCountered ? wound(match, attacker, defender, result.attackerHealth) : 0;
  if (isCountered) chargeGroove(match, defender, 'counter');
  match.emit({
    ...{ type: 'fight', attacker: eventUnit(attacker), defender: eventUnit(defender), dealt, taken },
    ...{ isCritical: truth(result.hasAttackerCrit), isCounterCritical: truth(result.hasDefenderCrit) },
  });
  match.refresh();
  match.callMethod(GAME, 'doPostCombat', attacker.id, true);
  match.callMethod(GAME, 'doPostCombat', defender.id, false);
}

function capture(match: Match, captor: Unit, building: Unit): void {
  match.emit({ type: 'capture', unit: eventUnit(captor), building: eventUnit(building) });
  Object.assign(building, { playerId: captor.playerId, health: Math.ceil(captor.health / 2), hadTurn: true });
}

/** The game fights and captures only once the script that asked for it has ended. */
export function resolveClashes(match: Match): void {
  const { board, pending } = match;
  for (let clash = pending.clashes.shift(); clash; clash = pending.clashes.shift()) {
    const [attacker, defender] = [unitById(board, clash.attackerId), unitById(board, clash.defenderId)];
    if (!attacker || !defender) continue;
    match.refresh();
    if (clash.type === 'combat') fight(match, attacker, defender, clash.path);
    else capture(match, attacker, defender);
  }
}
