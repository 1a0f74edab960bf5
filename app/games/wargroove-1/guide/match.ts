import { GAME_CALLS, WAITS, entries } from './entries.ts';

export const MATCH = entries({
  getCurrentPlayerId: ['playerId', 'Returns the player whose turn it is. Players count from 0.'],
  getTurnNumber: ['number', 'Returns the number of the present turn.'],
  setTurnInfo: `Tells scripts the turn and the player; it does not change whose turn it is. ${GAME_CALLS}`,
  getNumPlayers: ['number', 'Returns the number of players, or with independentOnly that of the independent ones.'],
  getNumberOfOpponents: ['number', 'Returns how many opponents a player has.'],
  getPlayerTeam: ['number', 'Returns the team that a player is on.'],
  setPlayerTeam: 'Puts a player on another team, which changes who is an ally and who an enemy.',
  getPlayerChildOf: "Returns the player that the game counts this one as a child of. The game's scripts do not use it.",
  areAllies: [
    'boolean',
    'Returns true if two players are on one team; a player is their own ally. Give it player ids, such as unit.playerId.',
  ],
  areEnemies: [
    'boolean',
    'Returns true if two players are on different teams. The neutral player, -1, is never an enemy, so this is not the opposite of areAllies.',
  ],
  isNeutral: ['boolean', 'Returns true for the player id -1, which owns what no player does.'],
  isHuman: ['boolean', 'Returns true if a person, and not the AI, plays this player.'],
  isLocalPlayer: [
    'boolean',
    'Returns true if this player is at this computer. Use it only for what is shown: rules must come out alike for everyone.',
  ],
  getMoney: ['number', "Returns a player's gold."],
  setMoney: "Sets a player's gold.",
  changeMoney:
    "Adds delta to a player's gold; a negative one takes gold away. It does not test whether they have enough.",
  canPlayerRecruit: [
    'boolean',
    'Returns true if the player is allowed to recruit this class. Test their gold yourself.',
  ],
  giveVictory: 'Makes a player win.',
  eliminate: 'Puts a player out of the match.',
  isPlayerVictorious: ['boolean', 'Returns true if the player has won.'],
  getNumberOfStars: [
    'number',
    'Returns the number of stars that the game counts for the player. A trigger condition compares it.',
  ],
  getNumberOfStarsAfterVictory: [
    'number',
    'Returns the number of stars that there would be after a victory in turn turnN.',
  ],
  setDifficulty: 'Sets the factor on the damage that human players take in fights; 1 is normal.',
  getDamageMultiplier: ['number', 'Returns the factor on the damage that human players take in fights; 1 is normal.'],
  pseudoRandomFromString: [
    'number',
    'Returns a number between 0 and 1 that follows from a string. Put the turn, ids and positions into the string, and prefer this to math.random, so that every player gets the same result.',
  ],
  isRNGEnabled: ['boolean', 'Returns true if luck affects damage in this match.'],
  setMatchSeed: "Sets the match's random seed to a whole number.",
  getOrderId: [
    'number',
    "Returns the id of the present order. The game's scripts mix it into the string for pseudoRandomFromString.",
  ],
  getNetworkVersion: ['string', 'Returns the network version of the match, as a string such as "200000".'],
  getMapVariables:
    "Returns the game's map variables for an id. The game's scripts do not use it; triggers have flags and counters through their context.",
  getMapTriggers: [
    'trigger[]',
    "Returns a list of the map's triggers. It is read when a match starts or is loaded, so a mod can wrap it to add triggers to every map.",
  ],
  checkTriggers: `Runs the triggers for a moment such as "startOfTurn", and returns true if one is still waiting. ${GAME_CALLS}`,
  checkConditions: ['boolean', `Returns true if every condition in conditions.expressions holds. ${GAME_CALLS}`],
  runActions: `Runs each action in actions.expressions. ${GAME_CALLS}`,
  setMapFlag: 'Sets the map flag with this id. The value must be true or false.',
  notifyEvent: 'Tells the game that a player did something. Recruiting reports "unit_recruit".',
  waitTime: `Pauses the script for this many seconds. ${WAITS}`,
  waitFrame: `Pauses the script until the next frame. ${WAITS}`,
  resumeExecution: `Continues the script that is waiting, and returns true if it waits again. An error in it from here on is not shown. ${GAME_CALLS}`,
  isSimulating: [
    'boolean',
    'Returns true while a fight is only being forecast. Auras then leave out their visual effects.',
  ],
  setSimulating: 'Sets what isSimulating returns. Combat:solveCombat does this around a forecast.',
  clearCaches:
    'Makes scripts read units, terrain and teams from the game afresh, and applies auras again. Changes that had no updateUnit are lost, and units that you hold should be fetched again.',
  clearUnitPositionCache:
    'Makes scripts ask the game afresh which unit is on which tile. updateUnit, spawnUnit and removeUnit do this for you.',
  clearPlayerCache: "Makes scripts ask the game afresh for the players' teams. setPlayerTeam does this for you.",
  getValueFromCache: 'Returns what putValueIntoCache stored in a table. A key that was never stored is an error.',
  putValueIntoCache: 'Stores a value in a table for getValueFromCache, and returns the value.',
});
