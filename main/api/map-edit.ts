import * as z from 'zod';
import { LARGEST_SIDE, MOST_PLAYERS } from '../../app/mod/maps/model.ts';
import type { MapEdit } from '../../app/pure/maps/edits.ts';
import { someId as id } from './procedure.ts';

const number = z.int32();
const tile = z.object({ x: number, y: number });
const tiles = z.array(tile);
const seat = z.int().min(0);
const owner = z.int().min(-1).lt(MOST_PLAYERS);
const gain = z.int().min(-LARGEST_SIDE).max(LARGEST_SIDE);
const unit = z.object({ class: id, player: owner, facing: number, health: number });
const player = z.object({
  ...{ commander: id, gold: number, colour: id, team: number, childOf: owner },
  control: z.enum(['human', 'ai']),
});
const location = z.object({ name: id, colour: id });
const settings = z.object({
  ...{ name: z.string(), description: z.string(), objective: z.string() },
  ...{ biome: id, weatherFrequency: id, music: id, screenFilter: id },
  ...{ fog: z.boolean(), canChooseCharacter: z.boolean(), jointDefeat: z.boolean() },
  category: z.enum(['skirmish', 'scenario', 'puzzle']),
  incomeMultiplier: z.number(),
  sRankTurns: number,
});

export const mapEdit: z.ZodType<MapEdit, MapEdit> = z.discriminatedUnion('type', [
  z.object({ type: z.literal(['paint', 'fill']), tiles, terrain: id }),
  z.object({ type: z.literal('placeUnit'), unit: unit.extend({ at: tile }) }),
  z.object({ type: z.literal('changeUnit'), at: tile, changes: unit.partial() }),
  z.object({ type: z.literal('moveUnits'), moves: z.array(z.object({ from: tile, to: tile })) }),
  z.object({ type: z.literal('removeUnits'), tiles }),
  z.object({ type: z.literal('addPlayer'), player }),
  z.object({ type: z.literal('changePlayer'), seat, changes: player.partial() }),
  z.object({ type: z.literal('removePlayer'), seat, units: z.enum(['remove', 'neutral']) }),
  z.object({ type: z.literal('addLocation'), location: location.extend({ id: number }) }),
  z.object({ type: z.literal('changeLocation'), id: number, changes: location.partial() }),
  z.object({ type: z.literal('markLocation'), id: number, tiles, isInside: z.boolean() }),
  z.object({ type: z.literal('removeLocation'), id: number }),
  z.object({ type: z.literal('changeSettings'), changes: settings.partial() }),
  z.object({
    type: z.literal('resize'),
    sides: z.object({ left: gain, top: gain, right: gain, bottom: gain }),
    terrain: id,
  }),
]);
