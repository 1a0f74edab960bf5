import { NEUTRAL } from '../../../mod/maps/model.ts';
import type { ClassStats } from '../../board/forecast/class-stats.ts';
import { Piece, type Position } from '../../board/forecast/position.ts';
import type { Cell } from '../../board/ground.ts';
import { type Action, actionOf, imagine } from './actions.ts';
import { Goals } from './goals.ts';
import { RecruitWorth } from './recruit-worth.ts';
import type { Side } from './side.ts';

/** A class on which a side must spend a share of its gold, from 0 to 1, whatever it thinks of it. */
export interface Favourite {
  class: string;
  share: number;
}

/** What a side has bought so far. */
export interface Spending {
  favourite?: Favourite;
  gold: number;
  goldOnFavourite: number;
  units: number;
  favourites: number;
}

export function noteSpending(spending: Spending, { unitClass }: ClassStats, price: number): void {
  spending.gold += price;
  spending.units++;
  if (unitClass.id !== spending.favourite?.class) return;
  spending.goldOnFavourite += price;
  spending.favourites++;
}

/** Shares of the favourite's price: once so much is owed to it, it is bought if it can be, and then saved up for. */
const OWED = { toBuy: 0.5, toSave: 0.8 };
const SHARE_SPENT_WHILE_SAVING = 0.2;
/** Of all recruits. A cheap favourite must not take up every building, or it would do worse the less it costs. */
const MOST_FAVOURITES = 0.6;
/** In worth for each gold. Below it, gold is kept for the next turn. */
const LEAST_YIELD = 0.2;

interface Offer {
  /** As it would stand on the board. */
  recruit: Piece;
  price: number;
  worth: number;
}

interface Shop {
  building: Piece;
  offers: Offer[];
  chosen?: Offer;
}

/** Decides what the buildings of one side recruit in one turn. */
export class Recruiter {
  private readonly goals: Goals;
  private readonly enemies: Piece[];
  private readonly worth: RecruitWorth;

  constructor(
    private readonly position: Position,
    private readonly side: Side,
    private readonly spending: Spending,
    /** A factor near 1, drawn anew each time. */
    private readonly misjudgement: () => number,
  ) {
    this.goals = new Goals(position, side.appraisal, side.team);
    this.enemies = position.pieces.filter(({ team, player }) => team !== side.team && player !== NEUTRAL);
    this.worth = new RecruitWorth(position, side, this.goals, this.enemies);
  }

  /** `classesOf` gives what a building may recruit. The position changes by what is bought. */
  plan(classesOf: (building: Piece) => ClassStats[]): Action[] {
    const { position, side } = this;
    const gold = position.gold[side.player] ?? 0;
    const nearness = ({ cell }: Piece): number =>
      this.enemies.reduce((least, enemy) => Math.min(least, cell.stepsTo(enemy.cell)), 999);
    const shops = position.pieces
      .filter((piece) => side.canOrder(piece) && side.appraisal.roleOf(piece.stats).canRecruit)
      .sort((a, b) => nearness(a) - nearness(b))
      .map((building): Shop => ({
        building,
        offers: this.offersAt(building, classesOf(building), gold),
        chosen: undefined,
      }));
    const left = this.buyFavourites(shops, gold);
    this.buyBest(
      shops.filter(({ chosen }) => !chosen),
      left,
    );
    return shops.flatMap(({ building, chosen }) => {
      const cell = chosen && this.cellFor(building, chosen.recruit);
      if (!cell) return [];
      const action = actionOf('recruit', building, building.cell, cell, chosen.worth, chosen.recruit.stats);
      imagine(position, side.appraisal, action);
      return action;
    });
  }

  private offersAt(building: Piece, classes: readonly ClassStats[], gold: number): Offer[] {
    const { position, side } = this;
    const free = building.cell.neighbours.filter((cell) => !position.at(cell));
    const offers: Offer[] = [];
    for (const stats of classes) {
      const { price } = side.appraisal.roleOf(stats);
      // The favourite may be saved up for.
      if (price > gold && stats.unitClass.id !== this.spending.favourite?.class) continue;
      const routes = position.ground.routesOf(stats.unitClass);
      const cell = free.find((next) => routes.canStopAt(next));
      if (cell && side.allows(building, 'recruit', stats.index))
        offers.push({ recruit: new Piece(-1, stats, routes, building.player, building.team, cell), price, worth: 0 });
    }
    return offers;
  }

  /** Gives the gold that is left for others. */
  private buyFavourites(shops: readonly Shop[], gold: number): number {
    const { favourite, ...spent } = this.spending;
    let left = gold;
    for (const shop of favourite ? shops : []) {
      const offer = shop.offers.find(({ recruit }) => recruit.stats.unitClass.id === favourite?.class);
      const owed = (favourite?.share ?? 0) * (spent.gold + gold) - spent.goldOnFavourite;
      const hasEnough = spent.favourites > spent.units * MOST_FAVOURITES;
      shop.offers = shop.offers.filter((other) => other !== offer);
      if (!offer || hasEnough || owed < offer.price * OWED.toBuy) continue;
      if (offer.price > left) return owed < offer.price * OWED.toSave ? left : left * SHARE_SPENT_WHILE_SAVING;
      shop.chosen = offer;
      left -= offer.price;
      spent.goldOnFavourite += offer.price;
      spent.favourites++;
    }
    return left;
  }

  /** Step by step, the change that gains most for its gold. */
  private buyBest(shops: readonly Shop[], gold: number): void {
    for (const shop of shops) {
      shop.offers = shop.offers.filter(({ price }) => price <= gold);
      for (const offer of shop.offers) offer.worth = this.worth.of(offer.recruit) * this.misjudgement();
    }
    for (let left = gold; ;) {
      let best: { shop: Shop; offer: Offer; extra: number; yield: number } | undefined;
      for (const shop of shops) {
        const { price = 0, worth = 0 } = shop.chosen ?? {};
        for (const offer of shop.offers) {
          const extra = offer.price - price;
          const gain = (offer.worth - worth) / Math.max(extra, 1);
          if (extra <= left && gain > (best?.yield ?? LEAST_YIELD)) best = { shop, offer, extra, yield: gain };
        }
      }
      if (!best) return;
      best.shop.chosen = best.offer;
      left -= best.extra;
    }
  }

  /** The one nearest to what it will go for. */
  private cellFor(building: Piece, recruit: Piece): Cell | undefined {
    const costs = this.goals.onFoot(recruit)?.costs;
    const free = building.cell.neighbours.filter((cell) => !this.position.at(cell) && recruit.routes.canStopAt(cell));
    return free.sort((a, b) =>
      costs ? Math.min(costs[a.index] ?? 0, 999) - Math.min(costs[b.index] ?? 0, 999) : 0,
    )[0];
  }
}
