import fs from 'node:fs';
import { type Command, CommanderError } from 'commander';
import { modsNear } from '../mod/find-mods.ts';
import { asUserError, hasCode } from '../support/system-error.ts';
import { UsageError } from '../support/user-error.ts';
import { EXIT, type ExitCode } from './context.ts';
import { createProgram } from './program.ts';
import { printAside, printError, printable } from './terminal.ts';

const OPTIONS_WITH_VALUES = ['--game', '--mods-dir', '--game-dir', '--out', '--zip'];

/** Before these were commands, each alone packed the mod in a folder of that name. It still does. */
const ONCE_FOLDER_NAMES = ['test', 'play', 'simulate', 'import', 'convert', 'map'];

/** `groovebench <mod>` is short for `groovebench pack --install <mod>`. A bare word that is no path is a typo. */
function withDefaultCommand(program: Command, args: string[]): string[] {
  const [first, ...others] = args.filter(
    (arg, index) => !arg.startsWith('-') && !OPTIONS_WITH_VALUES.includes(args[index - 1] ?? ''),
  );
  if (first === undefined || first === 'help') return args;
  const isCommand = program.commands.some((command) => command.name() === first);
  const isMod = isCommand
    ? ONCE_FOLDER_NAMES.includes(first) && others.length === 0 && modsNear(first).length > 0
    : /[\\/.]/.test(first) || fs.existsSync(first);
  return isMod ? ['pack', '--install', ...args] : args;
}

function report(error: unknown): ExitCode {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.usage;
  const known = asUserError(error);
  if (known) {
    printError(known.message, known.hint);
    return known instanceof UsageError ? EXIT.usage : EXIT.problem;
  }
  printError(
    `Groovebench itself failed: ${String(error)}`,
    'Please report this, with the output of a run in which GROOVEBENCH_DEBUG=1 is set.',
  );
  if (process.env.GROOVEBENCH_DEBUG && error instanceof Error)
    printAside(...(error.stack ?? '').split('\n').map(printable));
  return EXIT.problem;
}

export async function main(args: string[]): Promise<ExitCode> {
  // A reader such as `head` may stop listening; the work still finishes.
  process.stdout.on('error', (error) => {
    if (!hasCode(error, 'EPIPE')) throw error;
  });
  let code: ExitCode = EXIT.success;
  const program = createProgram((result) => (code = result));
  try {
    await program.parseAsync(withDefaultCommand(program, args), { from: 'user' });
    return code;
  } catch (error) {
    return report(error);
  }
}
