import { entries } from './entries.ts';

export const PROMPTS = entries({
  selectTarget:
    "Asks the player for a tile, in a verb's preExecute. Call waitFrame while waitingForSelectedTarget is true, then getSelectedTarget.",
  waitingForSelectedTarget: ['boolean', 'Returns true until the player has answered selectTarget.'],
  getSelectedTarget: [
    'position?',
    'Returns the tile that the player chose after selectTarget, or nil if they cancelled.',
  ],
  setSelectedTarget: 'Sets the chosen tile from a script.',
  clearSelectedTarget: 'Forgets the chosen tile.',
  displayTarget: 'Marks a tile as chosen while the player picks more, until clearDisplayTargets.',
  clearDisplayTargets: 'Removes the marks of displayTarget. Call it also when the player cancels.',
  openRecruitMenu:
    "Opens a menu of the class ids in units, in a verb's preExecute. Call waitFrame while recruitMenuIsOpen is true, then popRecruitedUnitClass. Your verb takes the gold and spawns the unit.",
  recruitMenuIsOpen: ['boolean', 'Returns true until the player has closed the menu of openRecruitMenu.'],
  popRecruitedUnitClass: [
    'unitClassId?',
    'Returns the id of the class that the player chose in the recruit menu, or nil if they cancelled.',
  ],
  openUnloadMenu:
    "Opens the menu of a transport's passengers, in a verb's preExecute. usedUnits lists the ids that were chosen already.",
  unloadMenuIsOpen: ['boolean', 'Returns true until the player has closed the menu of openUnloadMenu.'],
  getUnloadedUnitId: {
    type: 'unitId',
    none: '-1',
    description: 'Returns the id of the passenger that the player chose in the unload menu, or -1 for none.',
  },
  getUnloadVerb: [
    'string',
    'Returns how the unload menu was left: "cancel" gives up the order, and "wait" unloads no more.',
  ],
  finishVerbPreExecute:
    'Tells the game whether to go on with a verb, and with which strParam. Return those from preExecute, and this is called for you.',
  cancelVerbExecute: "Asks the game to cancel a verb. The game's own verbs return false from preExecute instead.",
  chooseFish: ['string', 'Returns the fish that is caught at a tile, for openFishingUI.'],
  openFishingUI: 'Shows the catch of a fish that chooseFish returned.',
  forceAction:
    'For tutorials: limits the player to one action, with these units, destinations and targets. A commander explains it with the dialogue.',
  queueForceAction: 'For tutorials: as forceAction, but the step is put in a queue.',
  forceOpenTutorial:
    'For tutorials: makes the player open a tutorial on one of these tiles. A commander explains it with the dialogue.',
  queueForceOpenTutorial: 'For tutorials: as forceOpenTutorial, but the step is put in a queue.',
  addTutorial: 'Attaches a tutorial to a list of tiles, together with a map flag and a value for it.',
});
