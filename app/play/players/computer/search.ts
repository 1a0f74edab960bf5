import { sumOf } from '../../../pure/collections.ts';
import type { Random } from '../../../support/random.ts';
import { NEUTRAL } from '../../board/board.ts';
import type { Piece, Position } from '../../board/forecast/position.ts';
import { type Action, actionOf, isStillPossible } from './actions.ts';
import { VICTORY, isFreeToCapture } from './appraisal.ts';
import { Dangers, type EnemyMeans } from './dangers.ts';
import { type Effort, findWin } from './find-win.ts';
import { type Goal, turnsFrom } from './goals.ts';
import { Planner } from './planner.ts';
import type { Side } from './side.ts';
import type { Style } from './style.ts';

/** How much its own next attacks count, beside what is certain, and the most gold that they may promise. */
const NEXT_TURN = { share: 0.4, most: 1500 };
const SHARE_OF_PROGRESS = 0.6;
const STYLE_OF_REPLIES: Style = { caution: 0.2, haste: 0, noise: 0 };
/** How far from the best-looking order it strays, as a share of the unit's value. */
const BLUR = 0.18;
const TRIES_A_UNIT = 60;
/** In looking for a defence: how many units get an order for it, and how many turns are played out. */
const DEFENCE = { units: 4, tries: 40 };

interface Candidate {
  actions: Action[];
  value: number;
  /** How the enemy would then win. It is looked for only after a turn that seems the best so far. */
  defeat?: Action[];
}

/** Each multiplies the caution and the haste of the usual style. */
const OPENING_STYLES = [
  [1, 1],
  [0.3, 1],
  [2, 1],
  [3, 0.5],
  [0, 1],
  [1, 2],
  [1.5, 0.5],
  [0.6, 0.6],
] as const;
/** To look for the enemy's win after each turn that is played out. */
const REPLY: Effort = { positions: 12, preparations: 1 };

/** Improves a turn by changing one order at a time, and playing out the enemy's attacks and its own next ones. */
export class TurnSearch {
  private readonly goals = new Map<number, { goal: Goal; worthOfATurn: number }>();
  private readonly dangers: Dangers;

  constructor(
    private readonly start: Position,
    private readonly side: Side,
    private readonly style: Style,
    private readonly random: Random,
    means: EnemyMeans,
  ) {
    const planner = this.plannerOn(start);
    for (const piece of start.pieces) {
      const goal = side.canOrder(piece) && piece.stats.moveRange > 0 ? planner.claimGoal(piece) : undefined;
      if (goal) this.goals.set(piece.id, { goal, worthOfATurn: planner.worthOfATurn(piece) });
    }
    this.dangers = new Dangers(start, side, means);
  }

  /** `tries` is how many turns it may play out. */
  best(tries: number): Action[] {
    const { style } = this;
    let best: Candidate = { actions: [], value: -Infinity };
    const consider = (actions: readonly Action[], played: Style): void => {
      const candidate = this.completed(actions, played, best.value);
      if (candidate.value > best.value) best = candidate;
    };
    const openings = OPENING_STYLES.slice(0, Math.ceil(tries / 4));
    for (const [caution, haste] of openings)
      consider([], { ...style, caution: style.caution * caution, haste: style.haste * haste });
    if (best.defeat) consider(this.defence(), style);
    // A small army has few turns to choose from.
    for (let tried = openings.length; tried < Math.min(tries, best.actions.length * TRIES_A_UNIT); tried++) {
      const varied = this.varied(best.actions);
      if (varied) consider(varied, style);
    }
    return best.actions;
  }

  private plannerOn(position: Position, style = this.style, side = this.side): Planner {
    return new Planner(position, side, style, this.random);
  }

  /** Takes those of the actions that can still be taken, and plans for the units that are left. */
  private completed(actions: readonly Action[], style: Style, toBeat: number): Candidate {
    const planner = this.plannerOn(this.start.copy(), style);
    const { position } = planner;
    for (const action of actions) if (isStillPossible(position, action)) planner.take(action);
    planner.planOrders();
    const value = this.valueOf(position);
    const defeat = value > toBeat ? this.dangers.defeatAfter(position) : undefined;
    return { actions: planner.actions, value: defeat ? value - VICTORY / 2 : value, defeat };
  }

  /** Orders after which the enemy cannot win, or none. Each answers a win that those before it leave open. */
  private defence(): readonly Action[] {
    let triesLeft = DEFENCE.tries;
    const extended = (orders: readonly Action[]): readonly Action[] | undefined => {
      const { defeat } = this.completed(orders, this.style, -Infinity);
      if (!defeat) return orders;
      const planner = this.plannerOn(this.start.copy());
      for (const order of orders) planner.take(order);
      for (const answer of orders.length < DEFENCE.units ? this.dangers.answersTo(defeat, planner.position) : []) {
        const found = triesLeft-- > 0 ? extended([...orders, answer]) : undefined;
        if (found) return found;
      }
      return undefined;
    };
    return extended([]) ?? [];
  }

  /** With another order for one unit, which may also come at another time. */
  private varied(actions: readonly Action[]): Action[] | undefined {
    const { random } = this;
    const old = random.pick(actions);
    const others = actions.filter((action) => action !== old);
    const place = random.chance(0.5) && old ? actions.indexOf(old) : random.between(0, others.length);
    const planner = this.plannerOn(this.start.copy());
    for (const action of others.slice(0, place)) if (isStillPossible(planner.position, action)) planner.take(action);
    const piece = old && planner.position.at(old.from);
    const action = piece?.isReady ? this.otherAction(planner, piece) : undefined;
    return action && others.toSpliced(place, 0, action);
  }

  /** The better an order looks, the likelier it is to be tried. */
  private otherAction(planner: Planner, piece: Piece): Action | undefined {
    const { random } = this;
    const { value, canMove } = this.side.appraisal.roleOf(piece.stats);
    const blur = (): number => -Math.log(1 - random.next()) * (Math.min(value, 800) * BLUR + 30);
    const options: Action[] = [];
    if (random.chance(0.55))
      planner.clashesOf(
        piece,
        (to, target, gain) =>
          void options.push(actionOf(isFreeToCapture(target) ? 'capture' : 'attack', piece, to, target.cell, gain)),
      );
    const aim = this.goals.get(piece.id);
    for (const cell of options.length === 0 && canMove ? planner.position.stopsOf(piece) : []) {
      const delay = aim ? aim.worthOfATurn * turnsFrom(piece, cell, aim.goal.costs) : 0;
      if (this.side.allows(piece, 'move', cell.index))
        options.push(actionOf('move', piece, cell, cell, -delay - planner.risks.at(piece, cell, piece.health)));
    }
    let [best, bestScore]: [Action | undefined, number] = [undefined, -Infinity];
    for (const option of options) {
      const score = Math.max(option.gain, -2000) + blur();
      if (score > bestScore) [best, bestScore] = [option, score];
    }
    return best?.type === 'move' ? { ...best, gain: 0 } : best;
  }

  private valueOf(afterTurn: Position): number {
    const position = afterTurn.copy();
    const progress = -sumOf(position.pieces, (piece) => {
      const aim = this.goals.get(piece.id);
      return aim ? aim.worthOfATurn * Math.min(turnsFrom(piece, piece.cell, aim.goal.costs), 20) : 0;
    });
    for (const enemy of this.dangers.enemies) this.playAttacks(position, enemy, REPLY);
    const afterReply = this.balanceOf(position);
    // To lose in any case, it is best to lose with most standing, since the enemy may not see it.
    if (position.defeated.includes(this.side.player)) return this.balanceOf(afterTurn) - VICTORY;
    this.playAttacks(position, this.side);
    const afterNext = Math.min(this.balanceOf(position), afterReply + NEXT_TURN.most);
    return afterReply + NEXT_TURN.share * (afterNext - afterReply) + SHARE_OF_PROGRESS * progress;
  }

  private playAttacks(position: Position, side: Side, effort?: Effort): void {
    if (position.defeated.includes(side.player)) return;
    for (const piece of position.pieces) piece.isReady = side.owns(piece) && piece.stats.unitClass.hasTurn;
    const planner = this.plannerOn(position, STYLE_OF_REPLIES, side);
    const win = effort && findWin(position, side, effort);
    for (const action of win ?? []) planner.take(action);
    if (win) return;
    planner.planClashes([...planner.ready(false), ...planner.ready(true)]);
  }

  private balanceOf({ pieces, defeated }: Position): number {
    const { appraisal, team, player } = this.side;
    const material = sumOf(pieces, (piece) =>
      piece.player === NEUTRAL ? 0 : appraisal.worth(piece, piece.health) * (piece.team === team ? 1 : -1),
    );
    return material + sumOf(defeated, (loser) => (loser === player ? -VICTORY : VICTORY));
  }
}
