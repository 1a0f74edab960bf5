import { unitAt } from '../../pure/tiles.ts';
import { unlessRefused } from '../board/refusal.ts';
import type { Start } from '../board/setup.ts';
import { type Fault, atItsLoop, describeExhaustion, identityOf } from '../faults/fault.ts';
import type { Violation } from '../faults/violation.ts';
import { Abort, Exhausted, OutOfTime, type RawFrame } from '../lua/machine.ts';
import { list, whole } from '../lua/values.ts';
import type { Match } from '../match/match.ts';
import type { Playset } from '../playset.ts';
import { type Observer, Sandbox, type SandboxOptions, type SavedSandbox } from '../sandbox.ts';
import type { Replay, Step } from './replay.ts';

/** What ended a run early: a fault of the mod's, or something that the sandbox lacks. */
export interface Interruption extends Fault {
  isInconclusive: boolean;
  /** What it lacks is time, and the message is a whole clause. */
  isLate: boolean;
}

/** What the kernel's `scripting.lua` gives for some Lua that it ran. */
export interface Evaluation {
  values?: string[];
  failure?: { message: string; frames: RawFrame[] };
  isUnfinished?: boolean;
  isPaused?: boolean;
  tests?: { name: string; line: number }[];
}

export interface TrialOptions {
  observer?: Observer;
  /** Plays the match online, on this player's computer. */
  localPlayer?: number;
}

/** A sandbox with its scripts compiled, which every run starts from. */
export class Rig {
  readonly sandbox: Sandbox;
  private readonly fresh: SavedSandbox;

  constructor(
    playset: Playset,
    { compilesAhead = true, ...options }: SandboxOptions & { compilesAhead?: boolean } = {},
  ) {
    this.sandbox = new Sandbox(playset, {}, options);
    if (compilesAhead) this.sandbox.machine.call('compile', [...playset.scripts.keys()]);
    this.fresh = this.sandbox.save();
  }

  reset(observer: Observer, localPlayer?: number): void {
    this.sandbox.restore(this.fresh);
    Object.assign(this.sandbox, { observer, localPlayer });
  }

  /** The probes that have been hit since the last call, or since the reset. */
  newHits(): number[] {
    return list(this.sandbox.machine.call('newHits')).map(whole);
  }

  /** Calls a function of the kernel's `scripting.lua`, and sees it through its pauses. */
  evaluate(name: string, ...args: unknown[]): { result?: Evaluation; interruption?: Interruption } {
    const { machine } = this.sandbox;
    const goOn = (): Evaluation => machine.call('goOn') as Evaluation;
    return this.attempt(
      () => machine.call(name, ...args) as Evaluation,
      ({ isPaused }) => (isPaused ? goOn : undefined),
    );
  }

  /** After an interruption, the sandbox is of no use until it is reset or restored. */
  attempt<T>(
    work: () => T,
    nextPart?: (result: T) => (() => T) | undefined,
  ): { result?: T; interruption?: Interruption } {
    const { sandbox } = this;
    try {
      return { result: sandbox.machine.guard(work, nextPart) };
    } catch (error) {
      if (!(error instanceof Abort)) throw error;
      const isExhausted = error instanceof Exhausted;
      const fault = sandbox.faultOf(isExhausted ? describeExhaustion(error) : error.message, error.frames ?? []);
      const placed = isExhausted ? atItsLoop(sandbox.library, fault) : fault;
      return { interruption: { ...placed, isInconclusive: !isExhausted, isLate: error instanceof OutOfTime } };
    }
  }
}

/** One match, played step by step and written down. */
export class Trial {
  readonly replay: Replay;
  /** Each with the number of steps that lead to it. */
  readonly faults: (Fault & { steps: number })[] = [];
  /** The first at each line. After a fault, none counts. */
  readonly violations: (Violation & { steps: number })[] = [];
  interruption?: Interruption;
  /** Absent if the start was refused or interrupted. */
  readonly match?: Match;

  constructor(
    readonly rig: Rig,
    start: Start,
    { observer, localPlayer }: TrialOptions = {},
  ) {
    const { sandbox } = rig;
    this.replay = { start, steps: [] };
    rig.reset(
      { ...observer, fault: (fault) => this.note(fault), violation: (found) => this.noteViolation(found) },
      localPlayer,
    );
    this.match = this.run(() => sandbox.start(start));
  }

  static of(rig: Rig, { start, steps }: Replay, options?: TrialOptions): Trial {
    const trial = new Trial(rig, start, options);
    trial.run(() => steps.map((step) => trial.take(step)));
    return trial;
  }

  get canGoOn(): boolean {
    return this.match?.board.isOver === false && !this.interruption;
  }

  /** A step that is refused is left out of the replay, unless a script went wrong in it. */
  take(step: Step): unknown {
    const { match, replay, faults, violations } = this;
    if (!match || !this.canGoOn) return undefined;
    const unit = step.unit && (unitAt(match.board, step.unit)?.id ?? null);
    const [faultsBefore, violationsBefore] = [faults.length, violations.length];
    replay.steps.push(step);
    const taken = this.run(() => [
      this.rig.sandbox.play(match, step.method, unit === undefined ? step.args : [unit, ...step.args]),
    ]);
    if (!taken && faults.length === faultsBefore && violations.length === violationsBefore) replay.steps.pop();
    return taken?.[0];
  }

  run<T>(work: () => T): T | undefined {
    const { result, interruption } = unlessRefused(() => this.rig.attempt(work)) ?? {};
    this.interruption ??= interruption;
    if (interruption && !interruption.isInconclusive) this.note(interruption);
    return result;
  }

  private noteViolation(violation: Violation): void {
    const isKnown = this.violations.some((other) => identityOf(other) === identityOf(violation));
    if (!isKnown && this.faults.length === 0) this.violations.push({ ...violation, steps: this.replay.steps.length });
  }

  private note(fault: Fault): void {
    this.faults.push({ ...fault, steps: this.replay.steps.length });
  }
}
