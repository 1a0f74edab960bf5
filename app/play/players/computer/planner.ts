import type { Random } from '../../../support/random.ts';
import { canStrike, fightOf } from '../../board/forecast/fights.ts';
import type { Piece, Position } from '../../board/forecast/position.ts';
import type { Cell } from '../../board/ground.ts';
import { distance } from '../../board/tiles.ts';
import { type Action, actionOf, hasRoomFor, imagine } from './actions.ts';
import { type Appraisal, VICTORY, areEnemies, isFreeToCapture } from './appraisal.ts';
import { type Goal, Goals, turnsFrom } from './goals.ts';
import type { Side } from './side.ts';
import type { Style } from './style.ts';
import { Threats } from './threats.ts';
import { bestTrip, isDock, isWorthCarrying, liftBy, meetingWith } from './transport.ts';
import { T } from './tune.ts';

/** Plans a turn one unit at a time, each doing what looks best for it: attacks and captures first, and then moves. */
export class Planner {
  readonly actions: Action[] = [];
  private readonly appraisal: Appraisal;
  private readonly goals: Goals;
  private knownThreats?: Threats;

  /** The position changes as the plan grows. */
  constructor(
    readonly position: Position,
    private readonly side: Side,
    private readonly style: Style,
    private readonly random: Random,
  ) {
    this.appraisal = side.appraisal;
    this.goals = new Goals(position, side.appraisal, side.team);
  }

  take(action: Action): void {
    this.actions.push(action);
    imagine(this.position, this.appraisal, action);
  }

  /** The commander comes last, when it is known what stands around it. */
  planOrders(): void {
    const [vital, others] = [this.ready(true), this.ready(false)];
    this.planClashes(others);
    const isInFront = ({ stats }: Piece): boolean => stats.minRange === 1;
    this.planMoves(others.filter(isInFront));
    this.knownThreats = undefined;
    this.planMoves(others.filter((piece) => !isInFront(piece)));
    for (const piece of vital) {
      this.knownThreats = this.threatsWithout(piece);
      const [clash, move] = [this.bestClash(piece), this.bestMove(piece)];
      const action = clash && clash.gain > this.gainOfStaying(piece, move) ? clash : move;
      if (action) this.take(action);
    }
  }

  /** The best comes first. Each changes what the others are worth, so a unit's is looked for again before it is taken. */
  planClashes(pieces: readonly Piece[]): void {
    const options = pieces.map((piece) => ({ piece, action: this.worthwhileClash(piece), asOf: this.actions.length }));
    for (let round = 0; round < 2; round++) {
      for (;;) {
        let best: (typeof options)[number] | undefined;
        for (const option of options)
          if (option.action && option.action.gain > (best?.action?.gain ?? -Infinity)) best = option;
        if (!best?.action) break;
        const isFresh = best.asOf === this.actions.length;
        if (isFresh) this.take(best.action);
        best.action = isFresh ? undefined : this.worthwhileClash(best.piece);
        best.asOf = this.actions.length;
      }
      // A death may have opened a way, or left a building free.
      for (const option of round === 0 ? options : [])
        if (option.piece.isReady && option.asOf < this.actions.length)
          Object.assign(option, { action: this.worthwhileClash(option.piece), asOf: this.actions.length });
    }
  }

  ready(isVital: boolean): Piece[] {
    return this.position.pieces.filter((piece) => {
      const role = this.appraisal.roleOf(piece.stats);
      return this.side.canOrder(piece) && role.isVital === isVital && (role.canMove || role.attackVerb !== undefined);
    });
  }

  /** All the attacks and captures that a unit can make. */
  clashesOf(piece: Piece, each: (to: Cell, target: Piece, gain: number) => void): void {
    const { position, side, appraisal } = this;
    const { stats, cell, health } = piece;
    const { canCapture } = appraisal.roleOf(stats);
    const reach = stats.moveRange + Math.max(stats.maxRange, 1);
    let stops: Cell[] | undefined;
    for (const target of position.pieces) {
      if (distance(cell, target.cell) > reach) continue;
      const captures = canCapture && isFreeToCapture(target) && side.allows(piece, 'capture', target.cell.index);
      if (!captures && !(areEnemies(piece, target) && side.mayAttack(piece, target))) continue;
      for (const to of (stops ??= position.stopsOf(piece))) {
        const away = distance(to, target.cell);
        if (captures && away === 1) {
          each(to, target, appraisal.worth(target, health / 2) * T.captureGain - this.riskAt(piece, to, health));
        } else if (
          !captures &&
          away <= stats.maxRange &&
          canStrike(stats, to, target.stats, target.cell, to !== cell)
        ) {
          const { attackerHealth, defenderHealth } = fightOf(position, piece, to, target);
          const gain =
            appraisal.loss(target, target.health, defenderHealth) * this.urgencyOf(target) -
            appraisal.loss(piece, health, attackerHealth);
          each(to, target, gain - this.riskAt(piece, to, attackerHealth, target, defenderHealth));
        }
      }
    }
  }

  /** What a unit is expected to lose on a cell, in the enemy's turn. */
  riskAt(piece: Piece, cell: Cell, health: number, struck?: Piece, healthOfStruck?: number): number {
    const damage = health > 0 ? this.threats.damageTo(piece, cell, health, struck, healthOfStruck) : 0;
    if (damage === 0) return 0;
    const { appraisal, style } = this;
    if (!appraisal.roleOf(piece.stats).isVital) return style.caution * appraisal.loss(piece, health, health - damage);
    // Critical hits may make it more.
    const worst = damage * T.margin;
    const loss = appraisal.loss(piece, health, Math.max(health - damage, 1)) * T.vitalCaution;
    return worst < health ? loss : loss + (VICTORY / 200) * (worst / health);
  }

  /** No other unit then goes for the same free building. */
  claimGoal(piece: Piece): Goal | undefined {
    const goal = this.goalOf(piece);
    if (goal) this.goals.claim(goal);
    return goal;
  }

  private goalOf(piece: Piece): Goal | undefined {
    const { position, goals, appraisal, side } = this;
    const { canBoard, canCarry, attackVerb, canCapture, isVital } = appraisal.roleOf(piece.stats);
    const [passenger] = piece.passengers;
    if (passenger) return bestTrip(position, goals, piece, passenger);
    let best = goals.onFoot(piece);
    const consider = (goal: Goal | undefined): void => {
      if (goal && goal.appeal > (best?.appeal ?? 0)) best = goal;
    };
    if (canCarry && !best)
      for (const other of position.pieces)
        if (this.wantsLift(other, piece)) consider(meetingWith(position, piece, other));
    if (canBoard && !isVital)
      for (const other of position.pieces)
        if (
          other.stats.unitClass.loadCapacity > 0 &&
          side.owns(other) &&
          appraisal.roleOf(other.stats).canCarry &&
          hasRoomFor(other, piece)
        )
          consider(liftBy(position, goals, other, piece));
    return best ?? (attackVerb === undefined && !canCapture && !canCarry ? goals.company(piece) : undefined);
  }

  /** What it is worth to a unit to be a turn nearer to its goal. */
  worthOfATurn({ stats, passengers }: Piece): number {
    const { value, isVital } = this.appraisal.roleOf(stats);
    return this.style.haste * ((isVital ? T.vitalHaste : value) + T.baseHaste * (1 + passengers.length));
  }

  private get threats(): Threats {
    const { position, appraisal, side } = this;
    return (this.knownThreats ??= new Threats(position, appraisal, side.team, position.pieces.filter((piece) => side.canOrder(piece))));
  }

  /** A unit does not shield the cells behind it from what threatens itself, and weak friends may be killed to get at it. */
  private threatsWithout(piece: Piece): Threats {
    const bare = this.position.copy();
    for (const other of bare.pieces)
      if (other.id === piece.id || (other.team === piece.team && other.health < T.weak && other.stats.moveRange > 0))
        bare.remove(other);
    return new Threats(bare, this.appraisal, this.side.team, [piece]);
  }

  /** More than 1 for an enemy that threatens the stronghold. */
  private urgencyOf(enemy: Piece): number {
    return this.goals.homes.some((home) => this.threats.threatens(enemy, home)) ? T.urgency : 1;
  }

  private wantsLift(passenger: Piece, carrier: Piece): boolean {
    const { canBoard, isVital } = this.appraisal.roleOf(passenger.stats);
    return (
      canBoard &&
      !isVital &&
      this.side.owns(passenger) &&
      hasRoomFor(carrier, passenger) &&
      isWorthCarrying(this.position, this.goals, carrier, passenger)
    );
  }

  private noise(): number {
    return this.style.noise === 0 ? 0 : this.random.next() * this.style.noise;
  }

  private bestClash(piece: Piece): Action | undefined {
    let best: Action | undefined;
    this.clashesOf(piece, (to, target, exact) => {
      const gain = exact + this.noise();
      if (gain > (best?.gain ?? -Infinity))
        best = actionOf(isFreeToCapture(target) ? 'capture' : 'attack', piece, to, target.cell, gain);
    });
    return best;
  }

  private worthwhileClash(piece: Piece): Action | undefined {
    const clash = this.bestClash(piece);
    return clash && clash.gain > -T.stayRisk * this.riskAt(piece, piece.cell, piece.health) - T.eager
      ? clash
      : undefined;
  }

  private gainOfStaying(piece: Piece, move: Action | undefined): number {
    return -this.riskAt(piece, move?.to ?? piece.cell, piece.health);
  }

  private planMoves(pieces: readonly Piece[]): void {
    for (const piece of pieces) {
      const action = piece.isReady && piece.health > 0 ? this.bestMove(piece) : undefined;
      if (action) this.take(action);
    }
  }

  private bestMove(piece: Piece): Action | undefined {
    const { position, side } = this;
    if (!this.appraisal.roleOf(piece.stats).canMove) return undefined;
    const goal = this.claimGoal(piece);
    const stops = position.stopsOf(piece);
    const transfer = goal && this.transferOf(piece, goal, stops);
    if (transfer) return transfer;
    const worthOfATurn = this.worthOfATurn(piece);
    let [best, bestScore] = [piece.cell, -Infinity];
    for (const cell of stops) {
      const turns = goal ? turnsFrom(piece, cell, goal.costs) : 0;
      const upperBound = this.noise() - worthOfATurn * turns - (this.blocksRecruiting(cell) ? T.block : 0);
      const score = upperBound > bestScore ? upperBound - this.riskAt(piece, cell, piece.health) : upperBound;
      if (score > bestScore && side.allows(piece, 'move', cell.index)) [best, bestScore] = [cell, score];
    }
    return actionOf('move', piece, best, best);
  }

  private blocksRecruiting({ neighbours }: Cell): boolean {
    for (const cell of neighbours) {
      const other = this.position.at(cell);
      if (other?.stats.unitClass.isStructure && this.side.owns(other) && this.appraisal.roleOf(other.stats).canRecruit)
        return true;
    }
    return false;
  }

  /** Getting on a carrier or putting a passenger down, if that is the goal and it is in reach. */
  private transferOf(piece: Piece, { target, costs }: Goal, stops: readonly Cell[]): Action | undefined {
    const { position, side } = this;
    const [passenger] = piece.passengers;
    if (!passenger) {
      const isLift =
        target.team === piece.team && hasRoomFor(target, piece) && side.allows(piece, 'load', target.cell.index);
      const beside = isLift ? stops.find((cell) => distance(cell, target.cell) === 1) : undefined;
      return beside && actionOf('load', piece, beside, target.cell);
    }
    const onFoot = this.goals.costsToGetAt(passenger, target);
    const drops = stops
      .filter((cell) => turnsFrom(piece, cell, costs) === 0 && isDock(piece, passenger, cell))
      .flatMap((dock) =>
        dock.neighbours
          .filter(
            (cell) =>
              (position.at(cell) ?? piece) === piece &&
              passenger.routes.canStopAt(cell) &&
              side.allows(piece, 'unload', cell.index),
          )
          .map((cell) =>
            actionOf(
              'unload',
              piece,
              dock,
              cell,
              -100 * turnsFrom(passenger, cell, onFoot) - this.riskAt(piece, dock, piece.health),
            ),
          ),
      );
    return drops.filter(({ gain }) => gain > -Infinity).sort((a, b) => b.gain - a.gain)[0];
  }
}
