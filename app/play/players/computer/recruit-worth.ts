import { groupBy, sumOf } from '../../../pure/collections.ts';
import { lazy } from '../../../support/memo.ts';
import { ClassStats } from '../../board/forecast/class-stats.ts';
import { Piece } from '../../board/forecast/position.ts';
import type { Position } from '../../board/forecast/position.ts';
import { isFreeToCapture } from './appraisal.ts';
import { Goals, turnsFrom } from './goals.ts';
import { Side } from './side.ts';
import { Transport } from './transport.ts';

/** How much an enemy that is no ordinary unit counts among those that a recruit will meet. */
const SHARES = { ofBuilding: 0.15, ofVital: 0.7 };
/** A unit that strikes from afar is seldom struck. */
const FOR_RANGE = { mobile: 7, stationary: 3 };
/** Each unit is taken to suffer at least this from an average enemy. */
const LEAST_TAKEN = 0.1;
/** From strength to gold. */
const STRENGTH = { power: 0.45, gold: 4 };
/** Of its worth, which a class would lose if the whole army were of it. */
const FOR_SAMENESS = 0.6;
const WORTH = { ofCaptor: 350, ofCarrier: 500 };
const FIGHTERS_FOR_A_HELPER = 5;

/** What a new unit would be worth to a side, in gold, against the enemies that it sees. */
export class RecruitWorth {
  private readonly army: Piece[] = [];
  private readonly worths = new Map<ClassStats, number>();

  /** The oldest of each class stands for all, as the one that has come furthest. */
  private readonly enemyClasses = lazy(() =>
    Array.from(
      groupBy(this.enemies, ({ stats }) => stats),
      ([stats, all]) => {
        const { value, isVital } = this.side.appraisal.roleOf(stats);
        const shareOf = ({ health }: Piece): number =>
          stats.unitClass.isStructure
            ? SHARES.ofBuilding
            : isVital
              ? SHARES.ofVital
              : (health / 100) * Math.sqrt(value / 300);
        return { enemy: all[0], value, share: sumOf(all, shareOf) };
      },
    ),
  );

  constructor(
    private readonly position: Position,
    private readonly side: Side,
    private readonly goals: Goals,
    private readonly enemies: readonly Piece[],
  ) {
    for (const piece of position.pieces)
      if (side.owns(piece) && piece.stats.moveRange > 0) this.army.push(piece, ...piece.passengers);
  }

  of(recruit: Piece): number {
    let worth = this.worths.get(recruit.stats);
    if (worth === undefined) {
      const fellows = this.army.filter(({ stats }) => stats === recruit.stats).length;
      const asFighter = this.worthInBattle(recruit) * (1 - (FOR_SAMENESS * fellows) / (this.army.length + 2));
      worth = Math.max(asFighter + this.worthOfCapturing(recruit), this.worthOfServices(recruit, fellows));
      this.worths.set(recruit.stats, worth);
    }
    return worth;
  }

  /** An army's strength goes by the square of its size, so a unit is worth about the root of what it deals over what it takes. */
  private worthInBattle(recruit: Piece): number {
    const { appraisal } = this.side;
    const { stats } = recruit;
    const { attackVerb, value: price } = appraisal.roleOf(stats);
    if (attackVerb === undefined) return 0;
    let [dealt, taken, weight] = [0, 0, 0];
    for (const { enemy, share, value } of this.enemyClasses()) {
      const damage = Math.min(stats.against(enemy.stats).usual, 1);
      const isInReach =
        damage > 0 && turnsFrom(recruit, recruit.cell, this.goals.costsToGetAt(recruit, enemy)) < Infinity;
      if (isInReach) dealt += share * damage * Math.min(value, 1000);
      taken += share * Math.min(enemy.stats.striker.against(stats).usual, 1);
      weight += share;
    }
    if (dealt === 0) return 0;
    const range = stats.maxRange > 1 ? (stats.canMoveAndAttack ? FOR_RANGE.mobile : FOR_RANGE.stationary) : 1;
    const strength = (dealt / (taken + weight * LEAST_TAKEN)) * range * (stats.moveRange / 4);
    // Its price says something too, of all that this leaves out.
    return Math.sqrt(STRENGTH.gold * strength ** STRENGTH.power * price);
  }

  private worthOfCapturing(recruit: Piece): number {
    const { appraisal } = this.side;
    if (!appraisal.roleOf(recruit.stats).canCapture) return 0;
    const free = this.position.pieces.filter(isFreeToCapture).length;
    const captors = sumOf(this.army, ({ stats }) => Number(appraisal.roleOf(stats).canCapture));
    return WORTH.ofCaptor * Math.min(Math.max(free / 2 + 2 - captors, 0) / 2, 1);
  }

  /** Of a carrier that somebody needs, or now and then of a unit whose verbs we cannot judge beforehand. */
  private worthOfServices(recruit: Piece, fellows: number): number {
    const { position, goals, army } = this;
    const { appraisal } = this.side;
    const { canCarry, attackVerb, otherVerbs, value } = appraisal.roleOf(recruit.stats);
    if (canCarry) {
      const hasOne = army.some(({ stats }) => appraisal.roleOf(stats).canCarry);
      const newest = army.findLast(({ stats }) => appraisal.roleOf(stats).canCapture);
      return !hasOne && newest && new Transport(position, this.side, goals).isWorthCarrying(recruit, newest)
        ? WORTH.ofCarrier
        : 0;
    }
    const isHelper = attackVerb === undefined && otherVerbs.some(({ id }) => this.isOfTheMod(id));
    return isHelper && army.length >= (fellows + 1) * FIGHTERS_FOR_A_HELPER ? value : 0;
  }

  private isOfTheMod(verb: string): boolean {
    return this.position.table.battle.catalogue.playset.config.verb.get(verb)?.isNew ?? false;
  }
}
