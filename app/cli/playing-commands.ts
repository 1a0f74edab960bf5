import { type Command, Option } from 'commander';
import { DEFAULT_SEED } from '../support/random.ts';
import type { ExitCode } from './context.ts';
import { gathered, somePath, switchedFlags, twoLevels, wholeNumber } from './option-values.ts';

const A_DAY = 86_400;
const MOST_MATCHES = 100_000;
const MOST_JOBS = 64;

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

  const simulate = program
    .command('simulate')
    .description('let the computer play a mod against itself, and say what is fair')
    .argument('<mod>', 'the folder with manifest.yaml')
    .option('--unit <class>', "judge only this unit, which may be the game's; may be repeated", gathered)
    .option('--commander <id>', "judge only this commander, which may be the game's; may be repeated", gathered)
    .option('--map <map>', 'play on this map in place of the arenas: its name, or its file; may be repeated', gathered)
    .addOption(
      new Option('--players <a,b>', 'judge nothing, and play two levels against each other: random, quick or strong')
        .argParser(twoLevels)
        .conflicts(['unit', 'commander']),
    )
    .option(
      '--matches <number>',
      'play exactly so many, in place of as many as are needed',
      wholeNumber(MOST_MATCHES, 1),
    )
    .addOption(seedOption())
    .option('--exact', 'send every order through the scripts; slower, with the same result')
    .option(
      '--jobs <number>',
      'how many threads play; one for each core, up to 8, if left out',
      wholeNumber(MOST_JOBS, 1),
    )
    .addOption(new Option('--format <format>', 'how to report').choices(['text', 'json']).default('text'))
    .option('--report <file>', 'also write a web page with charts, such as balance.html', somePath)
    .action(async (mod: string) =>
      finish(await (await import('./commands/simulate.ts')).simulate(mod, simulate.optsWithGlobals())),
    );
}
