// A map's size and terrain. Tiles are named by where they are in the later version.
import { cellAt } from '../../mod/maps/ground.ts';
import { type GameMap, LARGEST_SIDE } from '../../mod/maps/model.ts';
import { tileName } from '../../mod/maps/sites.ts';
import { groupBy } from '../../pure/collections.ts';
import { terrainOn } from '../../pure/maps/layout.ts';
import { type Tile, tileOfIndex } from '../../pure/tiles.ts';
import { countOf, listOf } from '../../pure/wording.ts';
import { under } from '../details.ts';
import { whereabouts } from './field-changes.ts';

/** How far a map is looked for beyond where a resize alone could have put it. */
const REACH = 6;
/** Plains match anywhere, and a unit seldom does. */
const UNIT_WEIGHT = 3;

export const shifted = ({ x, y }: Tile, by: Tile): Tile => ({ x: x + by.x, y: y + by.y });

interface Fit {
  shift: Tile;
  /** How many differ after it. */
  tiles: number;
  /** With the units that are elsewhere. */
  misfit: number;
}

/** How far the whole of the map has moved, as it does when rows or columns are added at the top or the left. */
export function shiftBetween(before: GameMap, after: GameMap): Tile {
  const none = { x: 0, y: 0 };
  if ([before, after].some(({ width, height }) => Math.max(width, height) > LARGEST_SIDE)) return none;
  const unitKey = (name: string, { x, y }: Tile): string => `${name} ${x} ${y}`;
  const earlierUnits = new Set(before.units.map((unit) => unitKey(unit.class, unit.at)));
  const fitOf = (shift: Tile): Fit => {
    let tiles = 0;
    for (let y = 0; y < after.height; y++)
      for (let x = 0; x < after.width; x++)
        if (terrainOn(before, { x: x - shift.x, y: y - shift.y }) !== terrainOn(after, { x, y })) tiles++;
    const back = { x: -shift.x, y: -shift.y };
    const strays = after.units.filter((unit) => !earlierUnits.has(unitKey(unit.class, shifted(unit.at, back))));
    return { shift, tiles, misfit: tiles + UNIT_WEIGHT * strays.length };
  };
  const bestWithin = (reach: number): Fit => {
    const range = (growth: number): number[] =>
      Array.from({ length: Math.abs(growth) + 2 * reach + 1 }, (_, at) => Math.min(growth, 0) - reach + at);
    return range(after.width - before.width)
      .flatMap((x) => range(after.height - before.height).map((y) => ({ x, y })))
      .sort((a, b) => Math.hypot(a.x, a.y) - Math.hypot(b.x, b.y))
      .map(fitOf)
      .reduce((best, other) => (other.misfit < best.misfit ? other : best));
  };
  // Tiles that a resize adds fit nothing, wherever the rest is.
  const fresh =
    after.width * after.height - Math.min(before.width, after.width) * Math.min(before.height, after.height);
  const resized = bestWithin(0);
  const moved = resized.tiles > fresh ? bestWithin(REACH) : resized;
  return moved.tiles - fresh < (resized.tiles - fresh) / 2 ? moved.shift : resized.shift;
}

export function sizeChanges(before: GameMap, after: GameMap, { x, y }: Tile): string[] {
  const edges: [count: number, noun: string, side: string][] = [
    [x, 'column', 'left'],
    [after.width - before.width - x, 'column', 'right'],
    [y, 'row', 'top'],
    [after.height - before.height - y, 'row', 'bottom'],
  ];
  const changes = edges
    .filter(([count]) => count !== 0)
    .map(
      ([count, noun, side]) => `${countOf(Math.abs(count), noun)} ${count > 0 ? 'added' : 'removed'} at the ${side}`,
    );
  const [old, size] = [before, after].map(({ width, height }) => `${width}×${height}`);
  if (changes.length === 0) return [];
  return under(
    `size: ${old === size ? 'still' : `${old} →`} ${size}, with ${listOf(changes)}`,
    x === 0 && y === 0
      ? []
      : [`what was [0, 0] is now ${tileName({ x, y })}, and all tiles below are counted as they are now`],
  );
}

/** All that decides how a tile is drawn. */
function lookOf({ ground }: GameMap, x: number, y: number): string {
  const { layers = [], seed } = (ground && cellAt(ground, x, y)) ?? {};
  const drawn = layers.map(({ terrain, picture }) => ground?.terrains[terrain] && [ground.terrains[terrain], picture]);
  return JSON.stringify([drawn, seed]);
}

export function tileChanges(before: GameMap, after: GameMap, shift: Tile): string[] {
  const earlier = (x: number, y: number): string | undefined => terrainOn(before, { x: x - shift.x, y: y - shift.y });
  const differs = (x: number, y: number): boolean => earlier(x, y) !== terrainOn(after, { x, y });
  const tiles = after.terrain.map((to, index) => {
    const { x, y } = tileOfIndex(after, index);
    return { x, y, from: earlier(x, y), to };
  });
  const changed = tiles.filter(({ from, to }) => from !== to);
  const kinds = [...groupBy(changed, ({ from, to }) => (from === undefined ? `new ${to}` : `${from} → ${to}`))]
    .sort(([, a], [, b]) => Number(!a[0].from) - Number(!b[0].from) || b.length - a.length)
    .map(([kind, own]) => `${kind}: ${own.length}, ${whereabouts(own)}`);
  const counts = Array.from(
    groupBy(changed, ({ from }) => (from === undefined ? 'new' : 'changed')),
    ([change, own]) => `${own.length} ${change}`,
  ).sort((a, b) => Number(a.endsWith('new')) - Number(b.endsWith('new')));
  // Beside a change, another picture is a matter of course.
  const around = [-1, 0, 1];
  const redrawn = tiles.filter(
    ({ x, y }) =>
      !around.some((across) => around.some((down) => differs(x + across, y + down))) &&
      lookOf(before, x - shift.x, y - shift.y) !== lookOf(after, x, y),
  );
  return [
    ...(changed.length > 0 ? under(`tiles: ${counts.join(', ')}`, kinds) : []),
    ...(redrawn.length > 0
      ? [`pictures: ${countOf(redrawn.length, 'tile')} with the same terrain and another look, ${whereabouts(redrawn)}`]
      : []),
  ];
}
