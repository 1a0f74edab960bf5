import type { Command } from 'commander';
import type { ExitCode } from './context.ts';
import { somePath } from './option-values.ts';

/** Declares the commands that turn maps into text and back. */
export function declareMapCommands(program: Command, finish: (code: ExitCode) => void): void {
  const map = program.command('map').description('turn a map or a campaign into text, and back');

  const exportMap = map
    .command('export')
    .description('write a map as text, or a campaign as a folder of texts')
    .argument('<file>', 'a .map or a .cmp, of either game', somePath)
    .requiredOption('--out <path>', 'the .map.yaml to write, or a folder', somePath)
    .option('--force', 'replace a text that is there')
    .action(async (file: string) =>
      finish(await (await import('./commands/map.ts')).exportMap(file, exportMap.optsWithGlobals())),
    );

  const build = map
    .command('build')
    .description("write a text map or campaign in the game's form")
    .argument('<path>', "a .map.yaml, or a campaign's folder", somePath)
    .requiredOption('--out <file>', 'the .map or .cmp to write', somePath)
    .option('--force', 'replace a file that is no map')
    .action(async (path: string) =>
      finish(await (await import('./commands/map.ts')).buildMap(path, build.optsWithGlobals())),
    );
}
