import * as z from 'zod';
import { COLOUR_ROLES } from '../../app/edit/art/ramps.ts';
import { BACKDROP_CHOICES, LOOK_ART } from '../../app/edit/art/request.ts';
import { LIMITS } from '../../app/formats/limits.ts';
import { givenFile, someId as id, somePath as path } from './procedure.ts';

const side = z.int().min(1).max(LIMITS.imageSide);
const size = z.object({ width: side, height: side });
const gap = z.object({ x: z.int().min(0).max(LIMITS.imageSide), y: z.int().min(0).max(LIMITS.imageSide) });
const shift = z.int().min(-LIMITS.textureSide).max(LIMITS.textureSide);
const frameNumber = z.int().min(0).max(LIMITS.framesInSprite);

export const colourRoles = z.record(z.string(), z.enum(COLOUR_ROLES));

export const artSource = {
  path,
  files: z.array(givenFile).optional(),
  frame: size.optional(),
  margin: gap.optional(),
  spacing: gap.optional(),
  scale: z.union([z.number().positive(), size, z.literal('fit')]).optional(),
  backdrop: z.enum(BACKDROP_CHOICES).optional(),
  asTag: id.optional(),
  move: z.object({ x: shift, y: shift }).optional(),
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
