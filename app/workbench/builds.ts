import type { Environment } from '../mod/environment.ts';
import type { Finding } from '../mod/finding.ts';
import type { Mod } from '../mod/mod.ts';
import type { Progress } from '../pack/build.ts';
import { type PackResult, packMod } from '../workflows/pack-mod.ts';
import { type Failure, describeFailure } from './failure.ts';

export interface PackSummary {
  outDir: string;
  assetCount: number;
  size: number;
  versionHash: string;
  seconds: number;
}

export type BuildState =
  | { state: 'running'; progress?: Progress }
  | ({ state: 'installed'; folder: string; changed: boolean; isUpdate: boolean } & PackSummary)
  /** It was not to be installed, or there is no mods folder. */
  | ({ state: 'packed' | 'no-mods-folder' } & PackSummary)
  | { state: 'stopped'; errors: Finding[] }
  | { state: 'cancelled' }
  | ({ state: 'failed' } & Failure);

export interface BuildRequest {
  install: boolean;
  /** Runs first. Any error among them stops the build. */
  findings?: () => Promise<Finding[]>;
}

interface BuildOutcome {
  state: BuildState;
  result?: PackResult;
}

const PROGRESS_EVERY_MS = 80;

/** One mod's builds. A new one cancels the one before. */
export class Builds {
  state?: BuildState;
  private current?: AbortController;
  private installing?: { mod: Mod; outcome: Promise<BuildOutcome> };

  constructor(
    private readonly environment: Environment,
    private readonly onChange: () => void,
  ) {}

  run(mod: Mod, request: BuildRequest): Promise<BuildOutcome> {
    const outcome = this.build(mod, request);
    this.installing = request.install ? { mod, outcome } : undefined;
    return outcome;
  }

  /** Installs whatever the findings. Saving may just have started the same build, which then does for both. */
  async install(mod: Mod): Promise<BuildState> {
    const { installing } = this;
    const isUnderWay = this.state?.state === 'running' && !this.current?.signal.aborted;
    const joined = isUnderWay && installing?.mod === mod ? await installing.outcome : undefined;
    return joined && joined.state.state !== 'stopped' ? joined.state : (await this.run(mod, { install: true })).state;
  }

  cancel(): void {
    this.current?.abort();
  }

  private async build(mod: Mod, { install, findings }: BuildRequest): Promise<BuildOutcome> {
    this.cancel();
    const controller = (this.current = new AbortController());
    const report = (state: BuildState): BuildState => {
      if (this.current === controller) {
        this.state = state;
        this.onChange();
      }
      return state;
    };
    const started = performance.now();
    let reported = started;
    const onProgress = (progress: Progress): void => {
      if (performance.now() - reported < PROGRESS_EVERY_MS) return;
      reported = performance.now();
      report({ state: 'running', progress });
    };
    report({ state: 'running' });
    try {
      const errors = errorsIn((await findings?.()) ?? []);
      controller.signal.throwIfAborted();
      if (errors.length > 0) return { state: report({ state: 'stopped', errors }) };
      const result = await packMod(mod, this.environment, {
        install,
        check: false,
        signal: controller.signal,
        onProgress,
      });
      return { state: report(stateAfter(result, (performance.now() - started) / 1000)), result };
    } catch (error) {
      return {
        state: report(
          controller.signal.aborted ? { state: 'cancelled' } : { state: 'failed', ...describeFailure(error) },
        ),
      };
    }
  }
}

function errorsIn(findings: readonly Finding[]): Finding[] {
  return findings.filter(({ severity }) => severity === 'error');
}

function stateAfter({ findings, packed }: PackResult, seconds: number): BuildState {
  if (!packed) return { state: 'stopped', errors: errorsIn(findings) };
  const {
    build: { assetCount, versionHash, size },
    outDir,
    installation,
  } = packed;
  const summary = { outDir, assetCount, versionHash, seconds, size };
  if (typeof installation !== 'object') return { state: installation ?? 'packed', ...summary };
  return {
    state: 'installed',
    folder: installation.folder,
    changed: installation.changed,
    isUpdate: installation.isUpdate,
    ...summary,
  };
}
