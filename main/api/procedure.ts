import * as z from 'zod';
import { GAME_IDS } from '../../app/games/ids.ts';
import { type Kind, isKind } from '../../app/mod/symbols/kinds.ts';
import { stepSchema } from '../../app/play/players/live/steps.ts';
import type { Session } from '../../app/workbench/session.ts';
import type { Workbench } from '../../app/workbench/workbench.ts';

/** One call of the API. `run` takes what was sent, and validates it first. */
export interface Procedure<Input, Output> {
  input: z.ZodType<unknown, Input>;
  run: (workbench: Workbench, sent: unknown) => Output | Promise<Output>;
}

export function procedure<Shape extends z.ZodRawShape, Output>(
  shape: Shape,
  run: (workbench: Workbench, input: z.output<z.ZodObject<Shape>>) => Output | Promise<Output>,
): Procedure<z.input<z.ZodObject<Shape>>, Output> {
  const input = z.object(shape);
  return { input, run: (workbench, sent) => run(workbench, input.parse(sent)) };
}

const ofMod = { mod: z.string() };

/** A call about one open mod. */
export function modProcedure<Shape extends z.ZodRawShape, Output>(
  shape: Shape,
  run: (session: Session, input: z.output<z.ZodObject<Shape>>) => Output | Promise<Output>,
): Procedure<z.input<z.ZodObject<Shape & typeof ofMod>>, Output> {
  const [own, key] = [z.object(shape), z.object(ofMod)];
  return {
    input: z.object({ ...shape, ...ofMod }),
    run: (workbench, sent) => run(workbench.session(key.parse(sent).mod), own.parse(sent)),
  };
}

/** Anything but JSON, such as an image or a download. */
export interface Content {
  type: string;
  bytes: Uint8Array | string;
}

export const somePath = z
  .string()
  .min(1)
  .max(4096)
  .regex(/^[^\0]*$/);
export const gameId = z.enum(GAME_IDS);
export const kind = z.custom<Kind>((name) => typeof name === 'string' && isKind(name), 'no such kind');
export const upload = z.base64().transform((text) => Buffer.from(text, 'base64'));
/** Those that lead to a match. */
export const playedSteps = z.array(stepSchema);
export const someId = z.string().max(500);
export const givenFile = z.object({ name: somePath, bytes: upload });
export const search = { query: z.string().max(1000), matchCase: z.boolean(), isRegex: z.boolean().optional() };
