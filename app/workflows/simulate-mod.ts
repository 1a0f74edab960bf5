import type { GameId } from '../games/ids.ts';
import type { Simulation } from '../play/reports/balance/simulation.ts';
import type { PlayFinding } from './test-mod.ts';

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
