import * as z from 'zod';
import { orderSchema } from '../../../app/play/match/commands.ts';
import { stepSchema } from '../../../app/play/players/live/steps.ts';
import { LEVELS } from '../../../app/pure/computer-levels.ts';
import { mapPreview } from '../../../app/workbench/playtest/map-preview.ts';
import { piecesOf } from '../../../app/workbench/playtest/pieces.ts';
import { tryOutOf } from '../../../app/workbench/playtest/try-out.ts';
import { modProcedure, somePath as path } from '../procedure.ts';

const tile = z.object({ x: z.int(), y: z.int() });
const steps = z.array(stepSchema);
/** A match is the steps that lead to it: all of them, or those `after` the mark of one that was played. */
const position = { after: z.string().optional(), steps };

/** Only those that take steps, and `test`, run a mod's code. */
export const playtestProcedures = {
  pieces: modProcedure({}, async (session) =>
    piecesOf(await session.playtests.playset(), session.mod, await session.symbols()),
  ),

  mapPreview: modProcedure({ path, index: z.int().min(0) }, async ({ playtests }, input) =>
    mapPreview(await playtests.playset(), input.path, input.index),
  ),

  trial: modProcedure({ id: z.string() }, async ({ playtests }, { id }) => tryOutOf(await playtests.playset(), id)),

  play: modProcedure({ steps }, async ({ playtests }, input) =>
    (await playtests.liveThread()).callForJson('playTo', input.steps),
  ),

  /** Tells only of the steps that are sent. Gives nothing if the mark is no longer known. */
  showMatch: modProcedure({ ...position, computers: z.array(z.int()) }, async ({ playtests }, { computers, ...to }) =>
    (await playtests.liveThread()).callForJson('show', to, computers),
  ),

  playAhead: modProcedure(position, async ({ playtests }, to) => (await playtests.liveThread()).call('playAhead', to)),

  unitMenu: modProcedure({ ...position, at: tile, moveTo: tile }, async ({ playtests }, input) =>
    (await playtests.after(input.steps, input.after)).call('menu', input.at, input.moveTo),
  ),

  nextQuestion: modProcedure({ ...position, order: z.string().or(orderSchema) }, async ({ playtests }, input) =>
    (await playtests.after(input.steps, input.after)).call('nextQuestion', input.order),
  ),

  forecasts: modProcedure({ ...position, at: tile, moveTo: tile, verb: z.string() }, async ({ playtests }, input) =>
    (await playtests.after(input.steps, input.after)).call('forecasts', input.at, input.moveTo, input.verb),
  ),

  computerTurn: modProcedure({ ...position, level: z.enum(LEVELS) }, async ({ playtests }, input) =>
    (await playtests.after(input.steps, input.after)).call('computerTurn', input.level),
  ),

  completeInConsole: modProcedure({ ...position, line: z.string() }, async ({ playtests }, input) =>
    (await playtests.after(input.steps, input.after)).call('complete', input.line),
  ),

  test: modProcedure({ explores: z.boolean() }, (session, options) => {
    session.current();
    return session.playtests.test(options);
  }),

  stopTesting: modProcedure({}, ({ playtests }) => playtests.stopTesting()),
};
