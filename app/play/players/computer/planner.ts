import type { Random } from '../../../support/random.ts';
import { type Fight, canAttack, fightOf } from '../../board/forecast/fights.ts';
import type { Piece, Position } from '../../board/forecast/position.ts';
import type { Cell } from '../../board/ground.ts';
import { type Action, actionOf, imagine } from './actions.ts';
import { type Appraisal, areEnemies, isFreeToCapture } from './appraisal.ts';
import { type Goal, Goals, turnsFrom } from './goals.ts';
import { Risks } from './risks.ts';
import type { Side } from './side.ts';
import type { Style } from './style.ts';
import { Transport } from './transport.ts';

/** Of a building's worth. It is often lost again, and the captor stands idle. */
const SHARE_OF_A_CAPTURE = 0.3;
/** A unit attacks unless that is worse than this share of the risk of where it stands, and this much gold. */
const EAGERNESS = { share: 0.65, gold: 10 };
/** In gold, to stand where one of its own buildings would put a recruit. */
const COST_OF_BLOCKING = 15;
/** In gold, which haste multiplies: for any unit or passenger, and in place of a commander's value. */
const URGE = { ofAny: 250, ofCommander: 300 };

/** A unit's best attack or capture, as of when the plan had so many actions. */
interface ClashOption {
  piece: Piece;
  action: Action | undefined;
  asOf: number;
}

/** Plans a turn one unit at a time, each doing what looks best for it: attacks and captures first, and then moves. */
export class Planner {
  readonly actions: Action[] = [];
  readonly risks: Risks;
  private readonly appraisal: Appraisal;
  private readonly goals: Goals;
  private readonly reaches = new Map<Piece, Cell[]>();
  private readonly transport: Transport;

  /** The position changes as the plan grows. */
  constructor(
    readonly position: Position,
    private readonly side: Side,
    private readonly style: Style,
    private readonly random: Random,
  ) {
    this.appraisal = side.appraisal;
    this.goals = new Goals(position, side.appraisal, side.team);
    this.transport = new Transport(position, side, this.goals);
    this.risks = new Risks(position, side, style.caution);
  }

  take(action: Action): void {
    this.actions.push(action);
    const { pieces } = this.position;
    imagine(this.position, this.appraisal, action);
    // Friends let each other pass, so only a death or a capture opens a way.
    if (this.position.pieces === pieces && action.type !== 'capture') return;
    for (const piece of this.reaches.keys())
      if (piece.cell.stepsTo(action.target) <= piece.stats.moveRange / piece.routes.leastCost)
        this.reaches.delete(piece);
  }

  /** The commander comes last, when it is known what stands around it. */
  planOrders(): void {
    const [vital, others] = [this.ready(true), this.ready(false)];
    this.planClashes(others);
    const isInFront = ({ stats }: Piece): boolean => stats.minRange === 1;
    this.planMoves(others.filter(isInFront));
    this.risks.lookAgain();
    this.planMoves(others.filter((piece) => !isInFront(piece)));
    for (const piece of vital) {
      this.risks.lookAgainFor(piece);
      const [clash, move] = [this.bestClash(piece), this.bestMove(piece)];
      const action = clash && clash.gain > this.gainOfStaying(piece, move) ? clash : move;
      if (action) this.take(action);
    }
  }

  /** The best comes first. Each changes what the others are worth, so a unit's is looked for again before it is taken. */
  planClashes(pieces: readonly Piece[]): void {
    const options = pieces.map((piece) => ({ piece, action: this.worthwhileClash(piece), asOf: this.actions.length }));
    this.takeBestFirst(options);
    // A death may have opened a way, or left a building free.
    for (const option of options)
      if (option.piece.isReady && option.asOf < this.actions.length) this.reconsider(option);
    this.takeBestFirst(options);
  }

  ready(isVital: boolean): Piece[] {
    return this.position.pieces.filter((piece) => {
      const role = this.appraisal.roleOf(piece.stats);
      return this.side.canOrder(piece) && role.isVital === isVital && (role.canMove || role.attackVerb !== undefined);
    });
  }

  /** The attacks and captures that a unit can make. `each` may answer with a gain, and is then spared most that are worse. */
  clashesOf(piece: Piece, each: (to: Cell, target: Piece, gain: number) => number | undefined): void {
    const { position, side, appraisal, risks } = this;
    const { stats, cell, health } = piece;
    const { canCapture } = appraisal.roleOf(stats);
    const reach = (stats.canMoveAndAttack || canCapture ? stats.moveRange : 0) + Math.max(stats.maxRange, 1);
    let stops: Cell[] | undefined;
    let toBeat = -Infinity;
    for (const target of position.pieces) {
      if (target.team === piece.team || cell.stepsTo(target.cell) > reach) continue;
      const captures = canCapture && isFreeToCapture(target) && side.allows(piece, 'capture', target.cell.index);
      if (!captures && !(areEnemies(piece, target) && side.mayAttack(piece, target))) continue;
      for (const to of (stops ??= this.stopsOf(piece))) {
        if (to.stepsTo(target.cell) > (captures ? 1 : stats.maxRange)) continue;
        if (!captures && !canAttack(position, piece, to, target)) continue;
        const fight = captures ? undefined : fightOf(position, piece, to, target);
        const gain = fight
          ? this.gainOf(fight, piece, target)
          : appraisal.worth(target, health / 2) * SHARE_OF_A_CAPTURE;
        if (gain <= toBeat) continue;
        const risk = risks.at(piece, to, fight?.attackerHealth ?? health, fight && target, fight?.defenderHealth);
        toBeat = each(to, target, gain - risk) ?? toBeat;
      }
    }
  }

  /** No other unit then goes for the same free building. */
  claimGoal(piece: Piece): Goal | undefined {
    const goal = this.goalOf(piece);
    if (goal) this.goals.claim(goal);
    return goal;
  }

  private gainOf({ attackerHealth, defenderHealth }: Fight, piece: Piece, target: Piece): number {
    const { appraisal, risks, goals } = this;
    const dealt = appraisal.loss(target, target.health, defenderHealth);
    return (
      risks.worthOfStriking(target, dealt, defenderHealth, goals.homes) -
      appraisal.loss(piece, piece.health, attackerHealth)
    );
  }

  private goalOf(piece: Piece): Goal | undefined {
    const { goals, transport } = this;
    const { canCarry, attackVerb, canCapture } = this.appraisal.roleOf(piece.stats);
    const [passenger] = piece.passengers;
    if (passenger) return transport.tripFor(piece, passenger);
    const onFoot = goals.onFoot(piece);
    if (canCarry) return onFoot ?? transport.pickUpFor(piece);
    const lift = transport.liftFor(piece);
    if (lift && lift.appeal > (onFoot?.appeal ?? 0)) return lift;
    return onFoot ?? (attackVerb === undefined && !canCapture ? goals.company(piece) : undefined);
  }

  /** What it is worth to a unit to be a turn nearer to its goal. */
  worthOfATurn({ stats, passengers }: Piece): number {
    const { value, isVital } = this.appraisal.roleOf(stats);
    return this.style.haste * ((isVital ? URGE.ofCommander : value) + URGE.ofAny * (1 + passengers.length));
  }

  private takeBestFirst(options: readonly ClashOption[]): void {
    for (;;) {
      let best: ClashOption | undefined;
      for (const option of options)
        if (option.action && option.action.gain > (best?.action?.gain ?? -Infinity)) best = option;
      if (!best?.action) return;
      if (best.asOf < this.actions.length) this.reconsider(best);
      else {
        this.take(best.action);
        best.action = undefined;
      }
    }
  }

  private reconsider(option: ClashOption): void {
    option.action = this.worthwhileClash(option.piece);
    option.asOf = this.actions.length;
  }

  private stopsOf(piece: Piece): Cell[] {
    let reach = this.reaches.get(piece);
    if (!reach) this.reaches.set(piece, (reach = this.position.reachOf(piece)));
    return this.position.stopsOf(piece, reach);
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
      return best && best.gain - this.style.noise;
    });
    return best;
  }

  private worthwhileClash(piece: Piece): Action | undefined {
    const clash = this.bestClash(piece);
    return clash && clash.gain > -EAGERNESS.share * this.risks.at(piece, piece.cell, piece.health) - EAGERNESS.gold
      ? clash
      : undefined;
  }

  private gainOfStaying(piece: Piece, move: Action | undefined): number {
    return -this.risks.at(piece, move?.to ?? piece.cell, piece.health);
  }

  private planMoves(pieces: readonly Piece[]): void {
    for (const piece of pieces) {
      const action = piece.isReady && piece.health > 0 ? this.bestMove(piece) : undefined;
      if (action) this.take(action);
    }
  }

  private bestMove(piece: Piece): Action | undefined {
    const { side } = this;
    if (!this.appraisal.roleOf(piece.stats).canMove) return undefined;
    const goal = this.claimGoal(piece);
    const stops = this.stopsOf(piece);
    const transfer = goal && this.transport.transferOf(piece, goal, stops);
    if (transfer) return transfer;
    const worthOfATurn = this.worthOfATurn(piece);
    let best = piece.cell;
    let bestScore = -Infinity;
    for (const cell of stops) {
      const turns = goal ? turnsFrom(piece, cell, goal.costs) : 0;
      const atMost = this.noise() - worthOfATurn * turns;
      if (atMost <= bestScore) continue;
      const blocking = this.blocksRecruiting(cell) ? COST_OF_BLOCKING : 0;
      const score = atMost - blocking - this.risks.at(piece, cell, piece.health);
      if (!(score > bestScore && side.allows(piece, 'move', cell.index))) continue;
      best = cell;
      bestScore = score;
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
}
