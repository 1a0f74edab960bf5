import { Coverage, type FileCoverage } from './coverage.ts';
import { type Exploration, type ExploreOptions, Explorer } from './explore/explorer.ts';
import { Rig } from './explore/rig.ts';
import { Findings, type PlayProblem, type UsedName } from './faults/findings.ts';
import type { Playset } from './playset.ts';
import { type TestResult, runWrittenTests } from './written-tests.ts';

export interface PlaytestOptions extends ExploreOptions {
  /** Only the tests with this in their name or file. */
  filter?: string;
  explores: boolean;
}

export interface Playtest {
  tests: TestResult[];
  problems: PlayProblem[];
  /** Not yet checked against the mod and the game. */
  names: UsedName[];
  faultsOfTheGame: string[];
  coverage: FileCoverage[];
  explored?: Exploration;
}

/** `done` is a share from 0 to 1. */
export type OnProgress = (done: number, subject: string) => void;

/** Runs a mod's tests, and then explores it. */
export function playtest(
  playset: Playset,
  options: PlaytestOptions,
  onProgress: OnProgress = () => undefined,
): Playtest {
  const rig = new Rig(playset, { seed: options.seed });
  const [findings, coverage] = [new Findings(playset), new Coverage(rig.sandbox.library)];
  findings.addGameFolderNotes(rig.sandbox.catalogue.scriptsLackedByGame());
  const explorer = options.explores ? new Explorer(rig, findings, coverage, options) : undefined;
  const runner = { rig, findings, coverage, observer: explorer?.useCounter ?? {} };
  const tests = runWrittenTests(runner, options.filter ?? '', (name) => onProgress(0, name));
  const explored = explorer?.run(onProgress);
  const { names, faultsOfTheGame } = findings;
  return {
    tests,
    problems: findings.all(),
    names,
    faultsOfTheGame: [...faultsOfTheGame],
    coverage: coverage.report(rig.sandbox.catalogue),
    explored,
  };
}
