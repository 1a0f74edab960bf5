import { type StoreApi, createStore } from 'zustand';
import type { BoardView } from '../../app/play/players/live/board-view.ts';
import type { LogEntry, Outcome } from '../../app/play/players/live/outcome.ts';
import { areSame } from '../../app/pure/collections.ts';
import type { Tile } from '../../app/pure/tiles.ts';
import type { OutputOf } from '../../main/api/contract.ts';
import { call } from '../api/client.ts';
import type { Documents } from '../documents/documents.ts';
import { Queue } from '../documents/queue.ts';
import { toast } from '../ui/Toasts.tsx';
import type { Tabs } from '../workspace/tabs.ts';
import { stepsOfTryOut } from './lua.ts';
import { type Ids, type Rename, idsOf, renamedStep, renamesBetween } from './renames.ts';

export const PLAYTEST_TAB = ':playtest';

export type Panel = 'log' | 'triggers' | 'tests';

export interface Brush {
  tool: 'play' | 'unit' | 'terrain';
  unitClass?: string;
  player: number;
  terrain?: string;
}

/** A match that left the board for another. */
export interface EarlierMatch {
  title: string;
  steps: string[];
  /** How many of them were not rewound. */
  played: number;
}

interface Start {
  /** What the match is listed as, once another has taken its place. */
  title?: string;
  tool?: Brush['tool'];
  cursor?: Tile;
}

interface PlaytestState {
  title: string;
  /** The newest first. */
  earlier: EarlierMatch[];
  cursor: Tile;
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

interface Surroundings {
  mod: string;
  tabs: Tabs;
  documents: Documents;
  store: Pick<StoreApi<{ status?: { diskRevision: number } }>, 'subscribe'>;
}

/** The match in the Playtest view, which lasts while other tabs are shown. */
export class Playtest {
  readonly store = createStore<PlaytestState>(() => ({
    title: '',
    earlier: [],
    cursor: { x: 0, y: 0 },
    steps: [],
    outcomes: [],
    remarks: [],
    brush: { tool: 'play', player: 0 },
    panel: 'log',
    isTesting: false,
    typed: [],
  }));

  private readonly queue = new Queue();
  /** Those that the match on the board began with, which are no work of the user's. */
  private firstSteps: string[] = [];
  /** Those that the mod had when the steps were last brought up to date. */
  private ids?: Ids;

  constructor(private readonly workspace: Surroundings) {}

  /** What the engine needs to know the match. */
  get match(): { mod: string; steps: string[] } {
    const { steps, outcomes } = this.store.getState();
    return { mod: this.workspace.mod, steps: steps.slice(0, outcomes.length) };
  }

  /** Saves all first, since the match is played on what is saved. */
  async start(
    steps: string[],
    { title = 'A match', tool = 'play', cursor = { x: 0, y: 0 } }: Start = {},
  ): Promise<void> {
    this.workspace.tabs.open(PLAYTEST_TAB);
    await this.workspace.documents.save();
    const left = await this.change({ title, steps, played: steps.length });
    const isWorkedOn = left && !areSame(left.steps, this.firstSteps);
    this.firstSteps = steps;
    this.store.setState(({ brush }) => ({ brush: { ...brush, tool }, cursor, panel: 'log' }));
    if (isWorkedOn)
      toast({
        message: 'Your last match is kept.',
        hint: 'It is under Earlier matches.',
        action: { label: 'Go back', run: () => this.resume(left) },
      });
  }

  /** On a board where it can use its weapon, its verbs and its groove at once. */
  async tryUnit(id: string, name: string): Promise<void> {
    const { mod, documents } = this.workspace;
    await documents.save();
    const trial = await call('trial', { mod, id });
    const { x = 0, y = 0 } = trial.units[0] ?? {};
    await this.start(stepsOfTryOut(trial), { title: `Trying ${name}`, cursor: { x, y } });
  }

  async resume(match: EarlierMatch): Promise<void> {
    this.workspace.tabs.open(PLAYTEST_TAB);
    await this.change(match);
    this.firstSteps = [];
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
    return this.queue.add(async () => {
      if (this.ids) await this.followRenames();
      await this.show(this.store.getState().steps, this.match.steps.length);
    });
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

  /** Puts another match on the board, and keeps the one that was there. Gives that one. */
  private change(next: EarlierMatch): Promise<EarlierMatch | undefined> {
    return this.queue.add(async () => {
      await this.followRenames();
      const { title, steps, outcomes, earlier } = this.store.getState();
      const left =
        steps.length > 0 && !areSame(steps, next.steps) ? { title, steps, played: outcomes.length } : undefined;
      await this.show(next.steps, next.played);
      const others = earlier.filter((match) => !areSame(match.steps, steps) && !areSame(match.steps, next.steps));
      this.store.setState({ title: next.title, earlier: left ? [left, ...others] : others });
      return left;
    });
  }

  /** Each change is looked at by itself, also while another tab is shown, so that two renames are not taken for one. */
  private watchDisk(): void {
    this.workspace.store.subscribe(({ status }, earlier) => {
      // A mod that cannot be read says so in the view, at the next replay.
      if (status?.diskRevision !== earlier.status?.diskRevision)
        this.queue.add(() => this.followRenames()).catch(() => undefined);
    });
  }

  private async followRenames(): Promise<void> {
    const [before, after] = [this.ids, idsOf(await call('pieces', { mod: this.workspace.mod }))];
    this.ids = after;
    if (!before) this.watchDisk();
    const renames = renamesBetween(before ?? after, after);
    if (renames.length === 0) return;
    const renamed = (steps: string[]): string[] => steps.map((code) => renamedStep(code, renames));
    const idNow = (kind: Rename['kind'], id?: string): string | undefined =>
      renames.find((rename) => rename.kind === kind && rename.from === id)?.to ?? id;
    this.firstSteps = renamed(this.firstSteps);
    this.store.setState(({ steps, earlier, brush }) => ({
      steps: renamed(steps),
      earlier: earlier.map((match) => ({ ...match, steps: renamed(match.steps) })),
      brush: { ...brush, unitClass: idNow('classes', brush.unitClass), terrain: idNow('terrains', brush.terrain) },
    }));
  }

  private async show(steps: string[], count: number): Promise<void> {
    if (steps.length === 0) return;
    const { outcomes, board } = await call('play', { ...this.match, steps: steps.slice(0, Math.max(count, 1)) });
    this.store.setState({ steps, outcomes, board, remarks: [] });
  }
}
