import { groupBy, sumOf } from '../../../pure/collections.ts';
import { lazy } from '../../../support/memo.ts';
import { compareBytewise } from '../../../support/order.ts';
import type { Random } from '../../../support/random.ts';
import type { ClassStats } from '../../board/forecast/class-stats.ts';
import { Piece, type Position } from '../../board/forecast/position.ts';
import type { Cell } from '../../board/ground.ts';
import { distance } from '../../board/tiles.ts';
import { type Action, actionOf, hasRoomFor, imagine } from './actions.ts';
import { areEnemies, isFreeToCapture } from './appraisal.ts';
import { Goals, turnsFrom } from './goals.ts';
import type { Side } from './side.ts';
import { isWorthCarrying } from './transport.ts';
import { T } from './tune.ts';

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
  private readonly army: Piece[];
  private readonly worths = new Map<ClassStats, number>();

  constructor(
    private readonly position: Position,
    private readonly side: Side,
    private readonly spending: Spending,
    private readonly random: Random,
  ) {
    const own = position.pieces.filter((piece) => side.owns(piece));
    this.goals = new Goals(position, side.appraisal, side.team);
    this.enemies = position.pieces.filter((piece) => own[0] && areEnemies(own[0], piece));
    this.army = own.flatMap((piece) => (piece.stats.moveRange > 0 ? [piece, ...piece.passengers] : []));
  }

  /** The oldest of each class stands for all, as the one that has come furthest. */
  private readonly enemyClasses = lazy(() =>
    Array.from(groupBy(this.enemies, ({ stats }) => stats), ([stats, all]) => {
      const { value, isVital } = this.side.appraisal.roleOf(stats);
      const shareOf = ({ health }: Piece): number =>
        stats.unitClass.isStructure ? T.wBuilding : isVital ? T.wVital : (health / 100) * Math.sqrt(value / 300);
      return { enemy: all[0], value, share: sumOf(all, shareOf) };
    }),
  );

  /** `classesOf` gives what a building may recruit. The position changes by what is bought. */
  plan(classesOf: (building: Piece) => ClassStats[]): Action[] {
    const { position, side } = this;
    const gold = position.gold[side.player] ?? 0;
    const nearness = ({ cell }: Piece): number =>
      Math.min(...this.enemies.map((enemy) => distance(cell, enemy.cell)), 999);
    const shops = position.pieces
      .filter((piece) => side.canOrder(piece) && side.appraisal.roleOf(piece.stats).canRecruit)
      .sort((a, b) => nearness(a) - nearness(b))
      .map((building): Shop => ({ building, offers: this.offersAt(building, classesOf(building)) }));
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

  private offersAt(building: Piece, classes: ClassStats[]): Offer[] {
    const { position, side } = this;
    return classes
      .toSorted((a, b) => compareBytewise(a.unitClass.id, b.unitClass.id))
      .flatMap((stats) => {
        const routes = position.ground.routesOf(stats.unitClass);
        const cell = building.cell.neighbours.find((next) => !position.at(next) && routes.canStopAt(next));
        if (!cell || !side.allows(building, 'recruit', stats.index)) return [];
        return {
          recruit: new Piece(-1, stats, routes, building.player, building.team, cell),
          price: side.appraisal.roleOf(stats).price,
          worth: 0,
        };
      });
  }

  /** Gives the gold that is left for others. */
  private buyFavourites(shops: readonly Shop[], gold: number): number {
    const { favourite, ...spent } = this.spending;
    let left = gold;
    for (const shop of favourite ? shops : []) {
      const offer = shop.offers.find(({ recruit }) => recruit.stats.unitClass.id === favourite?.class);
      const owed = (favourite?.share ?? 0) * (spent.gold + gold) - spent.goldOnFavourite;
      // A cheap one must not take up every building, or it would do worse the less it costs.
      const hasEnough = spent.favourites > spent.units * T.favSlots;
      shop.offers = shop.offers.filter((other) => other !== offer);
      if (!offer || hasEnough || owed < offer.price * T.owedBuy) continue;
      if (offer.price > left) return owed < offer.price * T.owedSave ? left : left * T.saveSpend;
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
      for (const offer of shop.offers)
        offer.worth = this.worthOf(offer.recruit) * Math.exp((this.random.next() - 0.5) * T.whim);
    }
    for (let left = gold; ;) {
      let best: { shop: Shop; offer: Offer; extra: number; yield: number } | undefined;
      for (const shop of shops) {
        const { price = 0, worth = 0 } = shop.chosen ?? {};
        for (const offer of shop.offers) {
          const extra = offer.price - price;
          const gain = (offer.worth - worth) / Math.max(extra, 1);
          if (extra <= left && gain > (best?.yield ?? T.leastYield)) best = { shop, offer, extra, yield: gain };
        }
      }
      if (!best) return;
      best.shop.chosen = best.offer;
      left -= best.extra;
    }
  }

  private worthOf(recruit: Piece): number {
    let worth = this.worths.get(recruit.stats);
    if (worth === undefined) {
      const fellows = this.army.filter(({ stats }) => stats === recruit.stats).length;
      const asFighter = this.worthInBattle(recruit) * (1 - (T.variety * fellows) / (this.army.length + 2));
      worth = Math.max(asFighter + this.worthOfCapturing(recruit), this.worthOfServices(recruit, fellows));
      this.worths.set(recruit.stats, worth);
    }
    return worth;
  }

  /** An army's strength goes by the square of its size, so a unit is worth the root of what it deals over what it takes. */
  private worthInBattle(recruit: Piece): number {
    const { appraisal } = this.side;
    const { stats } = recruit;
    const { attackVerb, price } = appraisal.roleOf(stats);
    if (attackVerb === undefined) return 0;
    let [dealt, taken, weight] = [0, 0, 0];
    for (const { enemy, share, value } of this.enemyClasses()) {
      const damage = Math.min(stats.against(enemy.stats).usual, 1);
      const isInReach = damage > 0 && turnsFrom(recruit, recruit.cell, this.goals.costsToGetAt(recruit, enemy)) < Infinity;
      if (isInReach) dealt += share * damage * Math.min(value, 1000);
      taken += share * Math.min(enemy.stats.striker.against(stats).usual, 1);
      weight += share;
    }
    if (dealt === 0) return 0;
    const range = stats.maxRange > 1 ? (stats.canMoveAndAttack ? T.ranged : T.artillery) : 1;
    const strength = (dealt / (taken + weight * T.tough)) * range * (stats.moveRange / 4) ** T.speed;
    return (T.scale * strength ** T.power) ** (1 - T.prior) * price ** T.prior;
  }

  private worthOfCapturing(recruit: Piece): number {
    const { appraisal } = this.side;
    if (!appraisal.roleOf(recruit.stats).canCapture) return 0;
    const free = this.position.pieces.filter(isFreeToCapture).length;
    const captors = sumOf(this.army, ({ stats }) => Number(appraisal.roleOf(stats).canCapture));
    return T.captor * Math.min(Math.max(free / 2 + 2 - captors, 0) / 2, 1);
  }

  /** Of a carrier that somebody needs, or now and then of a unit whose verbs we cannot judge beforehand. */
  private worthOfServices(recruit: Piece, fellows: number): number {
    const { position, goals, army } = this;
    const { appraisal } = this.side;
    const { canCarry, attackVerb, otherVerbs, price } = appraisal.roleOf(recruit.stats);
    if (canCarry) {
      const needsIt = (passenger: Piece): boolean => {
        const { canBoard, isVital, canCapture } = appraisal.roleOf(passenger.stats);
        return (
          canBoard &&
          canCapture &&
          !isVital &&
          hasRoomFor(recruit, passenger) &&
          isWorthCarrying(position, goals, recruit, passenger)
        );
      };
      const hasOne = army.some(({ stats }) => appraisal.roleOf(stats).canCarry);
      const newest = army.findLast(({ stats }) => appraisal.roleOf(stats).canCapture);
      return !hasOne && newest && needsIt(newest) ? T.carrier : 0;
    }
    const isHelper = attackVerb === undefined && otherVerbs.some(({ id }) => this.isOfTheMod(id));
    return isHelper && army.length >= (fellows + 1) * T.perHelper ? price : 0;
  }

  private isOfTheMod(verb: string): boolean {
    return this.position.table.battle.catalogue.playset.config.verb.get(verb)?.isNew ?? false;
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
