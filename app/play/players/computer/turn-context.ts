import type { Random } from '../../../support/random.ts';
import type { Appraisal } from './appraisal.ts';
import type { Controls } from './controls.ts';
import type { EFFORTS } from './efforts.ts';
import type { Spending } from './recruiting.ts';
import type { Side } from './side.ts';
import type { Viewpoint } from './viewpoint.ts';

/** What a player keeps from turn to turn. */
export interface Memory {
  spending: Spending;
  /** Whether it asks the scripts of the game's verbs only now and then. */
  sparesScripts: boolean;
  appraisal?: Appraisal;
  /** By verb: the turn until which its script is not asked again, and how long that pause was. */
  pauses: Map<string, { until: number; turns: number }>;
  /** By an attack's verb and a unit's state: whether it can attack. */
  armedStates: Map<string, boolean>;
  failedVerbs: Set<string>;
  /** How often it has asked a verb's script for orders, or tried one out. */
  questions: number;
}

export interface TurnContext {
  controls: Controls;
  level: keyof typeof EFFORTS;
  memory: Memory;
  random: Random;
  side: Side;
  viewpoint: Viewpoint;
}
