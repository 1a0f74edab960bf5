import { conditionsSchema, setupSchema, table } from '../../board/setup.ts';
import type { RawFrame } from '../../lua/machine.ts';
import { text } from '../../lua/values.ts';
import type { Attempt, Sandbox } from '../../match/sandbox.ts';
import { MATCH_METHODS, parsed } from './match-methods.ts';

/** What the kernel's `scripting.lua` gives for some Lua that it ran. */
export interface Evaluation {
  values?: string[];
  failure?: { message: string; frames: RawFrame[] };
  isUnfinished?: boolean;
  isPaused?: boolean;
  tests?: { name: string; line: number }[];
}

/** Runs tests and lines of the console in a sandbox, and gives them `Match` and its methods. */
export class ScriptRunner {
  /** Unless it `timesEachStep`, a whole test or entry has the time of one step. */
  constructor(
    readonly sandbox: Sandbox,
    timesEachStep = true,
  ) {
    const { machine } = sandbox;
    const started = (start: () => Parameters<Sandbox['start']>[0]): number =>
      sandbox.strictly(() => sandbox.start(start()).id);
    machine.provide({
      wantsPause: () => machine.isPartOver && timesEachStep,
      matchMethods: () => [...MATCH_METHODS.keys()],
      match: (id, name, ...args) =>
        sandbox.strictly(() => MATCH_METHODS.get(text(name))?.(sandbox, sandbox.match(id), args)),
      newMatch: (setup) => started(() => ({ setup: parsed(table(setupSchema), setup, 'Match.new') })),
      loadMatch: (name, changes) =>
        started(() => ({ map: text(name), conditions: parsed(table(conditionsSchema), changes, 'Match.load') })),
      newestMatch: () => sandbox.matches.at(-1)?.id ?? started(() => ({ setup: {} })),
    });
  }

  /** Calls a function of the kernel's `scripting.lua`, and sees it through its pauses. */
  evaluate(name: string, ...args: unknown[]): Attempt<Evaluation> {
    const { machine } = this.sandbox;
    const goOn = (): Evaluation => machine.call('goOn') as Evaluation;
    return this.sandbox.attempt(
      () => machine.call(name, ...args) as Evaluation,
      ({ isPaused }) => (isPaused ? goOn : undefined),
    );
  }
}
