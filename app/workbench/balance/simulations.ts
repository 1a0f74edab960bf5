import { filesOf } from '../../mod/assets/roles.ts';
import type { BaseGame } from '../../mod/base/base-game.ts';
import type { Environment } from '../../mod/environment.ts';
import type { Mod } from '../../mod/mod.ts';
import type { SimulationOptions } from '../../play/reports/balance/simulation.ts';
import { digest } from '../../support/digest.ts';
import { memoized } from '../../support/memo.ts';
import { DEFAULT_SEED } from '../../support/random.ts';
import { UserError } from '../../support/user-error.ts';
import { ModSimulation, type SimulationHooks, type SimulationReport } from '../../workflows/simulate-mod.ts';
import { type Failure, describeFailure } from '../failure.ts';

/** What to judge, and where. Without anything, what the mod adds or changes, on the arenas. */
export type SimulationRequest = Pick<SimulationOptions, 'units' | 'commanders' | 'maps' | 'matches'>;

export interface SimulationProgress {
  /** From 0 to 1. */
  done: number;
  doing: string;
  /** Such as "under a minute left". */
  left?: string;
}

export interface SimulationRun {
  id: number;
  request: SimulationRequest;
  /** Of the mod and the game that it was played on. */
  version: string;
  playedAt: Date;
  /** Absent until what the request names has been looked up. */
  simulation?: ModSimulation;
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
    const run: SimulationRun = {
      id: (this.runs[0]?.id ?? 0) + 1,
      request,
      version,
      playedAt: new Date(),
      isRunning: true,
    };
    this.runs = [run, ...this.runs].slice(0, MOST_RUNS);
    this.launch(run, async (hooks) => {
      run.simulation = await ModSimulation.of(mod, this.session.environment, { ...request, seed: DEFAULT_SEED });
      return run.simulation.play(hooks);
    });
    return run.id;
  }

  /** Adds matches to a run, on the mod as it was then. With a `name`, only about that unit, commander or map. */
  async playMore(id: number, name?: string): Promise<void> {
    while (this.running) await this.stop();
    const run = this.runOf(id);
    this.launch(run, (hooks) => run.simulation.playMore(name, hooks));
  }

  /** The run keeps what it has found. */
  async stop(): Promise<void> {
    this.running?.stopper.abort();
    await this.running?.ended;
  }

  /** One that has results. */
  runOf(id: number): SimulationRun & { report: SimulationReport; simulation: ModSimulation } {
    const run = this.runs.find((other) => other.id === id);
    if (!run?.report || !run.simulation)
      throw new UserError('That simulation has no results any more.', 'Simulate again.');
    return Object.assign(run, { report: run.report, simulation: run.simulation });
  }

  /** Unsaved edits count. */
  async isOutdated({ version }: SimulationRun): Promise<boolean> {
    return version !== (await this.versionOf(this.session.mod));
  }

  private async versionOf(mod: Mod): Promise<string> {
    return digest(playedDigest(mod), (await this.session.base()).key);
  }

  private launch(run: SimulationRun, play: (hooks: SimulationHooks) => Promise<SimulationReport>): void {
    const stopper = new AbortController();
    const onProgress: SimulationHooks['onProgress'] = (report, done, doing, left) => {
      run.report = report;
      this.announce({ done, doing, left });
    };
    run.isRunning = true;
    run.failure = undefined;
    this.announce({ done: 0, doing: 'starting' });
    const ended = play({ signal: stopper.signal, onProgress })
      .then(
        (report) => (run.report = report),
        (error: unknown) => (run.failure = describeFailure(error)),
      )
      .then(() => {
        run.isRunning = false;
        this.running = undefined;
        this.announce(undefined);
      });
    this.running = { stopper, ended };
  }

  private announce(progress: SimulationProgress | undefined): void {
    this.progress = progress;
    this.revision++;
    this.onChange();
  }
}
