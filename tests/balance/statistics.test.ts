import { describe, expect, it } from 'vitest';
import { standingOf } from '../../app/play/reports/balance/even-score.ts';
import { fitPrices } from '../../app/play/reports/balance/price-fit.ts';
import { atCost, judgePrice } from '../../app/play/reports/balance/price-judgement.ts';
import { PriceSearch } from '../../app/play/reports/balance/price-search.ts';
import { quantileOf, scoreOf } from '../../app/play/reports/balance/statistics.ts';
import { Random } from '../../app/support/random.ts';

const scores = (wins, draws, losses) => [...Array(wins).fill(1), ...Array(draws).fill(0.5), ...Array(losses).fill(0)];

/** Of a side whose unit is worth so much. */
const curve =
  (worth, slope = 1.5) =>
  (price) =>
    1 / (1 + (price / worth) ** slope);

/** Made-up matches, of which up to a fifth are draws. */
function scoreWith(chance, random) {
  const draws = 0.4 * Math.min(chance, 1 - chance);
  return random.chance(draws) ? 0.5 : Number(random.chance((chance - draws / 2) / (1 - draws)));
}

function searched(chanceAt, { matches = 600, seed = 0, isBought = () => true } = {}) {
  const [search, random] = [new PriceSearch(), new Random(`search ${seed}`)];
  for (let played = 0, size = 8; played < matches && !search.isClear; played += size, size = Math.min(size * 2, 96)) {
    const prices = Array.from({ length: size }, (_, index) => search.prices[index % 4]);
    search.add(
      prices.map((price) => ({ price, score: scoreWith(chanceAt(price), random), isBought: isBought(price) })),
    );
  }
  return search;
}

const judged = (cost, { fit, near }, weapons = ['sword']) => judgePrice({ cost, weapons }, fit, near);

describe('a score', () => {
  it("has Wilson's interval", () => {
    expect(scoreOf(scores(80, 0, 20))).toEqual({ score: 0.8, interval: [0.711, 0.867], matches: 100 });
    expect(scoreOf(scores(10, 0, 0)).interval).toEqual([0.722, 1]);
    expect(scoreOf([])).toEqual({ score: 0.5, interval: [0, 1], matches: 0 });
  });

  it('counts a draw as a half, which narrows the interval', () => {
    const [withDraws, without] = [scoreOf(scores(30, 40, 30)), scoreOf(scores(50, 0, 50))];
    expect(withDraws.score).toBe(0.5);
    expect(withDraws.interval[0]).toBeGreaterThan(without.interval[0]);
  });

  it.each([
    ['above', scores(70, 0, 30)],
    ['below', scores(30, 0, 70)],
    ['even', scores(205, 0, 195)],
    ['unclear', scores(24, 0, 16)],
    ['unclear', scores(8, 0, 0)],
    ['drawn', scores(5, 390, 5)],
  ])('stands %s', (standing, all) => expect(standingOf(all)).toBe(standing));

  it('is even at a quarter among four', () => expect(standingOf(scores(100, 0, 300), 0.25)).toBe('even'));
});

it('takes quantiles from the values themselves', () => {
  expect([0.25, 0.5, 0.75].map((share) => quantileOf([12, 9, 30, 10], share))).toEqual([9, 10, 12]);
});

describe('a fair cost', () => {
  it('lies between the prices that always win and those that always lose', () => {
    const all = [200, 300, 500, 800].flatMap((price) => Array(20).fill({ price, score: Number(price < 400) }));
    const { interval, falls } = fitPrices(all);
    expect([falls, interval[0] > 300, interval[1] < 500]).toEqual([true, true, true]);
  });

  it.each([50, 520, 6000])('is found for a unit worth %d', (worth) => {
    const { fairCost } = judged(100, searched(curve(worth), { matches: 1200 }));
    expect(Math.abs(Math.log(fairCost / worth))).toBeLessThan(0.15);
  });

  it('has an interval that holds the truth about 95 times in 100', () => {
    const fits = Array.from({ length: 100 }, (_, seed) => searched(curve(700), { seed, matches: 200 }).fit);
    const held = fits.filter(({ interval: [low, high] }) => low <= 700 && 700 <= high).length;
    expect(held).toBeGreaterThanOrEqual(90);
    expect(
      quantileOf(
        fits.map(({ interval: [low, high] }) => high / low),
        0.5,
      ),
    ).toBeLessThan(1.6);
  });

  it('is judged against the cost', () => {
    const search = searched(curve(500));
    expect([150, 500, 1500].map((cost) => judged(cost, search).judgement)).toEqual(['too-cheap', 'fair', 'too-dear']);
  });

  it('is not given from a handful of matches, however they went', () => {
    const search = searched((price) => Number(price < 1000), { matches: 24 });
    expect(judged(100, search)).toMatchObject({ judgement: 'unclear', fairCost: null, interval: null });
  });

  it('is sought at all the opening prices, whatever the first pair did', () => {
    const search = new PriceSearch();
    const opening = search.prices;
    search.add([0, 1].map(() => ({ price: opening[0], score: 1 })));
    expect(search.prices).toEqual(opening);
  });

  it('shows within 56 matches that a unit is far too cheap', () => {
    const verdicts = Array.from({ length: 20 }, (_, seed) =>
      judged(150, searched(curve(600, 2), { seed, matches: 56 })),
    );
    expect(verdicts.filter(({ judgement }) => judgement === 'too-cheap').length).toBeGreaterThanOrEqual(19);
  });

  it('still holds when the cost has been changed', () => {
    const verdict = { cost: 100, fairCost: 130, interval: [115, 145], judgement: 'too-cheap' };
    expect(atCost(verdict, 130)).toMatchObject({
      judgement: 'fair',
      playedCost: 100,
      summary: expect.stringContaining('costs 130'),
    });
    expect(atCost({ ...verdict, fairCost: null, interval: null }, 900).judgement).toBe('unclear');
  });

  it.each([
    ['a price that makes no difference', searched(() => 0.5), /no clear difference/],
    ['a side that loses at any price', searched(() => 0.2), /weak at any price/],
    ['a score that rises with the price', searched(curve(500, -1.5)), /had to buy it/],
    ['a unit that is not bought', searched(curve(900), { isBought: () => false }), /bought it in only 0%/],
  ])('has no figure for %s', (_, search, summary) => {
    expect(judged(20_000, search)).toMatchObject({
      judgement: 'unclear',
      fairCost: null,
      interval: null,
      summary: expect.stringMatching(summary),
    });
  });

  it('does not call a unit without a weapon too dear', () => {
    const search = searched(curve(100));
    expect([judged(400, search, []).judgement, judged(30, search, []).judgement]).toEqual(['unclear', 'too-cheap']);
  });

  it('calls a unit that wins at every price too cheap', () => {
    expect(
      judged(
        150,
        searched(() => 0.95),
      ),
    ).toMatchObject({ judgement: 'too-cheap', fairCost: null });
  });
});

it('calls a unit weak at any price from few matches only if it loses at the least price', () => {
  const summaryOf = (scoreAtLeast) => {
    const played = [25, 630].flatMap((price) =>
      Array.from({ length: 20 }, (_, index) => ({
        price,
        score: price === 25 ? scoreAtLeast(index) : 0,
        isBought: true,
      })),
    );
    return judgePrice({ cost: 250, weapons: [] }, { levelPrice: 25, interval: [25, 30], falls: false }, played).summary;
  };
  expect(summaryOf(() => 0)).toContain('weak at any price');
  expect(summaryOf((index) => index % 2)).toContain('Too few matches');
});
