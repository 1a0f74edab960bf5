import { isDeepStrictEqual } from 'node:util';
import { isSameNode } from '../../formats/config/node.ts';
import type { MapPart } from '../../mod/maps/model.ts';
import { tileName } from '../../mod/maps/sites.ts';
import type { Schema } from '../../mod/schema/schema.ts';
import { playerLabel } from '../../pure/players.ts';
import { labelOfKey } from '../../pure/schema.ts';
import type { Tile } from '../../pure/tiles.ts';
import { listOf } from '../../pure/wording.ts';
import { printFloat } from '../../mod/maps/text/stored-keys.ts';

const MOST_TILES = 6;

/** A few tiles by name, and more by the box around them. */
export function whereabouts(tiles: readonly Tile[]): string {
  if (tiles.length <= MOST_TILES) return `at ${listOf(tiles.map(tileName))}`;
  const corner = (pick: (a: number, b: number) => number): string =>
    tileName(tiles.reduce((a, b) => ({ x: pick(a.x, b.x), y: pick(a.y, b.y) })));
  return `between ${corner(Math.min)} and ${corner(Math.max)}`;
}

/** In full, since a change may lie at the end of a long text. */
export const inQuotes = (text: string): string => `“${text.replace(/\r?\n/g, '\\n')}”`;

function show(key: string, value: unknown): string {
  if (typeof value === 'string') return /^\w+$/.test(value) ? value : value === '' ? 'none' : inQuotes(value);
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'number') {
    if (key === 'facing') return FACING_WORDS.get(value) ?? String(value);
    if (['player', 'players', 'childOf'].includes(key))
      return key === 'childOf' && value < 0 ? 'none' : playerLabel(value);
    return Number.isInteger(value) ? String(value) : printFloat(value);
  }
  const parts = Array.isArray(value)
    ? value.map((item) => show(key, item))
    : Object.entries(value ?? {}).map(([name, item]) => `${name} ${show(name, item)}`);
  return parts.join(', ') || 'none';
}

const FACING_WORDS = new Map([
  [0, 'right'],
  [3, 'left'],
]);

/** What became of a list of ids. */
function listChange(before: readonly unknown[], after: readonly unknown[], key: string): string {
  if (key === 'players' && after.length === 0) return 'none, so it never fires';
  const beyond = (own: readonly unknown[], other: readonly unknown[]): string =>
    listOf(own.filter((item) => !other.includes(item)).map((item) => show(key, item)));
  const [added, removed] = [beyond(after, before), beyond(before, after)];
  return [added && `added ${added}`, removed && `removed ${removed}`].filter(Boolean).join('; ') || 'in another order';
}

export function storedChanges({ stored: before }: MapPart, { stored: after }: MapPart): string[] {
  const keys = [...new Set([...(before?.keys() ?? []), ...(after?.keys() ?? [])])].filter(
    (key) =>
      before?.has(key) !== after?.has(key) || !isSameNode(before?.get(key) ?? undefined, after?.get(key) ?? undefined),
  );
  return keys.length > 0 ? [`What the editor stored differs in ${listOf(keys)}`] : [];
}

/** A line such as "Gold: 100 → 200" for each field of the schema that differs, but for those that are told `apart`. */
export function fieldChanges<T extends MapPart>(before: T, after: T, schema: Schema, ...apart: (keyof T)[]): string[] {
  const keys = Object.keys(schema.properties ?? {}) as (keyof T & string)[];
  const lines = keys
    .filter((key) => key !== 'stored' && !apart.includes(key) && !isDeepStrictEqual(before[key], after[key]))
    .map((key) => {
      const [old, current] = [before[key], after[key]];
      const change =
        Array.isArray(old) && Array.isArray(current)
          ? listChange(old, current, key)
          : `${show(key, old)} → ${show(key, current)}`;
      return `${labelOfKey(schema, key)}: ${change}`;
    });
  return [...lines, ...storedChanges(before, after)];
}

/** That of the items of one of its lists. */
export function itemSchema(schema: Schema, list: string): Schema {
  return schema.properties?.[list]?.items ?? {};
}
