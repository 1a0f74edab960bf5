import { type PriceFit, type PricedScore, fitPrices } from './price-fit.ts';
import { PRICES, ROUNDS } from './tuning.ts';

/** Each is about an eighth above the last. Matches share them, so that a chart has a few firm points. */
const ROUND_PRICES = [1, 10, 100, 1000]
  .flatMap((scale) =>
    [10, 11, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90].map((step) => step * scale),
  )
  .filter((price) => price >= PRICES.least && price <= PRICES.most);

/** How many times the greater is the lesser. */
export function factorBetween(a: number, b: number): number {
  return Math.max(a / b, b / a);
}

function roundPrice(price: number): number {
  return ROUND_PRICES.reduce((a, b) => (factorBetween(b, price) < factorBetween(a, price) ? b : a));
}

/** They steer the search, and have no part in its answer. */
const IMAGINED: PricedScore[] = PRICES.opening.map((price) => ({
  price,
  score: 1 / (1 + (price / PRICES.usualWorth) ** 2),
}));

/** Looks for the price at which two sides draw level, a round of matches at a time. */
export class PriceSearch<Scored extends PricedScore = PricedScore> {
  /** Absent before the first score. */
  fit?: PriceFit;
  /** The scores that the fit rests on. */
  near: Scored[] = [];
  private readonly scores: Scored[] = [];
  /** Absent until each opening price has been tried. */
  private estimate?: number;

  /** For the next round. */
  get prices(): number[] {
    const { estimate } = this;
    return estimate === undefined ? PRICES.opening : PRICES.spread.map((factor) => roundPrice(estimate * factor));
  }

  get isClear(): boolean {
    const { fit, estimate = 0, scores } = this;
    if (!fit || scores.length < PRICES.leastMatches) return false;
    const isAtEnd = [PRICES.least, PRICES.most].some((end) => factorBetween(end, estimate) < 1.01);
    return isAtEnd
      ? scores.length >= PRICES.hopelessAfter
      : fit.falls && factorBetween(...fit.interval) <= PRICES.clearWidth;
  }

  add(round: readonly Scored[]): void {
    if (round.length === 0) return;
    this.scores.push(...round);
    if (this.scores.length >= ROUNDS.least) this.steer();
    this.near = this.around(this.estimate);
    this.fit = fitPrices(this.near);
  }

  private steer(): void {
    const imagined = this.scores.length < PRICES.leastMatches ? IMAGINED : [];
    const { levelPrice } = fitPrices([...this.around(this.estimate), ...imagined], PRICES.leastSteeringSlope);
    const from = this.estimate ?? PRICES.usualWorth;
    this.estimate = Math.min(Math.max(levelPrice, from / PRICES.longestStep), from * PRICES.longestStep);
  }

  /** While there are few scores, all count: those far away are what bounds the interval. */
  private around(price: number | undefined): Scored[] {
    const near = this.scores.filter((scored) => factorBetween(scored.price, price ?? scored.price) <= PRICES.window);
    return near.length < PRICES.leastMatches ? [...this.scores] : near;
  }
}
