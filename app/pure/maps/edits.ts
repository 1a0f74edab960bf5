// What can be done to a map on the board. An edit names things by their tiles and ids, not by their places in lists,
// so it keeps its meaning while earlier edits are still being written.
import { uniqueBy } from '../collections.ts';
import { type Tile, isSameTile, isOnBoard } from '../tiles.ts';
import {
  type LayoutLocation,
  type LayoutPlayer,
  type LayoutUnit,
  type MapLayout,
  type MapSettings,
  isAmong,
  tileKey,
  unitOn,
} from './layout.ts';
import { type Sides, resized } from './resize.ts';
import { areaAround } from './shapes.ts';

type New<Item> = Omit<Item, 'index'>;

export type MapEdit =
  | { type: 'paint'; tiles: Tile[]; terrain: string }
  /** Paints the area around each of the tiles. */
  | { type: 'fill'; tiles: Tile[]; terrain: string }
  /** In place of any that stands there. */
  | { type: 'placeUnit'; unit: New<LayoutUnit> }
  | { type: 'changeUnit'; at: Tile; changes: Partial<Omit<LayoutUnit, 'index' | 'at'>> }
  /** All at once, and none if one would land on a unit that stays. */
  | { type: 'moveUnits'; moves: { from: Tile; to: Tile }[] }
  | { type: 'removeUnits'; tiles: Tile[] }
  | { type: 'addPlayer'; player: New<LayoutPlayer> }
  | { type: 'changePlayer'; seat: number; changes: Partial<New<LayoutPlayer>> }
  | { type: 'removePlayer'; seat: number; units: 'remove' | 'neutral' }
  | { type: 'addLocation'; location: Omit<LayoutLocation, 'index' | 'tiles'> }
  | { type: 'changeLocation'; id: number; changes: Partial<Pick<LayoutLocation, 'name' | 'colour'>> }
  | { type: 'markLocation'; id: number; tiles: Tile[]; isInside: boolean }
  | { type: 'removeLocation'; id: number }
  | { type: 'changeSettings'; changes: Partial<MapSettings> }
  | { type: 'resize'; sides: Sides; terrain: string };

function painted(map: MapLayout, tiles: readonly Tile[], id: string): MapLayout {
  const terrain = [...map.terrain];
  for (const tile of tiles) if (isOnBoard(map, tile)) terrain[tile.y * map.width + tile.x] = id;
  return { ...map, terrain };
}

function withUnit(map: MapLayout, unit: LayoutUnit): MapLayout {
  const there = unitOn(map, unit.at);
  // One of the same class keeps what else the text says of it.
  if (there?.class === unit.class) return changedUnit(map, unit.at, unit);
  return isOnBoard(map, unit.at) ? { ...map, units: [...map.units.filter((other) => other !== there), unit] } : map;
}

function changedUnit(map: MapLayout, at: Tile, changes: Partial<LayoutUnit>): MapLayout {
  const chosen = unitOn(map, at);
  return { ...map, units: map.units.map((unit) => (unit === chosen ? { ...unit, ...changes } : unit)) };
}

function movedUnits(map: MapLayout, moves: readonly { from: Tile; to: Tile }[]): MapLayout {
  const goals = new Map(moves.map(({ from, to }) => [unitOn(map, from), to]));
  goals.delete(undefined);
  const units = map.units.map((unit) => (goals.has(unit) ? { ...unit, at: goals.get(unit) ?? unit.at } : unit));
  const isFree = (goal: Tile): boolean =>
    isOnBoard(map, goal) && units.filter(({ at }) => isSameTile(at, goal)).length === 1;
  return [...goals.values()].every(isFree) ? { ...map, units } : map;
}

/** The later players move up. */
function withoutPlayer(map: MapLayout, seat: number, fate: 'remove' | 'neutral'): MapLayout {
  const after = (other: number): number => (other === seat ? -1 : other > seat ? other - 1 : other);
  if (map.players.length < 2 || seat >= map.players.length) return map;
  return {
    ...map,
    players: map.players.toSpliced(seat, 1).map((player) => ({ ...player, childOf: after(player.childOf) })),
    units: map.units
      .filter(({ player }) => player !== seat || fate === 'neutral')
      .map((unit) => ({ ...unit, player: after(unit.player) })),
  };
}

function changedLocation(
  map: MapLayout,
  id: number,
  change: (location: LayoutLocation) => Partial<LayoutLocation>,
): MapLayout {
  return { ...map, locations: map.locations.map((one) => (one.id === id ? { ...one, ...change(one) } : one)) };
}

function marked(map: MapLayout, own: LayoutLocation['tiles'], tiles: Tile[], isInside: boolean): Tile[] {
  const [isOwn, isMarked] = [isAmong(own), isAmong(tiles)];
  const added = uniqueBy(tiles, tileKey).filter((tile) => isOnBoard(map, tile) && !isOwn(tile));
  return isInside ? [...own, ...added] : own.filter((tile) => !isMarked(tile));
}

/** The lists that it leaves alone stay the same objects. */
export function afterEdit(map: MapLayout, edit: MapEdit): MapLayout {
  switch (edit.type) {
    case 'paint':
      return painted(map, edit.tiles, edit.terrain);
    case 'fill':
      return painted(
        map,
        edit.tiles.flatMap((tile) => areaAround(map, tile)),
        edit.terrain,
      );
    case 'placeUnit':
      return withUnit(map, edit.unit);
    case 'changeUnit':
      return changedUnit(map, edit.at, edit.changes);
    case 'moveUnits':
      return movedUnits(map, edit.moves);
    case 'removeUnits': {
      const isCleared = isAmong(edit.tiles);
      return { ...map, units: map.units.filter(({ at }) => !isCleared(at)) };
    }
    case 'addPlayer':
      return { ...map, players: [...map.players, edit.player] };
    case 'changePlayer':
      return {
        ...map,
        players: map.players.map((one, seat) => (seat === edit.seat ? { ...one, ...edit.changes } : one)),
      };
    case 'removePlayer':
      return withoutPlayer(map, edit.seat, edit.units);
    case 'addLocation':
      return { ...map, locations: [...map.locations, { ...edit.location, tiles: [] }] };
    case 'changeLocation':
      return changedLocation(map, edit.id, () => edit.changes);
    case 'markLocation':
      return changedLocation(map, edit.id, ({ tiles }) => ({ tiles: marked(map, tiles, edit.tiles, edit.isInside) }));
    case 'removeLocation':
      return { ...map, locations: map.locations.filter(({ id }) => id !== edit.id) };
    case 'changeSettings':
      return { ...map, settings: { ...map.settings, ...edit.changes } };
    case 'resize':
      return resized(map, edit.sides, edit.terrain);
  }
}
