import { groupBy, sumOf } from '../../../pure/collections.ts';
import type { Interval } from './simulation.ts';
import { Z_95, dispersionOf, meanOf } from './statistics.ts';
import { PRICES } from './tuning.ts';

// Logistic regression of the score on the logarithm of the price. It is written in terms of the level price, at which
// the score is a half, and the interval is that price's profile likelihood. Unlike a standard error, that stays true
// when one side wins every match below a price and none above it, and when the score hardly falls.

export interface PricedScore {
  price: number;
  score: number;
}

export interface PriceFit {
  /** These three lie within the prices that may be tried. */
  levelPrice: number;
  interval: Interval;
  slope: number;
  /** Whether the score falls with the price by more than chance explains. */
  falls: boolean;
}

interface Group {
  logPrice: number;
  matches: number;
  points: number;
}

const CANDIDATES = 600;
const HALVINGS = 16;

const logistic = (logOdds: number): number => 1 / (1 + Math.exp(-logOdds));

export function expectedScore({ levelPrice, slope }: PriceFit, price: number): number {
  return logistic(slope * Math.log(levelPrice / price));
}

function logLikelihood(groups: readonly Group[], expected: (logPrice: number) => number): number {
  const term = (count: number, chance: number): number => (count > 0 ? count * Math.log(Math.max(chance, 1e-12)) : 0);
  return sumOf(groups, ({ logPrice, matches, points }) => {
    const chance = expected(logPrice);
    return term(points, chance) + term(matches - points, 1 - chance);
  });
}

/** The likelihood has one peak along the slope, so halving finds it. */
function bestSlope(groups: readonly Group[], logLevel: number, leastSlope: number): number {
  let [low, high] = [leastSlope, PRICES.mostSlope];
  for (let step = 0; step < HALVINGS; step++) {
    const slope = (low + high) / 2;
    const rise = sumOf(groups, ({ logPrice, matches, points }) => {
      const gap = logLevel - logPrice;
      return gap * (points - matches * logistic(slope * gap));
    });
    if (rise > 0) low = slope;
    else high = slope;
  }
  return low;
}

export function fitPrices(scores: readonly PricedScore[], leastSlope = 0): PriceFit {
  const groups = Array.from(
    groupBy(scores, ({ price }) => price),
    ([price, at]): Group => ({
      logPrice: Math.log(price),
      matches: at.length,
      points: sumOf(at, ({ score }) => score),
    }),
  );
  const candidates = Array.from({ length: CANDIDATES + 1 }, (_, index) => {
    const levelPrice = PRICES.least * (PRICES.most / PRICES.least) ** (index / CANDIDATES);
    const logLevel = Math.log(levelPrice);
    const slope = bestSlope(groups, logLevel, leastSlope);
    return { levelPrice, slope, likelihood: logLikelihood(groups, (at) => logistic(slope * (logLevel - at))) };
  });
  const best = candidates.reduce((a, b) => (b.likelihood > a.likelihood ? b : a));
  const plain = scores.map(({ score }) => score);
  const leastLikely = best.likelihood - (dispersionOf(plain) * Z_95 ** 2) / 2;
  const likely = candidates.filter(({ likelihood }) => likelihood >= leastLikely).map(({ levelPrice }) => levelPrice);
  const mean = meanOf(plain);
  return {
    levelPrice: best.levelPrice,
    interval: [Math.min(...likely), Math.max(...likely)],
    slope: best.slope,
    falls: logLikelihood(groups, () => mean) < leastLikely,
  };
}
