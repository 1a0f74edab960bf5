import { createStore } from 'zustand';
import type { BoardView } from '../../app/play/table/board-view.ts';
import type { LogEntry, Outcome } from '../../app/play/table/outcome.ts';
import type { OutputOf } from '../../main/api/contract.ts';
import { call } from '../api/client.ts';
import type { Documents } from '../documents/documents.ts';
import { Queue } from '../documents/queue.ts';
import type { Tabs } from '../workspace/tabs.ts';

export const PLAYTEST_TAB = ':playtest';

export type Panel = 'log' | 'triggers' | 'tests';

export interface Brush {
  tool: 'play' | 'unit' | 'terrain';
  unitClass?: string;
  player: number;
  terrain?: string;
}

interface PlaytestState {
  /** Lua, of which the first starts the match. While there is none, nothing of the mod's has run. */
  steps: string[];
  /** Of the steps that are played. The others have been rewound. */
  outcomes: Outcome[];
  board?: BoardView;
  /** About what was tried last and is no step, such as a refused order. */
  remarks: LogEntry[];
  brush: Brush;
  panel: Panel;
  isTesting: boolean;
  report?: OutputOf<'test'>;
  /** What was typed into the console, oldest first. */
  typed: string[];
}

/** The match in the Playtest view, which lasts while other tabs are shown. */
export class Playtest {
  readonly store = createStore<PlaytestState>(() => ({
    steps: [],
    outcomes: [],
    remarks: [],
    brush: { tool: 'play', player: 0 },
    panel: 'log',
    isTesting: false,
    typed: [],
  }));

  private readonly queue = new Queue();

  constructor(private readonly workspace: { mod: string; tabs: Tabs; documents: Documents }) {}

  /** What the engine needs to know the match. */
  get match(): { mod: string; steps: string[] } {
    const { steps, outcomes } = this.store.getState();
    return { mod: this.workspace.mod, steps: steps.slice(0, outcomes.length) };
  }

  /** Saves all first, since the match is played on what is saved. */
  async start(steps: string[], tool: Brush['tool'] = 'play'): Promise<void> {
    this.workspace.tabs.open(PLAYTEST_TAB);
    await this.workspace.documents.save();
    await this.queue.add(() => this.show(steps, steps.length));
    this.store.setState(({ brush }) => ({ brush: { ...brush, tool }, panel: 'log' }));
  }

  /** Those that the triggers name, once all is saved. */
  async locations(): Promise<string[]> {
    await this.workspace.documents.save();
    return (await call('pieces', { mod: this.workspace.mod })).locations;
  }

  /** A step takes the place of those that were rewound, unless it is refused. */
  enter(code: string): Promise<Outcome | undefined> {
    return this.queue.add(async () => {
      const steps = [...this.match.steps, code];
      const played = await call('play', { ...this.match, steps });
      const outcome = played.outcomes.at(-1);
      this.store.setState(outcome?.isRefused ? { remarks: outcome.log } : { ...played, steps, remarks: [] });
      if (outcome?.hasFailed) this.store.setState({ panel: 'log' });
      return outcome;
    });
  }

  /** Keeps so many steps played. */
  rewindTo(count: number): Promise<void> {
    return this.queue.add(() => this.show(this.store.getState().steps, count));
  }

  step(direction: 'undo' | 'redo'): Promise<void> {
    return this.queue.add(() => {
      const { steps, outcomes } = this.store.getState();
      return this.show(steps, outcomes.length + (direction === 'undo' ? -1 : 1));
    });
  }

  /** On the mod as it is saved now. */
  replay(): Promise<void> {
    return this.queue.add(() => this.show(this.store.getState().steps, this.match.steps.length));
  }

  remark(remarks: LogEntry[]): void {
    this.store.setState(({ panel }) => ({ remarks, panel: remarks.length > 0 ? 'log' : panel }));
  }

  async test(): Promise<void> {
    const { mod, tabs, documents } = this.workspace;
    tabs.open(PLAYTEST_TAB);
    if (this.store.getState().isTesting) return;
    this.store.setState({ isTesting: true, panel: 'tests' });
    try {
      await documents.save();
      const report = await call('test', { mod, explores: true });
      if (report) this.store.setState({ report });
    } finally {
      this.store.setState({ isTesting: false });
    }
  }

  private async show(steps: string[], count: number): Promise<void> {
    if (steps.length === 0) return;
    const { outcomes, board } = await call('play', { ...this.match, steps: steps.slice(0, Math.max(count, 1)) });
    this.store.setState({ steps, outcomes, board, remarks: [] });
  }
}
