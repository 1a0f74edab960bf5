import { memoized } from '../../support/memo.ts';
import type { Coverage } from '../coverage.ts';
import type { Findings } from '../faults/findings.ts';
import { Random } from '../random.ts';
import type { Observer } from '../sandbox.ts';
import { Autoplayer, type Curiosity } from './autoplayer.ts';
import { doubtAbout } from './doubts.ts';
import { type Goal, goalsOf } from './goals.ts';
import { hintsIn } from './hints.ts';
import { Investigator } from './investigator.ts';
import { openingFor } from './opening.ts';
import { type Rig, Trial } from './rig.ts';

export interface ExploreOptions {
  seed: number;
  /** Go on for so long, in place of a fixed amount of work. */
  seconds?: number;
  /** Try all of the game's own too. */
  everything?: boolean;
}

type Tried = Exclude<Goal['kind'], 'unit'>;

export interface Exploration {
  matches: number;
  steps: number;
  /** Of what was to be tried. */
  used: Record<Tried, string[]>;
  unused: Record<Tried, string[]>;
}

/** In instructions, so that one seed always gives one result. */
const FUEL = 2.6e9;
const FUEL_A_MATCH = FUEL / 150;
/** What the board and the explorer take, counted as instructions. */
const FUEL_A_STEP = 30_000;
const MOVES = { scene: 9, map: 24, afterNews: 6, most: 80 };
/** So many matches in a row may show nothing new. */
const PATIENCE = { gamesOwn: 1, covered: 3, uncovered: 25, unused: 60 };
const MOST_EXHAUSTIONS = 3;

/** Plays matches around each thing that a mod adds or changes, and stays longest where lines are still unreached. */
export class Explorer {
  private readonly goals: Goal[];
  private readonly random: Random;
  private readonly investigator: Investigator;
  private readonly uses = new Map<string, number>();
  private readonly barren = new Map<Goal, number>();
  private readonly tries = new Map<Goal, number>();
  private readonly inconclusive = new Set<Goal>();
  private readonly startedAt = performance.now();
  private totals = { matches: 0, steps: 0, fuel: 0, exhaustions: 0 };

  /** What the written tests use counts too. */
  readonly useCounter: Observer = { ran: (kind, id) => this.use(kind, id), verb: ({ id }) => this.use('verb', id) };

  constructor(
    private readonly rig: Rig,
    private readonly findings: Findings,
    private readonly coverage: Coverage,
    private readonly options: ExploreOptions,
  ) {
    this.goals = goalsOf(rig.sandbox.catalogue, rig.sandbox.library, options.everything ?? false);
    this.random = new Random(`explore ${options.seed}`);
    this.investigator = new Investigator(rig, findings);
  }

  /** `onProgress` gets a share from 0 to 1. */
  run(onProgress: (done: number, subject: string) => void): Exploration {
    const playable = this.goals.filter(({ kind, stars }) => kind !== 'verb' || stars.length > 0);
    for (let open = playable; open.length > 0 && this.spent() < 1; open = this.stillOpen(playable)) {
      for (const goal of open) {
        if (this.spent() >= 1) break;
        const settled = this.options.seconds === undefined ? 1 - open.length / playable.length : 0;
        onProgress(Math.max(this.spent(), settled ** 3), `${goal.kind} ${goal.id}`);
        this.play(goal);
      }
    }
    this.reportUnusedVerbs();
    const ids = (isUsed: boolean): Exploration['used'] => {
      const of = (kind: Tried): string[] =>
        playable.filter((goal) => goal.kind === kind && this.isUsed(goal) === isUsed).map(({ id }) => id);
      return { verb: of('verb'), action: of('action'), condition: of('condition'), map: of('map') };
    };
    return { matches: this.totals.matches, steps: this.totals.steps, used: ids(true), unused: ids(false) };
  }

  private spent(): number {
    const { seconds } = this.options;
    if (this.totals.exhaustions >= MOST_EXHAUSTIONS) return 1;
    return seconds === undefined ? this.totals.fuel / FUEL : (performance.now() - this.startedAt) / 1000 / seconds;
  }

  private isUsed({ kind, id }: Goal): boolean {
    return this.uses.has(`${kind} ${id}`);
  }

  private use(kind: Goal['kind'], id: string): void {
    this.uses.set(`${kind} ${id}`, (this.uses.get(`${kind} ${id}`) ?? 0) + 1);
  }

  private patienceFor(goal: Goal): number {
    if (this.inconclusive.has(goal)) return PATIENCE.covered;
    if (goal.kind !== 'unit' && !this.isUsed(goal)) return PATIENCE.unused;
    if (!goal.place && goal.scripts.length === 0) return PATIENCE.gamesOwn;
    const isCovered = goal.scripts.every((script) => this.coverage.isWhole(script));
    return isCovered ? PATIENCE.covered : goal.kind === 'verb' ? PATIENCE.uncovered : PATIENCE.uncovered / 4;
  }

  private stillOpen(goals: Goal[]): Goal[] {
    const open = goals.filter((goal) => (this.barren.get(goal) ?? 0) < this.patienceFor(goal));
    return open.length === 0 && this.options.seconds !== undefined ? goals : open;
  }

  private readonly hintsFor = memoized((scripts: Goal['scripts']) =>
    hintsIn(scripts, this.rig.sandbox.library, this.rig.sandbox.catalogue),
  );

  private readonly curiosity: Curiosity = {
    aboutVerb: (id) => {
      const isOwn = this.goals.some((goal) => goal.kind === 'verb' && goal.id === id && goal.place);
      const worth = isOwn ? 6 : id === 'wait' ? 0.1 : id === 'attack' ? 2 : 1;
      return worth * (1 + 20 / (1 + (this.uses.get(`verb ${id}`) ?? 0)) ** 2);
    },
    aboutClass: (id) => (this.rig.sandbox.playset.config.unitClass.get(id)?.isNew ? 4 : 1),
  };

  private play(goal: Goal): void {
    const { rig, random, findings, totals } = this;
    const { catalogue, machine, library } = rig.sandbox;
    const hints = this.hintsFor(goal.scripts.length > 0 && random.chance(0.7) ? goal.scripts : library.ownScripts());
    const steps = this.goals.filter(({ kind, place }) => (kind === 'action' || kind === 'condition') && place);
    const { start, star } = openingFor(goal, steps, catalogue, hints, random);
    // A name or a value that we made up says nothing about the mod.
    const observer = { ...(doubtAbout({ start, steps: [] }, catalogue) ? {} : findings.observer()), ...this.useCounter };

    const [fuelBefore, usesBefore] = [machine.spent, this.uses.size];
    const trial = new Trial(rig, start, observer);
    const player = trial.match && new Autoplayer(trial, trial.match, goal, this.curiosity, random, star);
    if (player && goal.kind === 'map') this.use('map', goal.id);
    const findsNewLines = (): boolean => !trial.interruption && this.coverage.add(rig.newHits());
    let hasNews = findsNewLines();
    let limit = goal.kind === 'map' ? MOVES.map : MOVES.scene;
    for (let moves = 0; player && trial.canGoOn && moves < limit && machine.spent - fuelBefore < FUEL_A_MATCH; moves++) {
      player.move();
      if (!findsNewLines()) continue;
      hasNews = true;
      limit = Math.min(Math.max(limit, moves + MOVES.afterNews), MOVES.most);
    }

    if (trial.interruption?.isInconclusive) {
      findings.addInconclusive(trial.interruption);
      this.inconclusive.add(goal);
    } else if (trial.interruption) totals.exhaustions++;
    const fuelOfPlay = machine.spent - fuelBefore;
    const isWorthComparing = (hasNews || !this.tries.has(goal)) && fuelOfPlay < FUEL_A_MATCH / 2 && library.ownScripts().length > 0;
    const isCompared = isWorthComparing && trial.faults.length === 0 && !trial.interruption;
    if (isCompared) this.investigator.compare(trial.replay);
    this.investigator.lookInto(trial);

    totals.matches++;
    totals.steps += trial.replay.steps.length;
    totals.fuel += machine.spent - fuelBefore + (isCompared ? fuelOfPlay : 0) + trial.replay.steps.length * FUEL_A_STEP;
    this.tries.set(goal, (this.tries.get(goal) ?? 0) + 1);
    this.barren.set(goal, hasNews || this.uses.size > usesBefore ? 0 : (this.barren.get(goal) ?? 0) + 1);
  }

  private reportUnusedVerbs(): void {
    for (const goal of this.goals) {
      const { kind, id, place, stars, scripts } = goal;
      const isExplained = this.inconclusive.has(goal) || scripts.some(({ file }) => this.findings.hasFaultIn(file));
      const tries = this.tries.get(goal) ?? 0;
      if (kind === 'verb' && place && !this.isUsed(goal) && !isExplained && (stars.length === 0 || tries > 0))
        this.findings.addUnusedVerb(id, place, tries);
    }
  }
}
