import { Coverage, type FileCoverage } from '../findings/coverage.ts';
import { Findings, type FindingsNews, type PlayProblem, type UsedName } from '../findings/findings.ts';
import { Sandbox } from '../match/sandbox.ts';
import { type Exploration, type ExploreOptions, Explorer, type ExplorerNews } from '../players/explorer/explorer.ts';
import type { Share } from '../players/explorer/shares.ts';
import { ScriptRunner } from '../players/scripts/script-runner.ts';
import { type TestResult, runWrittenTests } from '../players/scripts/written-tests.ts';
import type { Playset } from '../playset/playset.ts';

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

/** All that one share has come to know, for the other. */
export interface News {
  hits: number[];
  findings: FindingsNews;
  exploring?: ExplorerNews;
}

/** A playtest in one sandbox. With a `share`, it leaves half of a large mod to another. */
export class PlaytestRun {
  private readonly sandbox: Sandbox;
  private readonly findings: Findings;
  private readonly coverage: Coverage;
  private readonly explorer?: Explorer;
  private readonly tests: TestResult[];

  /** Runs the mod's tests, unless they are the other share's. */
  constructor(
    playset: Playset,
    options: PlaytestOptions,
    private readonly onProgress: OnProgress,
    share?: Share,
  ) {
    const sandbox = (this.sandbox = new Sandbox(playset, { seed: options.seed }));
    const findings = (this.findings = new Findings(playset));
    const coverage = (this.coverage = new Coverage(sandbox.library));
    findings.addGameFolderNotes(sandbox.catalogue.scriptsLackedByGame());
    this.explorer = options.explores ? new Explorer(sandbox, findings, coverage, options, share) : undefined;
    const runner = {
      sandbox,
      scripts: new ScriptRunner(sandbox),
      findings,
      coverage,
      observer: this.explorer?.useCounter ?? {},
    };
    this.tests = share === 1 ? [] : runWrittenTests(runner, options.filter ?? '', (name) => onProgress(0, name));
  }

  get isShared(): boolean {
    return this.explorer?.share !== undefined;
  }

  /** Goes on `until` so much of the work is done, from 0 to 1. */
  explore(until: number, ofOtherShare?: News): News {
    if (ofOtherShare) this.learn(ofOtherShare);
    this.explorer?.run(until, this.onProgress);
    return { hits: this.coverage.news(), findings: this.findings.news(), exploring: this.explorer?.news() };
  }

  report(ofOtherShare?: News): Playtest {
    const { findings } = this;
    if (ofOtherShare) this.learn(ofOtherShare);
    const explored = this.explorer?.conclude();
    return {
      tests: this.tests,
      problems: findings.all(),
      names: findings.names,
      faultsOfTheGame: [...findings.faultsOfTheGame],
      coverage: this.coverage.report(this.sandbox.catalogue),
      explored,
    };
  }

  private learn({ hits, findings, exploring }: News): void {
    this.coverage.add(hits);
    this.findings.learn(findings);
    if (exploring) this.explorer?.learn(exploring);
  }
}

/** Runs a mod's tests, and then explores it, all on this thread. */
export function playtest(
  playset: Playset,
  options: PlaytestOptions,
  onProgress: OnProgress = () => undefined,
): Playtest {
  const run = new PlaytestRun(playset, options, onProgress);
  run.explore(1);
  return run.report();
}
