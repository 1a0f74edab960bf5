import { filesOf } from '../../mod/assets/roles.ts';
import type { BaseGame } from '../../mod/base/base-game.ts';
import type { Environment } from '../../mod/environment.ts';
import type { Mod } from '../../mod/mod.ts';
import type { SimulationOptions } from '../../play/reports/balance/simulation.ts';
import { digest } from '../../support/digest.ts';
import { memoized } from '../../support/memo.ts';
import { DEFAULT_SEED } from '../../support/random.ts';
import { UserError } from '../../support/user-error.ts';
import { type SimulationReport, simulateMod } from '../../workflows/simulate-mod.ts';
import { type Failure, describeFailure } from '../failure.ts';

/** What to judge, and where. Without anything, what the mod adds or changes, on the arenas. */
export type SimulationRequest = Pick<SimulationOptions, 'units' | 'commanders' | 'maps' | 'matches'>;

export interface SimulationProgress {
  /** From 0 to 1. */
  done: number;
  doing: string;
}

export interface SimulationRun {
  id: number;
  request: SimulationRequest;
  /** Of the mod and the game that it was played on. */
  version: string;
  isRunning: boolean;
  /** All that is known so far. */
  report?: SimulationReport;
  failure?: Failure;
}

const MOST_RUNS = 20;

/** Art and sound change no match. */
const playedDigest = memoized((mod: Mod): string => {
  const { manifestFile, triggers, maps } = mod.snapshot;
  const sources = (['config', 'binary', 'map'] as const).flatMap((role) => filesOf(mod, role));
  const files = [...(manifestFile ? [manifestFile] : []), ...sources, ...triggers, ...maps];
  return digest(JSON.stringify(files.map((file) => [file.path, file.hash()])));
});

/** One mod's simulations since it was opened, of which one runs at a time. */
export class Simulations {
  /** The newest first. */
  runs: SimulationRun[] = [];
  progress?: SimulationProgress;
  /** Goes up with each change of a run. */
  revision = 0;
  private running?: { stopper: AbortController; ended: Promise<void> };

  constructor(
    private readonly session: { mod: Mod; environment: Environment; current(): Mod; base(): Promise<BaseGame> },
    private readonly onChange: () => void,
  ) {}

  /** On the mod as it is saved. Gives the run's id at once, and stops any other run. */
  async start(request: SimulationRequest): Promise<number> {
    const mod = this.session.current();
    const version = await this.versionOf(mod);
    while (this.running) await this.stop();
    const run: SimulationRun = { id: (this.runs[0]?.id ?? 0) + 1, request, version, isRunning: true };
    this.runs = [run, ...this.runs].slice(0, MOST_RUNS);
    const stopper = new AbortController();
    const ended = this.play(run, mod, stopper.signal).then(() => {
      run.isRunning = false;
      this.running = undefined;
      this.announce(undefined);
    });
    this.running = { stopper, ended };
    return run.id;
  }

  /** The run keeps what it has found. */
  async stop(): Promise<void> {
    this.running?.stopper.abort();
    await this.running?.ended;
  }

  reportOf(id: number): SimulationReport {
    const report = this.runs.find((run) => run.id === id)?.report;
    if (!report) throw new UserError('That simulation has no results any more.', 'Simulate again.');
    return report;
  }

  /** Unsaved edits count. */
  async isOutdated({ version }: SimulationRun): Promise<boolean> {
    return version !== (await this.versionOf(this.session.mod));
  }

  private async versionOf(mod: Mod): Promise<string> {
    return digest(playedDigest(mod), (await this.session.base()).key);
  }

  private async play(run: SimulationRun, mod: Mod, signal: AbortSignal): Promise<void> {
    const onProgress = (report: SimulationReport, done: number, doing: string): void => {
      run.report = report;
      this.announce({ done, doing });
    };
    this.announce({ done: 0, doing: 'starting' });
    try {
      const options = { ...run.request, seed: DEFAULT_SEED };
      run.report = await simulateMod(mod, this.session.environment, options, { signal, onProgress });
    } catch (error) {
      run.failure = describeFailure(error);
    }
  }

  private announce(progress: SimulationProgress | undefined): void {
    this.progress = progress;
    this.revision++;
    this.onChange();
  }
}
