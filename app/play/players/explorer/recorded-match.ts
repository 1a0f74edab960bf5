import { unitAt } from '../../../pure/tiles.ts';
import type { Start } from '../../board/setup.ts';
import { type Fault, identityOf } from '../../match/faults/fault.ts';
import type { Violation } from '../../match/faults/violation.ts';
import type { Match } from '../../match/match.ts';
import { type Interruption, type Observer, Sandbox } from '../../match/sandbox.ts';
import { unlessRefused } from '../../playset/refusal.ts';
import { MATCH_METHODS } from '../scripts/match-methods.ts';
import type { Replay, Step } from './replay.ts';

export interface RecordingOptions {
  observer?: Observer;
  /** Plays the match online, on this player's computer. */
  localPlayer?: number;
}

/** One match, played step by step and written down. */
export class RecordedMatch {
  readonly replay: Replay;
  /** Each with the number of steps that lead to it. */
  readonly faults: (Fault & { steps: number })[] = [];
  /** The first at each line. After a fault, none counts. */
  readonly violations: (Violation & { steps: number })[] = [];
  interruption?: Interruption;
  /** Absent if the start was refused or interrupted. */
  readonly match?: Match;

  constructor(
    readonly sandbox: Sandbox,
    start: Start,
    { observer, localPlayer }: RecordingOptions = {},
  ) {
    this.replay = { start, steps: [] };
    sandbox.reset(
      { ...observer, fault: (fault) => this.note(fault), violation: (found) => this.noteViolation(found) },
      localPlayer,
    );
    this.match = this.run(() => sandbox.start(start));
  }

  static of(sandbox: Sandbox, { start, steps }: Replay, options?: RecordingOptions): RecordedMatch {
    const recorded = new RecordedMatch(sandbox, start, options);
    recorded.run(() => steps.map((step) => recorded.take(step)));
    return recorded;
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
      MATCH_METHODS.get(step.method)?.(this.sandbox, match, unit === undefined ? step.args : [unit, ...step.args]),
    ]);
    if (!taken && faults.length === faultsBefore && violations.length === violationsBefore) replay.steps.pop();
    return taken?.[0];
  }

  run<T>(work: () => T): T | undefined {
    const { result, interruption } = unlessRefused(() => this.sandbox.attempt(work)) ?? {};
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
