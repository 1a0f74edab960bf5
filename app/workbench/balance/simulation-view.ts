import { atCost } from '../../play/reports/balance/price-judgement.ts';
import { type ShownReport, shownReport } from '../../workflows/shown-report.ts';
import type { SimulationReport } from '../../workflows/simulate-mod.ts';
import type { Judgeable } from './simulation-choices.ts';
import type { SimulationRun, Simulations } from './simulations.ts';

export interface SimulationView extends Pick<SimulationRun, 'id' | 'request' | 'isRunning' | 'failure'> {
  report?: ShownReport;
  /** Whether the mod or the game has changed since it was played. */
  isOutdated: boolean;
  /** All runs, the newest first. */
  runs: Pick<SimulationRun, 'id' | 'request'>[];
}

function judges({ request, report }: SimulationRun, unit: string): boolean {
  const judged = [...(report?.verdicts ?? []), ...(report?.commanders ?? [])].map((result) => result.class);
  return [...judged, ...(request.units ?? []), ...(request.commanders ?? [])].includes(unit);
}

/** With each verdict judged against what its unit costs now. */
export function atPresentCosts(report: SimulationReport, units: readonly Judgeable[]): SimulationReport {
  const costs = new Map(units.map(({ id, cost }) => [id, cost]));
  return {
    ...report,
    verdicts: report.verdicts.map((verdict) => atCost(verdict, costs.get(verdict.class) ?? verdict.cost)),
  };
}

/** The newest run that has this `id`, or judges this `unit`, where they are given. */
export async function simulationView(
  simulations: Simulations,
  wanted: { id?: number; unit?: string },
  units: readonly Judgeable[],
): Promise<SimulationView | undefined> {
  const run = simulations.runs.find(
    (other) => (wanted.id ?? other.id) === other.id && (wanted.unit === undefined || judges(other, wanted.unit)),
  );
  if (!run) return undefined;
  const isOutdated = await simulations.isOutdated(run);
  const { id, request, isRunning, failure, report } = run;
  return {
    ...{ id, request, isRunning, failure, isOutdated },
    report: report && shownReport(isOutdated ? atPresentCosts(report, units) : report),
    runs: simulations.runs.map((other) => ({
      id: other.id,
      request: other.request,
    })),
  };
}
