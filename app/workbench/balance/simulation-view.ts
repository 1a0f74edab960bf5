import { type ShownReport, shownReport } from '../../workflows/shown-report.ts';
import type { SimulationRun, Simulations } from './simulations.ts';

export interface SimulationView extends Omit<SimulationRun, 'report' | 'version'> {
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

/** The newest run that has this `id`, or judges this `unit`, where they are given. */
export async function simulationView(
  simulations: Simulations,
  wanted: { id?: number; unit?: string },
): Promise<SimulationView | undefined> {
  const run = simulations.runs.find(
    (other) => (wanted.id ?? other.id) === other.id && (wanted.unit === undefined || judges(other, wanted.unit)),
  );
  if (!run) return undefined;
  const isOutdated = await simulations.isOutdated(run);
  const { id, request, isRunning, failure, report } = run;
  return {
    ...{ id, request, isRunning, failure, isOutdated },
    report: report && shownReport(report),
    runs: simulations.runs.map((other) => ({
      id: other.id,
      request: other.request,
    })),
  };
}
