import path from 'node:path';
import { createMod } from '../../workflows/new-mod.ts';
import { EXIT, type ExitCode, type GlobalOptions, environmentOf } from '../context.ts';
import { displayPath } from '../print-findings.ts';
import { paint, print, printable } from '../terminal.ts';

export async function newMod(target: string, options: GlobalOptions & { template: string }): Promise<ExitCode> {
  const folder = path.resolve(target);
  const { id, game, note } = await createMod(folder, options.template, environmentOf(options));
  print(
    `${paint('green', 'Created')} ${id} for ${game.title} in ${displayPath(folder)}`,
    ...(note ? [`  ${printable(note)} To change it: groovebench rename mod ${id} NEW`] : []),
    '  Open it with "groovebench ui", or give it a first unit with "groovebench add unit <id>".',
  );
  return EXIT.success;
}
