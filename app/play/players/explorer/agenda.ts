import { groupBy } from '../../../pure/collections.ts';
import type { Random } from '../../../support/random.ts';
import type { Coverage } from '../../findings/coverage.ts';
import type { Goal } from './goals.ts';
import type { Tally } from './tally.ts';

/** One of the mod's own goals, or all of the game's of one kind, which take turns. */
interface Item {
  goals: [Goal, ...Goal[]];
  matches: number;
  fuel: number;
  /** Matches in a row that showed nothing new. */
  barren: number;
}

/** What one match cost, and gave. */
export interface Yield {
  fuel: number;
  hasNews: boolean;
  hasFailed: boolean;
  isInconclusive: boolean;
}

const SHARES: Record<Goal['kind'], number> = { verb: 3, unit: 1, action: 1, condition: 0.5, map: 1.5 };
const SHARES_OF_THE_GAME: Record<Goal['kind'], number> = { verb: 10, unit: 6, action: 3, condition: 0.5, map: 0 };
const PATIENCE = { covered: 4, coveredVerb: 60, uncovered: 60, unused: 60 };
/** Little is to be learnt behind an error that keeps coming. */
const WEIGHT_OF_A_FAILURE = 6;

/** Shares the work out among goals, and drops each when it has stopped showing anything new. */
export class Agenda {
  private readonly items: Item[];

  /** With `isThorough`, each of the game's goals counts as much as the mod's. */
  constructor(
    goals: Goal[],
    private readonly coverage: Coverage,
    private readonly tally: Tally,
    random: Random,
    isThorough: boolean,
  ) {
    const groups = groupBy(random.shuffled(goals), (goal) =>
      isThorough || goal.place || goal.scripts.length > 0 ? goal : goal.kind,
    );
    this.items = Array.from(groups.values(), (group) => ({ goals: group, matches: 0, fuel: 0, barren: 0 }));
  }

  hasTriedAll(): boolean {
    return this.items.every(({ matches }) => matches > 0);
  }

  /** The share of the items that are done. */
  settled(): number {
    return this.items.filter((item) => !this.isOpen(item)).length / Math.max(this.items.length, 1);
  }

  /** Has `play` play a match for the goal that is furthest behind. False if none is left. */
  next(isTireless: boolean, play: (goal: Goal) => Yield): boolean {
    const open = this.items.filter((item) => this.isOpen(item));
    const [item] = (open.length === 0 && isTireless ? [...this.items] : open).sort(
      (a, b) => this.lead(a) - this.lead(b),
    );
    const goal = item?.goals[item.matches % item.goals.length];
    if (!item || !goal) return false;
    const wasUsed = this.tally.count('used', goal) > 0;
    const { fuel, hasNews, hasFailed, isInconclusive } = play(goal);
    const isFirstUse = !wasUsed && this.tally.count('used', goal) > 0 && item.goals.length === 1;
    Object.assign(item, {
      matches: item.matches + 1,
      fuel: item.fuel + fuel,
      barren: hasNews || isFirstUse ? 0 : item.barren + (hasFailed ? WEIGHT_OF_A_FAILURE : 1),
    });
    this.tally.add('tried', goal);
    if (isInconclusive) this.tally.add('inconclusive', goal);
    return true;
  }

  private isUnused({ goals: [goal, ...others] }: Item): boolean {
    return others.length === 0 && goal.kind !== 'unit' && this.tally.count('used', goal) === 0;
  }

  private lead(item: Item): number {
    const [{ kind }, ...others] = item.goals;
    const share = (others.length > 0 ? SHARES_OF_THE_GAME : SHARES)[kind] * (this.isUnused(item) ? 2 : 1);
    return (item.fuel * (1 + item.barren / PATIENCE.covered)) / share;
  }

  private isOpen(item: Item): boolean {
    const [goal, ...others] = item.goals;
    if (others.length === 0 && this.tally.count('inconclusive', goal) > 0) return item.barren < PATIENCE.covered;
    if (this.isUnused(item)) return item.barren < PATIENCE.unused;
    const isCovered = this.coverage.isWhole(others.length > 0 ? undefined : goal.scripts);
    if (!isCovered) return item.barren < PATIENCE.uncovered * Math.ceil(item.goals.length / 20);
    return item.barren < (goal.kind === 'verb' && others.length === 0 ? PATIENCE.coveredVerb : PATIENCE.covered);
  }
}
