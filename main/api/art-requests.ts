import * as z from 'zod';
import { COLOUR_ROLES } from '../../app/edit/art/ramps.ts';
import { LOOK_ART } from '../../app/edit/art/request.ts';
import { LIMITS } from '../../app/formats/limits.ts';
import { givenFile, someId as id, somePath as path } from './procedure.ts';

const side = z.int().min(1).max(LIMITS.imageSide);
const frameNumber = z.int().min(0).max(LIMITS.framesInSprite);

export const colourRoles = z.record(z.string(), z.enum(COLOUR_ROLES));

export const artSource = {
  path,
  files: z.array(givenFile).optional(),
  frame: z.object({ width: side, height: side }).optional(),
  slot: z.object({ unit: id, field: z.enum(LOOK_ART), faction: id.optional() }).optional(),
};

export const artRequests = [
  z.object({
    type: z.literal('importArt'),
    ...artSource,
    tags: z.array(z.object({ name: id, from: frameNumber, to: frameNumber })).optional(),
    durations: z.array(z.int().min(1).max(0xffff)).optional(),
    pivot: z.object({ x: z.int(), y: z.int() }).optional(),
    roles: colourRoles.optional(),
  }),
  z.object({ type: z.literal('snap'), path, roles: colourRoles.optional() }),
  z.object({
    type: z.literal('setPaletteColour'),
    path: path.optional(),
    row: z.int().min(0),
    column: z.int().min(0),
    colour: z.string().regex(/^#[\da-f]{6}([\da-f]{2})?$/i),
  }),
] as const;
