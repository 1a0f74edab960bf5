import { NEUTRAL, type Unit } from '../../board/board.ts';
import type { ClassStats } from '../../board/forecast/class-stats.ts';
import { type Piece, Position } from '../../board/forecast/position.ts';
import { teamOf } from '../../board/players.ts';
import { tileOf } from '../../board/tiles.ts';
import { lacksGroove, unitById } from '../../board/units.ts';
import { truth } from '../../lua/values.ts';
import { WAIT } from '../../match/choices.ts';
import type { Answer, OrderCommand } from '../../match/commands.ts';
import { orderFrom } from '../../match/legal-orders.ts';
import type { Question } from '../../match/questions.ts';
import type { Blow } from '../../match/short-cuts/learn-blows.ts';
import { behaviourOf } from '../../match/short-cuts/script-behaviour.ts';
import { type Action, imagine } from './actions.ts';
import { giveAnswering } from './controls.ts';
import type { EnemyMeans } from './dangers.ts';
import { EFFORTS } from './efforts.ts';
import { findWin } from './find-win.ts';
import { Planner } from './planner.ts';
import { Recruiter, noteSpending } from './recruiting.ts';
import { TurnSearch } from './search.ts';
import { styleIn } from './style.ts';
import type { TurnContext } from './turn-context.ts';
import { VerbChoice } from './verb-choice.ts';

/** A script may let a unit act again and again. */
const MOST_PLANS_A_UNIT = 6;
/** Of the turns that it may still play out. The rest is kept for when things turn out otherwise. */
const SHARE_FOR_A_PLAN = 0.6;

/** One turn of `quick` or `strong`. It plans on what it sees, follows the plan, and plans again if things turn out otherwise. */
export class Turn {
  private readonly verbs: VerbChoice;
  private triesLeft: number;

  constructor(private readonly context: TurnContext) {
    this.verbs = new VerbChoice(context);
    this.triesLeft = EFFORTS[context.level].turnsPlayedOut;
  }

  play(): void {
    const { side, viewpoint } = this.context;
    let position = viewpoint.look();
    for (const piece of position.pieces)
      if (side.canOrder(piece) && !this.isArmedNow(piece)) side.noteUnarmed(piece.id);
    for (let plans = MOST_PLANS_A_UNIT * position.pieces.length; plans > 0 && this.isUnderWay; plans--) {
      if (this.playFrom(position)) return;
      position = viewpoint.look();
    }
  }

  private get isUnderWay(): boolean {
    const { isOver, player } = this.context.controls.match.board;
    return !isOver && player === this.context.side.player;
  }

  /** Whether the turn went as planned, to its end. */
  private playFrom(position: Position): boolean {
    const { side, level, memory, random } = this.context;
    const { verbs } = this;
    const win = findWin(position, side, EFFORTS[level].win);
    for (const action of win ?? []) if (!this.carryOut(position, action)) break;
    if (win || verbs.useToWin(position)) return false;

    for (const action of this.plan(position)) {
      const piece = position.at(action.from);
      if ((piece && verbs.useIfBetter(position, piece, action)) || !this.carryOut(position, action)) return false;
    }
    for (const piece of position.pieces) if (side.canOrder(piece) && verbs.useIfBetter(position, piece)) return false;
    const recruiter = new Recruiter(position.copy(), side, memory.spending, () =>
      Math.exp((random.next() - 0.5) * EFFORTS[level].whim),
    );
    return recruiter.plan((building) => this.classesAt(building)).every((action) => this.carryOut(position, action));
  }

  private plan(position: Position): Action[] {
    const { side, random, controls } = this.context;
    const style = styleIn(position, side, controls.match.board.turn);
    const tries = Math.floor(this.triesLeft * SHARE_FOR_A_PLAN);
    this.triesLeft -= tries;
    if (tries > 0) return new TurnSearch(position, side, style, random, this.enemyMeans()).best(tries);
    const planner = new Planner(position.copy(), side, style, random);
    planner.planOrders();
    return planner.actions;
  }

  private enemyMeans(): EnemyMeans {
    const { controls, side, viewpoint } = this.context;
    const { board, catalogue } = controls.match;
    const enemies = viewpoint
      .visibleUnits()
      .filter(({ playerId }) => playerId !== NEUTRAL && teamOf(board, playerId) !== side.team);
    const blowsOf = (unit: Unit): Blow[] => {
      const stats = side.appraisal.table.of(unit.unitClassId);
      const verbs = side.appraisal.roleOf(stats).otherVerbs.filter((verb) => !lacksGroove(catalogue, unit, verb));
      const blows = verbs.map((verb) => behaviourOf(catalogue.playset).blowOf(stats.unitClass, verb));
      return blows.filter((blow) => blow.some((damage) => damage > 0));
    };
    return { hasLuck: board.luck, blows: new Map(enemies.map((unit) => [unit.id, blowsOf(unit)])) };
  }

  /** Whether the board is then as it was imagined. The position is changed to match. */
  private carryOut(position: Position, action: Action): boolean {
    const { controls, side, memory, viewpoint } = this.context;
    const piece = position.at(action.from);
    if (!piece) return false;
    const isIdle = action.type === 'move' && action.to === action.from;
    if (!isIdle && !giveAnswering(controls, orderFor(piece, action), answerPlainly)) {
      side.noteRefusal(action);
      return false;
    }
    if (action.recruit) noteSpending(memory.spending, action.recruit, side.appraisal.roleOf(action.recruit).price);
    imagine(position, side.appraisal, action);
    return isIdle || (this.isUnderWay && viewpoint.agreesWith(position));
  }

  private classesAt({ id, player, stats }: Piece): ClassStats[] {
    const { controls, side } = this.context;
    const { board } = controls.match;
    const [unit, banned] = [unitById(board, id), board.players[player]?.bannedRecruits ?? []];
    const barred = [...banned, ...(unit?.barredRecruits ?? [])];
    return side.appraisal.roleOf(stats).recruits.filter(({ unitClass }) => !barred.includes(unitClass.id));
  }

  /** An attack of its own may need more than a target, such as ammunition. */
  private isArmedNow({ id, stats }: Piece): boolean {
    const { controls, side, memory } = this.context;
    const { match } = controls;
    const verb = match.catalogue.verbs.get(side.appraisal.roleOf(stats).attackVerb ?? '');
    if (!verb || behaviourOf(match.catalogue.playset).verbs.has(verb.script)) return true;
    const ask = (): boolean => truth(match.world('holdsForUnit', verb.script, 'canExecuteAnywhere', id));
    if (!memory.sparesScripts || match.catalogue.playset.scripts.get(verb.script)?.isOwn) return ask();
    // The game's own go by the unit's state alone.
    const key = JSON.stringify([verb.id, unitById(match.board, id)?.state]);
    const isArmed = memory.armedStates.get(key) ?? ask();
    memory.armedStates.set(key, isArmed);
    return isArmed;
  }
}

/** One passenger gets off in a turn. */
function answerPlainly({ type, options }: Question): Answer {
  return type === 'unload' ? WAIT : (options[0] ?? false);
}

function orderFor({ stats, passengers }: Piece, { type, from, to, target, recruit }: Action): OrderCommand {
  const verb = type === 'attack' ? stats.unitClass.attackVerb : type === 'move' ? WAIT : type;
  const unloaded = type === 'unload' ? passengers.slice(0, 1).map(({ id }) => id) : undefined;
  return orderFrom(from, verb, to, {
    target: type === 'move' ? undefined : tileOf(target),
    answers: recruit ? [recruit.unitClass.id] : unloaded,
  });
}
