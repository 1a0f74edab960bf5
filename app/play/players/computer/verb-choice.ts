import type { Piece, Position } from '../../board/forecast/position.ts';
import type { Cell } from '../../board/ground.ts';
import { lacksGroove, unitById } from '../../board/units.ts';
import { REINFORCE } from '../../match/choices.ts';
import type { OrderCommand } from '../../match/commands.ts';
import type { Groove, Verb } from '../../playset/entries.ts';
import type { Action } from './actions.ts';
import { VICTORY, areEnemies } from './appraisal.ts';
import { EFFORTS } from './efforts.ts';
import { findWin } from './find-win.ts';
import { Risks } from './risks.ts';
import { styleIn } from './style.ts';
import type { TurnContext } from './turn-context.ts';
import {
  type Outlook,
  type VerbOption,
  advisedOptions,
  advisesAi,
  ordersAimedAt,
  sampleOrders,
  tryOut,
} from './verb-options.ts';

/** In gold. A groove that is spent cannot be used at a better time. */
const LEAST_GAIN = { ofVerb: 10, ofGroove: 100 };
/** The gold's worth of health that a unit must lack before it thinks of reinforcing. */
const LEAST_LOSS = { usually: 300, whenSparing: 650 };
/** In turns, each time that a script is asked in vain by a player that spares them. */
const GROWTH_OF_A_PAUSE = 5;
/** To ask about a verb for every place in reach takes as long as so many questions about one place. */
const QUESTIONS_WITH_MOVES = 3;
/** Further from its unit's move, a verb is not expected to reach. */
const REACH_OF_A_VERB = 5;

/** Decides in one turn when a unit uses a groove, a spell or a mod's verb, in place of what was planned for it. */
export class VerbChoice {
  private readonly considered = new Set<number>();
  private readonly triedToWin = new Set<number>();

  constructor(private readonly context: TurnContext) {}

  /** Whether it gave an order. Each unit is considered once. */
  useIfBetter(position: Position, piece: Piece, planned?: Action): boolean {
    const { controls, memory } = this.context;
    const plannedGain = planned?.gain ?? 0;
    const verbs = this.considered.has(piece.id) ? [] : this.verbsWorthAsking(position, piece, plannedGain);
    if (verbs.length === 0) return false;
    this.considered.add(piece.id);
    const outlook = this.outlookFor(position, piece);
    // The gain of a clash has its risk taken off already.
    const toBeat =
      planned && planned.type !== 'move' ? plannedGain : LEAST_GAIN.ofVerb - outlook.riskAt(planned?.to ?? piece.cell);
    const [best] = verbs.flatMap((verb) => this.optionsOf(outlook, piece, verb)).sort((a, b) => b.gain - a.gain);
    const { turn } = controls.match.board;
    const isUsed = best !== undefined && best.gain > toBeat && controls.give(best.order);
    for (const { id } of verbs) {
      const turns = isUsed && id === best.order.verb ? 1 : (memory.pauses.get(id)?.turns ?? 1) * GROWTH_OF_A_PAUSE;
      memory.pauses.set(id, { until: turn + turns, turns });
    }
    return isUsed;
  }

  /** Tries the verbs of units near an enemy's commander or stronghold, for one that kills it or lets others do so. */
  useToWin(position: Position): boolean {
    const { controls, side, level } = this.context;
    const victims = position.pieces.filter(
      ({ stats, health }) => side.appraisal.roleOf(stats).isVital && health <= EFFORTS[level].healthToTryVerbsAt,
    );
    for (const piece of position.pieces) {
      const isInReach = (victim: Piece): boolean =>
        areEnemies(piece, victim) && piece.cell.stepsTo(victim.cell) <= piece.stats.moveRange + REACH_OF_A_VERB;
      if (!side.canOrder(piece) || this.triedToWin.has(piece.id) || !victims.some(isInReach)) continue;
      this.triedToWin.add(piece.id);
      for (const verb of this.verbsWorthAsking(position, piece, 0)) {
        if (verb.id === REINFORCE || this.isSparingWith(piece, verb)) continue;
        const outlook = { ...this.outlookFor(position, piece), riskAt: () => 0 };
        const orders = advisesAi(controls, verb)
          ? advisedOptions(controls, outlook, piece, verb).map(({ order }) => order)
          : sampleOrders(controls, outlook, piece, verb);
        const aimed = victims
          .filter(isInReach)
          .flatMap((victim) => ordersAimedAt(controls, outlook, piece, verb, victim.cell));
        for (const order of [...orders.slice(0, outlook.most.tried), ...aimed]) {
          const [option] = this.triedOut(outlook, piece, order);
          if (option && option.gain > VICTORY / 4 && controls.give(option.order)) return true;
        }
      }
    }
    return false;
  }

  private outlookFor(position: Position, piece: Piece): Outlook {
    const { controls, side, random, viewpoint, level } = this.context;
    const risks = new Risks(position, side, styleIn(position, side, controls.match.board.turn).caution);
    if (side.appraisal.roleOf(piece.stats).isVital) risks.lookAgainFor(piece);
    const riskAt: Outlook['riskAt'] = (cell) => risks.at(piece, cell, piece.health);
    return { position, appraisal: side.appraisal, random, viewpoint, riskAt, most: EFFORTS[level].verbs };
  }

  /** Asking a script takes longer than planning a whole turn. */
  private verbsWorthAsking(position: Position, piece: Piece, plannedGain: number): Verb[] {
    const { controls, side, memory } = this.context;
    const { board } = controls.match;
    return side.appraisal.roleOf(piece.stats).otherVerbs.filter((verb) => {
      const isPaused = memory.sparesScripts && board.turn < (memory.pauses.get(verb.id)?.until ?? 0);
      if (verb.id === REINFORCE) return !isPaused && this.needsHealing(position, piece, plannedGain);
      const groove = this.grooveOf(piece, verb);
      if (memory.failedVerbs.has(verb.id)) return false;
      const unit = groove && unitById(board, piece.id);
      if (unit && lacksGroove(controls.match.catalogue, unit, verb)) return false;
      if (!this.isSparingWith(piece, verb)) return true;
      const isNear = (other: Piece): boolean => areEnemies(piece, other) && piece.cell.stepsTo(other.cell) <= 2;
      const isInBattle = position.pieces.filter(isNear).length > 1;
      return groove !== undefined && isInBattle && !isPaused;
    });
  }

  private grooveOf({ stats }: Piece, verb: Verb): Groove | undefined {
    const groove = this.context.controls.match.catalogue.grooves.get(stats.unitClass.grooveId);
    return groove?.verbs.includes(verb.id) ? groove : undefined;
  }

  private needsHealing(position: Position, piece: Piece, plannedGain: number): boolean {
    const { side, memory } = this.context;
    const loss = side.appraisal.loss(piece, piece.stats.unitClass.maxHealth, piece.health);
    if (loss < Math.max(memory.sparesScripts ? LEAST_LOSS.whenSparing : LEAST_LOSS.usually, plannedGain * 2))
      return false;
    const heals = (cell: Cell): boolean => {
      const building = position.at(cell);
      return building?.team === piece.team && building.stats.unitClass.canReinforce && building.health > 50;
    };
    return position.stopsOf(piece).some(({ neighbours }) => neighbours.some(heals));
  }

  /** It never is with what is being judged. */
  private isSparingWith({ stats }: Piece, verb: Verb): boolean {
    const { sparesScripts, spending } = this.context.memory;
    return (
      sparesScripts &&
      verb.id !== REINFORCE &&
      stats.unitClass.id !== spending.favourite?.class &&
      !this.isOfTheMod(verb)
    );
  }

  private optionsOf(outlook: Outlook, piece: Piece, verb: Verb): VerbOption[] {
    const { controls } = this.context;
    const isSparing = this.isSparingWith(piece, verb);
    this.context.memory.questions += isSparing ? 1 : QUESTIONS_WITH_MOVES;
    return controls.sandbox.machine.withNewBudget(() => {
      const tryAll = (orders: OrderCommand[]): VerbOption[] =>
        orders.flatMap((order) => this.triedOut(outlook, piece, order));
      if (!advisesAi(controls, verb)) return tryAll(sampleOrders(controls, outlook, piece, verb));
      const offered = advisedOptions(controls, outlook, piece, verb, !isSparing);
      // The scores of the game's grooves miss much: that of healing counts no friend.
      const isDoubted = !isSparing && this.grooveOf(piece, verb) && !this.isOfTheMod(verb);
      const doubted = isDoubted ? offered.slice(0, outlook.most.tried).map(({ order }) => order) : [];
      return [
        ...offered.filter(({ isAdvised }) => isAdvised),
        ...tryAll(doubted).map((option) => ({ ...option, gain: option.gain - LEAST_GAIN.ofGroove })),
      ];
    });
  }

  private isOfTheMod({ id }: Verb): boolean {
    return this.context.controls.match.catalogue.playset.config.verb.get(id)?.place !== undefined;
  }

  private triedOut(outlook: Outlook, piece: Piece, order: OrderCommand): VerbOption[] {
    const { controls, memory, side } = this.context;
    const option = tryOut(controls, outlook, piece, order, (after) =>
      findWin(after, side, EFFORTS.quick.win) ? VICTORY : 0,
    );
    memory.questions++;
    if (option?.hasFailed) memory.failedVerbs.add(order.verb);
    return option ? [option] : [];
  }
}
