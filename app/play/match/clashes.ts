import type { Tile } from '../../pure/tiles.ts';
import type { Unit } from '../board/board.ts';
import { eventUnit } from '../board/events.ts';
import type { Fight } from '../board/forecast/fights.ts';
import { chargeGroove, unitById } from '../board/units.ts';
import { type LuaValue, fields, truth } from '../lua/values.ts';
import { GAME, type Match } from './match.ts';
import { amount } from './native/arguments.ts';

export const COMBAT = 'wargroove/combat';

/** Absent if the script fails. `outlook` is "random" for a real fight. */
export function solveCombat(
  match: Match,
  attacker: Unit,
  defender: Unit,
  path: Tile[],
  outlook: string,
): Fight | undefined {
  const solved = match.callMethod(COMBAT, 'solveCombat', attacker.id, defender.id, path, outlook);
  if (solved === null) return undefined;
  const result = fields(solved);
  const healthOf = (health: LuaValue): number => Math.max(amount(match, 'the health after a fight', health), 0);
  const hasCounter = truth(result.hasCounter) || result.attackerHealth !== attacker.health;
  return {
    attackerHealth: hasCounter ? healthOf(result.attackerHealth) : attacker.health,
    defenderHealth: healthOf(result.defenderHealth),
    hasCounter,
    hasAttackerCrit: truth(result.hasAttackerCrit),
    hasDefenderCrit: truth(result.hasDefenderCrit),
  };
}

export function concludeFight(match: Match, attacker: Unit, defender: Unit): void {
  match.callMethod(GAME, 'doPostCombat', attacker.id, true);
  match.callMethod(GAME, 'doPostCombat', defender.id, false);
}

function wound(victim: Unit, by: Unit, healthLeft: number): number {
  const before = victim.health;
  victim.health = healthLeft;
  Object.assign(victim, { attackerId: by.id, attackerPlayerId: by.playerId, attackerUnitClass: by.unitClassId });
  return before - healthLeft;
}

function fight(match: Match, attacker: Unit, defender: Unit, path: Tile[]): void {
  const byShortCut = match.shortCuts?.fight(match, attacker, defender);
  const result = byShortCut ?? solveCombat(match, attacker, defender, path, 'random');
  if (!result) return;
  const dealt = wound(defender, attacker, result.defenderHealth);
  chargeGroove(match, attacker, defender.health === 0 ? 'kill' : 'attack');
  const taken = result.hasCounter ? wound(attacker, defender, result.attackerHealth) : 0;
  if (result.hasCounter) chargeGroove(match, defender, 'counter');
  match.emit({
    type: 'fight',
    attacker: eventUnit(attacker),
    defender: eventUnit(defender),
    dealt,
    taken,
    isCritical: result.hasAttackerCrit,
    isCounterCritical: result.hasDefenderCrit,
  });
  match.refresh();
  if (!byShortCut) concludeFight(match, attacker, defender);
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
