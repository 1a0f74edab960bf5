import type { StoreApi } from 'zustand';
import type { MatchEvent } from '../../app/play/board/events.ts';
import type { PlayedStep } from '../../app/play/players/live/outcome.ts';
import type { Step } from '../../app/play/players/live/steps.ts';
import { isOnBoard } from '../../app/pure/tiles.ts';
import { call } from '../api/client.ts';
import { motionOf } from '../board/motion.ts';
import { accountFor, computersOf } from './seats.ts';
import type { KeptMatch, PlaytestState } from './state.ts';

/** So few that nothing waits long behind them. */
const STEPS_AHEAD_AT_ONCE = 8;

type Shown = Pick<PlaytestState, 'steps' | 'count' | 'played' | 'board'>;

/** Where the match stands, as the engine is told it. */
export interface TimelinePoint {
  mod: string;
  after?: string;
  steps: Step[];
}

/**
 * Moves the board along a match's steps. The engine is sent only those that it has not played, so a step costs the
 * same in a long match. Calls must not overlap.
 */
export class Timeline {
  constructor(
    private readonly workspace: { mod: string },
    private readonly store: StoreApi<PlaytestState>,
  ) {}

  /** Another match, or the same with other steps. */
  async open(match: KeptMatch): Promise<void> {
    const shown = await this.reach({ ...match, played: [] });
    this.store.setState({ ...match, ...shown, motion: undefined, remarks: [] });
  }

  /** Keeps so many steps played. One step on is animated. */
  async goTo(wanted: number): Promise<void> {
    const state = this.store.getState();
    if (state.steps.length === 0) return;
    const count = Math.min(Math.max(wanted, 1), state.steps.length);
    this.show(await this.reach({ ...state, count }), count === state.count + 1);
  }

  /** The step takes the place of those that were rewound, unless it is refused. */
  async add(step: Step, hasRun = false): Promise<PlayedStep | undefined> {
    const { steps, count, played, seats } = this.store.getState();
    const next = { steps: [...steps.slice(0, count), step], count: count + 1, played: played.slice(0, count) };
    const shown = await this.reach({ ...next, seats });
    const outcome = shown.played.at(-1);
    if (outcome?.isRefused) this.store.setState({ played: shown.played.slice(0, -1), remarks: outcome.log });
    else this.show(shown, true, hasRun);
    return outcome;
  }

  /** Has the engine play a few of the steps that it has not yet. */
  async playAhead(): Promise<void> {
    const { steps, played, count } = this.store.getState();
    const ahead = steps.slice(played.length, played.length + STEPS_AHEAD_AT_ONCE);
    if (ahead.length === 0) return;
    const more = await call('playAhead', { mod: this.workspace.mod, after: played.at(-1)?.mark, steps: ahead });
    if (more) this.store.setState({ played: [...played, ...more] });
    else await this.goTo(count);
  }

  /** For a question about the board. It is asked once more if the engine had lost the match. */
  async ask<Answer>(question: (place: TimelinePoint) => Promise<Answer>): Promise<Answer> {
    const place = (): TimelinePoint => {
      const { played, count } = this.store.getState();
      return { mod: this.workspace.mod, after: played[count - 1]?.mark, steps: [] };
    };
    try {
      return await question(place());
    } catch {
      await this.goTo(this.store.getState().count);
      return question(place());
    }
  }

  private show(shown: Shown, isAnimated: boolean, hasRun = false): void {
    const { played, count, board } = shown;
    const step = isAnimated ? played[count - 1] : undefined;
    const { speed } = this.store.getState();
    // Some mods keep units off the board, to store things in.
    const isShown = (event: MatchEvent): boolean => !('unit' in event && board) || isOnBoard(board, event.unit.pos);
    const motion = step && motionOf(accountFor(step, board?.viewer).events.filter(isShown), { speed, hasRun });
    this.store.setState({ ...shown, motion, remarks: [] });
  }

  /** When the mod changes, the engine forgets its marks, and all steps are played again. */
  private async reach(to: Pick<PlaytestState, 'steps' | 'count' | 'played' | 'seats'>): Promise<Shown> {
    const { steps, count, played, seats } = to;
    const known = Math.min(count, played.length);
    const place = { mod: this.workspace.mod, after: played[known - 1]?.mark, steps: steps.slice(known, count) };
    const shown = await call('showMatch', { ...place, computers: computersOf(seats) });
    if (!shown) return this.reach({ ...to, played: [] });
    return { steps, count, played: known < count ? [...played, ...shown.played] : played, board: shown.board };
  }
}
