import type { Authoring } from '../edit/authoring.ts';
import { ModWriter } from '../edit/mod-writer.ts';
import type { BaseGame } from '../mod/base/base-game.ts';
import { loadBaseGame } from '../mod/base/load.ts';
import { type Environment, cacheOf } from '../mod/environment.ts';
import { ModFolder, type Snapshot, isSameSnapshot } from '../mod/mod-folder.ts';
import type { Mod } from '../mod/mod.ts';
import { modOf } from '../mod/open-mod.ts';
import { Symbols } from '../mod/symbols/symbols.ts';
import { type Watcher, watchMod } from '../mod/watch.ts';
import { areSame } from '../pure/collections.ts';
import { KeyedMemo } from '../support/memo.ts';
import { UserError } from '../support/user-error.ts';
import { wholeSnapshot } from '../workflows/read-mod.ts';
import { runChecks } from '../workflows/run-checks.ts';
import { type SimulationProgress, Simulations } from './balance/simulations.ts';
import { type BuildState, Builds } from './builds.ts';
import { Drafts } from './drafts.ts';
import { type Failure, describeFailure } from './failure.ts';
import { LiveCheck } from './live-check.ts';
import { Playtests, type TestProgress } from './playtest/playtests.ts';
import { readPreferences } from './preferences.ts';
import { TypedFields } from './typed-fields.ts';

/** Small enough to send on every change. The numbers tell an interface what to ask for again. */
export interface SessionStatus {
  tick: number;
  /** Of the files, with their unsaved edits. */
  revision: number;
  diskRevision: number;
  checkRevision: number;
  simulationRevision: number;
  isChecking: boolean;
  unsaved: string[];
  build?: BuildState;
  testing?: TestProgress;
  simulating?: SimulationProgress;
  /** Why the mod cannot be read or checked at present. */
  failure?: Failure;
  /** What became of the last change that was found cut off. */
  recovery?: string;
}

const LONGEST_WAIT_MS = 25_000;
const symbolsByMod = new KeyedMemo<Mod, Symbols>();

/** A mod that is open: watched, checked on every change, and with unsaved edits laid over it. */
export class Session {
  readonly writer: ModWriter;
  readonly drafts: Drafts;
  readonly typed: TypedFields;
  readonly check: LiveCheck;
  readonly builds: Builds;
  readonly playtests = new Playtests(this, () => this.announce());
  readonly simulations = new Simulations(this, () => this.announce());
  /** As on disk. */
  saved: Mod;
  /** With the unsaved edits. */
  mod: Mod;

  private readonly folder: ModFolder;
  private readonly watcher: Promise<Watcher>;
  private readonly counts = { tick: 0, revision: 0, diskRevision: 0 };
  private readonly waiting = new Set<() => void>();
  private failures: { reading?: Failure; checking?: Failure } = {};
  private recovery?: string;

  constructor(
    readonly root: string,
    readonly environment: Environment,
  ) {
    this.writer = new ModWriter(root, environment.host);
    this.drafts = new Drafts(this.writer.store);
    this.typed = new TypedFields(this.writer.store);
    this.folder = new ModFolder(root, cacheOf(environment));
    this.mod = this.saved = modOf(this.readDisk(), environment);
    this.builds = new Builds(environment, () => this.announce());
    this.check = new LiveCheck(
      (isHasty) => runChecks(this.mod, environment, isHasty),
      (error) => {
        this.failures.checking = error === undefined ? undefined : describeFailure(error);
        this.announce();
      },
    );
    // Setting up the watcher visits every file, so it too waits until the mod is on the screen.
    this.watcher = this.check.started.then(() => watchMod(root, () => this.rescan()));
    void this.watcher.then(({ ready }) => ready).then(() => this.rescan());
    this.update();
  }

  base(): Promise<BaseGame> {
    return loadBaseGame(this.mod.game, this.environment);
  }

  /** Does not wait for a check. Sheets, which only decoding the art tells, are as of the last one. */
  async symbols(): Promise<Symbols> {
    const base = await this.base();
    const context = this.check.last?.context;
    if (context?.mod === this.mod) return context.symbols;
    return symbolsByMod.get(this.mod, base.key, () => new Symbols(this.mod, base, context?.art.definitions));
  }

  /** All that is known of the mod as it is now, which takes a finished check. */
  async authoring(): Promise<Authoring> {
    await this.check.settled();
    const context = this.check.last?.context;
    return context?.mod === this.mod ? context : (await runChecks(this.mod, this.environment)).context;
  }

  /** Looks at the disk again. */
  rescan(): void {
    const packed = this.saved.files();
    try {
      const snapshot = this.readDisk();
      if (isSameSnapshot(snapshot, this.saved.snapshot) && !this.failures.reading) return;
      this.failures.reading = undefined;
      this.saved = modOf(snapshot, this.environment);
    } catch (error) {
      this.failures.reading = describeFailure(error);
      this.announce();
      return;
    }
    this.counts.diskRevision++;
    this.update();
    if (readPreferences(this.environment.host).packOnSave && !areSame(packed, this.saved.files()))
      void this.builds.run(this.saved, { install: true, findings: () => this.check.settled() });
  }

  /** The mod as it is on disk this moment. Throws where that cannot be told, so that no older state is packed. */
  current(): Mod {
    this.rescan();
    const { reading } = this.failures;
    if (reading) throw new UserError(reading.message, reading.hint);
    return this.saved;
  }

  /** After a change to the disk, the drafts, or what we know of the game. */
  update(): void {
    for (const { path, text } of this.drafts.all()) {
      const file = this.saved.file(path);
      if (file?.attempt('', file.decoded).value?.text === text) this.drafts.delete(path);
    }
    this.mod =
      this.drafts.all().length > 0 ? modOf(this.drafts.laidOver(this.saved.snapshot), this.environment) : this.saved;
    this.counts.revision++;
    this.check.schedule();
    this.announce();
  }

  status(): SessionStatus {
    return {
      ...this.counts,
      checkRevision: this.check.revision,
      simulationRevision: this.simulations.revision,
      isChecking: this.check.isRunning,
      unsaved: this.drafts.all().map(({ path }) => path),
      build: this.builds.state,
      testing: this.playtests.progress,
      simulating: this.simulations.progress,
      failure: this.failures.reading ?? this.failures.checking,
      recovery: this.recovery,
    };
  }

  /** Waits until the status is another than that of `tick`, or for a while. */
  async nextStatus(tick: number): Promise<SessionStatus> {
    if (tick === this.counts.tick) {
      await new Promise<void>((resolve) => {
        const wake = (): void => {
          clearTimeout(timer);
          this.waiting.delete(wake);
          resolve();
        };
        const timer = setTimeout(wake, LONGEST_WAIT_MS);
        this.waiting.add(wake);
      });
    }
    return this.status();
  }

  async close(): Promise<void> {
    this.builds.cancel();
    this.folder.rememberHashes();
    this.announce();
    this.check.start();
    await Promise.all([(await this.watcher).close(), this.playtests.close(), this.simulations.stop()]);
  }

  private readDisk(): Snapshot {
    return wholeSnapshot(this.folder, this.environment, (news) => {
      this.recovery = news;
      this.announce();
    });
  }

  private announce(): void {
    this.counts.tick++;
    for (const wake of this.waiting) wake();
  }
}
