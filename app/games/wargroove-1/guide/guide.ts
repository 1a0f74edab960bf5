import type { ScriptGuide } from '../../script-guide.ts';
import { AI } from './ai.ts';
import { BOARD } from './board.ts';
import { COMBAT } from './combat.ts';
import { MATCH } from './match.ts';
import { MEANINGS, PARAMETERS } from './parameters.ts';
import { PRESENTATION } from './presentation.ts';
import { PROMPTS } from './prompts.ts';
import { CALLBACKS, MODULES_OF_REGISTERS, REGISTERS } from './registers.ts';
import { TABLES } from './tables.ts';
import { EVENTS, TRIGGER_CONTEXT } from './triggers.ts';
import { UNITS } from './units.ts';
import { GROOVE_VERB, VERB } from './verbs.ts';

export const guide: ScriptGuide = {
  modules: {
    'wargroove/wargroove': { ...UNITS, ...BOARD, ...MATCH, ...PRESENTATION, ...PROMPTS, ...AI },
    'wargroove/verb': VERB,
    'wargroove/groove_verb': GROOVE_VERB,
    'wargroove/combat': COMBAT,
    'wargroove/events': EVENTS,
    'triggers/trigger_context': TRIGGER_CONTEXT,
    ...MODULES_OF_REGISTERS,
  },
  tables: { ...TABLES, ...REGISTERS },
  wholeTables: [
    'unit',
    'unitClass',
    'weapon',
    'position',
    'stateEntry',
    'trigger',
    'triggerStep',
    'order',
    'attack',
    'combatResult',
  ],
  meanings: MEANINGS,
  callbacks: CALLBACKS,
  parameters: PARAMETERS,
  usualNames: [
    [/^(unit|u|attacker|defender|target|transport|commander|enemy|ally)\d*$|[a-z]Unit\d*$/, 'unit'],
    [/^(units|enemies|allies)$|[a-z]Units$/, 'unit[]'],
    [/^(unitClass|uc)$|[a-z]UnitClass$/, 'unitClass'],
    [/^weapon$|[a-z]Weapon$/, 'weapon'],
    [/^weapons$/, 'weapon[]'],
    [/^(pos|position|tile)\d*$|[a-z]Pos(ition)?\d*$/, 'position'],
    [/^(path|positions)$|[a-z](Path|Positions)$/, 'position[]'],
    [/^(context|ctx|triggerContext)$/, 'triggers/trigger_context'],
    [/^location$/, 'location'],
    [/^gizmo$/, 'gizmo'],
    [/^trigger$/, 'trigger'],
    [/^order$/, 'order'],
    [/^payload$/, 'attack'],
    // The game hands its API to a buff as a parameter.
    [/^Wargroove$/, 'wargroove/wargroove'],
    [/^strParam$/, 'string'],
    [/[a-z]Id$/, 'number'],
  ],
};
