import type { Tile } from '../../app/play/board/board.ts';
import type { BoardView, UnitView } from '../../app/play/table/board-view.ts';

export function isSameTile(a: Tile, b: Tile): boolean {
  return a.x === b.x && a.y === b.y;
}

export function unitAt({ units }: BoardView, tile: Tile): UnitView | undefined {
  return units.find(({ pos, inTransport }) => !inTransport && isSameTile(pos, tile));
}

export function tilesOf({ tiles, width }: BoardView): (Tile & BoardView['tiles'][number])[] {
  return tiles.map((tile, index) => ({ ...tile, x: index % width, y: Math.floor(index / width) }));
}

/** An SVG path that covers them, a unit of length to a tile. */
export function squares(tiles: readonly Tile[], inset = 0): string {
  const side = 1 - 2 * inset;
  return tiles.map(({ x, y }) => `M${x + inset} ${y + inset}h${side}v${side}h${-side}z`).join('');
}

export function playerName(playerId: number): string {
  return playerId < 0 ? 'Neutral' : `Player ${playerId}`;
}
