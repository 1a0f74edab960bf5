import { GAME_CALLS, entries } from './entries.ts';

export const EVENTS = entries({
  addToActionsList:
    'Adds your trigger actions. Call it in init, with a table whose populate(dst) puts a function into dst under the id of each action. Each function gets a context.',
  addToConditionsList:
    'Adds your trigger conditions. Call it in init, with a table whose populate(dst) puts a function into dst under the id of each condition. Each gets a context, and returns true or false.',
  startSession: `Loads the map's triggers, and the saved flags and counters, when a match starts or is loaded. ${GAME_CALLS}`,
  getMatchState: `Returns what is saved of the triggers: flags, counters, the party, and which have fired. ${GAME_CALLS}`,
  populateTriggerList:
    "Reads the map's triggers, and gathers all actions and conditions. A mod's replaces the game's of the same id.",
  checkEvents: 'Runs doCheckEvents so that actions can wait, and returns true if one is still waiting.',
  doCheckEvents:
    'Tries every trigger for each of the eight players, and runs those that are due. state is the moment, such as "endOfUnitTurn".',
  canExecuteTrigger: [
    'boolean',
    'Returns true if a trigger is due for the player who is being tried: by its players, how often it recurs, and its conditions.',
  ],
  executeTrigger: 'Notes that a trigger has fired, and runs its actions.',
  getTriggerKey: [
    'string',
    'Returns the key under which a trigger is noted as fired: its id, with the player if it fires once for each.',
  ],
  checkConditions: [
    'boolean',
    'Returns true if every condition in a list holds. Each is a table with id and parameters.',
  ],
  isConditionTrue:
    'Tests one condition, a table with id and parameters. An unknown id is only printed, and counts as false.',
  runActions: 'Runs a list of actions in order. Each is a table with id and parameters, and may wait.',
  runAction: 'Runs one action, a table with id and parameters. An unknown id is only printed.',
  setMapFlag: 'Sets the map flag with this id. The value must be true or false.',
  reportUnitDeath: `Keeps a dead unit, and who killed it, for the next round of triggers. ${GAME_CALLS}`,
});

const FROM_ZERO = 'index is the number of the parameter, from 0.';

export const TRIGGER_CONTEXT = entries({
  new: 'Makes a context. Actions and conditions are given one, so a mod seldom needs to.',
  checkState: [
    'boolean',
    'Returns true if triggers are being run for this moment: "startOfMatch", "startOfTurn", "endOfUnitTurn", "endOfTurn" or "endOfMatch".',
  ],
  getBoolean: ['boolean', `Returns false if a parameter is 0, and otherwise true. ${FROM_ZERO}`],
  getInteger: ['number?', `Returns a parameter as a number, or nil if it is none. ${FROM_ZERO}`],
  getString: ['string', `Returns a parameter as text. ${FROM_ZERO}`],
  getOperator: `Returns the comparison that a parameter chooses, as a function of two values. ${FROM_ZERO}`,
  getOperation: `Returns set, add or subtract, as a parameter chooses: a function of the old value and the amount. ${FROM_ZERO}`,
  getArithmeticOperation: `Returns add, subtract, multiply or divide, as a parameter chooses: a function of two numbers. ${FROM_ZERO}`,
  getBooleanOperation: `Returns "or", "and not" or "and", as a parameter chooses: a function of two values. ${FROM_ZERO}`,
  getMapFlag: ['boolean', `Returns true if the map flag that a parameter names is set. ${FROM_ZERO}`],
  setMapFlag: `Sets the map flag that a parameter names to true or false. ${FROM_ZERO}`,
  setMapFlagById: "Sets a map flag to true or false by the flag's own id.",
  getCampaignFlag: ['boolean', `Returns true if the campaign flag that a parameter names is set. ${FROM_ZERO}`],
  setCampaignFlag: `Sets the campaign flag that a parameter names to true or false. ${FROM_ZERO}`,
  getMapCounter: ['number', `Returns the counter that a parameter names, or 0 if it was never set. ${FROM_ZERO}`],
  setMapCounter: `Sets the counter that a parameter names. The value must be a number. ${FROM_ZERO}`,
  addCampaignCutscene: `Adds the cutscene that a parameter names to those kept for the campaign. ${FROM_ZERO}`,
  setCreditsToPlay: `Notes the credits that a parameter names as the ones to play. ${FROM_ZERO}`,
  getUnitClass: [
    'string',
    `Returns a class id, or a pattern such as "*unit", for doesUnitMatch. It is text, not the class. ${FROM_ZERO}`,
  ],
  getLocation: ['location?', `Returns the location that a parameter names, or nil for anywhere. ${FROM_ZERO}`],
  getLocationHighlight: [
    'string',
    `Returns a parameter as a kind of mark, for Wargroove.highlightLocation. ${FROM_ZERO}`,
  ],
  getPlayerColour: ['string', `Returns a parameter as the name of a colour. ${FROM_ZERO}`],
  getPlayerId: [
    'playerId?',
    `Returns the player that a parameter names: 0 for P1, -1 for neutral, and nil for any. "current" is the player that the trigger is being tried for, whoever's turn it is. ${FROM_ZERO}`,
  ],
  getTeam: ['number', `Returns a parameter as the number of a team. ${FROM_ZERO}`],
  getCutscene: `Returns the cutscene that a parameter names, for Wargroove.playCutscene. ${FROM_ZERO}`,
  doesPlayerMatch: [
    'boolean',
    'Returns true if playerId is the player target, as getPlayerId returns it. A target of nil matches everyone.',
  ],
  doesUnitMatch: [
    'boolean',
    'Returns true if a class (the table) fits a pattern: a class id, "*unit", "*structure", "*unit_structure" or "*commander".',
  ],
  isInLocation: ['boolean', 'Returns true if a tile is in a location. A location of nil holds every tile.'],
  gatherUnits: [
    'unit[]',
    'Returns the units that fit three parameters, passengers included. Give the numbers, from 0, of the parameters for the player, the class and the location.',
  ],
  doGatherUnits: [
    'unit[]',
    'Returns the units of a player that fit a class id or pattern in a location, passengers included. nil means any player, or anywhere.',
  ],
  gatherDeadUnits: [
    'unit[]',
    'Returns the units that have just died and fit three parameters. Give the numbers, from 0, of the parameters for the player, the class and the location.',
  ],
  isInParty: [
    'boolean',
    "Returns true if the character that a parameter names is in the campaign's party. Parameters count from 0.",
  ],
  setPartyMember:
    "Adds the character that a parameter names to the campaign's party, or takes them out. Parameters count from 0.",
});
