import type { BoardView } from '../../app/play/table/board-view.ts';
import type { Tile } from '../../app/pure/tiles.ts';

export function tilesOf({ tiles, width }: BoardView): (Tile & BoardView['tiles'][number])[] {
  return tiles.map((tile, index) => ({ ...tile, x: index % width, y: Math.floor(index / width) }));
}

/** An SVG path that covers them, a unit of length to a tile. */
export function squares(tiles: readonly Tile[], inset = 0): string {
  const side = 1 - 2 * inset;
  return tiles.map(({ x, y }) => `M${x + inset} ${y + inset}h${side}v${side}h${-side}z`).join('');
}
