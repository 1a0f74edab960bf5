import path from 'node:path';
import { requireModFolder } from '../../mod/find-mods.ts';
import { ModFolder } from '../../mod/mod-folder.ts';
import type { Level } from '../../pure/computer-levels.ts';
import { DISCLAIMER } from '../../pure/simulation-wording.ts';
import { countOf } from '../../pure/wording.ts';
import { isFile, isFolder, writeThroughLinks } from '../../support/files.ts';
import { printableJson } from '../../support/json.ts';
import { UsageError } from '../../support/user-error.ts';
import { readMod } from '../../workflows/read-mod.ts';
import { reportPage } from '../../workflows/report-page.ts';
import { type SimulationReport, simulateMod } from '../../workflows/simulate-mod.ts';
import { hasFailed } from '../../workflows/test-mod.ts';
import { playFindingJson } from '../../workflows/test-reporters.ts';
import { EXIT, type ExitCode, type GlobalOptions, environmentOf, interrupted } from '../context.ts';
import { displayPath, printRecovery } from '../print-findings.ts';
import { printSimulation } from '../print-simulation.ts';
import { type OnProgress, withProgressBar } from '../progress-bar.ts';
import { printAside, printReport } from '../terminal.ts';

export interface SimulateOptions extends GlobalOptions {
  unit?: string[];
  commander?: string[];
  map?: string[];
  players?: [Level, Level];
  matches?: number;
  seed: number;
  exact?: boolean;
  jobs?: number;
  format: 'text' | 'json';
  report?: string;
}

/** Scripts depend on this shape. The list of matches is for the app. */
function asJson({ findings, isVerified, ...report }: SimulationReport): string {
  return printableJson({
    ...{ ...report, played: undefined, unverified: !isVerified },
    findings: findings.map(playFindingJson),
    disclaimer: DISCLAIMER,
  });
}

/** Before the matches, so that they are not played in vain. The ending keeps a slip from replacing one of the mod's files. */
function checkPagePath(file: string): void {
  if (isFolder(file) || !/\.html?$/i.test(file))
    throw new UsageError(`${file} is no name for a web page.`, 'Give a file that ends in .html, such as balance.html.');
  let folder = path.dirname(path.resolve(file));
  while (!isFolder(folder) && !isFile(folder) && folder !== path.dirname(folder)) folder = path.dirname(folder);
  if (!isFolder(folder))
    throw new UsageError(`${file} cannot be written, since ${displayPath(folder)} is no folder.`, 'Give another path.');
}

export async function simulate(target: string, options: SimulateOptions): Promise<ExitCode> {
  const { unit: units, commander: commanders, map: maps, players, matches, seed, exact: isExact, jobs } = options;
  if (options.report !== undefined) checkPagePath(options.report);
  const environment = environmentOf(options);
  const mod = readMod(new ModFolder(requireModFolder(target)), environment, printRecovery);
  const stopping = new AbortController();
  void interrupted().then(() => stopping.abort());
  const asked = { units, commanders, maps, players, matches, seed, isExact, jobs };
  const run = (show: OnProgress): Promise<SimulationReport> => {
    show({ done: 0, total: 1, label: 'Starting. Ctrl+C stops, and shows what is known by then.' });
    return simulateMod(mod, environment, asked, {
      signal: stopping.signal,
      onProgress: (soFar, done, doing, left) =>
        show({
          done,
          total: 1,
          label: `${countOf(soFar.matches, 'match', 'matches')}${left ? `, ${left}` : ''}: ${doing}`,
        }),
    });
  };
  const report = await withProgressBar(run, { isLong: true });
  if (options.format === 'json') printReport(asJson(report));
  else printSimulation(mod, report, players !== undefined);
  if (options.report !== undefined) {
    writeThroughLinks(options.report, reportPage(report));
    printAside(`Wrote ${displayPath(path.resolve(options.report))}.`);
  }
  return hasFailed({ tests: [], findings: report.findings }) ? EXIT.problem : EXIT.success;
}
