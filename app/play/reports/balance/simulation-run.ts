import { sumOf } from '../../../pure/collections.ts';
import { COMPILED_TRIGGERS } from '../../../pure/simulation-wording.ts';
import { compareBytewise } from '../../../support/order.ts';
import type { MatchPlan } from '../../players/computer/self-play.ts';
import { scriptsByFile } from '../../playset/playset.ts';
import {
  type Allowance,
  isPlayable,
  matchesLeft,
  nextRoundSize,
  shareMatches,
  shareMoreWork,
  shareWork,
} from './allowances.ts';
import { FaultLog } from './fault-log.ts';
import type { PlayedOut } from './match-runner.ts';
import { type Brief, type Programme, programmeOf } from './programme.ts';
import type { Result } from './results.ts';
import type { Simulation } from './simulation.ts';
import { meanOf } from './statistics.ts';
import type { Study } from './study.ts';
import { summaryOf } from './summary.ts';
import { WORK } from './tuning.ts';
import { workOf } from './work.ts';

export type PlayOut = (plan: MatchPlan, isWithoutMod: boolean) => Promise<PlayedOut>;

/**
 * All studies run side by side, each in rounds. A round follows from its own study's earlier ones alone, so the result
 * is the same however many threads play. While one study waits for the last match of a round, the others keep them busy.
 */
export class SimulationRun {
  readonly faults: FaultLog;
  private readonly programme: Programme;
  /** Those of whole matches, in the order of the report. */
  private readonly studies: Study[];
  private readonly slowed = new Map<string, Set<string>>();
  private allowances = new Map<Study, Allowance>();
  /** With the matches of the round under way. */
  private readonly progress = new Map<Study, { matches: number; work: number }>();
  /** What each had done before it was asked to play more. */
  private before = new Map<Study, number>();
  private isComplete = false;

  constructor(
    private readonly brief: Brief,
    private readonly playOut: PlayOut,
    private readonly onMatch: (doing: string) => void = () => undefined,
  ) {
    this.faults = new FaultLog(brief.catalogue);
    this.programme = programmeOf(brief);
    this.studies = [...this.programme.subjects, ...this.programme.background];
  }

  /** A share from 0 to 1. An answer that is clear early makes it jump. */
  get done(): number {
    const shares = Array.from(this.allowances, ([study, allowance]) => {
      const { matches = 0, work = 0 } = this.progress.get(study) ?? {};
      const before = this.before.get(study) ?? 0;
      const [whole, share] =
        'matches' in allowance
          ? [allowance.matches, matches / Math.max(allowance.matches, 1)]
          : [
              allowance.work - before,
              Math.max(work / Math.max(allowance.work - before, 1), matches / Math.max(study.mostMatches, 1)),
            ];
      return { whole, done: whole * (study.isOver ? 1 : Math.min(share, 1)) };
    });
    return (
      sumOf(shares, ({ done }) => done) /
      Math.max(
        sumOf(shares, ({ whole }) => whole),
        1,
      )
    );
  }

  /** Plays exactly so many matches, or without a number, as many as the answers need. */
  async play(matches?: number): Promise<void> {
    this.allowances =
      matches === undefined
        ? shareWork(this.programme, await this.workOfMatch())
        : shareMatches(this.programme, matches);
    await this.playAllowed();
  }

  /** Adds to what has been played, also after a stop. With a `name`, only to the subject that has it. */
  async playMore(name?: string): Promise<void> {
    const wanted = this.programme.subjects.filter(({ title }) => (name ?? title) === title);
    this.allowances = shareMoreWork(this.programme, wanted);
    this.before = new Map(Array.from(this.allowances.keys(), (study) => [study, sumOf(study.results, workOf)]));
    this.progress.clear();
    await this.playAllowed();
  }

  /** Of the rounds that have ended. */
  result(): Simulation {
    const scripts = scriptsByFile(this.brief.catalogue.playset);
    const slowScripts = Array.from(this.slowed, ([file, slows]) => ({
      file: scripts.get(file)?.origins ? COMPILED_TRIGGERS : file,
      slows: [...slows].sort(),
    }));
    return {
      ...summaryOf(this.brief, this.programme),
      isComplete: this.isComplete,
      slowScripts: slowScripts.sort((a, b) => compareBytewise(a.file, b.file)),
    };
  }

  /** It decides how many subjects there is time for. A few always have it, so nothing is played to learn it then. */
  private async workOfMatch(): Promise<number> {
    const { subjects, freePlay } = this.programme;
    const first = freePlay.find(isPlayable);
    if (!first || subjects.filter(isPlayable).length <= WORK.mostFullSubjects) return WORK.ofMatch;
    await this.playRound(first, 2);
    return meanOf(first.results.map(workOf));
  }

  private async playAllowed(): Promise<void> {
    this.isComplete = false;
    for (const study of this.studies) study.isOver = !this.allowances.has(study);
    await Promise.all(
      Array.from(this.allowances, async ([study, allowance]) => {
        while (matchesLeft(study, allowance) > 0) await this.playRound(study, nextRoundSize(study, allowance));
        study.isOver = true;
      }),
    );
    this.isComplete = true;
  }

  private async playRound(study: Study, size: number): Promise<void> {
    const indices = Array.from({ length: size }, (_, offset) => study.results.length + offset);
    study.add(await Promise.all(indices.map((index) => this.playMatch(study, index))));
  }

  private async playMatch(study: Study, index: number): Promise<Result> {
    const pairing = study.pairingAt(index);
    const isWithoutMod = pairing.purpose.kind === 'without-mod';
    const { record, replay, slowScripts } = await this.playOut(pairing.plan, isWithoutMod);
    const result = { ...pairing, record };
    for (const { file, slows } of slowScripts)
      this.slowed.set(file, new Set([...(this.slowed.get(file) ?? []), ...slows]));
    // Nobody plays without a commander or a stronghold, so what fails only in a small fight is no finding.
    const rank = this.studies.indexOf(study);
    if (rank >= 0 && !isWithoutMod) this.faults.add(index * this.studies.length + rank, record, replay);
    const { matches = 0, work = 0 } = this.progress.get(study) ?? {};
    this.progress.set(study, { matches: matches + 1, work: work + workOf(result) });
    this.onMatch(study.title);
    return result;
  }
}
