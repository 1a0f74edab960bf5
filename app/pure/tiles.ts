export interface Tile {
  x: number;
  y: number;
}

export function isSameTile(a: Tile, b: Tile): boolean {
  return a.x === b.x && a.y === b.y;
}

export function unitAt<Unit extends { pos: Tile; inTransport: boolean }>(
  { units }: { units: readonly Unit[] },
  tile: Tile,
): Unit | undefined {
  return units.find(({ pos, inTransport }) => isSameTile(pos, tile) && !inTransport);
}
