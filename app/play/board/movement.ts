import { type Tile, isSameTile, unitAt } from '../../pure/tiles.ts';
import type { UnitClass } from '../playset/entries.ts';
import type { Battle, Stance, Unit } from './board.ts';
import { type Cell, NOBODY, type Way, groundOf } from './ground.ts';
import { areAllies, teamOf } from './players.ts';
import { canSee } from './sight.ts';
import { canStandAt, facingFrom, tileOf } from './tiles.ts';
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
function waysOf(battle: Battle, unit: Unit, start: Cell): Way[] {
  const { board, catalogue } = battle;
  const [ground, unitClass] = [groundOf(battle), catalogue.classOf(unit)];
  const routes = ground.routesOf(unitClass);
  const teams = ground.teamsOfNobody();
  for (const other of board.units) {
    const cell = other === unit || other.inTransport ? undefined : ground.cellAt(other.pos);
    if (cell && teams[cell.index] === NOBODY && canSee(battle, unit.playerId, cell))
      teams[cell.index] = teamOf(board, other.playerId);
  }
  return ground
    .waysFrom(start, routes, moveRangeOf(battle, unitClass), teams, teamOf(board, unit.playerId))
    .filter(({ cell }) => cell === start || (teams[cell.index] === NOBODY && routes.canStopAt(cell)));
}

function pathOf({ cell, before }: Way): Tile[] {
  const path = before ? pathOf(before) : [];
  path.push(tileOf(cell));
  return path;
}

export function movesOf(battle: Battle, unit: Unit): Move[] {
  const start = groundOf(battle).cellAt(unit.pos);
  const paths = start ? waysOf(battle, unit, start).map(pathOf) : [[tileOf(unit.pos)]];
  return paths.map((path) => moveAlong(unit, path));
}

/** Absent if the unit cannot stop there. */
export function moveTo(battle: Battle, unit: Unit, tile: Tile = unit.pos): Move | undefined {
  if (isSameTile(tile, unit.pos)) return moveAlong(unit, [tileOf(tile)]);
  const start = groundOf(battle).cellAt(unit.pos);
  const way = start && waysOf(battle, unit, start).find(({ cell }) => isSameTile(cell, tile));
  return way && moveAlong(unit, pathOf(way));
}

/** The part of a move that is made, if a hidden unit cuts it short. */
export function cutShort(battle: Battle, unit: Unit, { path }: Move): Move | undefined {
  const { board, catalogue } = battle;
  if (!board.fog) return undefined;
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
