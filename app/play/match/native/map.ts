import { isSameTile, unitAt, isOnBoard } from '../../../pure/tiles.ts';
import type { Board, Gizmo } from '../../board/board.ts';
import { META_LOCATIONS, locationById, setLocation } from '../../board/locations.ts';
import { canSee } from '../../board/sight.ts';
import { canStandAt, centreOf, costToEnter, terrainAt, tileOf } from '../../board/tiles.ts';
import { drawWeather } from '../../board/weather.ts';
import { type LuaValue, list, text, tile, truth, whole } from '../../lua/values.ts';
import { classNamed, named } from './arguments.ts';
import type { Natives } from './context.ts';

const IMPASSABLE_COST = 99;

function gizmoAt({ gizmos }: Board, place: LuaValue): Gizmo | undefined {
  const wanted = tile(place);
  return gizmos.find((gizmo) => isSameTile(gizmo, wanted));
}

export const mapNatives: Natives = {
  getMapSize: ({ board }) => ({ x: board.width, y: board.height }),
  getBiome: ({ board }) => board.biome,
  getSplashEffect: ({ board, catalogue }) => catalogue.biomes.get(board.biome)?.splashEffect ?? '',
  getMapTriggers: ({ board }) => board.triggers,
  getMapVariables: ({ board }) => [...board.flags, ...board.counters],

  getTerrainNameAt: (context, place) => terrainAt(context, tile(place)).id,
  getTerrainDefenceAt: (context, place) => terrainAt(context, tile(place)).defence,
  getTerrainMovementCostAt: (context, place) => terrainAt(context, tile(place)).costs.get('walking') ?? IMPASSABLE_COST,
  isTerrainImpassableAt: (context, place) => terrainAt(context, tile(place)).costs.size === 0,
  isWater: (context, place) => terrainAt(context, tile(place)).group === 'water',

  canStandAt(context, name, place) {
    const [unitClass, where] = [classNamed(context, name), tile(place)];
    return unitClass !== undefined && canStandAt(context, unitClass, where);
  },

  hasCompatibleMovementType(context, name, place) {
    const [unitClass, terrain] = [classNamed(context, name), terrainAt(context, tile(place))];
    return unitClass !== undefined && costToEnter(context.board.biome, unitClass, terrain) !== undefined;
  },

  canPlayerSeeTile: (context, player, place) =>
    canSee(context, whole(player) < 0 ? context.board.player : whole(player), tile(place)),
  canCurrentlySeeTile: (context, place) => canSee(context, context.localPlayer ?? context.board.player, tile(place)),

  getCurrentWeather: ({ board }) => board.weather,

  setWeather(context, name, daysAhead) {
    const { board } = context;
    const turn = board.turn + whole(daysAhead);
    const frequency = named(context, 'weatherFrequency', name);
    board.forecast = [...board.forecast.filter((earlier) => earlier.turn < turn), { turn, frequency }];
    drawWeather(context);
  },

  getLocationById({ board }, id) {
    const location = locationById(board, whole(id));
    return { ...location, centre: centreOf(location.positions) };
  },

  setLocation: ({ board }, id, area) => setLocation(board, whole(id), list(area).map(tile)),

  setMetaLocation({ board }, name, area) {
    const id = META_LOCATIONS.get(text(name));
    if (id !== undefined) setLocation(board, id, list(area).map(tile));
  },

  moveLocationTo({ board }, id, place) {
    const { positions } = locationById(board, whole(id));
    const [from, to] = [centreOf(positions), tile(place)];
    const moved = positions.map(({ x, y }) => ({ x: x + to.x - from.x, y: y + to.y - from.y }));
    setLocation(
      board,
      whole(id),
      moved.filter((position) => isOnBoard(board, position)),
    );
  },

  getAllGizmos: ({ board }) => board.gizmos.map(tileOf),
  getGizmoState: ({ board }, place) => gizmoAt(board, place)?.isOn ?? false,

  getGizmoAt({ board }, place) {
    const gizmo = gizmoAt(board, place);
    return gizmo && { pos: tileOf(gizmo), type: gizmo.type };
  },

  setGizmoState(context, place, state) {
    const gizmo = gizmoAt(context.board, place);
    if (!gizmo) return;
    const [unit, ground] = [unitAt(context.board, gizmo), terrainAt(context, gizmo).id];
    gizmo.isOn = truth(state);
    if (unit && terrainAt(context, gizmo).id !== ground) context.places(unit);
  },
};
