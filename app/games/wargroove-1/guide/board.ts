import { entries } from './entries.ts';

export const BOARD = entries({
  getMapSize: [
    'position',
    "Returns the map's width as x and its height as y. Tiles count from 0, so the last is one less.",
  ],
  getTargetsInRange: [
    'position[]',
    'Returns the tiles, not the units, within range steps of pos, pos included. A diagonal is two steps. targetType is "unit", "empty" or "all"; anything else finds nothing.',
  ],
  getTargetsInRangeAfterMove: [
    'position[]',
    'Returns the tiles within range steps of pos, as if the unit had moved to endPos. targetType is "unit", "empty" or "all".',
  ],
  canStandAt: [
    'boolean',
    'Returns true if a unit class, given by its id, may stand on the tile. Ask getUnitAt whether the tile is free.',
  ],
  hasCompatibleMovementType:
    "Asks the game whether a unit class's way of moving suits a tile. The game's scripts use canStandAt instead.",
  isWater: [
    'boolean',
    "Returns true if the tile is water. The game's scripts test for a river separately, with getTerrainNameAt.",
  ],
  isTerrainImpassableAt: ['boolean', 'Returns true if the terrain of a tile is impassable.'],
  getTerrainNameAt: ['terrainId', 'Returns the id of the terrain on a tile, such as "river" or "beach".'],
  getTerrainByName: 'Returns the terrain with this id, as a table that has its defence.',
  getTerrainDefenceAt: [
    'number',
    "Returns a tile's defence in shields, auras included. Each is worth up to 10% less damage, and a negative number means more.",
  ],
  getBaseTerrainDefenceAt: [
    'number',
    "Returns a tile's defence in shields, without what auras and setTerrainDefenceAt changed.",
  ],
  setTerrainDefenceAt:
    "Changes a tile's defence until the next clearCaches, which comes before every verb and round of triggers. Auras therefore set it again each time.",
  getSkyDefenceAt: ['number', 'Returns the defence that a flying unit has on a tile, auras included.'],
  getBaseSkyDefence: [
    'number',
    'Returns the defence that flying units have without any aura: that of the terrain "sky".',
  ],
  setSkyDefenceAt:
    'Changes the defence of flying units on a tile until the next clearCaches, which comes before every verb and round of triggers.',
  getTerrainMovementCostAt: ['number', "Returns the movement cost that the game gives for a tile's terrain."],
  getBiome: "Returns the map's biome.",
  getCurrentWeather: ['weatherId', 'Returns the present weather.'],
  setWeather:
    "Sets the weather, as the trigger action does: weatherFrequency is that action's choice, as a string, and daysAhead its number of days.",
  canPlayerSeeTile: [
    'boolean',
    "Returns true if fog does not hide the tile from a player. The game's verbs pass -1 as the player when they test a target.",
  ],
  canCurrentlySeeTile: [
    'boolean',
    'Returns true if the tile can be seen at present. Use it to decide whether to show an effect, and canPlayerSeeTile for rules.',
  ],
  canCurrentlySeeArea: [
    'boolean',
    'Returns true if canCurrentlySeeTile holds for any tile within radius steps of centre.',
  ],
  updateFogOfWar: 'Has the game work out again what the fog hides. The parameter is ignored.',
  getLocationById: [
    'location',
    'Returns a location, which is an area marked in the map editor. The id -1 gives nil, which other functions take as anywhere.',
  ],
  setLocationArea: 'Replaces the tiles of the location with this id by a list of positions.',
  moveLocationTo: 'Moves the location with this id to a position.',
  setMetaLocation:
    'Sets one of the locations that the game keeps up itself, such as "last_unit" or "last_recruit", to one tile.',
  setMetaLocationArea:
    'Sets one of the locations that the game keeps up itself, such as "last_move_path", to a list of tiles.',
  getGizmoAt: ['gizmo?', 'Returns the gizmo on a tile, or nil. A gizmo is a map object that triggers can switch.'],
  getGizmosAtLocation: ['gizmo[]', 'Returns a list of the gizmos in a location. With nil, it returns every gizmo.'],
});
