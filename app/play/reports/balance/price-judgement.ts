import { percent } from '../../../pure/simulation-wording.ts';
import type { UnitClass } from '../../playset/entries.ts';
import type { PriceFit, PricedScore } from './price-fit.ts';
import { factorBetween } from './price-search.ts';
import type { Interval, Judgement, Verdict } from './simulation.ts';
import { meanOf, scoreOf } from './statistics.ts';
import { LEAST_JUDGED, PRICES } from './tuning.ts';

export interface BoughtScore extends PricedScore {
  /** Whether its side recruited the unit at all. */
  isBought: boolean;
}

export type PriceJudgement = Pick<Verdict, 'fairCost' | 'interval' | 'judgement' | 'summary' | 'advice'> & {
  caveats?: string[];
};

const CONCLUSIONS: Record<Judgement, string> = {
  'too-cheap': 'It is too cheap',
  'too-dear': 'It is too dear',
  fair: 'That is fair',
  unclear: 'More matches are needed to judge it',
};

const TOO_FEW = 'Too few matches were played to find its fair cost.';

export function unclear(summary: string, advice?: string): PriceJudgement {
  return { fairCost: null, interval: null, judgement: 'unclear', summary, advice };
}

/** As a modder would write a cost. */
function asCost(price: number, round: (steps: number) => number): number {
  const step = price < 200 ? 5 : price < 2000 ? 10 : 50;
  return round(Math.round(price) / step) * step;
}

function compared(cost: number, fairCost: number, [low, high]: Interval): Judgement {
  if (factorBetween(cost, fairCost) <= PRICES.tolerance)
    return Math.max(factorBetween(cost, low), factorBetween(cost, high)) <= PRICES.fairReach ? 'fair' : 'unclear';
  return cost < low ? 'too-cheap' : cost > high ? 'too-dear' : 'unclear';
}

function withFairCost(cost: number, fairCost: number, interval: Interval): PriceJudgement {
  const judgement = compared(cost, fairCost, interval);
  const worth = `It is worth about ${fairCost} gold (${interval[0]} to ${interval[1]}), and costs ${cost}`;
  return { fairCost, interval, judgement, summary: `${worth}. ${CONCLUSIONS[judgement]}.` };
}

/** For a unit whose cost has changed since. Its cost had no part in finding the fair one, so that still holds. */
export function atCost(verdict: Verdict, cost: number): Verdict {
  const { fairCost, interval, judgement } = verdict;
  if (cost === verdict.cost) return verdict;
  const repriced = { ...verdict, cost, playedCost: verdict.cost };
  if (fairCost !== null && interval) return { ...repriced, ...withFairCost(cost, fairCost, interval) };
  return judgement === 'unclear'
    ? repriced
    : { ...repriced, ...unclear(`It was too cheap at ${verdict.cost} gold, and no fair cost was found.`) };
}

/** Whether buying it won clearly, even at prices well above its cost. That needs no curve. */
function winsAboveCost(cost: number, scores: readonly BoughtScore[]): boolean {
  const dearer = scores.filter(({ price, isBought }) => isBought && price > cost * PRICES.tolerance);
  return scoreOf(dearer.map(({ score }) => score)).interval[0] > 0.5;
}

function losesAtLeastPrice(scores: readonly BoughtScore[]): boolean {
  const cheapest = scores.filter(({ price }) => price <= PRICES.least * Math.max(...PRICES.spread));
  return scoreOf(cheapest.map(({ score }) => score)).interval[1] < 0.5;
}

function withoutLevelPrice(cost: number, scores: readonly BoughtScore[]): PriceJudgement {
  const { score, interval } = scoreOf(scores.map((scored) => scored.score));
  const prices = [...new Set(scores.map(({ price }) => price))];
  const range = `at prices from ${Math.min(...prices)} to ${Math.max(...prices)} gold`;
  if (winsAboveCost(cost, scores))
    return {
      ...unclear(
        `It costs ${cost} gold, and is too cheap: the side that bought it scored ${percent(score)} ${range}. No fair cost was found.`,
      ),
      judgement: 'too-cheap',
    };
  if (interval[1] < 0.5 && (scores.length >= PRICES.leastMatches || losesAtLeastPrice(scores)))
    return unclear(
      `The side that had to buy it scored only ${percent(score)} ${range}. It is weak at any price, or our player makes poor use of it.`,
      'Watch a match, to see what the computer does with it. People use healers and transports better.',
    );
  return unclear(
    scores.length < PRICES.leastMatches
      ? TOO_FEW
      : `Its price made no clear difference: the side that had to buy it scored ${percent(score)} ${range}.`,
  );
}

/** No number is better than a wrong one. `scores` are those that the fit rests on. */
export function judgePrice(
  { cost, weapons }: Pick<UnitClass, 'cost' | 'weapons'>,
  fit: PriceFit,
  scores: readonly BoughtScore[],
): PriceJudgement {
  if (scores.length < LEAST_JUDGED) return unclear(TOO_FEW);
  const fairCost = asCost(fit.levelPrice, Math.round);
  const interval: Interval = [asCost(fit.interval[0], Math.floor), asCost(fit.interval[1], Math.ceil)];
  const nearest = scores.filter(({ price }) => factorBetween(price, fairCost) <= Math.max(...PRICES.spread));
  const bought = meanOf((nearest.length > 0 ? nearest : scores).map(({ isBought }) => Number(isBought)));
  const isSeldomBought = bought < PRICES.leastBought;
  if (isSeldomBought && !winsAboveCost(cost, scores))
    return unclear(`Our player bought it in only ${percent(bought)} of the matches that would tell its worth.`);
  if (!fit.falls || fairCost <= PRICES.least || fairCost >= PRICES.most) return withoutLevelPrice(cost, scores);
  if (weapons.length === 0 && fairCost * PRICES.tolerance < cost)
    return unclear(
      'It has no weapon, and our player got less than its cost out of it. People may make better use of it.',
    );
  return {
    ...withFairCost(cost, fairCost, interval),
    caveats: isSeldomBought
      ? ['At that price a side can seldom afford it on these maps, so it may be worth more.']
      : [],
  };
}
