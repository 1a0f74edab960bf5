import type { PlaytestOptions, Playtest } from '../playtest.ts';
import type { Playset } from '../playset.ts';
import type { Table } from '../table/table.ts';

/** What a worker does. The table's methods need `sit` first. */
export interface Services extends Pick<
  Table,
  'enter' | 'playTo' | 'asTest' | 'textBoard' | 'complete' | 'menu' | 'nextQuestion'
> {
  playtest: (playset: Playset, options: PlaytestOptions) => Playtest;
  sit: (playset: Playset, seed: number, isInTerminal?: boolean) => void;
}

export interface Request {
  name: keyof Services;
  args: unknown[];
}

/** Requests are answered in their order. */
export type Message = { type: 'progress'; done: number; subject: string } | { type: 'result'; value: unknown };
