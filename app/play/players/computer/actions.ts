import { NEUTRAL } from '../../board/board.ts';
import type { ClassStats } from '../../board/forecast/class-stats.ts';
import { canAttack, fightOf } from '../../board/forecast/fights.ts';
import { Piece, type Position } from '../../board/forecast/position.ts';
import type { Cell } from '../../board/ground.ts';
import { type Appraisal, areEnemies, isFreeToCapture } from './appraisal.ts';

/** An order as the computer imagines it. But for the first two, each type is the id of its verb. */
export interface Action {
  type: 'move' | 'attack' | 'capture' | 'load' | 'unload' | 'recruit';
  unitId: number;
  from: Cell;
  to: Cell;
  target: Cell;
  recruit: ClassStats | undefined;
  /** What it is thought to gain, in gold. */
  gain: number;
}

/** Of a unit that is not yet on the board. */
const NO_ID = -1;

export function actionOf(
  type: Action['type'],
  { id, cell }: Piece,
  to: Cell,
  target: Cell,
  gain = 0,
  recruit?: ClassStats,
): Action {
  return { type, unitId: id, from: cell, to, target, recruit, gain };
}

function wound(position: Position, appraisal: Appraisal, piece: Piece, health: number): void {
  const { isNeutraliseable, maxHealth } = piece.stats.unitClass;
  piece.health = health;
  if (health > 0) return;
  if ([piece, ...piece.passengers].some(({ stats }) => appraisal.roleOf(stats).isVital))
    position.defeated = [...position.defeated, piece.player];
  if (!isNeutraliseable) {
    position.remove(piece);
    return;
  }
  piece.health = maxHealth;
  position.handOver(piece, NEUTRAL, NEUTRAL);
}

/** Changes a position as the order would change the board. */
export function imagine(position: Position, appraisal: Appraisal, { type, from, to, target, recruit }: Action): void {
  const piece = position.at(from);
  if (!piece) return;
  const other = target === from ? undefined : position.at(target);
  const fight = type === 'attack' && other ? fightOf(position, piece, to, other) : undefined;
  position.move(piece, to);
  piece.start = to;
  piece.isReady = false;
  const [passenger] = piece.passengers;
  if (fight && other) {
    wound(position, appraisal, other, fight.defenderHealth);
    wound(position, appraisal, piece, fight.attackerHealth);
  } else if (type === 'capture' && other) {
    position.handOver(other, piece.player, piece.team);
    other.health = Math.ceil(piece.health / 2);
    other.isReady = false;
  } else if (type === 'load' && other) {
    position.remove(piece);
    other.passengers = [...other.passengers, piece];
  } else if (type === 'unload' && passenger) {
    piece.passengers = piece.passengers.slice(1);
    position.add(Object.assign(passenger.copy(), { cell: target, start: target, isReady: false }));
  } else if (recruit) {
    const routes = position.ground.routesOf(recruit.unitClass);
    position.add(new Piece(NO_ID, recruit, routes, piece.player, piece.team, target));
    position.gold[piece.player] = (position.gold[piece.player] ?? 0) - appraisal.roleOf(recruit).price;
  }
}

/** For an action that was planned in another position. */
export function isStillPossible(position: Position, { type, unitId, from, to, target }: Action): boolean {
  const piece = position.at(from);
  const other = target === from ? undefined : position.at(target);
  if (piece?.id !== unitId || !piece.isReady || (to !== from && position.at(to))) return false;
  if (type === 'attack' && !(other && areEnemies(piece, other) && canAttack(position, piece, to, other))) return false;
  if (type === 'capture' && !(other && isFreeToCapture(other))) return false;
  if (type === 'load' && !(other && other.team === piece.team && hasRoomFor(other, piece))) return false;
  if ((type === 'unload' || type === 'recruit') && other) return false;
  return to === from || position.stopsOf(piece).includes(to);
}

export function hasRoomFor({ stats, passengers }: Piece, passenger: Piece): boolean {
  const { loadCapacity, transportTags } = stats.unitClass;
  return passengers.length < loadCapacity && passenger.stats.unitClass.tags.some((tag) => transportTags.includes(tag));
}
