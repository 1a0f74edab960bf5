import type { Frame } from '../../match/faults/fault.ts';
import type { LogKind } from '../../match/native/context.ts';
import type { LogLine } from '../../match/sandbox.ts';

export interface LogEntry extends Omit<LogLine, 'kind'> {
  /** A refusal is the fault of what was entered, and an error that of a script. */
  kind: LogKind | 'result' | 'refusal' | 'error' | 'warning' | 'inconclusive' | 'timeout';
  stack?: Frame[];
}

/** What came of some Lua. */
export interface Outcome {
  log: LogEntry[];
  hasFailed: boolean;
  /** What was entered is itself at fault, and no script. */
  isRefused: boolean;
  /** It may go on in another line. */
  isUnfinished: boolean;
  hasChangedBoard: boolean;
}
