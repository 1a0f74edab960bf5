import type { Frame } from '../faults/fault.ts';
import type { LogKind } from '../native/scene.ts';
import type { Place } from '../place.ts';

export interface LogEntry {
  /** A refusal is the fault of what was entered, and an error that of a script. */
  kind: LogKind | 'result' | 'refusal' | 'error' | 'warning' | 'inconclusive' | 'timeout';
  text: string;
  place?: Place;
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
