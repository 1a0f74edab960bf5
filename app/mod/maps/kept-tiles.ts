// Which of the editor's tiles still hold, once the grid has been changed.
import type { Tile } from '../../pure/tiles.ts';
import { memoized } from '../../support/memo.ts';
import { cellAt, terrainOf } from './ground.ts';
import type { Cell, GameMap, Ground } from './model.ts';

/** For each row or column, which it was before lines were put in or taken out at `split`. A new one has -1. */
function linesBefore(count: number, countBefore: number, split: number): number[] {
  const added = count - countBefore;
  return Array.from({ length: count }, (_, line) => (line < split ? line : line - added < split ? -1 : line - added));
}

/** The text does not say where a row or a column was added, so the place counts that keeps the most tiles. */
function alignment({ width, height, terrain }: GameMap, ground: Ground): Record<keyof Tile, number[]> {
  const sizes = { x: [width, ground.width], y: [height, ground.cells.length / ground.width] } as const;
  const linesAt = (axis: keyof Tile, split: number): number[] => linesBefore(sizes[axis][0], sizes[axis][1], split);
  let best = { x: linesAt('x', Math.min(...sizes.x)), y: linesAt('y', Math.min(...sizes.y)) };
  const resized = (['y', 'x'] as const).filter((axis) => sizes[axis][0] !== sizes[axis][1]);
  if (resized.length === 0) return best;

  const before = ground.cells.map((cell) => terrainOf(cell, ground));
  const keptBy = ({ x, y }: typeof best): number =>
    terrain.filter((id, index) => {
      const [column = -1, row = -1] = [x[index % width], y[Math.floor(index / width)]];
      return column >= 0 && before[row * ground.width + column] === id;
    }).length;
  // A change at the top left puts both off at once, and neither can then be found alone.
  const corner = { x: linesAt('x', 0), y: linesAt('y', 0) };
  let most = keptBy(best);
  const consider = (other: typeof best): void => {
    const kept = keptBy(other);
    if (kept > most) [best, most] = [other, kept];
  };
  consider(corner);
  for (const axis of [...resized, ...resized.slice(0, -1)])
    for (let split = Math.min(...sizes[axis]); split >= 0; split--) consider({ ...best, [axis]: linesAt(axis, split) });
  return best;
}

/** For each tile, where it is in the map's `ground`, if the editor's cell there still holds. */
export const originsOf = memoized((map: GameMap): (Tile | undefined)[] => {
  const { terrain, width, ground } = map;
  if (!ground?.cells.length) return terrain.map(() => undefined);
  const lines = alignment(map, ground);
  return terrain.map((id, index) => {
    const [x = -1, y = -1] = [lines.x[index % width], lines.y[Math.floor(index / width)]];
    const cell = cellAt(ground, x, y);
    return cell && terrainOf(cell, ground) === id ? { x, y } : undefined;
  });
});

export function keptCells(map: GameMap): (Cell | undefined)[] {
  const { ground } = map;
  return originsOf(map).map((origin) => origin && ground && cellAt(ground, origin.x, origin.y));
}
