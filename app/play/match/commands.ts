import * as z from 'zod';
import { parametersSchema, tileSchema, unitOptionsSchema } from '../board/setup.ts';

// All that can be done to a match, as data. The board, tests, exploring, the computer and replays all give these.

/** By its id, or by its tile, which still holds when other units are taken out or a mod gives out other ids. */
const unit = z.union([z.int(), tileSchema]);
const [player, id] = [z.int(), z.string()];
const parameters = parametersSchema.optional();

/** A tile, a class to recruit, a passenger's id, "wait" to unload no more, or false to cancel. */
export const answerSchema = z.union([z.literal(false), z.string(), z.int(), tileSchema]);

export const orderDetailsSchema = z
  .strictObject({
    moveTo: tileSchema,
    target: tileSchema,
    answers: z.array(answerSchema),
    /** Gives the order as an AI does: with the text that `generateOrders` wrote, and without the verb's menus. */
    strParam: z.string(),
  })
  .partial();

function command<Type extends string, Shape extends z.ZodRawShape>(
  type: Type,
  shape: Shape,
): z.ZodObject<{ type: z.ZodLiteral<Type> } & Shape> {
  return z.object({ type: z.literal(type), ...shape });
}

export const orderSchema = command('order', { unit, verb: id, ...orderDetailsSchema.shape });

export const commandSchema = z.discriminatedUnion('type', [
  // What players do.
  orderSchema,
  command('endTurn', {}),
  command('reload', {}),
  command('ai', {
    unit,
    verb: id,
    play: z.boolean().optional(),
    most: z.int().min(1).optional(),
    canMove: z.boolean().optional(),
  }),
  // What they ask, which runs scripts and leaves the board as it is.
  command('verbs', { unit, moveTo: tileSchema.optional() }),
  command('targets', { unit, verb: id, moveTo: tileSchema.optional() }),
  command('reach', { unit, verb: id }),
  command('holds', { id, parameters }),
  // What a map's triggers or a tester can arrange.
  command('act', { id, parameters }),
  command('spawn', { class: id, player, x: z.int(), y: z.int(), options: unitOptionsSchema.optional() }),
  command('set', { unit, options: unitOptionsSchema }),
  command('remove', { unit }),
  command('paint', { terrain: id, x: z.int(), y: z.int() }),
  command('setGold', { player, gold: z.int() }),
]);

export type Command = z.output<typeof commandSchema>;
export type CommandOf<Type extends Command['type']> = Extract<Command, { type: Type }>;
export type OrderCommand = CommandOf<'order'>;
export type UnitReference = z.output<typeof unit>;
export type Answer = z.output<typeof answerSchema>;
