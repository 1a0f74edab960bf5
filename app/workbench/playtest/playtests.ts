import type { BaseGame } from '../../mod/base/base-game.ts';
import type { Environment } from '../../mod/environment.ts';
import type { Mod } from '../../mod/mod.ts';
import type { Battle } from '../../play/board/board.ts';
import type { Step } from '../../play/players/live/steps.ts';
import { Catalogue } from '../../play/playset/catalogue.ts';
import type { Playset } from '../../play/playset/playset.ts';
import type { PlaytestOptions } from '../../play/reports/playtest.ts';
import { SandboxThread } from '../../play/threads/sandbox-thread.ts';
import { KeyedMemo } from '../../support/memo.ts';
import { DEFAULT_SEED } from '../../support/random.ts';
import { UserError } from '../../support/user-error.ts';
import { type TestReport, playsetOf, testMod } from '../../workflows/test-mod.ts';

export interface TestProgress {
  /** From 0 to 1. */
  done: number;
  subject: string;
}

const PROGRESS_EVERY_MS = 150;

const playsets = new KeyedMemo<Mod, Promise<Playset>>();

/** One mod's live match and its run of tests, each on a thread that starts when it is first asked for. */
export class Playtests {
  progress?: TestProgress;
  private live?: { thread: SandboxThread; playset?: Playset };
  private testing?: SandboxThread;

  constructor(
    private readonly session: { saved: Mod; environment: Environment; base(): Promise<BaseGame> },
    private readonly onChange: () => void,
  ) {}

  /** Of the mod as it is saved. Reading it runs nothing. */
  async playset(): Promise<Playset> {
    const { saved, environment } = this.session;
    return playsets.get(saved, (await this.session.base()).key, () => playsetOf(saved, environment));
  }

  /** With a fresh match whenever the mod has changed. */
  async liveThread(): Promise<SandboxThread> {
    const playset = await this.playset();
    if (this.live?.thread.hasEnded !== false) this.live = { thread: new SandboxThread() };
    const { live } = this;
    if (live.playset !== playset) {
      live.playset = playset;
      await live.thread.call('openLiveMatch', playset, DEFAULT_SEED);
    }
    return live.thread;
  }

  /** With its match at where the steps lead: from the start, or from the step whose mark is given. */
  async after(steps: readonly Step[], mark?: string): Promise<SandboxThread> {
    const thread = await this.liveThread();
    if (await thread.call('goTo', { after: mark, steps })) return thread;
    throw new UserError('The mod has changed since that step was played.', 'Send all the steps of the match.');
  }

  async battleAfter(steps: readonly Step[]): Promise<Battle> {
    const board = await (await this.after(steps)).call('board');
    if (!board) throw new UserError('There is no board.', 'Start a match first.');
    return { board, catalogue: new Catalogue(await this.playset()) };
  }

  /** Gives nothing if it is stopped. */
  async test(options: Pick<PlaytestOptions, 'explores'>): Promise<Omit<TestReport, 'path' | 'mod'> | undefined> {
    void this.stopTesting();
    const thread = (this.testing = new SandboxThread());
    let reported = 0;
    thread.onProgress = (done, subject) => {
      if (performance.now() - reported < PROGRESS_EVERY_MS) return;
      reported = performance.now();
      this.report({ done, subject });
    };
    try {
      const report = await testMod(
        this.session.saved,
        this.session.environment,
        { ...options, seed: DEFAULT_SEED },
        thread,
      );
      delete report.mod;
      return report;
    } catch (error) {
      if (this.testing === thread) throw error;
      return undefined;
    } finally {
      if (this.testing === thread) await this.stopTesting();
    }
  }

  async stopTesting(): Promise<void> {
    const thread = this.testing;
    this.testing = undefined;
    this.report(undefined);
    await thread?.end();
  }

  async close(): Promise<void> {
    await Promise.all([this.stopTesting(), this.live?.thread.end()]);
  }

  private report(progress: TestProgress | undefined): void {
    this.progress = progress;
    this.onChange();
  }
}
