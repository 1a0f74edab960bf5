import { type Tile, isOnBoard } from '../tiles.ts';
import { type LayoutLocation, type MapLayout, tileKey } from './layout.ts';

const LETTERS_TO_A_TILE = 5.5;

/**
 * The tile on which each location's name starts, so that it covers no unit and no other name: one of its own, or else
 * one just above or below. A name without room is left out, but for that of the `chosen` id.
 */
export function placesOfLabels(
  map: Pick<MapLayout, 'locations' | 'units' | 'width' | 'height'>,
  chosen?: number,
): Map<LayoutLocation, Tile> {
  const covered = new Set(map.units.map(({ at }) => tileKey(at)));
  const places = new Map<LayoutLocation, Tile>();
  // The small ones have the fewest places to choose from.
  const rank = ({ id, tiles }: LayoutLocation): number => (id === chosen ? -1 : tiles.length);
  for (const location of map.locations.toSorted((a, b) => rank(a) - rank(b))) {
    const length = Math.ceil(location.name.length / LETTERS_TO_A_TILE);
    const under = ({ x, y }: Tile): Tile[] => Array.from({ length }, (_, step) => ({ x: x + step, y }));
    const own = location.tiles.toSorted((a, b) => a.y - b.y || a.x - b.x);
    const starts = [0, -1, 1].flatMap((down) =>
      own.map(({ x, y }) => ({ x: Math.max(Math.min(x, map.width - length), 0), y: y + down })),
    );
    const isFree = (start: Tile): boolean =>
      isOnBoard(map, start) && under(start).every((tile) => !covered.has(tileKey(tile)));
    const place = starts.find(isFree) ?? (location.id === chosen ? starts[0] : undefined);
    if (!place) continue;
    places.set(location, place);
    for (const tile of under(place)) covered.add(tileKey(tile));
  }
  return places;
}
