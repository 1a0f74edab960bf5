import { type Tile, isSameTile, unitAt } from '../../pure/tiles.ts';
import type { UnitClass } from '../playset/entries.ts';
import type { Battle, Stance, Unit } from './board.ts';
import { type Cell, NOBODY, groundOf } from './ground.ts';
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
  return { path, end: { x: last.x, y: last.y, facing: before ? facingFrom(before, last) : unit.pos.facing } };
}

/** The cheapest ways to the tiles on which a unit can stop, or to one `goal`, for all that its player can see. Staying comes first. */
function movesTo(battle: Battle, unit: Unit, start: Cell, goal?: Cell): Move[] {
  const { board, catalogue } = battle;
  const [ground, unitClass] = [groundOf(battle), catalogue.classOf(unit)];
  const [routes, teams] = [ground.routesOf(unitClass), ground.blanks.teams.slice()];
  for (const other of board.units) {
    const cell = other === unit || other.inTransport ? undefined : ground.cellAt(other.pos);
    if (cell && teams[cell.index] === NOBODY && canSee(battle, unit.playerId, cell))
      teams[cell.index] = teamOf(board, other.playerId);
  }
  const isFree = (cell: Cell): boolean => cell === start || (teams[cell.index] === NOBODY && routes.canStopAt(cell));
  return ground
    .reach(start, routes, moveRangeOf(battle, unitClass), teams, teamOf(board, unit.playerId), goal)
    .filter((cell) => cell === (goal ?? cell) && isFree(cell))
    .map((cell) => moveAlong(unit, ground.pathTo(cell).map(tileOf)));
}

export function movesOf(battle: Battle, unit: Unit): Move[] {
  const start = groundOf(battle).cellAt(unit.pos);
  return start ? movesTo(battle, unit, start) : [moveAlong(unit, [tileOf(unit.pos)])];
}

/** Absent if the unit cannot stop there. */
export function moveTo(battle: Battle, unit: Unit, tile: Tile = unit.pos): Move | undefined {
  if (isSameTile(tile, unit.pos)) return moveAlong(unit, [tileOf(tile)]);
  const ground = groundOf(battle);
  const [start, goal] = [ground.cellAt(unit.pos), ground.cellAt(tile)];
  return start && goal && movesTo(battle, unit, start, goal)[0];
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
