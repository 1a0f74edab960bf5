import { randomUUID } from 'node:crypto';
import type { Sandbox } from '../../match/sandbox.ts';
import type { PlayedStep } from './outcome.ts';
import { Snapshots } from './snapshots.ts';
import type { PointInMatch, Step } from './steps.ts';

/** Plays a step in the sandbox. One that is undone is to leave no trace there. */
export type StepRunner = (step: Step) => { played: Omit<PlayedStep, 'mark'>; isUndone: boolean };

interface Entry {
  step: Step;
  played: PlayedStep;
  isUndone: boolean;
}

/** A snapshot takes a third of an order's time, so steps that follow each other at once do not each get one. */
const MOST_STEPS_TO_REPLAY = 4;

const areEqual = (a: Step, b: Step): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The steps of a live match, with those that were rewound. It takes the sandbox to any of them. */
export class History {
  private readonly entries: Entry[] = [];
  /** By mark: how many steps lead there. */
  private readonly counts = new Map<string, number>();
  private readonly snapshots: Snapshots;
  /** Of the steps that the sandbox has been through. */
  private count = 0;

  constructor(
    private readonly sandbox: Sandbox,
    private readonly run: StepRunner,
    mostSnapshots?: number,
  ) {
    this.snapshots = new Snapshots(sandbox.save(), mostSnapshots);
  }

  get played(): PlayedStep[] {
    return this.entries.slice(0, this.count).map(({ played }) => played);
  }

  /** It takes the place of those that were rewound. */
  add(step: Step, run = this.run): PlayedStep {
    this.takeSnapshot(MOST_STEPS_TO_REPLAY);
    for (const { played } of this.entries.splice(this.count)) this.counts.delete(played.mark);
    this.snapshots.dropAfter(this.count);
    const { played, isUndone } = run(step);
    const entry = { step, played: { ...played, mark: randomUUID() }, isUndone };
    this.counts.set(entry.played.mark, this.entries.push(entry));
    if (isUndone) this.restore(this.count);
    this.count++;
    // It could not be played again in the same way.
    if (run !== this.run) this.takeSnapshot();
    return entry.played;
  }

  /**
   * Plays only what it has not played before. Gives what came of the position's steps, or nothing if its mark is unknown.
   * Unless it `isLookedAt`, going back to where the match was stays cheap.
   */
  goTo({ after, steps }: PointInMatch, isLookedAt = true): PlayedStep[] | undefined {
    const first = after === undefined ? 0 : this.counts.get(after);
    if (first === undefined) return undefined;
    if (isLookedAt) this.snapshots.focus = first + steps.length;
    const played = steps.map((step, index) => {
      const known = this.entries[first + index];
      if (known && areEqual(known.step, step)) return known.played;
      this.moveTo(first + index);
      return this.add(step);
    });
    this.moveTo(first + steps.length);
    return played;
  }

  /** Takes back whatever the work does in the sandbox. */
  tentatively<T>(work: () => T): T {
    this.takeSnapshot();
    try {
      return work();
    } finally {
      this.restore(this.count);
    }
  }

  /** Unless the latest is fewer than so many steps back. It is best taken while nobody waits. */
  takeSnapshot(stepsBack = 1): void {
    const { snapshots, count } = this;
    if (count - snapshots.latestUpTo(count).count >= stepsBack) snapshots.add({ count, saved: this.sandbox.save() });
  }

  private moveTo(count: number): void {
    if (count === this.count) return;
    this.takeSnapshot();
    if (this.snapshots.latestUpTo(count).count === this.count) this.replayTo(count);
    else this.restore(count);
  }

  private restore(count: number): void {
    const nearest = this.snapshots.latestUpTo(count);
    this.sandbox.restore(nearest.saved);
    this.count = nearest.count;
    this.replayTo(count);
  }

  private replayTo(count: number): void {
    for (const { step, isUndone } of this.entries.slice(this.count, count)) {
      this.takeSnapshot();
      if (!isUndone && this.run(step).isUndone) this.restore(this.count);
      this.count++;
    }
  }
}
