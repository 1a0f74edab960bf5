import vm from 'node:vm';
import { toLua } from '../../formats/lua/literal.ts';
import { lazy } from '../../support/memo.ts';
import { ownFiles } from './files.ts';
import { Interpreter, type MemoryImage, type Scalar } from './interpreter.ts';
import { LuaError, type LuaValue, OutOfMemory } from './values.ts';

/** Of one step. docs/playtest.md lists these too. */
export const BUDGET = { instructions: 500_000_000, moreForEachUnit: 2_000_000, memory: 128 * 1024 * 1024, seconds: 15 };

/** Of a step's seconds. */
const SHARE_FOR_A_PART = 0.05;
const INSTRUCTIONS_A_TICK = 50_000;
/** In instructions that take as long. */
const COST = { ofCall: 1000, ofValueAsked: 40, ofCharacterOfSource: 15, ofByteCopied: 0.5, ofClock: 120_000 };

export interface RawFrame {
  source: string;
  line: number;
  name?: string;
}

/** Ends a run at once. No `pcall` catches it, and the machine must be restored afterwards. */
export class Abort extends Error {
  frames?: RawFrame[];
}

export class Exhausted extends Abort {
  constructor(readonly budget: 'instructions' | 'memory' | 'frames') {
    super(`The budget of ${budget} ran out.`);
  }
}

/** The scripts need something that the sandbox lacks, which says nothing against the mod. */
export class Inconclusive extends Abort {}

/** The clock says more about the computer than about the mod. It is there for work in C, which counts no instructions. */
export class OutOfTime extends Inconclusive {
  constructor() {
    super(`one step took more than ${BUDGET.seconds} seconds on this computer`);
  }
}

export type HostFunction = (...args: LuaValue[]) => unknown;

const kernel = lazy(() => {
  const modules = Array.from(
    ownFiles('lua/kernel'),
    ([name, text]) => `package.preload.${name} = assert(load(${toLua(text)}, "=sandbox"))`,
  );
  return `${modules.join('\n')} require("main")(${INSTRUCTIONS_A_TICK})`;
});

/** Only a script that `vm` runs can be stopped from the clock while it is deep in one of Lua's C functions. */
const stoppable = lazy(() => ({ script: new vm.Script('work()'), context: vm.createContext() }));

/** Our kernel in an interpreter: calls both ways, and the budget. */
export class Machine {
  /** Instructions so far. Unlike time, it is the same in every run. */
  spent = 0;
  /** Of the budget of instructions. A loop that is known to be endless need not have it all again. */
  share = 1;
  private allowed = Infinity;
  private clockStartedAt?: number;
  private readonly interpreter: Interpreter;

  constructor(
    private readonly host: Record<string, HostFunction | undefined>,
    hashSeed: number,
  ) {
    this.interpreter = new Interpreter({
      onRequest: (request, size) => this.answer(request, size),
      memoryLimit: BUDGET.memory,
      hashSeed,
    });
    this.interpreter.run(kernel());
  }

  get notes(): Interpreter['notes'] {
    return this.interpreter.notes;
  }

  /** Adds to what the kernel can ask of the host. */
  provide(functions: Record<string, HostFunction>): void {
    Object.assign(this.host, functions);
  }

  /** Calls a function of the kernel's `main.lua`. */
  call(name: string, ...args: unknown[]): LuaValue {
    this.spent += COST.ofCall * 2;
    let sources = 0;
    const given = args.map((value, index) => {
      if (isScalar(value)) return value;
      sources |= 2 << index;
      return this.sourceOf(value);
    });
    return this.interpreter.call('enter', [sources, name, ...given]);
  }

  /**
   * All calls go through here. An Abort leaves with the stack at which it happened.
   * The work goes on for as long as `nextPart` gives more. The parts share a budget, and each has a clock of its own.
   */
  guard<T>(work: () => T, nextPart?: (result: T) => (() => T) | undefined): T {
    if (this.clockStartedAt === undefined) this.spent += COST.ofClock;
    try {
      return this.withNewBudget(() => {
        let result = this.timed(work);
        for (let part = nextPart?.(result); part; part = nextPart?.(result)) result = this.timed(part);
        return result;
      });
    } catch (error) {
      throw this.explained(error);
    }
  }

  /** Whether long work should end its part before the next step, so that the step has its full time. */
  get isPartOver(): boolean {
    return performance.now() - (this.clockStartedAt ?? Infinity) > BUDGET.seconds * 1000 * SHARE_FOR_A_PART;
  }

  /** The instructions of some work do not count against that which it is part of. */
  withNewBudget<T>(work: () => T): T {
    const left = this.allowed - this.spent;
    this.allowed = this.spent + BUDGET.instructions * this.share;
    try {
      return work();
    } finally {
      this.allowed = this.spent + left;
    }
  }

  /** Scripts go through all units again and again, so a large map is slow without being endless. */
  allowForUnits(count: number): void {
    this.allowed += count * BUDGET.moreForEachUnit * this.share;
  }

  stack(): RawFrame[] {
    return this.call('stack') as unknown as RawFrame[];
  }

  save(): MemoryImage {
    return this.interpreter.save();
  }

  restore(image: MemoryImage): void {
    this.interpreter.restore(image);
    this.interpreter.memoryLimit = BUDGET.memory;
  }

  /** Starting the clock costs as much as a small order, so a guard within another shares its clock. */
  private timed<T>(work: () => T): T {
    if (this.clockStartedAt !== undefined) return work();
    const { script, context } = stoppable();
    context.work = work;
    this.clockStartedAt = performance.now();
    try {
      return script.runInContext(context, { timeout: Math.ceil(BUDGET.seconds * 1000 * (1 + SHARE_FOR_A_PART)) }) as T;
    } finally {
      this.clockStartedAt = undefined;
    }
  }

  private explained(error: unknown): unknown {
    const isLate = (error as { code?: string } | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
    const abort = isLate ? new OutOfTime() : error instanceof OutOfMemory ? new Exhausted('memory') : error;
    this.allowed = Infinity;
    if (abort instanceof Abort && !abort.frames) {
      this.interpreter.memoryLimit = BUDGET.memory * 2;
      this.interpreter.stopCollecting();
      abort.frames = this.stack();
    }
    return abort;
  }

  /** An empty request is a tick. The second result tells a source (true) from a refusal (false). */
  private answer(request: LuaValue[], size: number): Scalar[] {
    this.spent += request.length === 0 ? INSTRUCTIONS_A_TICK : COST.ofCall + size * COST.ofValueAsked;
    this.spent += this.interpreter.takeCopiedBytes() * COST.ofByteCopied;
    if (this.spent > this.allowed) throw new Exhausted('instructions');
    if (request.length === 0) return [];
    try {
      const reply = this.host[request.shift() as string]?.(...request);
      return isScalar(reply) ? [reply] : [this.sourceOf(reply), true];
    } catch (error) {
      if (!(error instanceof LuaError)) throw error;
      return [error.message.replaceAll('\0', ''), false];
    }
  }

  private sourceOf(value: unknown): string {
    const source = toLua(value);
    this.spent += source.length * COST.ofCharacterOfSource;
    return source;
  }
}

function isScalar(value: unknown): value is Scalar {
  if (typeof value === 'string') return !value.includes('\0');
  if (typeof value === 'number') return Math.abs(value) <= Number.MAX_SAFE_INTEGER;
  return typeof value === 'boolean' || value === undefined || value === null;
}
