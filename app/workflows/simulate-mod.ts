import os from 'node:os';
import type { GameId } from '../games/ids.ts';
import type { Environment } from '../mod/environment.ts';
import type { Mod } from '../mod/mod.ts';
import type { PlayProblem } from '../play/findings/findings.ts';
import type { Replay } from '../play/match/command-as-lua.ts';
import type { MatchPlan } from '../play/players/computer/self-play.ts';
import type { Brief } from '../play/reports/balance/programme.ts';
import { SimulationRun } from '../play/reports/balance/simulation-run.ts';
import type { Simulation, SimulationOptions } from '../play/reports/balance/simulation.ts';
import { MOST_DEFAULT_JOBS } from '../play/reports/balance/tuning.ts';
import { MatchPool } from '../play/threads/match-pool.ts';
import { timeLeft } from '../pure/simulation-wording.ts';
import { briefOf, playsetWithMaps } from './simulate-brief.ts';
import { type PlayFinding, findingsOfPlay } from './test-mod.ts';

/** What simulating one mod has shown. */
export interface SimulationReport extends Simulation {
  /** The mod's id, and its name for people. */
  id: string;
  title: string;
  game: GameId;
  findings: PlayFinding[];
}

export interface SimulationHooks {
  /** At most a few times a second. `done` is a share from 0 to 1, and `doing` says what is being played, and `left` for how long. */
  onProgress?: (report: SimulationReport, done: number, doing: string, left?: string) => void;
  /** Stops the run, which then gives what it has, with `isComplete` false. */
  signal?: AbortSignal;
}

const PROGRESS_MS = 400;

/** Lets the computer play the mod against itself, on threads of its own. It keeps its results, so more can be added. */
export class ModSimulation {
  private readonly run: SimulationRun;
  /** These two are of the present spell of play. */
  private pool?: MatchPool;
  private onMatch?: (doing: string) => void;

  private constructor(
    private readonly mod: Mod,
    private readonly brief: Brief,
    private readonly options: SimulationOptions,
  ) {
    this.run = new SimulationRun(
      brief,
      async (...match) => {
        if (!this.pool) throw new Error('The simulation has ended.');
        return this.pool.use((thread) => thread.call('playOut', ...match));
      },
      (doing) => this.onMatch?.(doing),
    );
  }

  static async of(mod: Mod, environment: Environment, options: SimulationOptions): Promise<ModSimulation> {
    return new ModSimulation(mod, await briefOf(mod, environment, options), options);
  }

  play(hooks: SimulationHooks = {}): Promise<SimulationReport> {
    return this.onThreads(() => this.run.play(this.options.matches), hooks);
  }

  /** With a `name`, only about that unit, commander or map. */
  playMore(name: string | undefined, hooks: SimulationHooks): Promise<SimulationReport> {
    return this.onThreads(() => this.run.playMore(name), hooks);
  }

  private reportWith(failures: PlayProblem[]): SimulationReport {
    const { mod, run } = this;
    return {
      ...{ id: mod.id, title: mod.manifest.value?.name ?? mod.id, game: mod.game.id },
      ...run.result(),
      findings: findingsOfPlay(mod, [...run.faults.omissions(), ...failures]),
    };
  }

  private reportSoFar(): SimulationReport {
    return { ...this.reportWith(this.run.faults.firstAccounts()), isComplete: false };
  }

  private async onThreads(
    play: () => Promise<void>,
    { onProgress, signal }: SimulationHooks,
  ): Promise<SimulationReport> {
    const { run } = this;
    const { matches, isExact = false, jobs = Math.min(os.availableParallelism(), MOST_DEFAULT_JOBS) } = this.options;
    const startedAt = Date.now();
    let toldAt = 0;
    this.onMatch = (doing) => {
      if (!onProgress || Date.now() - toldAt < PROGRESS_MS) return;
      onProgress(this.reportSoFar(), run.done, doing, timeLeft(run.done, Date.now() - startedAt));
      toldAt = Date.now();
    };
    const pool = (this.pool = new MatchPool(this.brief.catalogue.playset, isExact, Math.min(jobs, matches ?? jobs)));
    const stop = (): void => void pool.end();
    signal?.addEventListener('abort', stop);
    try {
      signal?.throwIfAborted();
      await play();
      const failed = run.faults.matches();
      if (failed.length === 0) return this.reportWith([]);
      onProgress?.(this.reportSoFar(), 1, 'looking into the scripts that failed');
      const { problems, faultsOfTheGame } = await pool.use((thread) => thread.call('investigate', failed));
      const report = this.reportWith(problems);
      const ofTheGame = faultsOfTheGame.map((fault) => `The game's scripts fail here without the mod too: ${fault}`);
      return { ...report, notes: [...report.notes, ...ofTheGame] };
    } catch (error) {
      if (!signal?.aborted) throw error;
      return this.reportSoFar();
    } finally {
      signal?.removeEventListener('abort', stop);
      this.pool = this.onMatch = undefined;
      await pool.end();
    }
  }
}

export async function simulateMod(
  mod: Mod,
  environment: Environment,
  options: SimulationOptions,
  hooks?: SimulationHooks,
): Promise<SimulationReport> {
  return (await ModSimulation.of(mod, environment, options)).play(hooks);
}

/** Plays a match of a simulation again. `maps` are those of its options. */
export async function replayOf(
  mod: Mod,
  environment: Environment,
  plan: MatchPlan,
  maps?: readonly string[],
): Promise<Replay> {
  const [playset] = await playsetWithMaps(mod, environment, maps);
  const pool = new MatchPool(playset, false, 1);
  try {
    return await pool.use((thread) => thread.call('replayOf', plan));
  } finally {
    await pool.end();
  }
}
