import * as z from 'zod';
import { UserError } from '../../../app/support/user-error.ts';
import { listMatches, matchPage } from '../../../app/workbench/balance/match-list.ts';
import { simulationChoices } from '../../../app/workbench/balance/simulation-choices.ts';
import { simulationView } from '../../../app/workbench/balance/simulation-view.ts';
import { reportPage } from '../../../app/workflows/report-page.ts';
import { replayOf } from '../../../app/workflows/simulate-mod.ts';
import { type Content, modProcedure, someId } from '../procedure.ts';

const run = z.int();
const ids = z.array(someId).optional();
const filter = z.object({
  purpose: z.object({ kind: someId, id: someId.optional() }).optional(),
  score: z.number().optional(),
  ending: someId.optional(),
  search: z.string().optional(),
});

/** Only `simulate` and `simulatedReplay` run a mod's code. `status` tells when a run has news. */
export const simulationProcedures = {
  simulationChoices: modProcedure({}, async (session) => simulationChoices(session.mod, await session.symbols())),

  simulate: modProcedure(
    {
      units: ids,
      commanders: ids,
      maps: ids,
      matches: z.int().min(1).optional(),
    },
    ({ simulations }, request) => simulations.start(request),
  ),

  stopSimulating: modProcedure({}, ({ simulations }) => simulations.stop()),

  simulation: modProcedure({ id: run.optional(), unit: someId.optional() }, ({ simulations }, wanted) =>
    simulationView(simulations, wanted),
  ),

  simulatedMatches: modProcedure(
    { run, filter, from: z.int().min(0), count: z.int().min(1).max(1000) },
    ({ simulations }, input) =>
      matchPage(simulations.reportOf(input.run).played, input.filter, input.from, input.count),
  ),

  /** On the mod as it is saved now, which is what Playtest shows. */
  simulatedReplay: modProcedure({ run, key: z.string() }, (session, input) => {
    const match = listMatches(session.simulations.reportOf(input.run).played).find(({ key }) => key === input.key);
    if (!match || match.purpose.kind === 'without-mod')
      throw new UserError('That match was not played with this mod.', 'Choose another.');
    return replayOf(session.current(), session.environment, match.plan);
  }),

  simulationPage: modProcedure({ run }, ({ simulations }, input): Content => ({
    type: 'application/octet-stream',
    bytes: reportPage(simulations.reportOf(input.run)),
  })),
};
