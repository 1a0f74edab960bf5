// A map's settings and lists. Only a value that has changed is written, so all around it stays as it was typed.
import type { TextEdit } from '../../mod/finding.ts';
import { LOCATION, PLAYER, UNIT, newMapLocation, newMapPlayer, newMapUnit } from '../../mod/maps/fields/board.ts';
import { FACING, OWNER, SEAT_OR_NONE, type ShortType, TILE } from '../../mod/maps/fields/value-types.ts';
import { inBrackets, linesOf, printItems } from '../../mod/maps/text/print.ts';
import type { Listed, MapLayout } from '../../pure/maps/layout.ts';
import type { Tile } from '../../pure/tiles.ts';
import { appendItems, removeItems } from '../yaml/many-items.ts';
import type { YamlPath, YamlValue } from '../yaml/operation.ts';
import { renderFlow } from '../yaml/render.ts';
import { addEntries, setValue } from '../yaml/set.ts';
import { isFlow } from '../yaml/source.ts';
import type { MapText } from './map-text.ts';

const LISTS = ['players', 'units', 'gizmos', 'locations', 'decorations'] as const;
/** The numbers that the text has words for. */
const IN_WORDS: Record<string, ShortType<number> | undefined> = {
  player: OWNER,
  facing: FACING,
  childOf: SEAT_OR_NONE,
};

/** Each item that is in the text, with what it should become. */
function pairs<Item extends Listed>(before: readonly Item[], after: readonly Item[]): [Item, Item, number][] {
  return after.flatMap((item): [Item, Item, number][] => {
    const { index = -1 } = item;
    const old = before[index];
    return old ? [[old, item, index]] : [];
  });
}

const newIn = <Item extends Listed>(items: readonly Item[]): Item[] => items.filter(({ index }) => index === undefined);

function writePoint({ yaml }: MapText, path: YamlPath, before: Tile, after: Tile): TextEdit[] {
  if (before.x === after.x && before.y === after.y) return [];
  if (yaml.follow(path).node.alias) return setValue(yaml, path, [after.x, after.y]);
  return (['x', 'y'] as const).flatMap((axis, at) =>
    before[axis] === after[axis] ? [] : setValue(yaml, [...path, at], after[axis]),
  );
}

function changedValues({ context }: MapText, before: object, after: object): [string, YamlValue][] {
  const old = new Map<string, unknown>(Object.entries(before));
  return Object.entries(after as Record<string, YamlValue>)
    .filter(([key, value]) => key !== 'index' && typeof value !== 'object' && value !== old.get(key))
    .map(([key, value]) => [key, IN_WORDS[key]?.print(Number(value), context, 0) ?? value]);
}

function writeValues(source: MapText, path: YamlPath, before: object, after: object): TextEdit[] {
  const { yaml } = source;
  const { node } = yaml.follow(path);
  if (node.kind !== 'map') return [];
  const changed = changedValues(source, before, after);
  const lacking = changed.filter(([key]) => !node.entries.has(key));
  const edits = changed.flatMap(([key, value]) => (node.entries.has(key) ? setValue(yaml, [...path, key], value) : []));
  if (path.length === 0) return [...edits, ...lacking.map(([key, value]) => source.addSection(key, renderFlow(value)))];
  return lacking.length > 0 ? [...edits, ...addEntries(yaml, node, Object.fromEntries(lacking))] : edits;
}

/** The values of what stays. */
export function writeChanges(source: MapText, after: MapLayout): TextEdit[] {
  const before = source.layout;
  const places = (list: 'units' | 'gizmos'): TextEdit[] =>
    pairs<Listed & { at: Tile }>(before[list], after[list]).flatMap(([old, { at }, index]) =>
      writePoint(source, [list, index, 'at'], old.at, at),
    );
  return [
    ...places('units'),
    ...places('gizmos'),
    ...pairs(before.decorations, after.decorations).flatMap(([old, { pixel }, index]) =>
      writePoint(source, ['decorations', index, 'pixel'], old.pixel, pixel),
    ),
    ...pairs(before.locations, after.locations).flatMap(([old, { tiles }, index]) =>
      pairs(old.tiles, tiles).flatMap(([from, to, at]) =>
        writePoint(source, ['locations', index, 'tiles', at], from, to),
      ),
    ),
    ...LISTS.filter((list) => source.yaml.follow([list, 0]).depth === 2).flatMap((list) =>
      pairs<Listed>(before[list], after[list]).flatMap(([old, item, at]) => writeValues(source, [list, at], old, item)),
    ),
    ...writeValues(source, [], before.settings, after.settings),
  ];
}

function addTo(source: MapText, list: string, items: string[]): TextEdit[] {
  const { yaml } = source;
  if (items.length === 0) return [];
  if (yaml.follow([list]).depth === 1) return appendItems(yaml, [list], items, { onLines: true });
  return [source.addSection(list, isFlow(yaml.root) ? inBrackets(items) : printItems(items))];
}

/** The tiles that locations have gained. */
export function writeNewTiles({ yaml, layout, context }: MapText, after: MapLayout): TextEdit[] {
  return pairs(layout.locations, after.locations).flatMap(([, location, index]) => {
    const [path, added] = [['locations', index, 'tiles'], newIn(location.tiles)];
    const printed = added.map((tile) => TILE.print(tile, context, 0));
    if (added.length === 0) return [];
    if (yaml.follow(path).depth === path.length) return appendItems(yaml, path, printed, { onLines: false });
    const { node } = yaml.follow(path);
    return node.kind === 'map' ? addEntries(yaml, node, { tiles: added.map(({ x, y }) => [x, y]) }) : [];
  });
}

/** New items go at the ends of their lists, so the others keep their places. */
export function writeNewItems(source: MapText, after: MapLayout): TextEdit[] {
  const { context, layout, yaml } = source;
  const isNewPlayer = (player: Listed): boolean =>
    yaml.follow(['players', 0]).depth === 2
      ? player.index === undefined
      : JSON.stringify(after.players) !== JSON.stringify(layout.players);
  const players = after.players.flatMap((player, seat) =>
    isNewPlayer(player) ? linesOf(PLAYER.print({ ...newMapPlayer(seat), ...player }, context, seat)) : [],
  );
  const units = newIn(after.units).flatMap((unit) => linesOf(UNIT.print({ ...newMapUnit(), ...unit }, context, 0)));
  const locations = newIn(after.locations).flatMap((location) =>
    linesOf(LOCATION.print({ ...newMapLocation(), ...location }, context, 0)),
  );
  return Object.entries({ players, units, locations }).flatMap(([list, items]) => addTo(source, list, items));
}

/** `before` is what the text had when the edit began. */
export function writeRemovals({ yaml }: MapText, before: MapLayout, after: MapLayout): TextEdit[] {
  const remove = (path: YamlPath, old: readonly Listed[], now: readonly Listed[]): TextEdit[] => {
    const kept = new Set(now.map(({ index }) => index));
    return removeItems(yaml, path, new Set([...old.keys()].filter((index) => !kept.has(index))));
  };
  return [
    ...LISTS.flatMap((list) => remove([list], before[list], after[list])),
    ...pairs(before.locations, after.locations).flatMap(([old, { tiles }, index]) =>
      remove(['locations', index, 'tiles'], old.tiles, tiles),
    ),
  ];
}

/** A player's colour or a location's id may follow from its place in the list. Once that changes, it must be written. */
export function writeShiftedDefaults(source: MapText, after: MapLayout): TextEdit[] {
  return (['players', 'locations'] as const).flatMap((list) =>
    after[list].flatMap((item, index) => writeValues(source, [list, index], source.layout[list][index] ?? item, item)),
  );
}
