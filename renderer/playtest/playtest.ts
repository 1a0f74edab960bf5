import { type StoreApi, createStore } from 'zustand';
import type { Conditions } from '../../app/play/board/setup.ts';
import type { Replay } from '../../app/play/match/command-as-lua.ts';
import type { LogEntry, Outcome } from '../../app/play/players/live/outcome.ts';
import type { Step } from '../../app/play/players/live/steps.ts';
import type { Tile } from '../../app/pure/tiles.ts';
import { call } from '../api/client.ts';
import type { Documents } from '../documents/documents.ts';
import { Queue } from '../documents/queue.ts';
import { toast } from '../ui/Toasts.tsx';
import type { Tabs } from '../workspace/tabs.ts';
import { keepLastMatch } from './last-match.ts';
import { Playback } from './playback.ts';
import { type Ids, type Rename, idsOf, renamedStep, renamesBetween } from './renames.ts';
import { type Seats, computersOf, countAfter, levelInTurn } from './seats.ts';
import { type Brush, type KeptMatch, NO_MATCH, type PlaytestState, keptOf } from './state.ts';
import { conditionsToTry, openingOf, stepsOfTryOut } from './steps.ts';
import { type TimelinePoint, Timeline } from './timeline.ts';

export const PLAYTEST_TAB = ':playtest';

interface StartOptions extends Partial<Omit<KeptMatch, 'steps'>> {
  tool?: Brush['tool'];
  cursor?: Tile;
}

interface Surroundings {
  mod: string;
  tabs: Tabs;
  documents: Documents;
  store: Pick<StoreApi<{ status?: { diskRevision: number } }>, 'subscribe'>;
}

const areEqual = (a: readonly Step[], b: readonly Step[]): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The match in the Playtest view, which lasts while other tabs are shown. */
export class Playtest {
  readonly store = createStore<PlaytestState>(() => NO_MATCH);
  readonly playback: Playback;
  private readonly queue = new Queue();
  private readonly timeline: Timeline;
  /** Those that the match on the board began with, which are no work of the user's. */
  private firstSteps: Step[] = [];
  /** Those that the mod had when the steps were last brought up to date. */
  private ids?: Ids;
  private lastSeed = 0;
  private jumpWanted = 0;
  private startsUnderWay = 0;

  constructor(private readonly workspace: Surroundings) {
    this.timeline = new Timeline(workspace, this.store);
    this.playback = new Playback(this.store, this.timeline, this.queue);
    keepLastMatch(this.store, workspace.mod);
  }

  /** Those that lead to the board. */
  get steps(): Step[] {
    const { steps, count } = this.store.getState();
    return steps.slice(0, count);
  }

  async start(steps: Step[], options: StartOptions = {}): Promise<void> {
    const { title = 'A match', count = steps.length, seats = {}, isReplay = false } = options;
    const { tool = 'play', cursor = { x: 0, y: 0 } } = options;
    const left = await this.starting(() => this.change({ title, steps, count, seats, isReplay }));
    const isWorkedOn = left && !areEqual(left.steps, this.firstSteps);
    this.firstSteps = steps;
    this.store.setState(({ brush }) => ({ brush: { ...brush, tool }, cursor, panel: 'log' }));
    this.playback.letComputerPlay();
    if (isWorkedOn)
      toast({
        message: 'Your last match is kept.',
        hint: 'It is under Earlier matches.',
        action: { label: 'Go back', run: () => this.resume(left) },
      });
  }

  playMap(map: string, title = map, conditions: Conditions = {}, seats: Seats = {}): Promise<void> {
    return this.start([this.loading(map, conditions, seats)], { title, seats });
  }

  /** Plays a match that was played elsewhere, from its start. */
  async watch({ start, commands }: Replay, title: string): Promise<void> {
    await this.start([start, ...commands], { title, count: 1, isReplay: true });
    this.playback.play();
  }

  /** The match on the board, from where its play began. */
  async playAgain(): Promise<void> {
    const { steps, title, seats, isReplay } = this.store.getState();
    const [first, ...rest] = openingOf(steps);
    if (isReplay) {
      await this.rewindTo(1);
      this.playback.play();
      this.focusBoard();
    } else if (typeof first === 'object' && 'conditions' in first)
      await this.start([this.loading(first.map, first.conditions, seats), ...rest], { title, seats });
    else await this.start(openingOf(steps), { title, seats });
  }

  /** On a board where it can use its weapon, its verbs and its groove at once. */
  tryUnit(id: string, name: string): Promise<void> {
    return this.starting(async () => {
      const tryOut = await call('trial', { mod: this.workspace.mod, id });
      const { x = 0, y = 0 } = tryOut.units[0] ?? {};
      await this.start(stepsOfTryOut(tryOut), { title: `Trying ${name}`, cursor: { x, y } });
    });
  }

  /** On the first arena where the unit class, if one is given, can be recruited. A commander leads the person's army. */
  playAgainstComputer(unitClass?: string): Promise<void> {
    return this.starting(async () => {
      const { arenas, classes } = await call('pieces', { mod: this.workspace.mod });
      const piece = classes.find(({ id }) => id === unitClass);
      const suited = piece && arenas.find(({ recruits }) => recruits.includes(piece.id));
      const arena = suited ?? arenas[0];
      const { name = '' } = arena ?? {};
      await this.playMap(name, name, piece && arena && conditionsToTry(piece, arena), { 1: 'quick' });
      if (piece && !suited && !piece.isCommander)
        this.remark([{ kind: 'warning', text: `No arena's buildings recruit ${piece.name}. Add one with Place.` }]);
    });
  }

  async resume(match: KeptMatch): Promise<void> {
    await this.starting(() => this.change(match));
    this.firstSteps = [];
  }

  focusBoard(): void {
    this.store.setState({ wantsFocus: true });
  }

  /** Those that the triggers name, once all is saved. */
  async locations(): Promise<string[]> {
    await this.workspace.documents.save();
    return (await call('pieces', { mod: this.workspace.mod })).locations;
  }

  /** What the user does. With `hasRun`, the board has already shown the unit's move. */
  enter(step: Step, hasRun = false): Promise<Outcome | undefined> {
    return this.queue.add(() => this.add(step, hasRun));
  }

  /** Never the computer's, so that a second press of the key does no harm. */
  async endTurn(): Promise<void> {
    await this.queue.add(() => (levelInTurn(this.store.getState()) ? undefined : this.add({ type: 'endTurn' })));
  }

  ask<Answer>(question: (place: TimelinePoint) => Promise<Answer>): Promise<Answer> {
    return this.queue.add(() => this.timeline.ask(question));
  }

  /** Keeps so many steps played. Of jumps that come faster than they are shown, only the last is made. */
  rewindTo(count: number): Promise<void> {
    this.playback.pause();
    this.jumpWanted = count;
    return this.queue.add(() => (this.jumpWanted === count ? this.timeline.goTo(count) : undefined));
  }

  /** Against the computer, this goes from one of the person's steps to the next. */
  step(direction: 'undo' | 'redo'): Promise<void> {
    this.playback.pause();
    return this.queue.add(async () => {
      await this.timeline.goTo(countAfter(direction, this.store.getState()));
      if (direction === 'redo') this.playback.letComputerPlay();
    });
  }

  stepBack(): Promise<void> {
    this.playback.pause();
    return this.queue.add(() => this.timeline.goTo(this.store.getState().count - 1));
  }

  /** Drops the steps that were rewound, so that whoever has the seat plays on. */
  async branch(): Promise<void> {
    const before = keptOf(this.store.getState());
    await this.playback.branch();
    this.leaveReplay(before);
  }

  playAhead(): Promise<void> {
    return this.queue.add(() => this.timeline.playAhead());
  }

  /** On the mod as it is saved now. A match that is making way for another is not worth the wait. */
  async replay(): Promise<void> {
    if (this.store.getState().isStarting) return;
    await this.queue.add(async () => {
      if (this.ids) await this.followRenames();
      await this.timeline.goTo(this.store.getState().count);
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

  private async add(step: Step, hasRun = false): Promise<Outcome | undefined> {
    const before = this.store.getState();
    const outcome = await this.timeline.add(step, hasRun);
    if (outcome?.hasFailed) this.store.setState({ panel: 'log' });
    if (!outcome?.isRefused) this.leaveReplay(keptOf(before));
    if (this.store.getState().board?.player !== before.board?.player) this.playback.letComputerPlay();
    return outcome;
  }

  /** Each match with the computer gets another seed, or it would always play the same. */
  private loading(map: string, conditions: Conditions, seats: Seats): Step {
    return { map, conditions: { ...conditions, seed: computersOf(seats).length > 0 ? ++this.lastSeed : undefined } };
  }

  /** Shows at once that a match is coming. Saves all first, since it is played on what is saved. */
  private async starting<Result>(work: () => Promise<Result>): Promise<Result> {
    this.playback.pause();
    this.startsUnderWay++;
    this.store.setState({ isStarting: true });
    this.workspace.tabs.open(PLAYTEST_TAB);
    try {
      await this.workspace.documents.save();
      return await work();
    } finally {
      this.store.setState({ isStarting: --this.startsUnderWay > 0, wantsFocus: true });
    }
  }

  /** The user has played on from a replay. It is kept, since its later steps are gone from the board. */
  private leaveReplay(replay: KeptMatch): void {
    if (!replay.isReplay) return;
    this.store.setState(({ earlier }) => ({
      title: `Played on from: ${replay.title}`,
      isReplay: false,
      earlier: [replay, ...earlier],
    }));
    toast({
      message: 'You have left the replay, and play on from here.',
      hint: 'All of it is kept under Earlier matches.',
      action: { label: 'Go back', run: () => this.resume(replay) },
    });
  }

  /** Puts another match on the board, and keeps the one that was there. Gives that one. */
  private change(next: KeptMatch): Promise<KeptMatch | undefined> {
    this.playback.pause();
    return this.queue.add(async () => {
      await this.followRenames();
      const { steps, earlier } = this.store.getState();
      const left = steps.length > 0 && !areEqual(steps, next.steps) ? keptOf(this.store.getState()) : undefined;
      await this.timeline.open(next);
      const others = earlier.filter((match) => !areEqual(match.steps, steps) && !areEqual(match.steps, next.steps));
      this.store.setState({ earlier: left ? [left, ...others] : others });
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
    const renamed = (steps: Step[]): Step[] => steps.map((step) => renamedStep(step, renames));
    const idNow = (kind: Rename['kind'], id?: string): string | undefined =>
      renames.find((rename) => rename.kind === kind && rename.from === id)?.to ?? id;
    this.firstSteps = renamed(this.firstSteps);
    this.store.setState(({ steps, played, earlier, brush }) => ({
      steps: renamed(steps),
      // The marks stand for the steps as they were.
      played: played.map((step) => ({ ...step, mark: '' })),
      earlier: earlier.map((match) => ({ ...match, steps: renamed(match.steps) })),
      brush: { ...brush, unitClass: idNow('classes', brush.unitClass), terrain: idNow('terrains', brush.terrain) },
    }));
  }
}
