import os from 'node:os';
import type { GameId } from '../games/ids.ts';
import type { Environment } from '../mod/environment.ts';
import type { Mod } from '../mod/mod.ts';
import type { PlayProblem } from '../play/findings/findings.ts';
import type { Replay } from '../play/match/command-as-lua.ts';
import type { MatchPlan } from '../play/players/computer/self-play.ts';
import { type PlayOut, SimulationRun } from '../play/reports/balance/simulation-run.ts';
import type { Simulation, SimulationOptions } from '../play/reports/balance/simulation.ts';
import { MOST_DEFAULT_JOBS } from '../play/reports/balance/tuning.ts';
import { MatchPool } from '../play/threads/match-pool.ts';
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
  /** At most a few times a second. `done` is a share from 0 to 1, and `doing` says what is being played. */
  onProgress?: (report: SimulationReport, done: number, doing: string) => void;
  /** Stops the run, which then gives what it has, with `isComplete` false. */
  signal?: AbortSignal;
}

const PROGRESS_MS = 400;

/** Lets the computer play the mod against itself, on threads of its own. */
export async function simulateMod(
  mod: Mod,
  environment: Environment,
  options: SimulationOptions,
  { onProgress, signal }: SimulationHooks = {},
): Promise<SimulationReport> {
  const brief = await briefOf(mod, environment, options);
  const { matches, isExact = false, jobs = Math.min(os.availableParallelism(), MOST_DEFAULT_JOBS) } = options;
  const playOut: PlayOut = (...match) => pool.use((thread) => thread.call('playOut', ...match));
  let toldAt = 0;
  const run = new SimulationRun(brief, playOut, (doing) => {
    if (!onProgress || Date.now() - toldAt < PROGRESS_MS) return;
    onProgress(reportWith(run.faults.firstAccounts()), run.done, doing);
    toldAt = Date.now();
  });
  const reportWith = (failures: PlayProblem[]): SimulationReport => ({
    ...{ id: mod.id, title: mod.manifest.value?.name ?? mod.id, game: mod.game.id },
    ...run.result(),
    findings: findingsOfPlay(mod, [...run.faults.omissions(), ...failures]),
  });

  const pool = new MatchPool(brief.catalogue.playset, isExact, Math.min(jobs, matches ?? jobs));
  const stop = (): void => void pool.end();
  signal?.addEventListener('abort', stop);
  try {
    signal?.throwIfAborted();
    await run.play(matches);
    const failed = run.faults.matches();
    if (failed.length === 0) return reportWith([]);
    onProgress?.(
      { ...reportWith(run.faults.firstAccounts()), isComplete: false },
      1,
      'looking into the scripts that failed',
    );
    const { problems, faultsOfTheGame } = await pool.use((thread) => thread.call('investigate', failed));
    const report = reportWith(problems);
    const ofTheGame = faultsOfTheGame.map((fault) => `The game's scripts fail here without the mod too: ${fault}`);
    return { ...report, notes: [...report.notes, ...ofTheGame] };
  } catch (error) {
    if (!signal?.aborted) throw error;
    return { ...reportWith(run.faults.firstAccounts()), isComplete: false };
  } finally {
    signal?.removeEventListener('abort', stop);
    await pool.end();
  }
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
