import { LuaError } from '../../lua/values.ts';
import { withoutPosition } from '../../match/faults/fault.ts';
import type { Interruption, Sandbox } from '../../match/sandbox.ts';
import { Refusal } from '../../playset/refusal.ts';
import type { ScriptRunner } from '../scripts/script-runner.ts';
import { describeStep } from './describe-step.ts';
import { lackOfGold } from './recruits.ts';
import { type StepLog, entryOf, errorOf } from './step-log.ts';
import { type Step, isStart } from './steps.ts';

export const CONSOLE = 'console';

/** How a step ended. */
export interface Ending {
  hasFailed: boolean;
  /** The sandbox must be put back to how it was before. */
  isUndone: boolean;
  isUnfinished: boolean;
}

function interrupted(log: StepLog, interruption: Interruption): Ending {
  log.add(entryOf(interruption));
  return { hasFailed: true, isUndone: true, isUnfinished: false };
}

/** A `source` makes it a whole script, whose locals end with it. */
export function runLua(scripts: ScriptRunner, log: StepLog, code: string, source?: string): Ending {
  log.isTyped = true;
  const { result, interruption } = scripts.evaluate('evaluate', code, source ?? CONSOLE, source === undefined);
  if (interruption) return interrupted(log, interruption);
  const { values = [], failure, isUnfinished = false } = result ?? {};
  const isAtFault = failure !== undefined && log.errors.length === 0;
  if (isAtFault) {
    const fault = scripts.sandbox.faultOf(failure.message, failure.frames, 0);
    const line = failure.frames.find((frame) => frame.source === source)?.line;
    const place = source !== undefined && line !== undefined ? { file: source, line } : undefined;
    log.add(fault.place ? errorOf(fault) : { kind: 'refusal', text: withoutPosition(failure.message), place });
  }
  if (values.some((value) => value !== 'nil') || /^[\w.[\]]+$/.test(code.trim()))
    log.add({ kind: 'result', text: values.join('\t') });
  // A script keeps what it did before the line that failed.
  return { hasFailed: failure !== undefined, isUndone: isAtFault && source === undefined, isUnfinished };
}

/** Gives what stopped it, if anything did. Commands are for the newest match. */
export function applyStep(sandbox: Sandbox, step: Exclude<Step, string>): LuaError | undefined {
  const match = sandbox.matches.at(-1);
  try {
    if (isStart(step)) sandbox.strictly(() => sandbox.start(step));
    else if (match) for (const command of [step].flat()) sandbox.strictly(() => sandbox.apply(match, command));
    else return new Refusal('no match has begun');
    return undefined;
  } catch (error) {
    if (error instanceof LuaError) return error;
    throw error;
  }
}

export function runStep(sandbox: Sandbox, log: StepLog, step: Exclude<Step, string>): Ending {
  const match = sandbox.matches.at(-1);
  const words = describeStep(step, match);
  const cause = match && 'type' in step && step.type === 'order' ? lackOfGold(match, step) : undefined;
  for (const text of words) log.add({ kind: 'play', text }, true);
  const { result: failure, interruption } = sandbox.attempt(() => applyStep(sandbox, step));
  if (interruption) return interrupted(log, interruption);
  const isRefused = failure !== undefined && log.errors.length === 0;
  if (isRefused) {
    log.forgetLines();
    log.add({ kind: 'refusal', text: failure.message, cause });
  }
  return { hasFailed: failure !== undefined, isUndone: isRefused, isUnfinished: false };
}
