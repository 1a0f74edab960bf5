import { type Tile, unitAt, isOnBoard } from '../../pure/tiles.ts';
import type { Battle, Unit } from './board.ts';
import { areAllies } from './players.ts';
import { distance, terrainAt } from './tiles.ts';
import { unitById } from './units.ts';

function tilesBetween(from: Tile, to: Tile): Tile[] {
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  const along = (axis: keyof Tile, step: number): number =>
    Math.round(from[axis] + ((to[axis] - from[axis]) * step) / steps);
  return Array.from({ length: steps - 1 }, (_, index) => ({ x: along('x', index + 1), y: along('y', index + 1) }));
}

function sees(battle: Battle, unit: Unit, tile: Tile): boolean {
  const { board, catalogue } = battle;
  const away = distance(unit.pos, tile);
  if (away <= 1) return true;
  const { sightRange, isScout, seesOverTerrain, inAir } = catalogue.classOf(unit);
  const height = inAir ? 0 : terrainAt(battle, unit.pos).sightBonus;
  if (away > sightRange + height || (terrainAt(battle, tile).givesCover && !isScout)) return false;
  const blocks = (between: Tile): boolean => {
    const other = unitAt(board, between);
    return terrainAt(battle, between).blocksSight || (other !== undefined && catalogue.classOf(other).blocksSight);
  };
  return seesOverTerrain || height > 0 || !tilesBetween(unit.pos, tile).some(blocks);
}

/** The game's own rule is closed. This one follows the fields of its config. */
export function canSee(battle: Battle, playerId: number, tile: Tile): boolean {
  const { board } = battle;
  if (!board.fog) return true;
  return (
    isOnBoard(board, tile) &&
    board.units.some(
      (unit) => areAllies(board, unit.playerId, playerId) && isOnBoard(board, unit.pos) && sees(battle, unit, tile),
    )
  );
}

/** Fog does not hide buildings. A passenger is seen with its transport. */
export function unitsSeenBy(battle: Battle, viewer: number): readonly Unit[] {
  const { board, catalogue } = battle;
  if (!board.fog) return board.units;
  const isSeen = (unit: Unit): boolean =>
    areAllies(board, unit.playerId, viewer) || catalogue.classOf(unit).isStructure || canSee(battle, viewer, unit.pos);
  return board.units.filter((unit) => isSeen((unit.inTransport && unitById(board, unit.transportedBy)) || unit));
}
