import { entries } from './entries.ts';

export const AI = entries({
  setAIProfile: 'Gives an AI player another profile, by its id.',
  setAIRestriction:
    'Turns a limit for the AI on or off for a unit, such as "cant_attack", "dont_target_this" or "only_target_commander".',
  hasAIRestriction: [
    'boolean',
    'Returns true if a unit has this limit for the AI, such as "dont_target_this". Your generateOrders must respect it itself.',
  ],
  getBestUnitToRecruit: ['unitClassId', 'Returns the class id that the AI would recruit out of the list fromUnits.'],
  getAIUnitRecruitScore: [
    'number',
    "Returns how much the AI wants a new unit of this class on a tile. For a verb's getScore.",
  ],
  getAILocationScore: [
    'number',
    "Returns how good the AI finds a tile for a unit of this class. For a verb's getScore.",
  ],
  getAIUnitValue: ['number', "Returns what a unit on a tile is worth to the AI. For a verb's getScore."],
  getAIUnitValueWithHealth: [
    'number',
    'Returns what a unit would be worth to the AI with another health. Compare it with getAIUnitValue to score damage or healing.',
  ],
  getAICanLookAhead: [
    'boolean',
    "Returns whether the AI may look ahead for this unit. Some of the game's grooves ask before they score an order.",
  ],
  getAIBraveryBonus: ['number', "Returns the AI's bonus for bravery, which the game's grooves work into their scores."],
  getAIAttackBias: [
    'number',
    "Returns the AI's leaning towards attack, which the game's grooves work into their scores.",
  ],
  setThreatMap:
    'Tells the AI of the danger that a unit puts on tiles, as a list of tables with position and value. Harmful areas give positive values, and healing ones negative.',
});
