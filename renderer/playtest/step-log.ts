import type { LogEntry } from '../../app/play/players/live/outcome.ts';

const PLACING = /^match:spawn\([^()]*\)$/;

/** Placing a unit is told in a sentence. What it gives in Lua, the unit's id, is shown beside the board. */
export function logOfStep(code: string, log: LogEntry[] = []): LogEntry[] {
  return PLACING.test(code) ? log.filter(({ kind }) => kind !== 'result') : log;
}
