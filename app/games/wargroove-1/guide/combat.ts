import { entries } from './entries.ts';

export const COMBAT = entries({
  solveCombat: [
    'combatResult',
    'Works out an attack and its counterattack, and returns the health that both would have. It hurts no one. solveType is "random" for the real fight; any other string is a forecast.',
  ],
  solveRound: [
    'number?, boolean',
    "Works out one strike. Returns the defender's health after it, which may be below 0, or nil if there is no strike; and whether it was critical.",
  ],
  getDamage: [
    'number?, boolean',
    'Returns the damage of one strike in points of health, or nil if no weapon can hit; and whether it is critical. solveType must be a string, and "random" adds luck.',
  ],
  solveDamage: [
    'number',
    'The damage formula: returns whole points of health. The first five parameters are fractions, so 0.5 is half health; crit and multiplier are factors. Replace it to change every fight.',
  ],
  getGrooveAttackerDamage: [
    'number?',
    "Returns a groove's damage in points of health, as if the attacker were unhurt. It uses the attacker's first weapon, unless you name another.",
  ],
  getBaseDamage: [
    'number',
    'Returns the base damage, as a fraction, of an attack from endPos, or 0 if no weapon can hit. endPos must have a facing.',
  ],
  getBestWeapon: [
    'weapon?, number',
    "Returns the first of the attacker's weapons that can hurt the defender, not the strongest, and its base damage; or nil and 0. delta is the way to the target in x and y. facing is required.",
  ],
  canUseWeapon: [
    'boolean',
    'Returns true if a weapon reaches a target that is delta away in x and y, given whether the unit moved and how it faces.',
  ],
  getPassiveMultiplier: [
    'number',
    "Returns the passiveMultiplier of the attacker's class if its condition for a critical hit holds, and otherwise 1.",
  ],
  passiveConditions: [
    'criticalHitTable',
    'By unit class id: a function that gets the attack and returns true for a critical hit. Add your own in an init function.',
  ],
  getFacing: ['number', 'Returns the main direction from tile a to tile b: 0 is up, 1 right, 2 down and 3 left.'],
  getEndPosition: [
    'position',
    'Returns the last tile of a path, with the facing of its last step. An empty path gives startPos.',
  ],
});
