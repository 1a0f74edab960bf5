import { isPackedFolder, packedFoldersIn } from '../../install/packed-files.ts';
import { findMods, isModFolder } from '../../mod/find-mods.ts';
import { uniqueBy } from '../../pure/collections.ts';
import { capitalise, countOf, quote } from '../../pure/wording.ts';
import { resolveLinks } from '../../support/files.ts';
import { printableJson } from '../../support/json.ts';
import { UsageError } from '../../support/user-error.ts';
import { findConflicts } from '../../workflows/conflicts.ts';
import { EXIT, type ExitCode, type GlobalOptions, environmentOf } from '../context.ts';
import { printRecovery } from '../print-findings.ts';
import { paint, print, printReport, printable, table } from '../terminal.ts';

/** A mod of any form, a mods folder, or a folder to search for sources. */
function modsAt(target: string): string[] {
  if (isModFolder(target) || isPackedFolder(target) || /\.zip$/i.test(target)) return [target];
  const installed = packedFoldersIn(target);
  return installed.length > 0 ? installed : findMods(target);
}

export async function conflicts(
  targets: string[],
  options: GlobalOptions & { format: 'text' | 'json' },
): Promise<ExitCode> {
  const mods = uniqueBy(targets.flatMap(modsAt), resolveLinks);
  if (mods.length < 2) throw new UsageError('It takes two mods to conflict.', 'Give two or more, or a folder of them.');
  const found = await findConflicts(mods, environmentOf(options), printRecovery);
  const real = found.filter(({ identical }) => !identical);
  if (options.format === 'json') {
    printReport(printableJson({ conflicts: found }));
  } else {
    for (const { kind, name, title = name, mods: rivals } of real) {
      print(
        paint('bold', `${printable(capitalise(kind))} ${quote(title)}`),
        ...table(rivals.map(({ id, file, line }) => [id, line ? `${file}:${line}` : file])).map((row) => `  ${row}`),
      );
    }
    const agreed = found.length > real.length ? ` They agree on ${found.length - real.length} more.` : '';
    print(`${countOf(real.length, 'conflict')} between ${countOf(mods.length, 'mod')}.${agreed}`);
  }
  return real.length > 0 ? EXIT.problem : EXIT.success;
}
