import * as z from 'zod';
import { LEVELS } from '../../../pure/computer-levels.ts';
import { unitAt } from '../../../pure/tiles.ts';
import { listOf } from '../../../pure/wording.ts';
import { movesOf } from '../../board/movement.ts';
import { requirePlayer } from '../../board/new-board.ts';
import { parametersSchema, table, tileSchema, unitOptionsSchema } from '../../board/setup.ts';
import { textBoard } from '../../board/text-board.ts';
import { terrainAt, tileOf } from '../../board/tiles.ts';
import { unitById } from '../../board/units.ts';
import type { LuaValue } from '../../lua/values.ts';
import { requireUnit } from '../../match/apply-command.ts';
import { type Command, orderDetailsSchema } from '../../match/commands.ts';
import type { Match } from '../../match/match.ts';
import { unitTable } from '../../match/native/units.ts';
import { Sandbox } from '../../match/sandbox.ts';
import { explain, recordOf, variableOf } from '../../match/triggers/records.ts';
import { requireUnfinished } from '../../match/turns.ts';
import { Refusal } from '../../playset/refusal.ts';
import { ComputerPlayer } from '../computer/computer-player.ts';
import { applyIfLegal } from '../computer/controls.ts';

// The methods of a match in tests and the console. docs/tests.md describes each.

type Method = (sandbox: Sandbox, match: Match, args: LuaValue[]) => unknown;

export function parsed<T>(schema: z.ZodType<T>, value: unknown, name: string): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path, message }) => {
    const within = path.map((key) => (typeof key === 'number' ? `[${key + 1}]` : `.${String(key)}`));
    return `${name}${within.join('')}: ${message.replace('Invalid input: ', '').replace(/null|undefined/, 'nil')}`;
  });
  throw new Refusal(listOf(faults, { most: 3 }));
}

type Arguments<Shape extends z.ZodRawShape> = z.output<z.ZodObject<Shape>>;

/** The parameters are given in their order. */
function method<Shape extends z.ZodRawShape>(
  parameters: Shape,
  run: (match: Match, args: Arguments<Shape>, sandbox: Sandbox) => unknown,
): Method {
  return (sandbox, match, args) => {
    const named = Object.entries(parameters).map(([name, schema], index) => [
      name,
      parsed(schema as z.ZodType, args[index] ?? undefined, name),
    ]);
    return run(match, Object.fromEntries(named) as Arguments<Shape>, sandbox);
  };
}

function command<Shape extends z.ZodRawShape>(
  parameters: Shape,
  commandOf: (args: Arguments<Shape>) => Command,
): Method {
  return method(parameters, (match, args, sandbox) => sandbox.apply(match, commandOf(args)).result);
}

const [unit, player, x, y] = [z.int(), z.int(), z.int(), z.int()];
const [verb, id] = [z.string(), z.string()];
const options = table(unitOptionsSchema);
const parameters = parametersSchema.optional();
const moveTo = tileSchema.optional();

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
  turn: (_, match) => match.board.turn,
  player: (_, match) => match.board.player,
  winner: (_, match) => [...match.board.players.keys()].find((index) => match.board.players[index]?.outcome === 'won'),
  fired: method({ trigger: id }, (match, args) => recordOf(match, args.trigger).firings),
  why: method(
    { trigger: id },
    (match, args) => explain(recordOf(match, args.trigger)).join('\n') || 'It has not been tried yet.',
  ),
  variable: method({ name: id, player: player.optional() }, (match, args) => variableOf(match, args.name, args.player)),
  show: (_, match) => match.log('print', textBoard(match)),
  moves: method({ unit }, (match, args) => movesOf(match, requireUnit(match, args.unit)).map(({ end }) => tileOf(end))),
};

const COMMANDS: Record<Command['type'], Method> = {
  order: command({ unit, verb, order: table(orderDetailsSchema) }, ({ order, ...args }) => ({
    type: 'order',
    ...args,
    ...order,
  })),
  endTurn: command({}, () => ({ type: 'endTurn' })),
  reload: command({}, () => ({ type: 'reload' })),
  ai: command(
    { unit, verb, play: z.boolean().optional(), most: z.int().min(1).optional(), canMove: z.boolean().optional() },
    (args) => ({ type: 'ai', ...args }),
  ),
  verbs: command({ unit, moveTo }, (args) => ({ type: 'verbs', ...args })),
  targets: command({ unit, verb, moveTo }, (args) => ({ type: 'targets', ...args })),
  reach: command({ unit, verb }, (args) => ({ type: 'reach', ...args })),
  holds: command({ id, parameters }, (args) => ({ type: 'holds', ...args })),
  act: command({ id, parameters }, (args) => ({ type: 'act', ...args })),
  spawn: command({ class: id, player, x, y, options }, (args) => ({ type: 'spawn', ...args })),
  set: command({ unit, options }, (args) => ({ type: 'set', ...args })),
  remove: command({ unit }, (args) => ({ type: 'remove', ...args })),
  paint: command({ terrain: id, x, y }, (args) => ({ type: 'paint', ...args })),
  setGold: command({ player, gold: z.int() }, (args) => ({ type: 'setGold', ...args })),
};

const computerTurn = method({ level: z.enum(LEVELS).default('quick') }, (match, { level }, sandbox) => {
  requireUnfinished(match.board);
  const give = (given: Command): boolean => applyIfLegal(sandbox, match, given) !== undefined;
  new ComputerPlayer({ sandbox, match, give }, { level }).playTurn();
});

export const MATCH_METHODS = new Map(Object.entries({ ...LOOKING, ...COMMANDS, computerTurn }));
