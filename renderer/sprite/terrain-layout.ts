import type { Picture } from '../../app/formats/image/picture.ts';
import type { TilesetView } from '../../app/workbench/art/tilesets.ts';

type Tile = TilesetView['tiles'][number];

/** A row of text for each row of tiles: "o" is the terrain, "!" and "#" are what it joins under that mark, "." is bare. */
export type Plot = readonly string[];

export const USUAL_PLOT: Plot = [
  '.............',
  '.oooo...o..o.',
  '.ooooo..o....',
  '.ooooo.ooooo.',
  '.oo.ooo.o..o.',
  '.oooooooo..o.',
  '..ooo...oooo.',
  '.............',
];

const DIRECTIONS = ['n', 'e', 's', 'w', 'ne', 'se', 'sw', 'nw'];
/** A wrong side shows more than all wrong corners together. */
const SIDE_WEIGHT = 9;

/** As `adj` would list them. A corner counts only between two joined sides. */
function neighboursOf(plot: Plot, x: number, y: number): string[] {
  const cellAt = (direction: string): string => {
    const step = (forth: string, back: string): number =>
      Number(direction.includes(forth)) - Number(direction.includes(back));
    return plot[y + step('s', 'n')]?.[x + step('e', 'w')] ?? '.';
  };
  return DIRECTIONS.filter((direction) => [direction, ...Array.from(direction)].every((to) => cellAt(to) !== '.')).map(
    (direction) => cellAt(direction).replace('o', '') + direction,
  );
}

/** The tile whose `adj` is nearest. Equal ones take turns. */
export function tileAt(plot: Plot, x: number, y: number, tiles: readonly Tile[]): Tile | undefined {
  if (plot[y]?.[x] !== 'o') return undefined;
  const wanted = neighboursOf(plot, x, y);
  const costs = tiles.map(({ adj }) =>
    [...wanted, ...adj]
      .filter((direction) => wanted.includes(direction) !== adj.includes(direction))
      .reduce((cost, direction) => cost + (/\w\w/.test(direction) ? 1 : SIDE_WEIGHT), 0),
  );
  const least = Math.min(...costs);
  const nearest = tiles.filter((_, index) => costs[index] === least);
  const fallback = least >= SIDE_WEIGHT ? tiles.find(({ isDefault }) => isDefault) : undefined;
  return fallback ?? nearest[(x + 2 * y) % nearest.length];
}

export function drawPlot(plot: Plot, { tiles }: TilesetView, frames: readonly Picture[]): Picture {
  const { width: across = 1, height: down = 1 } = tiles[0]?.area ?? {};
  const [width, height] = [(plot[0]?.length ?? 0) * across, plot.length * down];
  const pixels = new Uint32Array(width * height);
  for (const [row, cells] of plot.entries()) {
    for (let column = 0; column < cells.length; column++) {
      const tile = tileAt(plot, column, row, tiles);
      const frame = tile && frames[tile.frame];
      if (!frame) continue;
      for (let at = 0; at < across * down; at++) {
        const [dx, dy] = [at % across, Math.floor(at / across)];
        const [x, y] = [tile.area.x + dx - frame.x, tile.area.y + dy - frame.y];
        const colour = x >= 0 && x < frame.width ? frame.pixels[y * frame.width + x] : 0;
        pixels[(row * down + dy) * width + column * across + dx] = colour ?? 0;
      }
    }
  }
  return { x: 0, y: 0, width, height, pixels };
}
