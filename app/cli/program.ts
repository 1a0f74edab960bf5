import { Argument, Command, Option } from 'commander';
import { GAME_IDS } from '../games/ids.ts';
import { VERSION } from '../support/product.ts';
import { declareAuthoringCommands } from './authoring-commands.ts';
import type { SettingName } from './commands/config.ts';
import type { ExitCode } from './context.ts';
import { declareMapCommands } from './map-commands.ts';
import { somePath, wholeNumber } from './option-values.ts';
import { declarePlayingCommands } from './playing-commands.ts';

/** Declares the command line. A command's code is loaded only when it runs. */
export function createProgram(finish: (code: ExitCode) => void): Command {
  const program = new Command('groovebench')
    .description(
      'Check, test, pack, install and inspect Wargroove mods.\n"groovebench <mod>" packs a mod and installs it.',
    )
    .usage('<mod> | <command> [options]')
    .version(VERSION)
    .addOption(new Option('--game <game>', 'the game that the mod is for').choices(GAME_IDS))
    .option('--mods-dir <dir>', "the game's mods folder", somePath)
    .option('--game-dir <dir>', 'the folder that the game is installed in', somePath)
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('See "groovebench --help".')
    .exitOverride();

  const pack = program
    .command('pack')
    .description('build the .dat files of a mod')
    .argument('<mod>', 'the folder with manifest.yaml')
    .option('--out <dir>', 'where the files go (default: <mod>/assets)', somePath)
    .option('--install', 'also put them in the mods folder')
    .option('--zip <file>', 'also make the zip that players download', somePath)
    .option('--strict', 'stop if the checks find an error')
    .option('--watch', 'do it again whenever a source changes')
    .option('--no-check', 'skip the checks')
    .option('--no-cache', 'neither use nor keep earlier results')
    .option('--keep-version', "reuse the installed mod's version, so that maps need no update")
    .action(async (mod: string) =>
      finish(await (await import('./commands/pack.ts')).pack(mod, pack.optsWithGlobals())),
    );

  const check = program
    .command('check')
    .description('find what would break in the game')
    .argument('<path...>', 'mods, folders to search for mods, packed folders or zips')
    .addOption(
      new Option('--format <format>', 'how to report').choices(['text', 'json', 'sarif', 'github']).default('text'),
    )
    .option('--fix', 'make the repairs that are certain')
    .option('--strict', 'fail on warnings too')
    .option('--no-cache', 'neither use nor keep earlier results')
    .option('--quiet', 'leave out findings that are only information')
    .option(
      '--baseline <file>',
      'report only findings that are not in this file; creates it if it is missing',
      somePath,
    )
    .option('--update-baseline', "write today's findings to that file")
    .action(async (paths: string[]) =>
      finish(await (await import('./commands/check.ts')).check(paths, check.optsWithGlobals())),
    );

  program
    .command('install')
    .description('put a mod in the mods folder')
    .argument('<mod>', 'a source mod, a packed folder or a zip')
    .action(async (mod: string) => finish(await (await import('./commands/install.ts')).install(mod, program.opts())));

  program
    .command('list')
    .description('list the installed mods')
    .action(async () => finish((await import('./commands/list.ts')).list(program.opts())));

  program
    .command('uninstall')
    .description('take a mod out of the mods folder')
    .argument('<id>')
    .action(async (id: string) => finish((await import('./commands/uninstall.ts')).uninstall(id, program.opts())));

  program
    .command('rollback')
    .description('bring back the version that was installed before')
    .argument('<id>')
    .action(async (id: string) => finish((await import('./commands/rollback.ts')).rollback(id, program.opts())));

  const packOrMap = 'a .dat file, a packed folder or a zip; or a map or a campaign, in either form';
  program
    .command('inspect')
    .description("list a pack's assets and their sizes, or what a map holds")
    .argument('<pack>', packOrMap)
    .action(async (target: string) =>
      finish(await (await import('./commands/inspect.ts')).inspect(target, program.opts())),
    );

  const diff = program
    .command('diff')
    .description('say what changed between two builds, maps or campaigns')
    .argument('<a>', packOrMap)
    .argument('<b>', 'likewise')
    .option('--all', 'cut no list of changes short')
    .action(async (a: string, b: string) =>
      finish(await (await import('./commands/diff.ts')).diff(a, b, diff.optsWithGlobals())),
    );

  const unpack = program
    .command('unpack')
    .description('recover the sources of a packed mod, and name what is lost')
    .argument('<pack>', 'a packed folder or a zip')
    .requiredOption('--out <dir>', 'a new or empty folder', somePath)
    .action(async (target: string) =>
      finish(await (await import('./commands/unpack.ts')).unpack(target, unpack.opts())),
    );

  declarePlayingCommands(program, finish);
  declareAuthoringCommands(program, finish);
  declareMapCommands(program, finish);

  const ui = program
    .command('ui')
    .description('open the workbench in a browser')
    .argument('[mod]', 'the mod to open')
    .option('--port <number>', 'the port to listen on (default: any free one)', wholeNumber(65_535))
    .option('--no-open', 'only print the address')
    .action(async (mod?: string) => finish(await (await import('./commands/ui.ts')).ui(mod, ui.optsWithGlobals())));

  const config = program
    .command('config')
    .description("show or save the game's folders")
    .addArgument(new Argument('[setting]').choices(['mods-dir', 'game-dir']))
    .argument('[dir]', 'the folder to save', somePath)
    .option('--unset', 'forget the saved folder')
    .action(async (name?: SettingName, value?: string) =>
      finish((await import('./commands/config.ts')).config(name, value, config.optsWithGlobals())),
    );

  return program;
}
