import { GAME_CALLS, NEEDS_UPDATE, entries } from './entries.ts';

export const UNITS = entries({
  getUnitById: [
    'unit',
    `Returns the unit with this id, or nil if there is none. You may change its fields. ${NEEDS_UPDATE}`,
  ],
  getUnitAt: [
    'unit?',
    'Returns the unit or structure on a tile, or nil if the tile is empty. Test for nil before you use it.',
  ],
  getUnitAtXY: ['unit?', 'Returns the unit or structure at x and y, which count from 0, or nil if the tile is empty.'],
  getUnitIdAt: {
    type: 'unitId',
    none: '-1',
    description: 'Returns the id of the unit on a tile. An empty tile gives -1, not nil.',
  },
  getUnitIdAtXY: {
    type: 'unitId',
    none: '-1',
    description: 'Returns the id of the unit at x and y. An empty tile gives -1, not nil.',
  },
  setUnitIdAtXY:
    'Makes scripts find this unit id on a tile, until positions are next read from the game. No unit really moves.',
  getAllUnitIds: [
    'unitId[]',
    'Returns the ids of all units and structures. The list is remembered, so a unit spawned since may be missing until clearCaches.',
  ],
  getAllUnitIdsForPlayer: [
    'unitId[]',
    "Returns the ids of a player's units. The game's scripts pass true for includeChildren.",
  ],
  getAllUnitsForPlayer: [
    'unit[]',
    "Returns a list of a player's units. The game's scripts pass true for includeChildren.",
  ],
  getUnitsAtLocation: [
    'unit[]',
    'Returns a list of the units in a location (the table, not its id). With nil, it returns every unit.',
  ],
  isAnybodyElseAt: ['boolean', 'Returns true if a unit other than this one stands on the tile.'],
  getUnitClass: [
    'unitClass',
    'Returns the class with this id, with its cost, range and weapons. A nil or empty id is an error.',
  ],
  getWeapon: ['weapon', 'Returns a weapon as a unit class has it. Both ids are needed.'],
  getGroove: [
    'groove',
    "Returns the groove with this id, such as a unit's grooveId. Its chargePerUse is what one use costs.",
  ],
  spawnUnit: [
    'unitId',
    'Creates a unit and returns its id, not the unit. unitType is a class id, or "faction:class". With turnSpent it cannot act this turn. The last three parameters are optional. For a class with an aura, such as the crystal, it waits a frame.',
  ],
  updateUnit: 'Hands the changes that you made to a unit to the game. Without this call they are lost.',
  updateUnits: 'Hands the changes to each unit in a list to the game, as updateUnit does for one.',
  removeUnit: 'Takes a unit off the map. It wants the id, not the unit.',
  doLuaDeathCheck:
    "Has the game check for a death. The game's trigger action for health calls it after updating a unit whose health reached 0.",
  setUnitState: `Stores a value on a unit under a key of your choice. ${NEEDS_UPDATE}`,
  getUnitState: [
    'storedText?',
    'Returns what is stored on a unit under a key, or nil. Pass it through tonumber before you count with it.',
  ],
  loadInTransport:
    "Asks the game to put a unit into a transport. The game's own Load verb sets loadedUnits, inTransport and transportedBy instead.",
  unloadFromTransport:
    "Asks the game to set a carried unit down on a tile. The game's own Unload verb changes the units' fields instead.",
  pushUnitPos: 'Pretends, for scripts only, that a unit stands on another tile. Always follow it with popUnitPos.',
  popUnitPos: 'Takes back the latest pushUnitPos.',
  startCombat:
    "Starts a fight between two units (the tables, not their ids). path is the attacker's move, as execute receives it.",
  startCapture: 'Starts the capture of a structure, defender, by a unit that stands on attackerPos.',
  doPostCombat: `Runs what a unit's class does after a fight, such as spending ammunition. ${GAME_CALLS}`,
  getWeaponDamage: [
    'number',
    "Returns a weapon's base damage to a unit, as a fraction: 0.55 is 55%. Health, cover and luck are not counted.",
  ],
  getWeaponDamageForceGround: [
    'number',
    "Returns base damage as a fraction, as the game works it out for grooves. Unlike getWeaponDamage, it takes the weapon's id.",
  ],
  prepareBuffs: 'Notes which units have an aura, for applyBuffs, which calls this when it needs to.',
  applyBuffs:
    "Removes and applies again the effects of auras, such as the crystal's cover. It runs around each fight, and with clearCaches.",
  reportUnitDeath: `Records a death, so that triggers can react to it. ${GAME_CALLS}`,
});
