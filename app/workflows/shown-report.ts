import type { SimulationReport } from './simulate-mod.ts';

/** What charts are drawn from: a report without the lists that grow with every match. */
export interface ShownReport extends Omit<SimulationReport, 'played' | 'boards'> {
  /** The purpose of the matches that `lengths` is of. */
  lengthsFrom: 'players' | 'free-play' | 'map';
}

export function shownReport(report: SimulationReport): ShownReport {
  const wasPlayed = (kind: string): boolean => report.played.some(({ purpose }) => purpose.kind === kind);
  const shown: ShownReport & Partial<SimulationReport> = {
    ...report,
    lengthsFrom: (['players', 'free-play'] as const).find(wasPlayed) ?? 'map',
  };
  delete shown.played;
  delete shown.boards;
  return shown;
}
