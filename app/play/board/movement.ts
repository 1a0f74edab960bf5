import { type Tile, unitAt } from '../../pure/tiles.ts';
import type { UnitClass } from '../playset/entries.ts';
import type { Battle, Stance, Unit } from './board.ts';
import { areAllies } from './players.ts';
import { canSee } from './sight.ts';
import { canStandAt, costToEnter, facingFrom, indexOf, neighboursOf, terrainAt, tileOf } from './tiles.ts';
import { weathered } from './weather.ts';

/** The path holds its first and last tile, which are one if the unit stays. */
export interface Move {
  path: Tile[];
  end: Stance;
}

export function moveRangeOf(battle: Battle, unitClass: UnitClass): number {
  return unitClass.moveRange > 0 ? Math.max(weathered(battle, unitClass, 'MoveRange', unitClass.moveRange), 0) : 0;
}

export function moveAlong(unit: Unit, path: Tile[]): Move {
  const [last = unit.pos, before] = [path.at(-1), path.at(-2)];
  return { path, end: { ...tileOf(last), facing: before ? facingFrom(before, last) : unit.pos.facing } };
}

/** The cheapest way to each tile on which a unit can stop, for all that its player can see. Staying comes first. */
export function movesOf(battle: Battle, unit: Unit): Move[] {
  const { board, catalogue } = battle;
  const unitClass = catalogue.classOf(unit);
  const range = moveRangeOf(battle, unitClass);
  const seenAt = (tile: Tile): Unit | undefined => {
    const other = unitAt(board, tile);
    return other && other !== unit && canSee(battle, unit.playerId, tile) ? other : undefined;
  };

  const start = { tile: tileOf(unit.pos), cost: 0, path: [tileOf(unit.pos)] };
  const best = new Map([[indexOf(board, unit.pos), start]]);
  const waiting = [start];
  for (const from of waiting) {
    for (const tile of neighboursOf(board, from.tile)) {
      const cost = from.cost + (costToEnter(board.biome, unitClass, terrainAt(battle, tile)) ?? Infinity);
      if (cost > range || cost >= (best.get(indexOf(board, tile))?.cost ?? Infinity)) continue;
      const other = seenAt(tile);
      if (other && !areAllies(board, other.playerId, unit.playerId)) continue;
      const reached = { tile, cost, path: [...from.path, tile] };
      best.set(indexOf(board, tile), reached);
      waiting.push(reached);
    }
  }
  return [...best.values()]
    .filter((way) => way === start || (!seenAt(way.tile) && canStandAt(battle, unitClass, way.tile)))
    .map(({ path }) => moveAlong(unit, path));
}

/** The part of a move that is made, if a hidden unit cuts it short. */
export function cutShort(battle: Battle, unit: Unit, { path }: Move): Move | undefined {
  const { board, catalogue } = battle;
  const blockedAt = path.findIndex((tile, index) => {
    const other = unitAt(board, tile);
    return (
      index > 0 &&
      other !== undefined &&
      (index === path.length - 1 || !areAllies(board, other.playerId, unit.playerId))
    );
  });
  if (blockedAt < 0) return undefined;
  const isFree = (tile: Tile): boolean => !unitAt(board, tile) && canStandAt(battle, catalogue.classOf(unit), tile);
  return moveAlong(unit, path.slice(0, Math.max(path.slice(0, blockedAt).findLastIndex(isFree), 0) + 1));
}
