// What stands on a map, and who plays it. The earlier version's things are given where a resize would have put them.
import type { Decoration, Gizmo, MapLocation, MapPlayer, MapUnit } from '../../mod/maps/model.ts';
import { tileName } from '../../mod/maps/sites.ts';
import type { Schema } from '../../mod/schema/schema.ts';
import { groupBy } from '../../pure/collections.ts';
import { playerLabel } from '../../pure/players.ts';
import { type Tile, isSameTile } from '../../pure/tiles.ts';
import { countOf } from '../../pure/wording.ts';
import { fieldChanges, storedChanges, whereabouts } from './field-changes.ts';
import { type Entry, type Pairing, entry, pairUp } from './pairs.ts';

export const TILE_PIXELS = 24;

const apart = (a: Tile, b: Tile): number => Math.hypot(a.x - b.x, a.y - b.y);

export function playerEntries(before: MapPlayer[], after: MapPlayer[], schema: Schema): Entry[] {
  const named = ({ commander }: MapPlayer, seat: number): string => `${playerLabel(seat)} (${commander})`;
  return [
    ...after.flatMap((player, seat) => {
      const old = before[seat];
      if (!old) return entry('added', named(player, seat));
      const lines = fieldChanges(old, player, schema);
      return lines.length > 0 ? entry('changed', playerLabel(seat), lines) : [];
    }),
    ...before.flatMap((player, seat) => (seat < after.length ? [] : entry('removed', named(player, seat)))),
  ];
}

function placedEntries<T extends MapUnit | Gizmo>(
  { pairs, added, removed }: Pairing<T>,
  name: (item: T) => string,
  schema: Schema,
): Entry[] {
  const placed = (item: T): string => `${name(item)} at ${tileName(item.at)}`;
  return [
    ...added.map((item) => entry('added', placed(item))),
    ...removed.map((item) => entry('removed', placed(item))),
    ...pairs.flatMap(([old, item]) => {
      const lines = fieldChanges(old, item, schema, 'at');
      if (!isSameTile(old.at, item.at))
        return entry('moved', `${name(old)} from ${tileName(old.at)} to ${tileName(item.at)}`, lines);
      return lines.length > 0 ? entry('changed', placed(old), lines) : [];
    }),
  ];
}

export function unitEntries(before: MapUnit[], after: MapUnit[], schema: Schema): Entry[] {
  const name = (unit: MapUnit): string =>
    unit.player < 0 ? `neutral ${unit.class}` : `${playerLabel(unit.player)}'s ${unit.class}`;
  const pairing = pairUp(
    before,
    after,
    [
      (unit) => name(unit) + tileName(unit.at),
      (unit) => unit.class + tileName(unit.at),
      name,
      (unit) => `${unit.player}${tileName(unit.at)}`,
    ],
    (a, b) => apart(a.at, b.at),
  );
  return placedEntries(pairing, name, schema);
}

export function gizmoEntries(before: Gizmo[], after: Gizmo[], schema: Schema): Entry[] {
  const name = ({ type }: Gizmo): string => type;
  const pairing = pairUp(before, after, [({ type, at }) => type + tileName(at), name], (a, b) => apart(a.at, b.at));
  return placedEntries(pairing, name, schema);
}

/** There may be hundreds, so those of one type are told together, by the tiles that they lie on. */
export function decorationEntries(before: Decoration[], after: Decoration[]): Entry[] {
  const { pairs, added, removed } = pairUp(
    before,
    after,
    [({ type, pixel }) => type + tileName(pixel), ({ type }) => type],
    (a, b) => apart(a.pixel, b.pixel),
  );
  const later = (isMeant: (old: Decoration, item: Decoration) => boolean): Decoration[] =>
    pairs.filter((pair) => isMeant(...pair)).map(([, item]) => item);
  const moved = later((old, item) => !isSameTile(old.pixel, item.pixel));
  const changed = later((old, item) => storedChanges(old, item).length > 0);
  return Object.entries({ added, removed, moved, changed }).flatMap(([change, all]) =>
    Array.from(
      groupBy(all, ({ type }) => type),
      ([type, own]) => {
        const tiles = own.map(({ pixel: { x, y } }) => ({
          x: Math.floor(x / TILE_PIXELS),
          y: Math.floor(y / TILE_PIXELS),
        }));
        const subject = `${type}: ${own.length}, ${change === 'moved' ? 'now ' : ''}${whereabouts(tiles)}`;
        return { ...entry(change, subject), count: own.length };
      },
    ),
  );
}

export function areaChanges(before: MapLocation, after: MapLocation): string[] {
  const beyond = (own: MapLocation, other: MapLocation): Tile[] => {
    const shared = new Set(other.tiles.map(tileName));
    return own.tiles.filter((tile) => !shared.has(tileName(tile)));
  };
  return Object.entries({ added: beyond(after, before), removed: beyond(before, after) })
    .filter(([, tiles]) => tiles.length > 0)
    .map(([change, tiles]) => `${countOf(tiles.length, 'tile')} ${change}, ${whereabouts(tiles)}`);
}
