import { ANY_KEY, type GuideEntries } from '../../script-guide.ts';
import { entries } from './entries.ts';

// The tables in which a mod registers functions for the game to call.

const populateActions = { parameters: ['actions'], description: 'Puts each action into the table, under its id.' };
const populateConditions = {
  parameters: ['conditions'],
  description: 'Puts each condition into the table, under its id.',
};

export const CALLBACKS = entries({
  action: { parameters: ['context'], description: "A trigger's action; it may wait." },
  condition: { parameters: ['context'], type: 'boolean', description: "A trigger's condition." },
  populateActions,
  populateConditions,
  criticalHit: { parameters: ['payload'], type: 'boolean', description: 'Returns true if the attack is critical.' },
  aura: { parameters: ['Wargroove', 'unit'], description: 'Applies or takes away what a unit does to others.' },
  afterFight: { parameters: ['Wargroove', 'unit', 'isAttacker'], description: 'Runs for a unit that has fought.' },
});

export const REGISTERS: Record<string, GuideEntries> = {
  actionScript: entries({ populate: ['populateActions', 'The game calls it to learn your actions.'] }),
  conditionScript: entries({ populate: ['populateConditions', 'The game calls it to learn your conditions.'] }),
  actionTable: entries({ [ANY_KEY]: ['action', 'The action of this id.'] }),
  conditionTable: entries({ [ANY_KEY]: ['condition', 'The condition of this id.'] }),
  criticalHitTable: entries({ [ANY_KEY]: ['criticalHit?', 'The condition for a critical hit of this class.'] }),
  auraTable: entries({ [ANY_KEY]: ['aura?', 'The function for units of this class.'] }),
};

export const MODULES_OF_REGISTERS: Record<string, GuideEntries> = {
  'triggers/actions': { populate: populateActions },
  'triggers/conditions': { populate: populateConditions },
  'wargroove/passive_conditions': entries({
    getPassiveConditions: ['criticalHitTable', 'Returns the conditions for critical hits, by unit class id.'],
  }),
  'wargroove/unit_buffs': entries({
    getBuffs: ['auraTable', 'Returns the functions that apply auras, by unit class id.'],
    getClearBuffs: ['auraTable', 'Returns the functions that take auras away, by unit class id.'],
  }),
  'wargroove/unit_buff_spawns': entries({
    getBuffSpawns: ['auraTable', 'Returns the functions that run when a unit is spawned, by unit class id.'],
  }),
  'wargroove/unit_post_combat': entries({
    getPostCombat: ['afterFight?', 'Returns the function that runs after a unit of this class has fought, or nil.'],
  }),
};
