import * as z from 'zod';
import { UserError } from '../../../app/support/user-error.ts';
import { listMatches, matchPage } from '../../../app/workbench/balance/match-list.ts';
import { type SimulationChoices, simulationChoices } from '../../../app/workbench/balance/simulation-choices.ts';
import { atPresentCosts, simulationView } from '../../../app/workbench/balance/simulation-view.ts';
import type { Session } from '../../../app/workbench/session.ts';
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

async function choicesOf(session: Session): Promise<SimulationChoices> {
  return simulationChoices(session.mod, await session.symbols());
}

/** Only `simulate`, `simulateMore` and `simulatedReplay` run a mod's code. `status` tells when a run has news. */
export const simulationProcedures = {
  simulationChoices: modProcedure({}, choicesOf),

  simulate: modProcedure(
    {
      units: ids,
      commanders: ids,
      maps: ids,
      matches: z.int().min(1).optional(),
    },
    ({ simulations }, request) => simulations.start(request),
  ),

  simulateMore: modProcedure({ run, name: z.string().optional() }, ({ simulations }, input) =>
    simulations.playMore(input.run, input.name),
  ),

  stopSimulating: modProcedure({}, ({ simulations }) => simulations.stop()),

  simulation: modProcedure({ id: run.optional(), unit: someId.optional() }, async (session, wanted) =>
    simulationView(session.simulations, wanted, (await choicesOf(session)).units),
  ),

  simulatedMatches: modProcedure(
    { run, filter, from: z.int().min(0), count: z.int().min(1).max(1000) },
    ({ simulations }, input) =>
      matchPage(simulations.runOf(input.run).report.played, input.filter, input.from, input.count),
  ),

  /** On the mod as it is saved now, which is what Playtest shows. */
  simulatedReplay: modProcedure({ run, key: z.string() }, (session, input) => {
    const match = listMatches(session.simulations.runOf(input.run).report.played).find(({ key }) => key === input.key);
    if (!match || match.purpose.kind === 'without-mod')
      throw new UserError('That match was not played with this mod.', 'Choose another.');
    return replayOf(session.current(), session.environment, match.plan);
  }),

  simulationPage: modProcedure({ run }, async (session, input): Promise<Content> => {
    const played = session.simulations.runOf(input.run);
    const isOutdated = await session.simulations.isOutdated(played);
    const report = isOutdated ? atPresentCosts(played.report, (await choicesOf(session)).units) : played.report;
    return { type: 'application/octet-stream', bytes: reportPage(report, { playedAt: played.playedAt, isOutdated }) };
  }),
};
