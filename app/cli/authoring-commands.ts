import { Argument, type Command, Option } from 'commander';
import { BACKDROP_CHOICES } from '../edit/art/request.ts';
import { ADD_KINDS, type AddKind, EFFECTS, TARGETS } from '../edit/scaffold/request.ts';
import type { ExitCode } from './context.ts';
import { colourList, frameSize, gapSize, scale, shift, somePath, tagList, wholeNumber } from './option-values.ts';

/** Declares the commands that write and compare mods' sources. */
export function declareAuthoringCommands(program: Command, finish: (code: ExitCode) => void): void {
  const changing = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .option('--mod <dir>', 'the mod to change', somePath, '.')
      .option('--dry-run', 'show the changes, and make none');

  const create = program
    .command('new')
    .description('start a mod')
    .argument('<dir>', 'a new or empty folder', somePath)
    .option('--template <name>', '"blank", or the name of a sample', 'blank')
    .action(async (folder: string) =>
      finish(await (await import('./commands/new.ts')).newMod(folder, create.optsWithGlobals())),
    );

  const add = changing('add', 'write every part of something new')
    .addArgument(new Argument('<kind>').choices(ADD_KINDS))
    .argument('<id>')
    .option('--name <text>', 'what players see')
    .option('--from <source>', 'unit, commander: the one to copy; sound, music: a WAV, MP3, FLAC or Ogg', somePath)
    .option('--faction <id>', 'commander: the faction (default: cherrystone)')
    .option('--unit <id>', 'verb: the unit class that gets it')
    .addOption(new Option('--effect <effect>', 'verb, commander: what it does (default: heal)').choices(EFFECTS))
    .addOption(new Option('--targets <whom>', 'verb, commander: whom it heals or damages').choices(TARGETS))
    .option('--range <tiles>', 'verb, commander: how far it reaches', wholeNumber(99))
    .option('--cost <gold>', 'verb, commander: what one use costs', wholeNumber(999_999))
    .option('--amount <health>', 'verb, commander: health healed or taken', wholeNumber(100))
    .option('--spawns <id>', 'verb, commander: the unit class to spawn (default: soldier)')
    .action(async (kind: AddKind, id: string) =>
      finish(await (await import('./commands/add.ts')).add(kind, id, add.optsWithGlobals())),
    );

  const importArt = changing('import', "turn a drawing into one of the mod's animations or pictures")
    .argument(
      '<file...>',
      'a PNG strip or grid, numbered PNGs, a GIF, APNG or WebP, a sheet with its JSON, or an Aseprite file',
    )
    .requiredOption('--to <path>', "the Aseprite file to write or replace, from the mod's folder", somePath)
    .option('--frame <WxH>', 'the size of a frame in a strip or grid (default: guessed)', frameSize)
    .option('--margin <pixels>', 'the space around the frames of a sheet (default: guessed)', gapSize)
    .option('--spacing <pixels>', 'the space between them (default: guessed)', gapSize)
    .option('--scale <to>', '"fit" for the size that suits, a factor such as 1/2, or a size such as 24x24', scale)
    .addOption(
      new Option('--backdrop <choice>', 'what becomes of a flat colour behind the figure').choices(BACKDROP_CHOICES),
    )
    .addOption(
      new Option('--as-tag <name>', 'add the art as this one tag, and keep the rest of the sprite').conflicts('tags'),
    )
    .option('--move <X,Y>', 'shift the frames of that tag to the right and down', shift)
    .option('--tags <list>', 'the frames of each tag, counted from 1, as in idle:1-4,run:5-8', tagList)
    .option('--snap', 'replace colours that the palette lacks with its nearest fixed ones')
    .option('--army <colours>', "snap, and make these take the army's colour, as in 3a6fd8,24448f", colourList)
    .option('--skin <colours>', 'likewise for skin', colourList)
    .action(async (files: string[]) =>
      finish(await (await import('./commands/import.ts')).importArt(files, importArt.optsWithGlobals())),
    );

  const rename = changing('rename', 'rename something wherever it is used')
    .argument('<kind>', 'unit, weapon, verb, string, asset, file, mod, and so on')
    .argument('<old>')
    .argument('<new>')
    .action(async (kind: string, from: string, to: string) =>
      finish(await (await import('./commands/rename.ts')).rename(kind, from, to, rename.optsWithGlobals())),
    );

  const convert = program
    .command('convert')
    .description("write a mod's triggers into assets_src as a script")
    .argument('<mod>', "the mod's folder", somePath)
    .option('--dry-run', 'show the changes, and make none')
    .action(async (mod: string) =>
      finish(await (await import('./commands/convert.ts')).convert(mod, convert.optsWithGlobals())),
    );

  const undo = changing('undo', "take back the last change to a mod's sources").action(async () =>
    finish(await (await import('./commands/undo.ts')).undo(undo.optsWithGlobals())),
  );

  const conflicts = program
    .command('conflicts')
    .description('find what more than one mod replaces')
    .argument('<mod...>', 'source mods, packed mods, zips, or folders of mods')
    .addOption(new Option('--format <format>', 'how to report').choices(['text', 'json']).default('text'))
    .action(async (mods: string[]) =>
      finish(await (await import('./commands/conflicts.ts')).conflicts(mods, conflicts.optsWithGlobals())),
    );
}
