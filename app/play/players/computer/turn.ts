import { sumOf } from '../../../pure/collections.ts';
import type { Level } from '../../../pure/computer-levels.ts';
import type { Random } from '../../../support/random.ts';
import type { Board, Unit } from '../../board/board.ts';
import type { ClassStats } from '../../board/forecast/class-stats.ts';
import { type Piece, Position } from '../../board/forecast/position.ts';
import { areAllies, leaderOf, teamOf } from '../../board/players.ts';
import { canSee } from '../../board/sight.ts';
import { distance, tileOf } from '../../board/tiles.ts';
import { recruitsOf, unitById } from '../../board/units.ts';
import { truth } from '../../lua/values.ts';
import { CAPTURE, LOAD, RECRUIT, UNLOAD, WAIT } from '../../match/choices.ts';
import type { OrderCommand } from '../../match/commands.ts';
import { behaviourOf } from '../../match/short-cuts/script-behaviour.ts';
import type { Verb } from '../../playset/entries.ts';
import { type Action, imagine } from './actions.ts';
import { Appraisal, VICTORY } from './appraisal.ts';
import { type Controls, giveAnswering, orderFrom } from './controls.ts';
import { findWin } from './find-win.ts';
import { type Outlook, type VerbOption, advisedOptions, advisesAi, sampleOrders, tryOut } from './other-verbs.ts';
import { Planner, type Style } from './planner.ts';
import { Recruiter, type Spending } from './recruiting.ts';
import { TurnSearch } from './search.ts';
import { Side } from './side.ts';
import { T } from './tune.ts';

/** What a player keeps from turn to turn. */
export interface Memory {
  spending: Spending;
  /** Whether it asks the scripts of the game's verbs only now and then. */
  sparesScripts: boolean;
  appraisal?: Appraisal;
  /** By verb: the turn until which its script is not asked again, and how long that pause was. */
  pauses: Map<string, { until: number; turns: number }>;
  failedVerbs: Set<string>;
}

const EFFORTS = {
  quick: { win: { positions: 20, preparations: 1 }, most: { scored: 5, tried: 4 } },
  strong: { win: { positions: 2500, preparations: 3 }, most: { scored: 40, tried: 12 } },
};
/** A script may let a unit act again and again. */
const MOST_PLANS_A_UNIT = 6;
const REINFORCE = 'reinforce';

/** One turn of `quick` or `strong`. It plans on what it sees, follows the plan, and plans again if things turn out otherwise. */
export class Turn {
  private readonly side: Side;
  private readonly appraisal: Appraisal;
  /** The units whose other verbs have been considered. */
  private readonly considered = new Set<number>();
  private triesLeft = T.evals;

  constructor(
    private readonly controls: Controls,
    private readonly level: Exclude<Level, 'random'>,
    private readonly memory: Memory,
    private readonly random: Random,
  ) {
    const { match } = controls;
    const { board } = match;
    const table = behaviourOf(match.catalogue.playset).tableFor(match);
    if (memory.appraisal?.table !== table || T.fresh) memory.appraisal = new Appraisal(match, table);
    this.appraisal = memory.appraisal;
    const players = [...board.players.keys()].filter((id) => leaderOf(board, id) === board.player);
    this.side = new Side(this.appraisal, board.player, teamOf(board, board.player), players);
  }

  play(): void {
    const { side } = this;
    let position = this.look();
    for (const piece of position.pieces)
      if (side.canOrder(piece) && !this.isArmedNow(piece)) side.noteUnarmed(piece.id);
    for (let plans = MOST_PLANS_A_UNIT * position.pieces.length; plans > 0 && this.isUnderWay; plans--) {
      if (this.playFrom(position)) return;
      position = this.look();
    }
  }

  private get board(): Board {
    return this.controls.match.board;
  }

  private get isUnderWay(): boolean {
    return !this.board.isOver && this.board.player === this.side.player;
  }

  /** Fog hides all but buildings. */
  private visibleUnits(): readonly Unit[] {
    const { match } = this.controls;
    const { board, catalogue } = match;
    if (!board.fog) return board.units;
    const { player } = this.side;
    return board.units.filter(
      (unit) =>
        areAllies(board, unit.playerId, player) ||
        catalogue.classOf(unit).isStructure ||
        canSee(match, player, unit.pos),
    );
  }

  private readonly look = (): Position => Position.of(this.controls.match, this.appraisal.table, this.visibleUnits());

  /** Whether the turn went as planned, to its end. */
  private playFrom(position: Position): boolean {
    const win = findWin(position, this.side, EFFORTS[this.level].win);
    if (win) return win.every((action) => this.carryOut(position, action)) && false;
    if (this.winByVerb(position)) return false;
    for (const action of this.plan(position)) {
      const piece = position.at(action.from);
      if ((piece && this.useOtherVerb(position, piece, action)) || !this.carryOut(position, action)) return false;
    }
    // Those who stayed where they were can still use a verb.
    for (const piece of position.pieces)
      if (this.side.canOrder(piece) && this.useOtherVerb(position, piece)) return false;
    const recruiter = new Recruiter(position.copy(), this.side, this.memory.spending, this.random);
    return recruiter.plan((building) => this.classesAt(building)).every((action) => this.carryOut(position, action));
  }

  private plan(position: Position): Action[] {
    const { side, random } = this;
    const style = this.styleIn(position);
    if (this.level === 'quick') {
      const planner = new Planner(position.copy(), side, style, random);
      planner.planOrders();
      return planner.actions;
    }
    const tries = Math.ceil(this.triesLeft * 0.6);
    this.triesLeft -= tries;
    return new TurnSearch(position, side, style, random).best(tries).actions;
  }

  /** It grows bolder as it gets ahead, and as the match grows long. */
  private styleIn({ pieces }: Position): Style {
    const { appraisal, side, board } = this;
    const armyOf = (isOwn: boolean): number =>
      sumOf(pieces, (piece) =>
        piece.stats.moveRange > 0 && (piece.team === side.team) === isOwn ? appraisal.worth(piece, piece.health) : 0,
      ) + 1;
    const odds = Math.min(armyOf(false) / armyOf(true), 1.3) ** T.lead;
    return {
      caution: (T.caution * odds * T.lateTurn) / Math.max(board.turn, T.lateTurn),
      haste: T.haste,
      noise: T.noise,
    };
  }

  /** Whether the board is then as it was imagined. The position is changed to match. */
  private carryOut(position: Position, action: Action): boolean {
    const piece = position.at(action.from);
    if (!piece) return false;
    const isIdle = action.type === 'move' && action.to === action.from;
    if (
      !isIdle &&
      !giveAnswering(this.controls, this.orderOf(piece, action), ({ type, options }) =>
        type === 'unload' ? WAIT : (options[0] ?? false),
      )
    ) {
      this.side.noteRefusal(action);
      return false;
    }
    if (action.recruit) this.noteSpending(action.recruit);
    imagine(position, this.appraisal, action);
    return isIdle || (this.isUnderWay && this.isAsSeen(position));
  }

  private orderOf({ stats, passengers }: Piece, { type, from, to, target, recruit }: Action): OrderCommand {
    const verbs = {
      move: WAIT,
      attack: stats.unitClass.attackVerb,
      capture: CAPTURE,
      load: LOAD,
      unload: UNLOAD,
      recruit: RECRUIT,
    };
    const order = orderFrom(from, verbs[type], tileOf(to));
    if (type !== 'move') order.target = tileOf(target);
    if (recruit) order.answers = [recruit.unitClass.id];
    if (type === 'unload') order.answers = passengers.slice(0, 1).map(({ id }) => id);
    return order;
  }

  private isAsSeen(position: Position): boolean {
    let count = 0;
    for (const unit of this.visibleUnits()) {
      const cell = unit.inTransport ? undefined : position.ground.cellAt(unit.pos);
      if (!cell) continue;
      const piece = position.at(cell);
      if (piece?.health !== unit.health || piece.player !== unit.playerId) return false;
      count++;
    }
    return (
      count === position.pieces.length && position.gold[this.side.player] === this.board.players[this.side.player]?.gold
    );
  }

  private noteSpending(stats: ClassStats): void {
    const { spending } = this.memory;
    const { price } = this.appraisal.roleOf(stats);
    const isFavourite = stats.unitClass.id === spending.favourite?.class;
    spending.gold += price;
    spending.units++;
    spending.goldOnFavourite += isFavourite ? price : 0;
    spending.favourites += Number(isFavourite);
  }

  private classesAt({ id, player }: Piece): ClassStats[] {
    const { match } = this.controls;
    const [unit, banned] = [unitById(match.board, id), match.board.players[player]?.bannedRecruits ?? []];
    const ids = unit ? recruitsOf(match, unit).filter((recruit) => !banned.includes(recruit)) : [];
    return ids
      .map((recruit) => this.appraisal.table.of(recruit))
      .filter(({ unitClass }) => match.catalogue.canPlay(unitClass));
  }

  /** An attack of its own may need more than a target, such as ammunition. */
  private isArmedNow({ id, stats }: Piece): boolean {
    const { match } = this.controls;
    const verb = match.catalogue.verbs.get(this.appraisal.roleOf(stats).attackVerb ?? '');
    if (!verb || behaviourOf(match.catalogue.playset).verbs.has(verb.script)) return true;
    return truth(match.world('holdsForUnit', verb.script, 'canExecuteAnywhere', id));
  }

  private outlookFor(position: Position, piece: Piece): Outlook {
    const { appraisal, random, look } = this;
    const planner = new Planner(position, this.side, this.styleIn(position), random);
    const riskAt: Outlook['riskAt'] = (cell) => planner.riskAt(piece, cell, piece.health);
    return { position, appraisal, random, look, riskAt, most: EFFORTS[this.level].most };
  }

  /** Asking a script takes longer than planning a whole turn, so `quick` asks the game's only when it is likely to pay. */
  private isWorthAsking(position: Position, piece: Piece, verb: Verb, plannedGain: number): boolean {
    const { board, catalogue } = this.controls.match;
    const { unitClass, moveRange } = piece.stats;
    const groove = catalogue.grooves.get(unitClass.grooveId);
    if (this.memory.failedVerbs.has(verb.id)) return false;
    if (groove?.verbs.includes(verb.id) && (unitById(board, piece.id)?.grooveCharge ?? 0) < groove.chargePerUse)
      return false;
    const isSparing = this.isSparingWith(piece, verb);
    if (verb.id === REINFORCE) {
      const loss = this.appraisal.loss(piece, unitClass.maxHealth, piece.health);
      const heals = (other: Piece): boolean =>
        other.team === piece.team && other.stats.unitClass.canReinforce && other.health > 50 && distance(other.cell, piece.cell) <= moveRange;
      if (loss < Math.max(this.memory.sparesScripts ? T.healSparing : T.heal, plannedGain * 2) || !position.pieces.some(heals)) return false;
    }
    return !isSparing || (board.turn >= (this.memory.pauses.get(verb.id)?.until ?? 0) && (plannedGain < T.busy || groove !== undefined));
  }

  private isSparingWith({ stats }: Piece, verb: Verb): boolean {
    const { sparesScripts, spending } = this.memory;
    const isOfTheMod = this.controls.match.catalogue.playset.config.verb.get(verb.id)?.place !== undefined;
    return sparesScripts && !isOfTheMod && verb.id !== REINFORCE && stats.unitClass.id !== spending.favourite?.class;
  }

  private optionsOf(outlook: Outlook, piece: Piece, verb: Verb): VerbOption[] {
    const { controls } = this;
    if (advisesAi(controls, verb)) return advisedOptions(controls, outlook, piece, verb, !this.isSparingWith(piece, verb));
    return sampleOrders(controls, outlook, piece, verb).flatMap((order) => this.triedOut(outlook, piece, order));
  }

  private triedOut(
    outlook: Outlook,
    piece: Piece,
    order: OrderCommand,
    judge?: (after: Position) => number,
  ): VerbOption[] {
    const option = tryOut(this.controls, outlook, piece, order, judge);
    if (option?.hasFailed) this.memory.failedVerbs.add(order.verb);
    return option ? [option] : [];
  }

  /** Whether a verb was used, in place of what was planned for the unit. */
  private useOtherVerb(position: Position, piece: Piece, planned?: Action): boolean {
    const { memory, board } = this;
    const plannedGain = planned?.gain ?? 0;
    const verbs = this.considered.has(piece.id) ? [] : this.appraisal.roleOf(piece.stats).otherVerbs;
    const wanted = verbs.filter((verb) => this.isWorthAsking(position, piece, verb, plannedGain));
    if (wanted.length === 0) return false;
    this.considered.add(piece.id);
    const outlook = this.outlookFor(position, piece);
    // The gain of a clash has its risk taken off already.
    const toBeat =
      planned && planned.type !== 'move' ? plannedGain : T.leastGain - outlook.riskAt(planned?.to ?? piece.cell);
    const [best] = wanted.flatMap((verb) => this.optionsOf(outlook, piece, verb)).sort((a, b) => b.gain - a.gain);
    const isUsed = best !== undefined && best.gain > toBeat && this.controls.give(best.order);
    for (const { id } of wanted) {
      const turns = isUsed && id === best.order.verb ? 1 : Math.min((memory.pauses.get(id)?.turns ?? 1) * 2, T.pause);
      memory.pauses.set(id, { until: board.turn + turns, turns });
    }
    return isUsed;
  }

  /** Tries the verbs of units near an enemy's commander or stronghold, for one that kills it or lets others do so. */
  private winByVerb(position: Position): boolean {
    const { controls, side, appraisal, level } = this;
    const isInReach = (piece: Piece, victim: Piece): boolean =>
      victim.team !== side.team &&
      appraisal.roleOf(victim.stats).isVital &&
      (level === 'strong' || victim.health <= T.weakVital) &&
      distance(piece.cell, victim.cell) <= piece.stats.moveRange + 5;
    const judge = (after: Position): number => (findWin(after, side, EFFORTS.quick.win) ? VICTORY : 0);
    for (const piece of position.pieces) {
      const verbs =
        side.canOrder(piece) && !this.triedToWin.has(piece.id) ? appraisal.roleOf(piece.stats).otherVerbs : [];
      const wanted = verbs.filter((verb) => verb.id !== REINFORCE && !this.isSparingWith(piece, verb) && this.isWorthAsking(position, piece, verb, 0));
      if (wanted.length === 0 || !position.pieces.some((victim) => isInReach(piece, victim))) continue;
      this.triedToWin.add(piece.id);
      const outlook = { ...this.outlookFor(position, piece), riskAt: () => 0 };
      for (const verb of wanted) {
        const orders = advisesAi(controls, verb)
          ? advisedOptions(controls, outlook, piece, verb).map(({ order }) => order)
          : sampleOrders(controls, outlook, piece, verb);
        for (const order of orders.slice(0, outlook.most.tried / 2)) {
          const [option] = this.triedOut(outlook, piece, order, judge);
          if (option && option.gain > VICTORY / 4 && controls.give(option.order)) return true;
        }
      }
    }
    return false;
  }

  private readonly triedToWin = new Set<number>();
}
