import path from 'node:path';
import { DEFAULT_GAME } from '../../games/games.ts';
import { findMods } from '../../mod/find-mods.ts';
import { ModFolder } from '../../mod/mod-folder.ts';
import type { Mod } from '../../mod/mod.ts';
import { SandboxThread } from '../../play/threads/sandbox-thread.ts';
import { uniqueBy } from '../../pure/collections.ts';
import { quote } from '../../pure/wording.ts';
import { resolveLinks } from '../../support/files.ts';
import { failureFinding } from '../../workflows/check-mods.ts';
import { readMod } from '../../workflows/read-mod.ts';
import { type TestReport, hasFailed, testMod } from '../../workflows/test-mod.ts';
import { TEST_REPORTERS } from '../../workflows/test-reporters.ts';
import { EXIT, type ExitCode, type GlobalOptions, environmentOf } from '../context.ts';
import { printRecovery } from '../print-findings.ts';
import { printTestReport, printTestSummary } from '../print-tests.ts';
import { withProgressBar } from '../progress-bar.ts';
import { printAside, printReport } from '../terminal.ts';

export interface TestOptions extends GlobalOptions {
  format: 'text' | keyof typeof TEST_REPORTERS;
  seed: number;
  seconds?: number;
  filter?: string;
  explore: boolean;
  everything?: boolean;
  watch?: boolean;
}

/** A mod that cannot be read stops no other. */
async function testOne(modPath: string, read: () => Mod, options: TestOptions): Promise<TestReport> {
  const { seed, seconds, filter, explore: explores, everything, game = DEFAULT_GAME.id } = options;
  const thread = new SandboxThread();
  try {
    const report = await withProgressBar((onProgress) => {
      thread.onProgress = (done, subject) =>
        onProgress({ done, total: 1, label: `${path.basename(modPath)}: ${subject}` });
      return testMod(read(), environmentOf(options), { seed, seconds, filter, explores, everything }, thread);
    });
    return { ...report, path: modPath };
  } catch (error) {
    const findings = [failureFinding(error, 'tested')];
    return {
      path: modPath,
      game,
      rules: 'built-in',
      isVerified: true,
      tests: [],
      findings,
      coverage: [],
      faultsOfTheGame: [],
    };
  } finally {
    await thread.end();
  }
}

async function testAll(mods: [string, () => Mod][], options: TestOptions): Promise<TestReport[]> {
  const reports: TestReport[] = [];
  for (const [modPath, read] of mods) {
    const report = await testOne(modPath, read, options);
    if (options.format === 'text') printTestReport(report);
    reports.push({ ...report, mod: undefined });
  }
  if (options.filter !== undefined && reports.every(({ tests }) => tests.length === 0))
    printAside(`No test has ${quote(options.filter)} in its name or its file.`);
  if (options.format === 'text') printTestSummary(reports);
  else printReport(TEST_REPORTERS[options.format](reports));
  return reports;
}

export async function test(targets: string[], options: TestOptions): Promise<ExitCode> {
  const environment = environmentOf(options);
  const paths = uniqueBy(targets.flatMap(findMods), resolveLinks);
  const folderOf = (modPath: string): ModFolder => new ModFolder(path.resolve(modPath));
  if (options.watch) {
    const { onEveryChange } = await import('./watch.ts');
    const nameOf = ({ root }: Mod): string => paths.find((modPath) => path.resolve(modPath) === root) ?? root;
    await onEveryChange(paths.map(folderOf), environment, (mod) => testAll([[nameOf(mod), () => mod]], options));
    return EXIT.success;
  }
  const reports = await testAll(
    paths.map((modPath) => [modPath, () => readMod(folderOf(modPath), environment, printRecovery)]),
    options,
  );
  return reports.some(hasFailed) ? EXIT.problem : EXIT.success;
}
