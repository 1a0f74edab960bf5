// The tiles that a tool covers.
import type { Tile } from '../tiles.ts';
import { type Grid, terrainOn, tileKey } from './layout.ts';

/** Without gaps, however far a quick hand has moved between two looks. */
export function lineBetween(from: Tile, to: Tile): Tile[] {
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  const along = (start: number, end: number, step: number): number =>
    start + Math.round(((end - start) * step) / Math.max(steps, 1));
  return Array.from({ length: steps + 1 }, (_, step) => ({
    x: along(from.x, to.x, step),
    y: along(from.y, to.y, step),
  }));
}

export function rectangleBetween(a: Tile, b: Tile): Tile[] {
  const range = (from: number, to: number): number[] =>
    Array.from({ length: Math.abs(to - from) + 1 }, (_, step) => Math.min(from, to) + step);
  return range(a.y, b.y).flatMap((y) => range(a.x, b.x).map((x) => ({ x, y })));
}

/** All that join a tile by their sides, and have its terrain. */
export function areaAround(grid: Grid, start: Tile): Tile[] {
  const terrain = terrainOn(grid, start);
  const reached = new Map(terrain === undefined ? [] : [[tileKey(start), start]]);
  for (const { x, y } of reached.values()) {
    const sides = [-1, 1].flatMap((step) => [
      { x: x + step, y },
      { x, y: y + step },
    ]);
    for (const side of sides) if (terrainOn(grid, side) === terrain) reached.set(tileKey(side), side);
  }
  return [...reached.values()];
}
