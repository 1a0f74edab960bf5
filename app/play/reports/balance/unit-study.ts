import { groupBy, sumOf } from '../../../pure/collections.ts';
import { listOf } from '../../../pure/wording.ts';
import type { Catalogue } from '../../playset/catalogue.ts';
import type { UnitClass } from '../../playset/entries.ts';
import { faultCaveats, ownVerbsOf, verbCaveats, whyNoScore } from './caveats.ts';
import { expectedScore } from './price-fit.ts';
import { type BoughtScore, type PriceJudgement, judgePrice, unclear } from './price-judgement.ts';
import { PriceSearch } from './price-search.ts';
import {
  type Pairing,
  type Result,
  allPlayers,
  countIn,
  finished,
  judgedPlayers,
  judgedScore,
  nameOf,
  totalsOf,
  usesOf,
} from './results.ts';
import type { PriceTrial, Verdict } from './simulation.ts';
import { SkirmishStudy } from './skirmish-study.ts';
import { rounded, scoreOf } from './statistics.ts';
import { Study, variantAndVenue } from './study.ts';
import { PRICES } from './tuning.ts';
import { type Venue, venuesForUnit } from './venues.ts';

type PricedPairing = Pairing & { price: number };

const CURVE_POINTS = 25;

/** What a unit should cost: one side must buy it, the other may not, and its price moves until they draw level. */
export class UnitStudy extends Study<PricedPairing> {
  readonly title: string;
  readonly mostMatches: number;
  readonly skirmishes: SkirmishStudy;
  private readonly venues: Venue[];
  private readonly search = new PriceSearch<BoughtScore>();

  constructor(
    seed: number,
    private readonly catalogue: Catalogue,
    private readonly unitClass: UnitClass,
    venues: readonly Venue[],
  ) {
    super(seed);
    this.title = nameOf(catalogue, 'unitClass', unitClass.id);
    this.venues = venuesForUnit(venues, unitClass);
    this.mostMatches = this.venues.length > 0 ? PRICES.mostMatches : 0;
    this.skirmishes = new SkirmishStudy(seed, catalogue, unitClass);
  }

  override get isClear(): boolean {
    return this.search.isClear;
  }

  pairingAt(index: number): PricedPairing {
    const { id } = this.unitClass;
    const [price, venue] = variantAndVenue(index, this.search.prices, this.venues);
    const pairing = this.pairingOn(venue, index, {
      purpose: { kind: 'unit', id },
      sides: [{ favourite: { class: id, share: PRICES.share } }, { banned: id }],
      prices: { [id]: price },
      deed: `buys ${this.title} at ${price} gold`,
    });
    return { ...pairing, price };
  }

  override add(round: readonly Result<PricedPairing>[]): void {
    super.add(round);
    this.search.add(
      finished(round).map((result) => ({
        price: result.price,
        score: judgedScore(result),
        isBought: countIn(judgedPlayers(result), 'recruited', this.unitClass.id) > 0,
      })),
    );
  }

  verdict(freePlay: readonly Result[]): Verdict {
    const { catalogue, unitClass, results } = this;
    const { caveats = [], ...judged } = this.judgement();
    const trials = this.trials();
    return {
      ...{ class: unitClass.id, name: this.title, cost: unitClass.cost, ...judged },
      caveats: [
        ...caveats,
        ...verbCaveats(catalogue, unitClass, results.flatMap(judgedPlayers)),
        ...faultCaveats(results),
      ],
      isSettled: this.isOver,
      matches: results.length,
      trials,
      curve: judged.fairCost === null ? [] : this.curve(),
      freePlay: this.inFreePlay(freePlay),
      matchups: this.skirmishes.matchups(),
    };
  }

  private judgement(): PriceJudgement {
    const { fit, near } = this.search;
    if (this.venues.length === 0) return unclear(...this.whyNotRecruited());
    return fit ? judgePrice(this.unitClass, fit, near) : unclear(whyNoScore(this) ?? '');
  }

  private whyNotRecruited(): [reason: string, advice?: string] {
    const { catalogue, unitClass } = this;
    if (unitClass.isStructure) return ['It is a structure, which nobody buys.'];
    if (!unitClass.isRecruitable) return ['It is not for sale, so it has no price to judge.'];
    const buildings = [...catalogue.classes.values()].filter((other) =>
      catalogue.recruitsOf(other).includes(unitClass.id),
    );
    if (buildings.length === 0)
      return [
        'No building recruits it.',
        "Tick one under “Recruited at” on its page, or give it a tag from a building's recruitTags.",
      ];
    const names = listOf(
      buildings.map(({ id }) => nameOf(catalogue, 'unitClass', id)),
      { last: 'or', most: 3 },
    );
    return [
      `On none of these maps can both sides recruit it: each needs ${names}, beside ground that it can stand on.`,
      'Judge it on a map that has that.',
    ];
  }

  private trials(): PriceTrial[] {
    const byPrice = groupBy(finished(this.results), ({ price }) => price);
    return Array.from(byPrice, ([price, results]) => ({ price, ...scoreOf(results.map(judgedScore)) })).sort(
      (a, b) => a.price - b.price,
    );
  }

  private curve(): Verdict['curve'] {
    const { fit, near } = this.search;
    if (!fit) return [];
    const prices = near.map(({ price }) => price);
    const [least, most] = [prices.reduce((a, b) => Math.min(a, b)), prices.reduce((a, b) => Math.max(a, b))];
    return Array.from({ length: CURVE_POINTS }, (_, index) => {
      const price = Math.round(least * (most / least) ** (index / (CURVE_POINTS - 1)));
      return { price, score: rounded(expectedScore(fit, price)) };
    });
  }

  /** Only the maps count on which it could be of use. */
  private inFreePlay(freePlay: readonly Result[]): Verdict['freePlay'] {
    const { catalogue, unitClass, venues } = this;
    const results = freePlay.filter(({ plan: { start } }) =>
      venues.some(({ map }) => 'map' in start && start.map === map.name),
    );
    const players = allPlayers(results);
    const recruited = countIn(players, 'recruited', unitClass.id);
    const ofAll = sumOf(totalsOf(players, 'recruited'), ([, count]) => count);
    return {
      ...{ matches: results.length, recruited, share: rounded(recruited / Math.max(ofAll, 1)) },
      verbs: usesOf(
        catalogue,
        players,
        ownVerbsOf(catalogue, unitClass).map(({ id }) => id),
      ),
    };
  }
}
