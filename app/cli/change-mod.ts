import fs from 'node:fs';
import path from 'node:path';
import type { GivenFile } from '../edit/art/read-art.ts';
import type { Authoring } from '../edit/authoring.ts';
import type { ChangeSet } from '../edit/changes.ts';
import { ModWriter } from '../edit/mod-writer.ts';
import { previewOf } from '../edit/preview.ts';
import { naming } from '../formats/format-error.ts';
import { readFromDisk } from '../mod/source-file.ts';
import { requireModFolder } from '../mod/find-mods.ts';
import { ModFolder } from '../mod/mod-folder.ts';
import { isFile } from '../support/files.ts';
import { UsageError } from '../support/user-error.ts';
import { readMod } from '../workflows/read-mod.ts';
import { runChecks } from '../workflows/run-checks.ts';
import { EXIT, type ExitCode, type GlobalOptions, environmentOf } from './context.ts';
import { displayPath, printRecovery } from './print-findings.ts';
import { paint, print, printable } from './terminal.ts';

export interface ChangeOptions extends GlobalOptions {
  mod: string;
  dryRun?: boolean;
}

const LINE_COLOURS = { '+': 'green', '-': 'red', ' ': 'dim', '…': 'dim' } as const;

interface Planning {
  writer: ModWriter;
  /** Takes a whole check, so it waits until a plan asks. */
  authoring: () => Promise<Authoring>;
}

/** A change is made only to the mod that is named, since the default is whatever folder the user is in. */
export function modToChange({ mod }: ChangeOptions): string {
  const root = requireModFolder(mod);
  if (isFile(mod) || root === path.resolve(mod)) return root;
  throw new UsageError(`${mod} is not a mod, but holds one.`, `Name it: --mod "${displayPath(root)}"`);
}

export function readGivenFile(name: string): GivenFile {
  return { name, bytes: naming(name, () => readFromDisk(name, fs.statSync(name).size)) };
}

/** Plans a change to a mod's sources, and makes it or only shows it. */
export async function changeMod(
  options: ChangeOptions,
  plan: (planning: Planning) => ChangeSet | Promise<ChangeSet>,
): Promise<ExitCode> {
  const environment = environmentOf(options);
  const root = modToChange(options);
  const writer = new ModWriter(root, environment.host);
  const mod = readMod(new ModFolder(root), environment, printRecovery);
  const changes = await plan({ writer, authoring: async () => (await runChecks(mod, environment)).context });
  if (!options.dryRun) writer.apply(changes);

  const { title, files, notes } = previewOf(changes);
  print(paint('bold', printable(title)));
  for (const { path: file, change, movedFrom, lines } of files) {
    print(`  ${change.padEnd(7)} ${printable(movedFrom === undefined ? file : `${movedFrom} → ${file}`)}`);
    if (options.dryRun)
      print(...lines.map(({ mark, text }) => paint(LINE_COLOURS[mark], `      ${mark} ${printable(text)}`)));
  }
  for (const { message, file, line } of notes)
    print(
      `${paint('cyan', 'note')}: ${file === undefined ? '' : `${displayPath(path.join(root, file))}${line ? `:${line}` : ''}: `}${printable(message)}`,
    );
  print(options.dryRun || files.length === 0 ? 'Nothing was changed.' : '"groovebench undo" takes this back.');
  return EXIT.success;
}
