import { isAmong } from '../../app/pure/maps/layout.ts';
import type { Tile } from '../../app/pure/tiles.ts';

export function tilesOf<Cell>({ tiles, width }: { tiles: readonly Cell[]; width: number }): (Tile & Cell)[] {
  return tiles.map((tile, index) => ({ ...tile, x: index % width, y: Math.floor(index / width) }));
}

/** An SVG path that covers them, a unit of length to a tile. */
export function squares(tiles: readonly Tile[], inset = 0): string {
  const side = 1 - 2 * inset;
  return tiles.map(({ x, y }) => `M${x + inset} ${y + inset}h${side}v${side}h${-side}z`).join('');
}

/** Covers the same as `squares`, with one rectangle for those that follow each other in a row. */
export function strips(tiles: readonly Tile[]): string {
  const runs: (Tile & { length: number })[] = [];
  for (const { x, y } of tiles) {
    const last = runs.at(-1);
    if (last?.y === y && last.x + last.length === x) last.length++;
    else runs.push({ x, y, length: 1 });
  }
  return runs.map(({ x, y, length }) => `M${x} ${y}h${length}v1h${-length}z`).join('');
}

/** The sides that they do not share with each other. */
export function outline(tiles: readonly Tile[]): string {
  const has = isAmong(tiles);
  return tiles
    .flatMap(({ x, y }) => [
      has({ x, y: y - 1 }) ? '' : `M${x} ${y}h1`,
      has({ x, y: y + 1 }) ? '' : `M${x} ${y + 1}h1`,
      has({ x: x - 1, y }) ? '' : `M${x} ${y}v1`,
      has({ x: x + 1, y }) ? '' : `M${x + 1} ${y}v1`,
    ])
    .join('');
}
