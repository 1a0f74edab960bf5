import { sumOf } from '../../../pure/collections.ts';
import { Random } from '../../../support/random.ts';
import type { Coverage } from '../../findings/coverage.ts';
import type { Findings } from '../../findings/findings.ts';
import type { Command } from '../../match/commands.ts';
import type { Observer } from '../../match/observer.ts';
import { Sandbox } from '../../match/sandbox.ts';
import { holdersOf } from '../../playset/catalogue.ts';
import { Agenda, type Yield } from './agenda.ts';
import { Autoplayer, type Curiosity } from './autoplayer.ts';
import { doubtAbout, needsPreparing } from './doubts.ts';
import { changesCombat } from './duels.ts';
import { Effort } from './effort.ts';
import { type Goal, goalsOf, isPlayable, unknownClassIn } from './goals.ts';
import { Investigator } from './investigator.ts';
import { type Plan, Planner } from './planner.ts';
import { RecordedMatch } from './recorded-match.ts';
import { reportScriptless } from './scriptless.ts';
import { type Share, dealt } from './shares.ts';
import { type Counts, Tally } from './tally.ts';
import { WholeMatches } from './whole-matches.ts';

export interface ExploreOptions {
  seed: number;
  /** Go on for so long, in place of a fixed amount of work. */
  seconds?: number;
  /** Try all of the game's own too. */
  everything?: boolean;
  /** With false, the computer plays no whole matches. */
  playsWholeMatches?: boolean;
}

type IdsByKind = Record<Exclude<Goal['kind'], 'unit'>, string[]>;

export interface Exploration {
  matches: number;
  steps: number;
  /** Those of the matches that the computer played against itself. */
  computerMatches: number;
  /** Of what was to be tried. */
  used: IdsByKind;
  unused: IdsByKind;
}

export interface ExplorerNews extends Pick<Exploration, 'matches' | 'steps' | 'computerMatches'> {
  counts: Counts;
  settled: string[];
}

/** For each share. Work is counted in instructions, not in time, so that one seed always gives one result. */
const FUEL = {
  least: 150e6,
  forUnreached: 1.1e9,
  withoutTests: 0.6e9,
  aStatement: 1.5e6,
  aGoal: 10e6,
  aDuel: 1.5e6,
  most: 2.8e9,
  aMatch: 60e6,
  forOwedTwins: 400e6,
  /** For one match on each. */
  forAllMaps: 700e6,
  /** A mod that earns so much by its size is explored in two shares. */
  worthSharing: 500e6,
};
/** A further whole match is begun while they have taken less than this, beside the rest of the work. */
const SHARE_FOR_WHOLE_MATCHES = 0.15;
/** Of the seconds, if those are given. Otherwise whole matches come last. */
const TIME_BEFORE_WHOLE_MATCHES = 0.7;
/** What a line earns grows, since a larger mod has more states to reach too. */
const STATEMENTS_THAT_DOUBLE_IT = 400;
/** A match that ran a line which no compared match has run may take what others have to leave. */
const SHARE_FOR_TWINS = { ofNewLines: 0.22, ofOthers: 0.16 };
/** To compare a match is to play it about so many times. */
const PLAYS_OF_TWINS = 4;
/** Of the whole run. Duels are spread over it, so that a short run has some of everything. */
const SHARE_BY_WHICH_DUELS_END = 0.7;
/** Whatever that share, if the matches are small. A verb is where one computer may know more than another. */
const TWINS_OWED: Record<Goal['kind'], number> = { verb: 3, unit: 1, action: 1, condition: 1, map: 0 };
const MOVES = { afterNews: 6, most: 80 };
const MOST_EXHAUSTIONS = 3;
/** With fewer matches, that a verb was never allowed says little. */
const ENOUGH_TRIES = 10;

/** Plays matches around each thing that a mod adds or changes, and stays longest where it finds new lines. */
export class Explorer {
  /** What the written tests use counts too. */
  readonly useCounter: Observer = {
    ran: (kind, id) => this.tally.add('used', { kind, id }),
    verb: ({ id }) => this.tally.add('used', { kind: 'verb', id }),
    unregistered: (kind, id) => this.tally.add('unregistered', { kind, id }),
  };

  /** Absent if it does all the work. */
  readonly share?: Share;
  private readonly goals: Goal[];
  private readonly random: Random;
  private readonly agenda: Agenda;
  private readonly investigator: Investigator;
  private readonly planner: Planner;
  private readonly wholeMatches: WholeMatches;
  private readonly earnedFuel: number;
  /** How many of each goal's matches have been played on two computers. */
  private readonly compared = new Map<Goal, number>();
  /** The probes that those matches hit. */
  private readonly comparedHits = new Set<number>();
  private readonly tally = new Tally();
  private readonly efforts = { goals: new Effort(), steering: new Effort() };
  private readonly startedAt = performance.now();
  private readonly totals = { matches: 0, steps: 0, computerMatches: 0, fuel: 0, fuelOfTwins: 0, exhaustions: 0 };
  private ofOtherShare = { matches: 0, steps: 0, computerMatches: 0 };

  constructor(
    private readonly sandbox: Sandbox,
    private readonly findings: Findings,
    private readonly coverage: Coverage,
    private readonly options: ExploreOptions,
    share?: Share,
  ) {
    const { catalogue, library } = sandbox;
    const { seed, seconds, everything = false } = options;
    this.goals = goalsOf(catalogue, library, everything);
    const statements = sumOf(
      library.ownScripts(),
      (script) => library.probed(script).probes.filter(({ kind }) => kind !== 'operand').length,
    );
    const ownGoals = this.goals.filter(({ place }) => place).length;
    const forSize = statements * FUEL.aStatement * (1 + statements / STATEMENTS_THAT_DOUBLE_IT) + ownGoals * FUEL.aGoal;
    const isLarge = everything || forSize >= FUEL.worthSharing || changesCombat(catalogue);
    this.share = (seconds === undefined ? isLarge : seconds > 0) ? share : undefined;
    this.random = new Random(this.share === 1 ? `explore ${seed} too` : `explore ${seed}`);
    const goals = dealt(this.goals.filter(isPlayable), this.share);
    this.agenda = new Agenda(goals, coverage, this.tally, this.random, everything);
    this.investigator = new Investigator(sandbox, findings);
    this.planner = new Planner(sandbox, this.goals, coverage, this.random, this.share);
    this.wholeMatches = new WholeMatches(sandbox, coverage, seed, this.share);
    // A mod with tests is tested often, and has more than exploring to rely on.
    const isUntested = statements > 0 && sandbox.playset.tests.length === 0;
    const forDuels = this.planner.duels.count * FUEL.aDuel;
    this.earnedFuel = everything ? FUEL.most : FUEL.least + forSize + forDuels + (isUntested ? FUEL.withoutTests : 0);
  }

  /** Goes on `until` so much of the work is done. That, and what `onProgress` gets, is from 0 to 1. */
  run(until: number, onProgress: (done: number, subject: string) => void): void {
    const { agenda } = this;
    const isTimed = this.options.seconds !== undefined;
    const play = (plan: Plan): Yield => {
      onProgress(Math.max(this.spent(), isTimed ? 0 : agenda.settled() ** 4), `${plan.goal.kind} ${plan.goal.id}`);
      return this.play(plan);
    };
    while (this.spent() < until) {
      if (isTimed && this.spent() > TIME_BEFORE_WHOLE_MATCHES) this.playWholeMatches(onProgress);
      if (!this.playNext(isTimed, play)) break;
    }
    if (!isTimed && until === 1) this.playWholeMatches(onProgress);
  }

  news(): ExplorerNews {
    const { matches, steps, computerMatches } = this.totals;
    return { matches, steps, computerMatches, counts: this.tally.own, settled: this.investigator.settled() };
  }

  learn({ counts, settled, ...totals }: ExplorerNews): void {
    this.ofOtherShare = totals;
    this.tally.ofOtherShare = counts;
    this.investigator.settle(settled);
  }

  /** Reports what neither share has played. */
  conclude(): Exploration {
    const { totals, ofOtherShare } = this;
    this.reportUnusedVerbs();
    this.reportUnplayed();
    const unused = this.idsByKind(false);
    unused.verb.push(...reportScriptless(this.sandbox.catalogue, this.findings));
    return {
      matches: totals.matches + ofOtherShare.matches,
      steps: totals.steps + ofOtherShare.steps,
      computerMatches: totals.computerMatches + ofOtherShare.computerMatches,
      used: this.idsByKind(true),
      unused,
    };
  }

  private playWholeMatches(onProgress: (done: number, subject: string) => void): void {
    const { wholeMatches, totals, findings } = this;
    const { seconds, playsWholeMatches = true } = this.options;
    const hasTime = (): boolean => seconds === undefined || this.spent() < 1;
    const isDue = (): boolean =>
      totals.exhaustions < MOST_EXHAUSTIONS &&
      hasTime() &&
      (wholeMatches.isOwed || wholeMatches.fuel < totals.fuel * SHARE_FOR_WHOLE_MATCHES);
    for (let plan; playsWholeMatches && isDue() && (plan = wholeMatches.plans.next());) {
      onProgress(seconds === undefined ? 1 : this.spent(), `the computer on ${plan.start.map}`);
      const recorded = wholeMatches.play(plan, { ...findings.observer(), ...this.useCounter }, hasTime);
      if (!recorded.match && !recorded.interruption) continue;
      totals.matches++;
      totals.computerMatches++;
      totals.steps += recorded.replay.commands.length;
      if (recorded.interruption && !recorded.interruption.isInconclusive) totals.exhaustions++;
      this.investigator.lookIntoComputerMatch(recorded);
    }
  }

  /** False if nothing is left to try. Every goal has a match before steering starts, which needs those to go on from. */
  private playNext(isTireless: boolean, play: (plan: Plan) => Yield): boolean {
    const { agenda, planner, efforts } = this;
    const aroundGoal = (): boolean =>
      agenda.next(isTireless, (goal) => {
        const isElusive =
          goal.kind === 'verb' && this.tally.count('used', goal) === 0 && this.tally.count('tried', goal) > 1;
        const result = play(planner.around(goal, isElusive));
        if (agenda.hasTriedAll()) efforts.goals.add(result, efforts.steering);
        return result;
      });
    const steered = (): boolean => {
      const plan = planner.steered();
      if (plan) efforts.steering.add(play(plan), efforts.goals);
      return plan !== undefined;
    };
    const ofDuels = (): boolean => {
      const plan = planner.ofDuels();
      if (plan) play(plan);
      return plan !== undefined;
    };
    const areDuelsDue = planner.duels.shareLeft > 1 - this.spent() / SHARE_BY_WHICH_DUELS_END;
    const isSteeringDue = efforts.steering.isBehind(efforts.goals);
    return (areDuelsDue && ofDuels()) || (isSteeringDue && steered()) || aroundGoal() || steered() || ofDuels();
  }

  private idsByKind(isUsed: boolean): IdsByKind {
    const wanted = this.goals.filter((goal) => goal.place ?? (this.options.everything && isPlayable(goal)));
    const of = (kind: Goal['kind']): string[] =>
      wanted.filter((goal) => goal.kind === kind && this.isUsed(goal) === isUsed).map(({ id }) => id);
    return { verb: of('verb'), action: of('action'), condition: of('condition'), map: of('map') };
  }

  private isUsed(goal: Goal): boolean {
    return this.tally.count('used', goal) > 0 && this.tally.count('unregistered', goal) === 0;
  }

  private spent(): number {
    const { seconds } = this.options;
    if (this.totals.exhaustions >= MOST_EXHAUSTIONS) return 1;
    if (seconds !== undefined) return seconds === 0 ? 1 : (performance.now() - this.startedAt) / 1000 / seconds;
    const isDone = this.coverage.isWhole() && this.idsByKind(false).verb.length === 0;
    return this.totals.fuel / Math.min(this.earnedFuel + (isDone ? 0 : FUEL.forUnreached), FUEL.most);
  }

  private readonly curiosity: Curiosity = {
    aboutVerb: (id) => {
      const isOwn = this.sandbox.playset.config.verb.get(id)?.place !== undefined;
      const worth = isOwn ? 6 : id === 'wait' ? 0.1 : id === 'attack' ? 2 : 1;
      return worth * (1 + 20 / (1 + this.tally.count('used', { kind: 'verb', id })) ** 2);
    },
    aboutClass: (id) => (this.sandbox.playset.config.unitClass.get(id)?.isNew ? 4 : 1),
  };

  private fuelForAMap(): number {
    const maps = this.goals.filter(({ kind }) => kind === 'map');
    return Math.min(FUEL.aMatch * 3, FUEL.forAllMaps / dealt(maps, this.share).length);
  }

  private playMatch({ goal, hints, start, centre, star, place, given, moves }: Plan): {
    recorded: RecordedMatch;
    hasNews: boolean;
    allHits: number[];
  } {
    const { sandbox, random, findings } = this;
    const { catalogue, machine } = sandbox;
    // A name or a value that we made up says nothing about the mod.
    const observer = {
      ...(doubtAbout({ start, commands: [] }, catalogue) ? {} : findings.observer()),
      ...this.useCounter,
    };

    const firstFuel = machine.spent;
    const recorded = new RecordedMatch(sandbox, start, { observer });
    const allHits: number[] = [];
    let [hasNews, movesLeft] = [false, moves];
    const takeStock = (): void => {
      const [hits, { commands }] = [recorded.interruption ? [] : sandbox.newHits(), recorded.replay];
      if (hits.length === 0) return;
      allHits.push(...hits);
      if (this.coverage.add(hits)) [hasNews, movesLeft] = [true, moves && Math.max(movesLeft, MOVES.afterNews)];
      if (!('setup' in start) || !centre || recorded.faults.length > 0) return;
      const [earlier, last, fuel] = [commands.slice(0, -1), commands.at(-1), machine.spent - firstFuel];
      this.planner.steering.note(hits, { goal, setup: start.setup, centre, earlier, last, fuel });
    };
    const take = (command: Command): unknown => {
      const result = recorded.take(command);
      takeStock();
      return result;
    };
    takeStock();
    if (!recorded.match) return { recorded, hasNews, allHits };
    if (goal.kind === 'map') this.tally.add('used', goal);
    const player = new Autoplayer(take, sandbox, recorded.match, goal, this.curiosity, random, hints);
    recorded.run(() => {
      for (const command of given?.earlier ?? []) player.repeat(command);
      if (given) player.favour(star, place);
      else player.open(star);
      if (given?.last) player.repeat(given.last);
      const lastFuel = machine.spent + (goal.kind === 'map' ? this.fuelForAMap() : FUEL.aMatch);
      for (let made = 0; recorded.canGoOn && movesLeft-- > 0 && made < MOVES.most && machine.spent < lastFuel; made++)
        player.move();
    });
    return { recorded, hasNews, allHits };
  }

  private play(plan: Plan): Yield {
    const { goal } = plan;
    const { totals, investigator } = this;
    const fuelOf = (work: () => void): number => {
      const before = investigator.fuelSpent();
      work();
      totals.fuel += investigator.fuelSpent() - before;
      return investigator.fuelSpent() - before;
    };
    const [before, usesBefore] = [investigator.fuelSpent(), this.tally.count('used', goal)];
    const { recorded, hasNews, allHits } = this.playMatch(plan);
    const { interruption, faults, replay } = recorded;
    const fuel = investigator.fuelSpent() - before;
    if (plan.moves === 0) this.planner.duels.retryAllBut(replay.commands);
    totals.matches++;
    totals.steps += replay.commands.length;
    totals.fuel += fuel;

    if (interruption?.isInconclusive) this.findings.addInconclusive(interruption);
    if (interruption && (interruption.isLate || !interruption.isInconclusive)) totals.exhaustions++;
    // A match in which its goal did not come about has little to compare.
    const isTelling = goal.kind === 'unit' || !goal.place || this.tally.count('used', goal) > usesBefore;
    const isOnline = (recorded.match?.board.players.filter(({ isHuman }) => isHuman).length ?? 0) > 1;
    const compared = this.compared.get(goal) ?? 0;
    const isOwed = goal.place !== undefined && isOnline && compared < TWINS_OWED[goal.kind];
    const hasNewLines = allHits.some((id) => !this.comparedHits.has(id));
    const canAfford =
      totals.fuelOfTwins + fuel * PLAYS_OF_TWINS <
        totals.fuel * SHARE_FOR_TWINS[hasNewLines ? 'ofNewLines' : 'ofOthers'] ||
      (isOwed && fuel < FUEL.aMatch / 4 && (goal.kind === 'verb' || totals.fuelOfTwins < FUEL.forOwedTwins));
    const isComparable = faults.length === 0 && !interruption && this.sandbox.library.ownScripts().length > 0;
    if (isComparable && isTelling && canAfford && plan.moves > 0) {
      totals.fuelOfTwins += fuelOf(() => investigator.compare(replay));
      if (isOnline) {
        this.compared.set(goal, compared + 1);
        for (const id of allHits) this.comparedHits.add(id);
      }
    }
    // It also plays variants of a match that went well, and a map's cost too much to start.
    if (goal.kind !== 'map' || faults.length + recorded.violations.length > 0)
      fuelOf(() => investigator.lookInto(recorded));
    return { fuel, hasNews, hasFailed: faults.length > 0, isInconclusive: interruption?.isInconclusive ?? false };
  }

  private reportUnplayed(): void {
    const untried: string[] = [];
    for (const goal of this.goals) {
      const { kind, id, place } = goal;
      if (!place || this.isUsed(goal)) continue;
      if (this.tally.count('unregistered', goal) > 0) this.findings.addUnregistered(kind, id, place);
      else if (this.tally.count('tried', goal) === 0 && isPlayable(goal)) untried.push(`the ${kind} ${id}`);
    }
    const { catalogue } = this.sandbox;
    for (const map of catalogue.playset.maps) {
      const unknown = unknownClassIn(map, catalogue);
      if (unknown !== undefined) this.findings.addUnplayableMap(map, unknown);
    }
    if (untried.length > 0) this.findings.addUntried(untried);
  }

  private reportUnusedVerbs(): void {
    const { findings } = this;
    const { catalogue } = this.sandbox;
    for (const goal of this.goals) {
      const { kind, id, place, scripts } = goal;
      if (kind !== 'verb' || !place || this.tally.count('used', goal) > 0) continue;
      const tries = this.tally.count('tried', goal);
      const isExplained =
        this.tally.count('inconclusive', goal) > 0 || scripts.some(({ file }) => findings.hasFaultIn(file));
      const verb = catalogue.verbs.get(id);
      if (verb && holdersOf(catalogue, verb).length === 0) findings.addVerbWithoutUnit(id, place);
      else if (!isExplained && tries > 0)
        findings.addVerbNeverAllowed(id, place, tries, tries >= ENOUGH_TRIES && !scripts.some(needsPreparing));
    }
  }
}
