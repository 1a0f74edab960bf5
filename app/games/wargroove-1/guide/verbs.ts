import { entries } from './entries.ts';

const ASKED_OFTEN = 'It is asked often, so it must not wait or change anything.';

export const VERB = entries({
  new: 'Returns a new verb. Define on it the functions that you want to differ, and return it at the end of the script.',
  getTargetType: [
    'targetType?',
    'Override it to return what the verb aims at: "unit", "empty" or "all" tiles. The default, nil, means no target.',
  ],
  getMaximumRange: [
    'number',
    'Override it to return how many steps away a target may be; the default is 0. A second parameter, endPos, is where the unit moves to, and may be nil.',
  ],
  canExecuteAnywhere: [
    'boolean',
    `Override it to return false when the unit cannot use the verb at all, as when gold is short. ${ASKED_OFTEN}`,
  ],
  canExecuteAt: [
    'boolean',
    `Override it to return whether the verb can be used after a move to endPos. By default it can, unless another unit is seen there. ${ASKED_OFTEN}`,
  ],
  canExecuteWithTarget: [
    'boolean',
    `Override it to return whether targetPos is a good target after a move to endPos. The tile may be empty. ${ASKED_OFTEN}`,
  ],
  preExecute: [
    'boolean, string?',
    'Override it to ask the player for more, such as a second target; it may wait. Return true and a string, which execute gets as strParam, or false to cancel.',
  ],
  execute:
    'Override it with what the verb does; it may wait. unit has already moved, and path lists the tiles of its way. Afterwards unit is spent and updated for you; other units need Wargroove.updateUnit.',
  onPostUpdateUnit:
    'Override it to change the unit after its move is applied and just before it is updated, as to give it another turn or another place.',
  updateSelfUnit: 'Runs after execute: puts the unit at the end of its path, turns it, and sets hadTurn.',
  getCostAt: [
    'number',
    'Override it to return the price in gold; the default is 0. Take the gold yourself in execute, with Wargroove.changeMoney.',
  ],
  getSplashTargets: [
    'position[]',
    'Override it to return the tiles that a use on targetPos would also reach. By default there are none.',
  ],
  generateOrders: [
    'order[]',
    'Override it to let the AI use the verb: return a list of orders, each with movePosition, endPosition, targetPosition and strParam. It gets an id, not a unit.',
  ],
  getScore: [
    'score',
    "Override it to tell the AI how good one of the orders of generateOrders is. Return a table with score, where more is better, and a list introspection, which may be empty. Keep to the scale of the game's verbs: a whole unit is worth math.sqrt(cost / 100), and a commander 10.",
  ],
  canExecute: [
    'boolean',
    'Returns whether the whole order is allowed, from canExecuteAnywhere, canExecuteAt, the range and canExecuteWithTarget. Override those rather than this.',
  ],
  canExecuteWithAnyTarget: ['boolean', 'Returns true if getTargets finds at least one target.'],
  getTargets: ['position[]', 'Returns the tiles in range that canExecuteWithTarget accepts after a move to endPos.'],
  getTargetsInRange:
    'Returns every target that the unit can reach from the tiles in moveRange: a list of tables with pos, and from, the tiles to use it from.',
  isInRange: ['boolean', 'Returns true if pos is within getMaximumRange steps of endPos.'],
  canSeeTarget: [
    'boolean',
    'Returns true if fog does not hide the tile. Test it in canExecuteWithTarget, or the verb may give hidden units away.',
  ],
});

export const GROOVE_VERB = entries({
  new: 'Returns a new groove: a verb that needs a charged groove, and spends the charge after execute.',
  canExecuteGroove: ['boolean', 'Returns true if the unit has the charge for one use of its groove.'],
  canExecuteAnywhere: 'Returns true if the unit has the charge for one use of its groove. Override it to ask for more.',
  consumeGroove: 'Takes the charge for one use from the unit, and updates it. This is done for you after execute.',
  onPostUpdateUnit:
    'Spends the charge, and ends the use of the groove. If you override it, call GrooveVerb.onPostUpdateUnit(self, ...) too, or the groove is free.',
});
