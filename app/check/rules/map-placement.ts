import { type GameMap, NEUTRAL } from '../../mod/maps/model.ts';
import { type Site, gizmoSite, namedSite, seatName, siteOf, tileName, unitSite, within } from '../../mod/maps/sites.ts';
import { groupBy } from '../../pure/collections.ts';
import type { Tile } from '../../pure/tiles.ts';
import { countOf, listOf, quote } from '../../pure/wording.ts';
import { indexOfTile } from '../maps/movement.ts';
import { type MapProblem, isMap, plainMapRule } from '../maps/subject.ts';

function* offTheMap(map: GameMap): Generator<MapProblem> {
  const { width, height } = map;
  const isOff = (tile: Tile): boolean => indexOfTile(map, tile) === undefined;
  const problem = (site: Site, what: string, severity: MapProblem['severity']): MapProblem => ({
    site,
    severity,
    message: `${what} off the map, which is ${width}×${height}.`,
    hint: `Tiles run from [0, 0] at the top left to ${tileName({ x: width - 1, y: height - 1 })}.`,
  });
  for (const unit of map.units.filter(({ at }) => isOff(at)))
    yield problem(within(unitSite(unit), 'at'), `The ${quote(unit.class)} is`, 'error');
  for (const gizmo of map.gizmos.filter(({ at }) => isOff(at)))
    yield problem(within(gizmoSite(gizmo), 'at'), `The ${quote(gizmo.type)} is`, 'error');
  for (const location of map.locations) {
    const off = location.tiles.filter(isOff);
    const tiles = listOf(off.map(tileName), { most: 3 });
    if (off[0])
      yield problem(
        siteOf(off[0], namedSite(location, 'location').words),
        off.length > 1 ? `The tiles ${tiles} are` : `The tile ${tiles} is`,
        'warning',
      );
  }
}

function* onEachOther(map: GameMap): Generator<MapProblem> {
  for (const [tile, [first, ...later]] of groupBy(map.units, ({ at }) => indexOfTile(map, at)))
    for (const unit of tile === undefined ? [] : later)
      yield {
        site: within(unitSite(unit), 'at'),
        severity: 'error',
        message: `The ${quote(unit.class)} is on the same tile as the ${quote(first.class)}.`,
        hint: 'Move one of them: a tile holds one unit.',
      };
}

function* withoutPlayer({ units, players }: GameMap): Generator<MapProblem> {
  for (const unit of units.filter(({ player }) => player !== NEUTRAL && !players[player]))
    yield {
      site: within(unitSite(unit), 'player'),
      severity: 'error',
      message: `The ${quote(unit.class)} belongs to ${unit.player < 0 ? `player number ${unit.player}` : seatName(unit.player)}, and the map has ${countOf(players.length, 'player')}.`,
      hint: 'Add that player, or give the unit to another.',
    };
}

export const mapPlacement = plainMapRule(
  {
    id: 'map-placement',
    summary:
      'A unit that is off the map, on another or without a player, or a gizmo or a location that is off the map.',
  },
  function* (subject) {
    if (!isMap(subject)) return;
    const { content: map, isWhole } = subject;
    if (map.terrain.length > 0) yield* [...offTheMap(map), ...onEachOther(map)];
    if (isWhole && map.players.length > 0) yield* withoutPlayer(map);
  },
);
