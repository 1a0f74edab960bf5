import { type Command, Option } from 'commander';
import { DEFAULT_SEED } from '../support/random.ts';
import type { ExitCode } from './context.ts';
import { somePath, switchedFlags, wholeNumber } from './option-values.ts';

const A_DAY = 86_400;

const seedOption = (): Option =>
  new Option('--seed <number>', 'decides all that is left to chance')
    .argParser(wholeNumber(2 ** 31 - 1))
    .default(DEFAULT_SEED);

export function declarePlayingCommands(program: Command, finish: (code: ExitCode) => void): void {
  const test = program
    .command('test')
    .description("run a mod's tests, then play it until it breaks")
    .argument('<path...>', 'mods, or folders to search for mods')
    .addOption(
      new Option('--format <format>', 'how to report').choices(['text', 'json', 'junit', 'github']).default('text'),
    )
    .addOption(seedOption())
    .option('--seconds <number>', 'explore each mod for so long, in place of a fixed amount', wholeNumber(A_DAY))
    .option('--filter <text>', 'run only the tests with this in their name or file')
    .option('--no-explore', 'run only the tests')
    .option('--everything', "explore all of the game's own verbs, units and triggers too")
    .option('--watch', 'do it again whenever a file changes')
    .action(async (paths: string[]) =>
      finish(await (await import('./commands/test.ts')).test(paths, test.optsWithGlobals())),
    );

  const play = program
    .command('play')
    .description('open a Lua console on a match with the mod')
    .argument('<mod>', 'the folder with manifest.yaml')
    .option('--map <map>', 'start on a map: its name, or its file', somePath)
    .option('--flag <name>', "switch a campaign's flag on, or with NAME=off off; may be repeated", switchedFlags)
    .addOption(seedOption())
    .option('--script <file>', 'run this Lua, such as the replay of a finding', somePath)
    .action(async (mod: string) =>
      finish(await (await import('./commands/play.ts')).play(mod, play.optsWithGlobals())),
    );
}
