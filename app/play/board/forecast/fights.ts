import type { Weapon } from '../../playset/entries.ts';
import type { Cell } from '../ground.ts';
import { facingFrom } from '../tiles.ts';
import {
  AVERAGE_LUCK,
  type Circumstance,
  type CircumstanceValue,
  type ClassStats,
  LEAST_DAMAGE,
} from './class-stats.ts';
import type { Piece, Position } from './position.ts';

// A fight without luck, worked out without the scripts. The computer plans by it.
// It takes the scripts' place only where it has been seen to agree with them.

/** One blow. Both may be on other cells, and have other health, than their pieces say. */
interface Strike {
  striker: Piece;
  from: Cell;
  health: number;
  target: Piece;
  to: Cell;
  healthOfTarget: number;
  isCounter: boolean;
}

export interface Fight {
  attackerHealth: number;
  defenderHealth: number;
  hasCounter: boolean;
  hasAttackerCrit: boolean;
  hasDefenderCrit: boolean;
}

const DEFENCE_OF_A_SHIELD = 0.1;
/** From the way that a unit faces to the ways that its weapon fires. */
const QUARTER_TURNS: Record<string, number[] | undefined> = { forward: [0], backwards: [2], sideways: [1, 3] };

function isBeside(
  position: Position,
  cell: Cell,
  { striker, target }: Strike,
  isWanted: (other: Piece) => boolean,
): boolean {
  return cell.neighbours.some((next) => {
    const other = position.at(next);
    return other !== undefined && other !== striker && other !== target && isWanted(other);
  });
}

const isFellowOf =
  ({ team, stats }: Piece) =>
  (other: Piece): boolean =>
    other.team === team && other.stats === stats;

const CIRCUMSTANCES: Record<Circumstance, (strike: Strike, position: Position) => CircumstanceValue> = {
  commanderBeside: (strike, position) =>
    isBeside(
      position,
      strike.from,
      strike,
      ({ team, stats }) => team === strike.striker.team && stats.unitClass.isCommander,
    ),
  fellowBeside: (strike, position) => isBeside(position, strike.from, strike, isFellowOf(strike.striker)),
  fellowBesideTarget: (strike, position) => isBeside(position, strike.to, strike, isFellowOf(strike.striker)),
  rivalBesideTarget: (strike, position) =>
    isBeside(
      position,
      strike.to,
      strike,
      ({ player, stats }) => player === strike.target.player && stats === strike.striker.stats,
    ),
  distance: ({ from, to }) => from.stepsTo(to),
  runUp: ({ striker, from }) => striker.start.stepsTo(from),
  health: ({ health }) => health,
  terrain: ({ from }) => from.terrain.id,
  terrainOfTarget: ({ to }) => to.terrain.id,
};

function isCritical(position: Position, strike: Strike): boolean {
  const rule = strike.striker.stats.striker.critical;
  if (!rule || (strike.isCounter && !rule.holdsForCounters)) return false;
  return rule.values.has(CIRCUMSTANCES[rule.circumstance](strike, position));
}

function reaches(weapon: Weapon, from: Cell, to: Cell, hasMoved: boolean): boolean {
  const across = Math.abs(from.x - to.x);
  const down = Math.abs(from.y - to.y);
  if (across + down < weapon.minRange || across + down > weapon.maxRange) return false;
  if (hasMoved && !weapon.canMoveAndAttack) return false;
  if (weapon.directionality !== 'omni' && across > 0 && down > 0) return false;
  return !weapon.horizontalAndVerticalOnly || Math.min(across, down) <= weapon.horizontalAndVerticalExtraWidth;
}

/** That of the first weapon which can do any. 0 if that one cannot strike after all. */
function baseDamage(
  stats: ClassStats,
  from: Cell,
  target: ClassStats,
  to: Cell,
  hasMoved: boolean,
  isCounter: boolean,
): number {
  for (const { weapon, byGroup } of stats.against(target).byWeapon) {
    const damage = reaches(weapon, from, to, hasMoved) ? (byGroup.get(to.terrain.group) ?? 0) : 0;
    if (damage <= 0) continue;
    const isBarred = (isCounter && !weapon.canMoveAndAttack) || weapon.terrainExclusion.includes(to.terrain.id);
    return isBarred || damage < LEAST_DAMAGE ? 0 : damage;
  }
  return 0;
}

export function canStrike(stats: ClassStats, from: Cell, target: ClassStats, to: Cell, hasMoved: boolean): boolean {
  return baseDamage(stats, from, target, to, hasMoved, false) > 0;
}

/** After a move to `from`, or from where it stands. */
export function canAttack(position: Position, piece: Piece, from: Cell, target: Piece): boolean {
  const { stats } = piece;
  if (!canStrike(stats, from, target.stats, target.cell, from !== piece.cell)) return false;
  if (!stats.mustFace) return true;
  const turns = (facingFrom(from, target.cell) - position.facingAt(piece, from) + 4) % 4;
  return stats.weapons.some(({ directionality }) => QUARTER_TURNS[directionality]?.includes(turns));
}

/** Of a blow. Cover shrinks with the unit's health, and exposure does not. */
export function shareTaken({ table }: Position, { stats }: Piece, cell: Cell, health: number): number {
  const { inAir, isStructure } = stats.unitClass;
  const cover = (inAir ? table.skyDefence : isStructure ? 0 : cell.terrain.defence) * DEFENCE_OF_A_SHIELD;
  return 1 - (cover > 0 ? health * 0.01 * cover : cover);
}

/** -1 if it cannot be struck. */
function damageOf(position: Position, strike: Strike, critical: boolean): number {
  const { striker, from, target, to, isCounter } = strike;
  const stats = striker.stats.striker;
  const base = baseDamage(stats, from, target.stats, to, !isCounter && from !== striker.start, isCounter);
  if (base === 0) return -1;
  const strength = stats === striker.stats ? strike.health * 0.01 : 1;
  const share =
    strength *
    (base + AVERAGE_LUCK) *
    shareTaken(position, target, to, strike.healthOfTarget) *
    (target.damageTakenPercent / 100) *
    (critical ? stats.criticalMultiplier : 1) *
    stats.against(target.stats).correction;
  return Math.max(Math.floor(100 * share + 0.5), Number(share > 0.001));
}

export function fightOf(position: Position, attacker: Piece, from: Cell, defender: Piece): Fight {
  const { health } = attacker;
  const to = defender.cell;
  const blow = {
    striker: attacker,
    from,
    health,
    target: defender,
    to,
    healthOfTarget: defender.health,
    isCounter: false,
  };
  const isBlowCritical = isCritical(position, blow);
  const dealt = damageOf(position, blow, isBlowCritical);
  const left = Math.max(defender.health - Math.max(dealt, 0), 0);

  const counter = {
    striker: defender,
    from: to,
    health: left,
    target: attacker,
    to: from,
    healthOfTarget: health,
    isCounter: true,
  };
  const isCounterCritical = left > 0 && isCritical(position, counter);
  const taken = left > 0 ? damageOf(position, counter, isCounterCritical) : -1;
  return {
    attackerHealth: Math.max(health - Math.max(taken, 0), 0),
    defenderHealth: left,
    hasCounter: taken >= 0,
    hasAttackerCrit: dealt >= 0 && isBlowCritical,
    hasDefenderCrit: taken >= 0 && isCounterCritical,
  };
}
