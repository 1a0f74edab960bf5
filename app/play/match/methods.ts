import * as z from 'zod';
import { unitAt } from '../../pure/tiles.ts';
import { listOf } from '../../pure/wording.ts';
import type { Unit } from '../board/board.ts';
import { movesOf } from '../board/movement.ts';
import { applyUnitOptions, paint, requirePlacing, requirePlayer } from '../board/new-board.ts';
import { Refusal, known } from '../board/refusal.ts';
import { parametersSchema, table, tileSchema, unitOptionsSchema } from '../board/setup.ts';
import { textBoard } from '../board/text-board.ts';
import { terrainAt, tileName, tileOf } from '../board/tiles.ts';
import { removeUnit, unitById, unitName } from '../board/units.ts';
import { type LuaValue, fields, list, truth } from '../lua/values.ts';
import { unitTable } from '../native/units.ts';
import { explain, recordOf, variableOf } from '../triggers/records.ts';
import { aiOrders } from './ai.ts';
import { moveTo, targetsOf, verbsAt, whyCannotAct } from './choices.ts';
import { checkFog } from './fog-checks.ts';
import { FRAME_SECONDS, passFrames } from './frames.ts';
import { GAME, type Match } from './match.ts';
import { concludeAction, settle } from './moments.ts';
import { executeOrder, intentOf, verbOf } from './orders.ts';
import { prepareOrder } from './prepare-order.ts';
import { type Chooser, answering, refuseToGuess } from './questions.ts';
import { reload } from './session.ts';
import { outsideTrigger } from './step-parameters.ts';
import { endTurn, requireUnfinished } from './turns.ts';

// The methods of a match in tests and the console. docs/tests.md describes each.

export interface MethodCall {
  match: Match;
  /** Takes the questions for which an order has no answer. */
  otherwise?: Chooser;
}

type Method = (call: MethodCall, args: LuaValue[]) => unknown;

export function parsed<T>(schema: z.ZodType<T>, value: unknown, name: string): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path, message }) => {
    const within = path.map((key) => (typeof key === 'number' ? `[${key + 1}]` : `.${String(key)}`));
    return `${name}${within.join('')}: ${message.replace('Invalid input: ', '').replace(/null|undefined/, 'nil')}`;
  });
  throw new Refusal(listOf(faults, { most: 3 }));
}

/** The parameters are given in their order. */
function method<Shape extends z.ZodRawShape>(
  parameters: Shape,
  run: (match: Match, args: z.output<z.ZodObject<Shape>>, call: MethodCall) => unknown,
): Method {
  return (call, args) => {
    const named = Object.entries(parameters).map(([name, schema], index) => [
      name,
      parsed(schema as z.ZodType, args[index] ?? undefined, name),
    ]);
    return run(call.match, Object.fromEntries(named) as z.output<z.ZodObject<Shape>>, call);
  };
}

function requireUnit({ board }: Match, id: number): Unit {
  const found = unitById(board, id);
  if (!found) throw new Refusal(`there is no unit ${id}; it may have died`);
  return found;
}

function stanceAfter(match: Match, id: number, destination?: z.output<typeof tileSchema>): [Unit, Unit['pos']] {
  const mover = requireUnit(match, id);
  const move = moveTo(match, mover, destination);
  if (!move) throw new Refusal(`${unitName(match, mover)} cannot reach ${tileName(destination ?? mover.pos)}`);
  return [mover, move.end];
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

const [unit, player, x, y] = [z.int(), z.int(), z.int(), z.int()];
const [verb, id] = [z.string(), z.string()];
const options = table(unitOptionsSchema);
const parameters = parametersSchema.optional();
const answer = z.union([z.literal(false), z.string(), z.int(), tileSchema]);
const order = table(z.strictObject({ moveTo: tileSchema, target: tileSchema, answers: z.array(answer) }).partial());

const LOOKING: Record<string, Method> = {
  unit: method({ unit }, (match, args) => {
    const found = unitById(match.board, args.unit);
    return found && unitTable(match, found);
  }),
  units: method({ player: player.optional() }, (match, args) =>
    match.board.units
      .filter(({ playerId }) => playerId === (args.player ?? playerId))
      .map((found) => unitTable(match, found)),
  ),
  at: method({ x, y }, ({ board }, tile) => unitAt(board, tile)?.id),
  state: method(
    { unit, key: id },
    (match, args) => requireUnit(match, args.unit).state.find(({ key }) => key === args.key)?.value,
  ),
  terrain: method({ x, y }, (match, tile) => terrainAt(match, tile).id),
  gold: method({ player }, ({ board }, args) => requirePlayer(board, args.player).gold),
  turn: ({ match }) => match.board.turn,
  player: ({ match }) => match.board.player,
  winner: ({ match }) => [...match.board.players.keys()].find((index) => match.board.players[index]?.outcome === 'won'),
  fired: method({ trigger: id }, (match, args) => recordOf(match, args.trigger).firings),
  why: method(
    { trigger: id },
    (match, args) => explain(recordOf(match, args.trigger)).join('\n') || 'It has not been tried yet.',
  ),
  variable: method({ name: id, player: player.optional() }, (match, args) => variableOf(match, args.name, args.player)),
  show: ({ match }) => match.log('print', textBoard(match)),
  moves: method({ unit }, (match, args) => movesOf(match, requireUnit(match, args.unit)).map(({ end }) => tileOf(end))),

  verbs: method({ unit, moveTo: tileSchema.optional() }, (match, args) => {
    const [mover, end] = stanceAfter(match, args.unit, args.moveTo);
    if (whyCannotAct(match, mover)) return [];
    const { catalogue } = match;
    for (const its of catalogue.verbsOf(catalogue.classOf(mover)))
      if (catalogue.hasScript(its)) checkFog(match, { unit: mover, verb: its, end });
    return verbsAt(match, mover, end).map((offered) => offered.id);
  }),

  targets: method({ unit, verb, moveTo: tileSchema.optional() }, (match, args) => {
    const [mover, end] = stanceAfter(match, args.unit, args.moveTo);
    const aimed = verbOf(match, mover, args.verb);
    checkFog(match, { unit: mover, verb: aimed, end });
    return targetsOf(match, mover, aimed, end);
  }),

  reach: method({ unit, verb }, (match, args) => {
    const mover = requireUnit(match, args.unit);
    const ends = movesOf(match, mover).map(({ end }) => end);
    const found = match.callMethod(
      verbOf(match, mover, args.verb).script,
      'getTargetsInRangeEntry',
      mover.id,
      mover.pos,
      ends,
      '',
    );
    return list(found).map((target) => fields(target).pos);
  }),

  holds: method({ id, parameters }, (match, condition) => {
    const types = known(match.catalogue.conditions, 'trigger condition', condition.id);
    return truth(match.call(GAME, 'checkConditions', outsideTrigger(match, condition, types)));
  }),
};

const ARRANGING: Record<string, Method> = {
  spawn: method({ class: id, player, x, y, options }, (match, args) => {
    const { id: unitClass } = requirePlacing(match, args.class, args.player, args);
    const { nextUnitId } = match.board;
    runToEnd(match, 'spawnUnit', args.player, tileOf(args), unitClass, false);
    // A mod's wrapper of spawnUnit did not choose the tile.
    match.pending.placed.delete(nextUnitId);
    applyUnitOptions(requireUnit(match, nextUnitId), args.options);
    changed(match);
    return nextUnitId;
  }),

  set: method({ unit, options }, (match, args) => {
    applyUnitOptions(requireUnit(match, args.unit), args.options);
    changed(match);
  }),

  remove: method({ unit }, (match, args) => {
    removeUnit(match.board, requireUnit(match, args.unit).id);
    changed(match);
  }),

  paint: method({ terrain: id, x, y }, (match, args) => {
    paint(match, args.terrain, args);
    changed(match);
  }),

  setGold: method(
    { player, gold: z.int() },
    ({ board }, args) => void (requirePlayer(board, args.player).gold = args.gold),
  ),
};

const PLAYING: Record<string, Method> = {
  order: method({ unit, verb, order }, (match, args, { otherwise }) => {
    const { moveTo: destination, target, answers = [] } = args.order;
    const intent = intentOf(match, requireUnit(match, args.unit), args.verb, destination);
    const prepared = prepareOrder(
      match,
      intent,
      answering(
        args.verb,
        target ? [target, ...answers] : answers,
        otherwise ?? refuseToGuess(args.verb, intent.move.end),
      ),
    );
    if (prepared) executeOrder(match, prepared);
    else if (!answers.includes(false)) throw new Refusal(`the preExecute of ${args.verb} called the order off`);
  }),

  ai: method(
    { unit, verb, play: z.boolean().optional(), most: z.int().min(1).optional(), canMove: z.boolean().optional() },
    (match, args) => {
      const actor = requireUnit(match, args.unit);
      const reason = whyCannotAct(match, actor);
      if (reason) throw new Refusal(reason);
      const orders = aiOrders(match, actor, verbOf(match, actor, args.verb), args);
      if (args.play && orders[0]) executeOrder(match, orders[0]);
      return orders.map(({ move, target, strParam, score }) => ({ moveTo: tileOf(move.end), target, strParam, score }));
    },
  ),

  act: method({ id, parameters }, (match, action) => {
    requireUnfinished(match.board);
    runToEnd(
      match,
      'runActions',
      outsideTrigger(match, action, known(match.catalogue.actions, 'trigger action', action.id)),
    );
    concludeAction(match);
  }),

  endTurn: ({ match }) => endTurn(match),
  reload: ({ match }) => reload(match),
};

/** Whether a method leaves the board as it is. */
export function isLooking(name: string): boolean {
  return name in LOOKING;
}

export const METHODS = new Map(Object.entries({ ...LOOKING, ...ARRANGING, ...PLAYING }));
