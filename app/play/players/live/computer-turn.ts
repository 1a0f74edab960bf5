import type { Level } from '../../../pure/computer-levels.ts';
import type { Command } from '../../match/commands.ts';
import type { Match } from '../../match/match.ts';
import type { Sandbox } from '../../match/sandbox.ts';
import { ComputerPlayer } from '../computer/computer-player.ts';
import { applyIfLegal } from '../computer/controls.ts';
import type { LogEntry } from './outcome.ts';
import { entryOf, errorOf } from './step-log.ts';

export interface ComputerTurn {
  /** If a script froze in one, that is the last. */
  commands: Command[];
  /** How scripts failed while it weighed its orders. */
  log: LogEntry[];
}

/** Plays the current player's turn, and gives its commands. The sandbox must be restored afterwards. */
export function recordComputerTurn(sandbox: Sandbox, match: Match, level: Level): ComputerTurn {
  const commands: Command[] = [];
  const problems = new Map<string, LogEntry>();
  // What goes wrong in a command shows when that is played as a step.
  let isGiving = false;
  const note = (entry: LogEntry): void => {
    if (!isGiving) problems.set(entry.text, entry);
  };
  const give = (command: Command): boolean => {
    commands.push(command);
    isGiving = true;
    const applied = applyIfLegal(sandbox, match, command);
    isGiving = false;
    if (!applied) commands.pop();
    return applied !== undefined;
  };
  sandbox.observer = { fault: (fault) => note(errorOf(fault)) };
  const { interruption } = sandbox.attempt(() => new ComputerPlayer({ sandbox, match, give }, { level }).playTurn());
  // With some commands to show for its time, it is asked again from there.
  if (interruption && !(interruption.isLate && commands.length > 0)) note(entryOf(interruption));
  return { commands, log: [...problems.values()] };
}
