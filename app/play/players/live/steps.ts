import * as z from 'zod';
import { type Start, conditionsSchema, setupSchema } from '../../board/setup.ts';
import { commandAsLua, startAsLua } from '../../match/command-as-lua.ts';
import { type Command, commandSchema } from '../../match/commands.ts';

/** One thing that is done in a live match. Text is Lua from the console, and a list is a stroke of the brush. */
export type Step = Start | Command | Command[] | string;

export const stepSchema = z.union([
  z.string(),
  commandSchema,
  z.array(commandSchema),
  z.strictObject({ setup: setupSchema }),
  z.strictObject({ map: z.string(), conditions: conditionsSchema }),
]);

/** A point in a match: where these steps lead. */
export interface PointInMatch {
  /** The mark of a step that was played before. Without it, the steps are the whole match. */
  after?: string;
  steps: readonly Step[];
}

export function isStart(step: Step): step is Start {
  return typeof step === 'object' && !Array.isArray(step) && !('type' in step);
}

export function stepAsLua(step: Step): string {
  if (typeof step === 'string') return step;
  return isStart(step) ? startAsLua(step) : [step].flat().map(commandAsLua).join('\n');
}
