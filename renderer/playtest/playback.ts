import type { StoreApi } from 'zustand';
import type { Command } from '../../app/play/match/commands.ts';
import type { LogEntry, PlayedStep } from '../../app/play/players/live/outcome.ts';
import type { Level } from '../../app/pure/computer-levels.ts';
import { call } from '../api/client.ts';
import type { Queue } from '../documents/queue.ts';
import { levelInTurn } from './seats.ts';
import type { PlaytestState } from './state.ts';
import type { Timeline } from './timeline.ts';

/** Left alone, the computer pauses after so many turns, or so many steps if a turn never ends. */
const MOST_UNATTENDED = { turns: 30, steps: 5000 };

/** What is left of the computer's turn. It holds only for the board that it was made for. */
interface Plan {
  level: Level;
  mark?: string;
  commands: Command[];
}

/** Lets a match go on by itself: through the steps that were rewound, and then by the computer's turns. */
export class Playback {
  private plan?: Plan;
  private startedAt = { turn: 0, count: 0 };
  private readonly errorsSeen = new Set<string>();

  constructor(
    private readonly store: StoreApi<PlaytestState>,
    private readonly timeline: Timeline,
    private readonly queue: Queue,
  ) {}

  play(): void {
    const { board, count } = this.store.getState();
    this.startedAt = { turn: board?.turn ?? 0, count };
    this.store.setState({ isRunning: hasNextStep(this.store.getState()) });
  }

  toggle(): void {
    if (this.store.getState().isRunning) this.pause();
    else this.play();
  }

  /** If it is the computer's turn, and no rewound step comes first. */
  letComputerPlay(): void {
    const state = this.store.getState();
    if (state.count === state.steps.length && levelInTurn(state)) this.play();
  }

  pause(remarks?: LogEntry[]): void {
    this.store.setState({ isRunning: false, ...(remarks && { remarks, panel: 'log' }) });
  }

  /** One step, and no more. */
  stepOn(): Promise<void> {
    this.pause();
    return this.queue.add(() => this.next(() => true));
  }

  /** The view calls this whenever it has shown a step, so nothing is played while it is hidden. */
  goOn(): Promise<void> {
    const isRunning = (): boolean => this.store.getState().isRunning;
    return this.queue.add(async () => {
      try {
        if (isRunning()) await this.next(isRunning);
      } catch (error) {
        this.pause();
        throw error;
      }
      if (!hasNextStep(this.store.getState())) this.pause();
      else if (isRunning()) this.pauseIfEndless();
    });
  }

  setSeat(player: number, level: Level | undefined): Promise<void> {
    this.store.setState(({ seats }) => ({ seats: { ...seats, [player]: level } }));
    return this.queue.add(async () => {
      // Fog may now hide more, or less.
      await this.timeline.goTo(this.store.getState().count);
      if (player === this.store.getState().board?.player) this.letComputerPlay();
    });
  }

  /** Drops the steps that were rewound, so that whoever has the seat plays on. */
  branch(): Promise<void> {
    return this.queue.add(() => {
      this.store.setState(({ steps, played, count }) => ({
        steps: steps.slice(0, count),
        played: played.slice(0, count),
      }));
      this.letComputerPlay();
    });
  }

  private async next(isWanted: () => boolean): Promise<void> {
    const state = this.store.getState();
    const level = levelInTurn(state);
    if (state.count < state.steps.length) {
      await this.timeline.goTo(state.count + 1);
      this.pauseIfFailed(this.store.getState().played[state.count]);
    } else if (level) await this.giveCommand(level, isWanted);
  }

  private async giveCommand(level: Level, isWanted: () => boolean): Promise<void> {
    const { played, count } = this.store.getState();
    const { plan } = this;
    const isPlanned = plan?.level === level && plan.mark === played[count - 1]?.mark && plan.commands.length > 0;
    const { commands, log } = isPlanned ? { commands: plan.commands, log: [] } : await this.think(level);
    const [command, ...rest] = commands;
    const news = log.filter((entry) => this.isNewError(entry));
    this.plan = { level, mark: played[count - 1]?.mark, commands };
    if (!command)
      this.pause([...log, { kind: 'warning', text: 'The computer cannot go on. Give its seat to a person.' }]);
    else if (news.length > 0) this.pause(news);
    else if (isWanted() && levelInTurn(this.store.getState()) === level) {
      const outcome = await this.timeline.add(command);
      this.plan = outcome?.isRefused ? undefined : { level, mark: outcome?.mark, commands: rest };
      // The rest of a plan may be refused if a script keeps count of what it is asked. Then it plans again.
      if (outcome?.isRefused && isPlanned) await this.giveCommand(level, isWanted);
      else this.pauseIfFailed(outcome);
    } else if (isWanted() && levelInTurn(this.store.getState())) await this.next(isWanted);
  }

  private async think(level: Level): Promise<{ commands: Command[]; log: LogEntry[] }> {
    this.store.setState({ isThinking: true });
    try {
      return await this.timeline.ask((place) => call('computerTurn', { ...place, level }));
    } finally {
      this.store.setState({ isThinking: false });
    }
  }

  /** A script's error is worth a look the first time. A step that changed nothing would only be given again. */
  private pauseIfFailed(step: PlayedStep | undefined): void {
    if (!step?.hasFailed) return;
    const news = step.log.filter((entry) => this.isNewError(entry));
    if (news.length > 0 || !step.hasChangedBoard) this.store.setState({ isRunning: false, panel: 'log' });
  }

  private isNewError({ kind, text }: LogEntry): boolean {
    const isNew = kind === 'error' && !this.errorsSeen.has(text);
    if (isNew) this.errorsSeen.add(text);
    return isNew;
  }

  private pauseIfEndless(): void {
    const { board, count, steps } = this.store.getState();
    const turns = (board?.turn ?? 0) - this.startedAt.turn;
    const isLong = turns >= MOST_UNATTENDED.turns || count - this.startedAt.count >= MOST_UNATTENDED.steps;
    if (isLong && count === steps.length)
      this.pause([{ kind: 'message', text: 'Nobody has won yet, so the match is paused. Press Watch to go on.' }]);
  }
}

export function hasNextStep(state: PlaytestState): boolean {
  return state.count < state.steps.length || levelInTurn(state) !== undefined;
}
