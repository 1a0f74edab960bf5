export interface Tile {
  x: number;
  y: number;
}

export function isSameTile(a: Tile, b: Tile): boolean {
  return a.x === b.x && a.y === b.y;
}

export function isOnBoard({ width, height }: { width: number; height: number }, { x, y }: Tile): boolean {
  return x >= 0 && y >= 0 && x < width && y < height;
}

/** For tiles that are listed row by row. */
export function tileOfIndex({ width }: { width: number }, index: number): Tile {
  return { x: index % width, y: Math.floor(index / width) };
}

export function unitAt<Unit extends { pos: Tile; inTransport: boolean }>(
  { units }: { units: readonly Unit[] },
  { x, y }: Tile,
): Unit | undefined {
  return units.find(({ pos, inTransport }) => pos.x === x && pos.y === y && !inTransport);
}
