import { memoized } from '../../../support/memo.ts';
import type { MatchEvent } from '../../board/events.ts';
import type { Frame } from '../../match/faults/fault.ts';
import type { LogKind } from '../../match/native/context.ts';
import type { LogLine } from '../../match/observer.ts';

export interface LogEntry extends Omit<LogLine, 'kind'> {
  /** A refusal is the fault of what was entered, and an error that of a script. */
  kind: LogKind | 'result' | 'refusal' | 'error' | 'warning' | 'inconclusive' | 'timeout';
  stack?: Frame[];
  /** What lies behind a refusal, in a player's words. */
  cause?: string;
}

/** What came of a step. */
export interface Outcome {
  log: LogEntry[];
  hasFailed: boolean;
  /** What was entered is itself at fault, and no script. */
  isRefused: boolean;
  /** It may go on in another line. */
  isUnfinished: boolean;
  hasChangedBoard: boolean;
}

/** What happened, in words and as events to animate. */
export interface Account {
  log: LogEntry[];
  events: MatchEvent[];
}

/** All that the app shows of a step. */
export interface PlayedStep extends Outcome, Account {
  lua: string;
  /** Stands for the match up to and with this step, for as long as the mod does not change. */
  mark: string;
  /** Whose turn it was given in. */
  player?: number;
  /** In fog: what each player learns of it. */
  seenBy?: Account[];
}

/** Without the events, which are most of a step's size. */
export const outcomeOf = memoized(
  ({ log, hasFailed, isRefused, isUnfinished, hasChangedBoard }: PlayedStep): Outcome => ({
    log: log.map(({ kind, text, place, stack, cause }) => ({ kind, text, place, stack, cause })),
    ...{ hasFailed, isRefused, isUnfinished, hasChangedBoard },
  }),
);
