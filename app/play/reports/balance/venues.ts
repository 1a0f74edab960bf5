import { listOf, quote } from '../../../pure/wording.ts';
import type { Battle, Unit } from '../../board/board.ts';
import { teamOf } from '../../board/players.ts';
import { boardOfMap } from '../../board/read-map.ts';
import { canStandAt, costToEnter, indexOf, neighboursOf, terrainAt } from '../../board/tiles.ts';
import { recruitsOf } from '../../board/units.ts';
import type { Catalogue } from '../../playset/catalogue.ts';
import type { UnitClass } from '../../playset/entries.ts';
import type { ListedMap } from '../../playset/map-list.ts';

/** A map on which the computer can play itself: an arena, or one of the modder's. */
export interface Venue extends Battle {
  map: ListedMap;
  /** By player. They are numbered from 0, in the order of their first players. */
  teams: number[];
}

/** Absent if it can be played. It follows "cannot be played, since". */
export function whyUnplayable({ content }: ListedMap, catalogue: Catalogue): string | undefined {
  if (content.terrain.length === 0 || content.players.length === 0) return 'it has no tiles or no players';
  const lacking = [
    ...content.units
      .filter((unit) => !catalogue.classes.has(unit.class))
      .map((unit) => `unit class ${quote(unit.class)}`),
    ...content.terrain.filter((id) => !catalogue.terrains.has(id)).map((id) => `terrain ${quote(id)}`),
  ];
  if (lacking.length > 0) return `there is no ${listOf([...new Set(lacking)], { last: 'or', most: 3 })}`;
  if (content.units.length === 0) return 'it has no units';
  if (content.players.length === 1) return 'it has only one player';
  const board = boardOfMap(content, catalogue);
  return board.players.every((_, id) => teamOf(board, id) === teamOf(board, 0))
    ? 'all its players are in one team'
    : undefined;
}

export function venueOf(map: ListedMap, catalogue: Catalogue): Venue {
  const board = boardOfMap(map.content, catalogue);
  const teams = board.players.map((_, id) => teamOf(board, id));
  return { map, board, catalogue, teams: teams.map((team) => [...new Set(teams)].indexOf(team)) };
}

export function commandersOn({ board, catalogue }: Venue): Unit[] {
  return board.units.filter((unit) => unit.playerId >= 0 && catalogue.classOf(unit).isCommander);
}

/** The two sides of a match take the teams in turn. */
function onEachSide({ teams }: Venue, units: readonly Unit[]): Unit[][] {
  return [0, 1].map((side) => units.filter(({ playerId }) => playerId < 0 || (teams[playerId] ?? 0) % 2 === side));
}

/** The tiles, by their index, that a new recruit of these buildings can get to in time. */
function tilesInReach(venue: Venue, unitClass: UnitClass, buildings: readonly Unit[]): Set<number> {
  const { board } = venue;
  const tiles = buildings
    .flatMap(({ pos }) => neighboursOf(board, pos))
    .filter((at) => canStandAt(venue, unitClass, at));
  const reached = new Set(tiles.map((tile) => indexOf(board, tile)));
  for (const from of tiles)
    for (const tile of neighboursOf(board, from)) {
      const cost = costToEnter(board.biome, unitClass, terrainAt(venue, tile)) ?? Infinity;
      if (cost > unitClass.moveRange || reached.has(indexOf(board, tile))) continue;
      reached.add(indexOf(board, tile));
      tiles.push(tile);
    }
  return reached;
}

/** Those where each side can recruit it. If on some of them it can also get to the other side, only those. */
export function venuesForUnit(venues: readonly Venue[], unitClass: UnitClass): Venue[] {
  const options = venues.flatMap((venue) => {
    const { units, players } = venue.board;
    const buildings = units.filter(
      (unit) =>
        recruitsOf(venue, unit).includes(unitClass.id) &&
        !players[unit.playerId]?.bannedRecruits.includes(unitClass.id),
    );
    const [ours, theirs] = onEachSide(venue, buildings).map((own) => tilesInReach(venue, unitClass, own));
    return ours?.size && theirs?.size ? { venue, meets: [...ours].some((tile) => theirs.has(tile)) } : [];
  });
  const best = options.filter(({ meets }) => meets);
  return (best.length > 0 ? best : options).map(({ venue }) => venue);
}

/** Those where each side has a commander, and this one could stand in its place. */
export function venuesForCommander(venues: readonly Venue[], unitClass: UnitClass): Venue[] {
  return venues.filter((venue) =>
    onEachSide(venue, commandersOn(venue)).every(
      (own) => own.length > 0 && own.every(({ pos }) => canStandAt(venue, unitClass, pos)),
    ),
  );
}
