import * as z from 'zod';
import { mapPreview } from '../../../app/workbench/playtest/map-preview.ts';
import { piecesOf } from '../../../app/workbench/playtest/pieces.ts';
import { tryOutOf } from '../../../app/workbench/playtest/try-out.ts';
import { modProcedure, playedSteps as steps, somePath as path } from '../procedure.ts';

const tile = z.object({ x: z.int(), y: z.int() });

/** A match is the Lua that leads to it, so each call sends all its `steps`. Only these and `test` run a mod's code. */
export const playtestProcedures = {
  pieces: modProcedure({}, async (session) =>
    piecesOf(await session.playtests.playset(), session.mod, await session.symbols()),
  ),

  mapPreview: modProcedure({ path, index: z.int().min(0) }, async ({ playtests }, input) =>
    mapPreview(await playtests.playset(), input.path, input.index),
  ),

  trial: modProcedure({ id: z.string() }, async ({ playtests }, { id }) => tryOutOf(await playtests.playset(), id)),

  play: modProcedure({ steps }, async ({ playtests }, input) =>
    (await playtests.liveThread()).call('playTo', input.steps),
  ),

  unitMenu: modProcedure({ steps, at: tile, moveTo: tile }, async ({ playtests }, input) =>
    (await playtests.after(input.steps)).call('menu', input.at, input.moveTo),
  ),

  nextQuestion: modProcedure({ steps, order: z.string() }, async ({ playtests }, input) =>
    (await playtests.after(input.steps)).call('nextQuestion', input.order),
  ),

  completeInConsole: modProcedure({ steps, line: z.string() }, async ({ playtests }, input) =>
    (await playtests.after(input.steps)).call('complete', input.line),
  ),

  test: modProcedure({ explores: z.boolean() }, (session, options) => {
    session.current();
    return session.playtests.test(options);
  }),

  stopTesting: modProcedure({}, ({ playtests }) => playtests.stopTesting()),
};
