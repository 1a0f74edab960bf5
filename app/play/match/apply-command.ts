import { type Tile, unitAt } from '../../pure/tiles.ts';
import type { Unit } from '../board/board.ts';
import { type Move, moveTo, movesOf } from '../board/movement.ts';
import { applyUnitOptions, paint, requirePlacing, requirePlayer } from '../board/new-board.ts';
import { tileName, tileOf } from '../board/tiles.ts';
import { removeUnit, unitById, unitName } from '../board/units.ts';
import { fields, list, tile, truth } from '../lua/values.ts';
import { Refusal, known } from '../playset/refusal.ts';
import { aiOrders } from './ai.ts';
import { targetsOf, verbsAt, whyCannotAct } from './choices.ts';
import type { Command, CommandOf, OrderCommand, UnitReference } from './commands.ts';
import { checkFog } from './fog-checks.ts';
import { FRAME_SECONDS, passFrames } from './frames.ts';
import { GAME, type Match, type Order } from './match.ts';
import { concludeAction, settle } from './moments.ts';
import { executeOrder, intentOf, verbOf } from './orders.ts';
import { prepareAiOrder, prepareByShortCut, prepareOrder } from './prepare-order.ts';
import { type Chooser, answering, refuseToGuess } from './questions.ts';
import { reload } from './session.ts';
import { outsideTrigger } from './step-parameters.ts';
import { endTurn, requireUnfinished } from './turns.ts';

export function requireUnit({ board }: Match, reference: UnitReference): Unit {
  const isId = typeof reference === 'number';
  const found = isId ? unitById(board, reference) : unitAt(board, reference);
  if (found) return found;
  throw new Refusal(isId ? `there is no unit ${reference}; it may have died` : `no unit is at ${tileName(reference)}`);
}

function requireMove(match: Match, unit: Unit, destination?: Tile): Move {
  const move = moveTo(match, unit, destination);
  if (!move) throw new Refusal(`${unitName(match, unit)} cannot reach ${tileName(destination ?? unit.pos)}`);
  return move;
}

/** For a change that no script makes. */
function changed(match: Match): void {
  settle(match);
  match.refresh();
}

/** Runs a function of the game's that may wait. */
function runToEnd(match: Match, name: string, ...args: unknown[]): void {
  passFrames(match, match.world('start', GAME, name, ...args), () => match.world('continue', FRAME_SECONDS));
}

function prepared(match: Match, unit: Unit, command: OrderCommand, otherwise?: Chooser): Order | undefined {
  const { verb, target, answers = [], strParam } = command;
  const intent = intentOf(match, unit, verb, command.moveTo);
  if (strParam !== undefined) return prepareAiOrder(match, intent, target, strParam);
  const given = target ? [target, ...answers] : answers;
  return prepareOrder(match, intent, answering(verb, given, otherwise ?? refuseToGuess(verb, intent.move.end)));
}

function order(match: Match, command: OrderCommand, otherwise?: Chooser): void {
  const unit = requireUnit(match, command.unit);
  const whole = prepareByShortCut(match, unit, command) ?? prepared(match, unit, command, otherwise);
  if (whole) executeOrder(match, whole);
  else if (!command.answers?.includes(false))
    throw new Refusal(`the preExecute of ${command.verb} called the order off`);
}

function ai(match: Match, command: CommandOf<'ai'>): { moveTo: Tile; target: Tile; strParam: string; score: number }[] {
  const unit = requireUnit(match, command.unit);
  const reason = whyCannotAct(match, unit);
  if (reason) throw new Refusal(reason);
  const orders = aiOrders(match, unit, verbOf(match, unit, command.verb), command);
  if (command.play && orders[0]) executeOrder(match, orders[0]);
  return orders.map(({ move, target, strParam, score }) => ({ moveTo: tileOf(move.end), target, strParam, score }));
}

function verbs(match: Match, command: CommandOf<'verbs'>): string[] {
  const { catalogue } = match;
  const unit = requireUnit(match, command.unit);
  const { end } = requireMove(match, unit, command.moveTo);
  if (whyCannotAct(match, unit)) return [];
  for (const verb of catalogue.verbsOf(catalogue.classOf(unit)))
    if (catalogue.hasScript(verb)) checkFog(match, { unit, verb, end });
  return verbsAt(match, unit, end).map(({ id }) => id);
}

function targets(match: Match, command: CommandOf<'targets'>): Tile[] {
  const unit = requireUnit(match, command.unit);
  const { end } = requireMove(match, unit, command.moveTo);
  const verb = verbOf(match, unit, command.verb);
  checkFog(match, { unit, verb, end });
  return targetsOf(match, unit, verb, end);
}

function reach(match: Match, command: CommandOf<'reach'>): Tile[] {
  const unit = requireUnit(match, command.unit);
  const ends = movesOf(match, unit).map(({ end }) => end);
  const { script } = verbOf(match, unit, command.verb);
  const found = match.callMethod(script, 'getTargetsInRangeEntry', unit.id, unit.pos, ends, '');
  return list(found).flatMap((target) => (fields(target).pos ? tile(fields(target).pos) : []));
}

function holds(match: Match, condition: CommandOf<'holds'>): boolean {
  const types = known(match.catalogue.conditions, 'trigger condition', condition.id);
  return truth(match.call(GAME, 'checkConditions', outsideTrigger(match, condition, types)));
}

function act(match: Match, action: CommandOf<'act'>): void {
  requireUnfinished(match.board);
  const types = known(match.catalogue.actions, 'trigger action', action.id);
  runToEnd(match, 'runActions', outsideTrigger(match, action, types));
  concludeAction(match);
}

/** Gives the new unit's id. */
function spawn(match: Match, command: CommandOf<'spawn'>): number {
  const { id } = requirePlacing(match, command.class, command.player, command);
  const { nextUnitId } = match.board;
  runToEnd(match, 'spawnUnit', command.player, tileOf(command), id, false);
  // A mod's wrapper of spawnUnit did not choose the tile.
  match.pending.placed.delete(nextUnitId);
  applyUnitOptions(requireUnit(match, nextUnitId), command.options ?? {});
  changed(match);
  return nextUnitId;
}

function set(match: Match, { unit, options }: CommandOf<'set'>): void {
  applyUnitOptions(requireUnit(match, unit), options);
  changed(match);
}

function remove(match: Match, { unit }: CommandOf<'remove'>): void {
  removeUnit(match.board, requireUnit(match, unit).id);
  changed(match);
}

function paintTile(match: Match, command: CommandOf<'paint'>): void {
  paint(match, command.terrain, [command]);
  changed(match);
}

function setGold({ board }: Match, { player, gold }: CommandOf<'setGold'>): void {
  requirePlayer(board, player).gold = gold;
}

const HANDLERS = {
  ...{ order, endTurn, reload, ai, verbs, targets, reach, holds },
  ...{ act, spawn, set, remove, paint: paintTile, setGold },
} satisfies { [Type in Command['type']]: (match: Match, command: CommandOf<Type>, otherwise?: Chooser) => unknown };

/** What a command that asks something is told. */
export type ResultOf<Given extends Command> = ReturnType<(typeof HANDLERS)[Given['type']]>;

/** Refuses what cannot be done. `otherwise` takes the questions for which an order has no answer. */
export function applyCommand<Given extends Command>(
  match: Match,
  command: Given,
  otherwise?: Chooser,
): ResultOf<Given> {
  const handler = HANDLERS[command.type] as (match: Match, command: Command, otherwise?: Chooser) => unknown;
  return handler(match, command, otherwise) as ResultOf<Given>;
}
