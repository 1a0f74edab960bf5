import type { Start } from '../../board/setup.ts';
import type { ResultOf } from '../../match/apply-command.ts';
import type { Replay } from '../../match/command-as-lua.ts';
import type { Command } from '../../match/commands.ts';
import { type Fault, identityOf } from '../../match/faults/fault.ts';
import type { Violation } from '../../match/faults/violation.ts';
import type { Match } from '../../match/match.ts';
import type { Observer } from '../../match/observer.ts';
import { type Interruption, Sandbox } from '../../match/sandbox.ts';
import { unlessRefused } from '../../playset/refusal.ts';

export interface RecordingOptions {
  observer?: Observer;
  /** Plays the match online, on this player's computer. */
  localPlayer?: number;
}

/** One match, played one command at a time and written down. */
export class RecordedMatch {
  readonly replay: Replay;
  /** Each with the number of commands that lead to it. */
  readonly faults: (Fault & { commands: number })[] = [];
  /** The first at each line. After a fault, none counts. */
  readonly violations: (Violation & { commands: number })[] = [];
  interruption?: Interruption;
  /** Absent if the start was refused or interrupted. */
  readonly match?: Match;

  constructor(
    readonly sandbox: Sandbox,
    start: Start,
    { observer, localPlayer }: RecordingOptions = {},
  ) {
    this.replay = { start, commands: [] };
    sandbox.reset(
      { ...observer, fault: (fault) => this.note(fault), violation: (found) => this.noteViolation(found) },
      localPlayer,
    );
    this.match = this.run(() => sandbox.start(start));
  }

  static of(sandbox: Sandbox, { start, commands }: Replay, options?: RecordingOptions): RecordedMatch {
    const recorded = new RecordedMatch(sandbox, start, options);
    const left = commands.toReversed();
    // A long replay gets a new clock now and then.
    const part = (): void => {
      for (let command; !sandbox.machine.isPartOver && (command = left.pop());) recorded.take(command);
    };
    recorded.run(part, () => (left.length > 0 ? part : undefined));
    return recorded;
  }

  get canGoOn(): boolean {
    return this.match?.board.isOver === false && !this.interruption;
  }

  /** A command that is refused is left out of the replay, unless a script went wrong in it. */
  take<Given extends Command>(command: Given): ResultOf<Given> | undefined {
    const { match, replay, faults, violations } = this;
    if (!match || !this.canGoOn) return undefined;
    const [faultsBefore, violationsBefore] = [faults.length, violations.length];
    replay.commands.push(command);
    const applied = this.run(() => this.sandbox.apply(match, command));
    if (!applied && faults.length === faultsBefore && violations.length === violationsBefore) replay.commands.pop();
    return applied?.result;
  }

  /** Takes it, and tells whether it is in the replay. */
  give(command: Command): boolean {
    const { commands } = this.replay;
    const before = commands.length;
    this.take(command);
    return commands.length > before;
  }

  run<T>(work: () => T, nextPart?: () => (() => T) | undefined): T | undefined {
    const { result, interruption } = unlessRefused(() => this.sandbox.attempt(work, nextPart)) ?? {};
    this.interruption ??= interruption;
    if (interruption && !interruption.isInconclusive) this.note(interruption);
    return result;
  }

  private noteViolation(violation: Violation): void {
    const isKnown = this.violations.some((other) => identityOf(other) === identityOf(violation));
    if (!isKnown && this.faults.length === 0)
      this.violations.push({ ...violation, commands: this.replay.commands.length });
  }

  private note(fault: Fault): void {
    this.faults.push({ ...fault, commands: this.replay.commands.length });
  }
}
