import { type Tile, isOnBoard, tileOfIndex } from '../tiles.ts';
import { type MapLayout, PIXELS_TO_A_TILE, terrainOn } from './layout.ts';

/** How many tiles each side gains, or below 0 loses. */
export type Sides = Record<'left' | 'top' | 'right' | 'bottom', number>;

export function sizeAfter({ width, height }: MapLayout, sides: Sides): Pick<MapLayout, 'width' | 'height'> {
  return { width: width + sides.left + sides.right, height: height + sides.top + sides.bottom };
}

/** All that stands on the map keeps its ground, and goes with that if it is cut off. */
export function resized(map: MapLayout, sides: Sides, newTerrain: string): MapLayout {
  const size = sizeAfter(map, sides);
  const shifted = <Point extends Tile>(point: Point, scale = 1): Point => ({
    ...point,
    x: point.x + sides.left * scale,
    y: point.y + sides.top * scale,
  });
  // What was beside the map already, as scenery may be, is not ours to delete.
  const stays = (tile: Tile): boolean => !isOnBoard(map, tile) || isOnBoard(size, shifted(tile));
  const moved = <Item extends { at: Tile }>(items: Item[]): Item[] =>
    items.filter(({ at }) => stays(at)).map((item) => ({ ...item, at: shifted(item.at) }));
  return {
    ...map,
    ...size,
    terrain: Array.from(
      { length: size.width * size.height },
      (_, index) => terrainOn(map, shifted(tileOfIndex(size, index), -1)) ?? newTerrain,
    ),
    units: moved(map.units),
    gizmos: moved(map.gizmos),
    locations: map.locations.map((location) => ({
      ...location,
      tiles: location.tiles.filter(stays).map((tile) => shifted(tile)),
    })),
    decorations: map.decorations
      .filter(({ pixel }) => stays({ x: pixel.x / PIXELS_TO_A_TILE, y: pixel.y / PIXELS_TO_A_TILE }))
      .map((decoration) => ({ ...decoration, pixel: shifted(decoration.pixel, PIXELS_TO_A_TILE) })),
  };
}
