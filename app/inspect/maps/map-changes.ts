import { isDeepStrictEqual } from 'node:util';
import { GAMES } from '../../games/games.ts';
import type { Flag, GameMap } from '../../mod/maps/model.ts';
import { schemasFor } from '../../mod/schema/load.ts';
import type { Schema } from '../../mod/schema/schema.ts';
import type { Vocabulary } from '../../mod/triggers/vocabulary.ts';
import type { Tile } from '../../pure/tiles.ts';
import { countOf } from '../../pure/wording.ts';
import { under } from '../details.ts';
import {
  TILE_PIXELS,
  areaChanges,
  decorationEntries,
  gizmoEntries,
  playerEntries,
  unitEntries,
} from './board-changes.ts';
import { fieldChanges, itemSchema, whereabouts } from './field-changes.ts';
import { namedEntries, section } from './pairs.ts';
import { cutsceneEntries, nameOf, pairNamed, triggerEntries, underLaterNames, valueEntries } from './script-changes.ts';
import { shiftBetween, shifted, sizeChanges, tileChanges } from './tile-changes.ts';

const LISTS = [
  'players',
  'units',
  'gizmos',
  'locations',
  'flags',
  'counters',
  'triggers',
  'cutscenes',
  'decorations',
] as const;

export const UNSEEN_CHANGE = 'only what players do not see: the order of a list, or what else the editor stored';

export interface Surroundings {
  vocabularies: readonly Vocabulary[];
  campaignFlags: [before: readonly Flag[], after: readonly Flag[]];
}

export function settingsSection(lines: readonly string[]): string[] {
  return lines.length > 0 ? under(`settings: ${lines.length} changed`, lines) : [];
}

/** Its things where they would be if they had only gone along with the terrain. */
function withShift(map: GameMap, shift: Tile): GameMap {
  const inPixels = { x: shift.x * TILE_PIXELS, y: shift.y * TILE_PIXELS };
  return {
    ...map,
    units: map.units.map((unit) => ({ ...unit, at: shifted(unit.at, shift) })),
    gizmos: map.gizmos.map((gizmo) => ({ ...gizmo, at: shifted(gizmo.at, shift) })),
    locations: map.locations.map((own) => ({ ...own, tiles: own.tiles.map((tile) => shifted(tile, shift)) })),
    decorations: map.decorations.map((own) => ({ ...own, pixel: shifted(own.pixel, inPixels) })),
  };
}

/** Empty only if the two are the same in every way. */
export function mapChanges(original: GameMap, after: GameMap, { vocabularies, campaignFlags }: Surroundings): string[] {
  if (isDeepStrictEqual(original, after)) return [];
  const { map: schema } = schemasFor(GAMES[after.game]);
  const of = (list: (typeof LISTS)[number]): Schema => itemSchema(schema, list);
  const shift = shiftBetween(original, after);
  const before = withShift(original, shift);
  const [locations, cutscenes] = [
    pairNamed(before.locations, after.locations),
    pairNamed(before.cutscenes, after.cutscenes),
  ];
  const [flags, counters] = [pairNamed(before.flags, after.flags), pairNamed(before.counters, after.counters)];
  const earlierNames = {
    locations: underLaterNames(locations),
    flags: underLaterNames(flags),
    counters: underLaterNames(counters),
    cutscenes: underLaterNames(cutscenes),
    campaignFlags: campaignFlags[0],
  };
  const lines = [
    ...settingsSection(fieldChanges(before, after, schema, 'terrain', ...LISTS)),
    ...sizeChanges(before, after, shift),
    ...tileChanges(before, after, shift),
    ...section('players', playerEntries(before.players, after.players, of('players'))),
    ...section('units', unitEntries(before.units, after.units, of('units'))),
    ...section('gizmos', gizmoEntries(before.gizmos, after.gizmos, of('gizmos'))),
    ...section(
      'locations',
      namedEntries(locations, {
        name: nameOf,
        contents: ({ tiles }) => (tiles.length > 0 ? [`${countOf(tiles.length, 'tile')}, ${whereabouts(tiles)}`] : []),
        changes: (old, own) => [...fieldChanges(old, own, of('locations'), 'name', 'tiles'), ...areaChanges(old, own)],
      }),
    ),
    ...section('flags', valueEntries(flags, of('flags'))),
    ...section('counters', valueEntries(counters, of('counters'))),
    ...section(
      'triggers',
      triggerEntries(
        before.triggers,
        after.triggers,
        [
          { vocabularies, names: earlierNames },
          { vocabularies, names: { ...after, campaignFlags: campaignFlags[1] } },
        ],
        of('triggers'),
      ),
    ),
    ...section('cutscenes', cutsceneEntries(cutscenes, after, of('cutscenes'))),
    ...section('decorations', decorationEntries(before.decorations, after.decorations)),
  ];
  if (lines.length > 0) return lines;
  const hasSameTerrains = isDeepStrictEqual(before.ground?.terrains, after.ground?.terrains);
  return [hasSameTerrains ? UNSEEN_CHANGE : "only what players do not see: the editor's list of terrains"];
}
