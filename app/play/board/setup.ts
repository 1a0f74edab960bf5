import * as z from 'zod';
import { LARGEST_SIDE, MOST_PLAYERS } from '../../mod/maps/model.ts';

// What tests and the console may write. Lua's empty table arrives as a list, and is also an empty record.

const isEmptyList = (value: unknown): boolean => Array.isArray(value) && value.length === 0;

export function table<Schema extends z.ZodType>(schema: Schema): z.ZodPreprocess<Schema> {
  return z.preprocess((value) => (value === null || value === undefined || isEmptyList(value) ? {} : value), schema);
}

/** `{ x = 1, y = 2 }`, or `{ 1, 2 }`. */
export const tileSchema = z.preprocess(
  (value) => (Array.isArray(value) ? { x: value[0] as unknown, y: value[1] as unknown } : value),
  z.object({ x: z.int(), y: z.int() }),
);

const scalar = z.union([z.string(), z.number(), z.boolean()]);

export const unitOptionsSchema = z
  .strictObject({
    health: z.int().min(0),
    grooveCharge: z.int().min(0),
    hadTurn: z.boolean(),
    damageTakenPercent: z.int().min(0),
    facing: z.int().min(0).max(3),
    state: table(z.record(z.string(), scalar)),
  })
  .partial();

export const parametersSchema = z
  .array(scalar)
  .transform((values) => values.map((value) => String(typeof value === 'boolean' ? Number(value) : value)));

const stepSchema = z.strictObject({ id: z.string(), parameters: parametersSchema.optional() });

const side = z.int().min(1).max(LARGEST_SIDE);

const playerSchema = z
  .strictObject({
    gold: z.int(),
    team: z.int().min(0),
    isHuman: z.boolean(),
    colour: z.string(),
    aiProfile: z.string(),
    bannedRecruits: z.array(z.string()),
    /** The unit class that takes the place of its commander. */
    commander: z.string(),
  })
  .partial();

const triggerSchema = z.strictObject({
  id: z.string(),
  recurring: z.enum(['once', 'oncePerPlayer', 'repeat', 'start_of_match', 'end_of_match']).optional(),
  players: z.array(z.literal([0, 1])).optional(),
  conditions: z.array(stepSchema).optional(),
  actions: z.array(stepSchema).optional(),
});

/** What may be changed of a map that is loaded. */
export const conditionsSchema = z
  .strictObject({
    fog: z.boolean(),
    luck: z.boolean(),
    seed: z.int(),
    weather: z.string(),
    players: z.array(table(playerSchema)).min(1).max(MOST_PLAYERS),
    /** By unit class, in place of its `cost`. */
    prices: table(z.record(z.string(), z.int().min(0))),
    /** By name or number. */
    campaignFlags: table(z.record(z.string(), z.boolean())),
  })
  .partial();

export const setupSchema = conditionsSchema
  .extend({
    width: side,
    height: side,
    terrain: z.string(),
    paint: table(z.record(z.string(), z.array(tileSchema))),
    biome: z.string(),
    units: z.array(unitOptionsSchema.extend({ class: z.string(), player: z.int(), x: z.int(), y: z.int() })),
    locations: z.array(z.array(tileSchema)),
    /** Their ids follow those of `locations`. */
    namedLocations: table(z.record(z.string(), z.array(tileSchema))),
    gizmos: z.array(z.strictObject({ type: z.string(), x: z.int(), y: z.int(), isOn: z.boolean().optional() })),
    triggers: z.array(triggerSchema),
    /** Whether a player without units loses. */
    defeat: z.boolean(),
    /** With false, the map lacks the four triggers for defeat and victory. */
    defaultTriggers: z.boolean(),
    /** With false, what is in the mod's `triggers/` is left out. */
    modTriggers: z.boolean(),
  })
  .partial();

export type UnitOptions = z.output<typeof unitOptionsSchema>;
export type Conditions = z.output<typeof conditionsSchema>;
export type Setup = z.output<typeof setupSchema>;
export type WrittenTrigger = z.output<typeof triggerSchema>;
export type Start = { setup: Setup } | { map: string; conditions: Conditions };
