import { type Tile, isSameTile, isOnBoard } from '../../pure/tiles.ts';
import type { Terrain, UnitClass } from '../playset/entries.ts';
import type { Battle, Board, Stance } from './board.ts';

type Size = Pick<Board, 'width' | 'height'>;

export function tileOf({ x, y }: Tile): Tile {
  return { x, y };
}

export function isSameStance(a: Stance, b: Stance): boolean {
  return a.x === b.x && a.y === b.y && a.facing === b.facing;
}

export function tileName({ x, y }: Tile): string {
  return `(${x}, ${y})`;
}

export function distance(a: Tile, b: Tile): number {
  return Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
}

export function facingFrom(from: Tile, to: Tile): number {
  const [across, down] = [to.x - from.x, to.y - from.y];
  if (Math.abs(across) > Math.abs(down)) return across > 0 ? 1 : 3;
  return down > 0 ? 2 : 0;
}

export function indexOf({ width }: Size, { x, y }: Tile): number {
  return y * width + x;
}

export function allTiles({ width, height }: Size): Tile[] {
  return Array.from({ length: width * height }, (_, index) => ({ x: index % width, y: Math.floor(index / width) }));
}

export function neighboursOf(size: Size, { x, y }: Tile): Tile[] {
  const around = [
    { x, y: y - 1 },
    { x: x + 1, y },
    { x, y: y + 1 },
    { x: x - 1, y },
  ];
  return around.filter((tile) => isOnBoard(size, tile));
}

export function centreOf(tiles: readonly Tile[]): Tile {
  const mean = (axis: keyof Tile): number =>
    Math.floor(tiles.reduce((sum, tile) => sum + tile[axis], 0) / Math.max(tiles.length, 1));
  return { x: mean('x'), y: mean('y') };
}

/** Off the board it is one that nothing can enter. */
export function terrainAt({ board, catalogue }: Battle, tile: Tile): Terrain {
  if (!isOnBoard(board, tile)) return catalogue.terrain('');
  const gizmo = board.gizmos.find((other) => isSameTile(other, tile));
  const override = gizmo ? (catalogue.gizmos.get(gizmo.type)?.[gizmo.isOn ? 'on' : 'off'] ?? '') : '';
  return catalogue.terrain(override === '' ? (board.terrain[indexOf(board, tile)] ?? '') : override);
}

/** Absent where the class cannot go. */
export function costToEnter(biome: string, { movement }: { movement: string }, terrain: Terrain): number | undefined {
  const cost = (terrain.costsByBiome.get(biome) ?? terrain.costs).get(movement);
  return cost !== undefined && cost > 0 ? cost : undefined;
}

export function canStandOn(biome: string, unitClass: UnitClass, terrain: Terrain): boolean {
  return costToEnter(biome, unitClass, terrain) !== undefined && !terrain.cantStop.includes(unitClass.movement);
}

export function canStandAt(battle: Battle, unitClass: UnitClass, tile: Tile): boolean {
  return canStandOn(battle.board.biome, unitClass, terrainAt(battle, tile));
}
