import type { Share } from '../explore/shares.ts';
import type { PlaytestOptions, PlaytestRun } from '../playtest.ts';
import type { Playset } from '../playset.ts';
import type { Table } from '../table/table.ts';

/** What a worker does. The table's methods need `sit` first, and those of a playtest `begin`. */
export interface Services
  extends
    Pick<Table, 'enter' | 'playTo' | 'asTest' | 'board' | 'textBoard' | 'complete' | 'menu' | 'nextQuestion'>,
    Pick<PlaytestRun, 'explore' | 'report'> {
  begin: (playset: Playset, options: PlaytestOptions, share: Share) => { isShared: boolean };
  sit: (playset: Playset, seed: number, isInTerminal?: boolean) => void;
}

export interface Request {
  name: keyof Services;
  args: unknown[];
}

/** Requests are answered in their order. */
export type Message = { type: 'progress'; done: number; subject: string } | { type: 'result'; value: unknown };
