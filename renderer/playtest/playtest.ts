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
import { Playback } from './playback.ts';
import { type Ids, type Rename, idsOf, renamedStep, renamesBetween } from './renames.ts';
import { type Seats, computersOf, levelInTurn } from './seats.ts';
import { type Brush, type KeptMatch, NO_MATCH, type PlaytestState } from './state.ts';
import { stepsOfTryOut } from './steps.ts';
import { type Place, Timeline } from './timeline.ts';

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

  constructor(private readonly workspace: Surroundings) {
    this.timeline = new Timeline(workspace, this.store);
    this.playback = new Playback(this.store, this.timeline, this.queue);
  }

  /** Those that lead to the board. */
  get steps(): Step[] {
    const { steps, count } = this.store.getState();
    return steps.slice(0, count);
  }

  /** Saves all first, since the match is played on what is saved. */
  async start(steps: Step[], options: StartOptions = {}): Promise<void> {
    const { title = 'A match', count = steps.length, seats = {}, tool = 'play', cursor = { x: 0, y: 0 } } = options;
    this.workspace.tabs.open(PLAYTEST_TAB);
    await this.workspace.documents.save();
    const left = await this.change({ title, steps, count, seats });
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

  /** Each match with the computer gets another seed, or it would always play the same. */
  playMap(map: string, title = map, conditions: Conditions = {}, seats: Seats = {}): Promise<void> {
    const seed = computersOf(seats).length > 0 ? ++this.lastSeed : undefined;
    return this.start([{ map, conditions: { ...conditions, seed } }], { title, seats });
  }

  /** Opens a match that was played elsewhere, paused at its start. */
  watch({ start, commands }: Replay, title: string): Promise<void> {
    return this.start([start, ...commands], { title, count: 1 });
  }

  /** On a board where it can use its weapon, its verbs and its groove at once. */
  async tryUnit(id: string, name: string): Promise<void> {
    const { mod, documents } = this.workspace;
    await documents.save();
    const tryOut = await call('trial', { mod, id });
    const { x = 0, y = 0 } = tryOut.units[0] ?? {};
    await this.start(stepsOfTryOut(tryOut), { title: `Trying ${name}`, cursor: { x, y } });
  }

  /** On the first arena where the unit class, if one is given, can be recruited. A commander leads the person's army. */
  async playAgainstComputer(unitClass?: string): Promise<void> {
    await this.workspace.documents.save();
    const { arenas, classes } = await call('pieces', { mod: this.workspace.mod });
    const piece = classes.find(({ id }) => id === unitClass);
    const suited = piece && arenas.find(({ recruits }) => recruits.includes(piece.id));
    const { name = '' } = suited ?? arenas[0] ?? {};
    await this.playMap(name, name, piece?.isCommander ? { players: [{ commander: piece.id }] } : {}, { 1: 'quick' });
    if (piece && !suited && !piece.isCommander)
      this.remark([{ kind: 'warning', text: `No arena's buildings recruit ${piece.name}. Add one with Place.` }]);
  }

  async resume(match: KeptMatch): Promise<void> {
    this.workspace.tabs.open(PLAYTEST_TAB);
    await this.change(match);
    this.firstSteps = [];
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

  ask<Answer>(question: (place: Place) => Promise<Answer>): Promise<Answer> {
    return this.queue.add(() => this.timeline.ask(question));
  }

  /** Keeps so many steps played. Of jumps that come faster than they are shown, only the last is made. */
  rewindTo(count: number): Promise<void> {
    this.playback.pause();
    this.jumpWanted = count;
    return this.queue.add(() => (this.jumpWanted === count ? this.timeline.goTo(count) : undefined));
  }

  step(direction: 'undo' | 'redo'): Promise<void> {
    this.playback.pause();
    return this.queue.add(() => this.timeline.goTo(this.store.getState().count + (direction === 'undo' ? -1 : 1)));
  }

  playAhead(): Promise<void> {
    return this.queue.add(() => this.timeline.playAhead());
  }

  /** On the mod as it is saved now. */
  replay(): Promise<void> {
    return this.queue.add(async () => {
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
    const before = this.store.getState().board?.player;
    const outcome = await this.timeline.add(step, hasRun);
    if (outcome?.hasFailed) this.store.setState({ panel: 'log' });
    if (this.store.getState().board?.player !== before) this.playback.letComputerPlay();
    return outcome;
  }

  /** Puts another match on the board, and keeps the one that was there. Gives that one. */
  private change(next: KeptMatch): Promise<KeptMatch | undefined> {
    this.playback.pause();
    return this.queue.add(async () => {
      await this.followRenames();
      const { title, steps, count, seats, earlier } = this.store.getState();
      const left = steps.length > 0 && !areEqual(steps, next.steps) ? { title, steps, count, seats } : undefined;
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
