import type { Share } from '../players/explorer/shares.ts';
import type { LiveMatch } from '../players/live/live-match.ts';
import type { Playset } from '../playset/playset.ts';
import type { MatchRunner } from '../reports/balance/match-runner.ts';
import type { PlaytestOptions, PlaytestRun } from '../reports/playtest.ts';

/** What a worker does. The methods of a live match need `openLiveMatch` first, and those of a playtest `begin`. */
export interface Services
  extends
    Pick<LiveMatch, 'enter' | 'playTo' | 'asTest' | 'board' | 'textBoard' | 'complete' | 'menu' | 'nextQuestion'>,
    Pick<LiveMatch, 'goTo' | 'playAhead' | 'show' | 'forecasts' | 'computerTurn'>,
    Pick<PlaytestRun, 'explore' | 'report'>,
    Pick<MatchRunner, 'playOut' | 'replayOf' | 'investigate'> {
  begin: (playset: Playset, options: PlaytestOptions, share: Share) => { isShared: boolean };
  openLiveMatch: (playset: Playset, seed: number, isInTerminal?: boolean) => void;
  openMatchRunner: (playset: Playset, isExact: boolean) => void;
}

export interface Request {
  name: keyof Services;
  args: unknown[];
  /** The result is then the text of its JSON. */
  wantsJson?: boolean;
}

/** Requests are answered in their order. */
export type Message = { type: 'progress'; done: number; subject: string } | { type: 'result'; value: unknown };
