import type { Planter } from './fault.ts';
import * as calls from './slips-in-calls.ts';
import * as play from './slips-in-play.ts';
import * as values from './slips-in-values.ts';

export interface Kind {
  id: string;
  title: string;
  plant: Planter;
  /** The rule that reports it at a function. Away from the edited lines, no other rule then counts. */
  rule?: string;
}

export const KINDS: Kind[] = [
  { id: 'misspelt', title: 'a misspelt field', plant: values.misspeltField },
  { id: 'wrong-table', title: 'a field of the wrong table', plant: values.fieldOfWrongTable },
  { id: 'left-out', title: 'an argument left out', plant: calls.argumentLeftOut },
  { id: 'swapped', title: 'two arguments swapped', plant: calls.argumentsSwapped },
  { id: 'id', title: 'an id for a unit, or the reverse', plant: calls.idForUnit },
  { id: 'colon', title: '`.` for `:`, or the reverse', plant: calls.dotForColon },
  { id: 'never-equal', title: 'a comparison of things that are never equal', plant: values.neverEqual },
  { id: 'or', title: '`or` for `and` in a test for nil, or the reverse', plant: values.orForAnd },
  { id: 'text', title: 'text compared as a number', plant: values.textAsNumber },
  { id: 'nil-test', title: 'a test for nil taken away', plant: values.nilTestTakenAway },
  { id: 'wait', title: 'an error after a wait', plant: play.errorAfterWait },
  { id: 'branch', title: 'a nil on one branch of an `if`', plant: play.nilOnBranch },
  { id: 'stacked', title: 'a unit put onto another', plant: play.unitOntoAnother, rule: 'stacked-units' },
  { id: 'terrain', title: 'a unit put where it cannot stand', plant: play.unitCannotStand, rule: 'unit-cannot-stand' },
  { id: 'ai', title: 'an impossible order for the AI', plant: play.impossibleOrder, rule: 'impossible-ai-order' },
  { id: 'effect', title: 'an effect deleted twice', plant: play.effectDeletedTwice },
  { id: 'fog', title: 'a test of sight taken away', plant: play.sightTestTakenAway, rule: 'fog-leak' },
  { id: 'aiming', title: '`execute` reads what aiming has set', plant: play.stateFromAiming, rule: 'seen-desync' },
];
