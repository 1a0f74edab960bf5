import type { ModsFolder } from '../../install/mods-folder.ts';
import { formatSize, listOf } from '../../pure/wording.ts';
import { modsFoldersOf } from '../../workflows/mods-folders.ts';
import { EXIT, type ExitCode, type GlobalOptions, environmentOf } from '../context.ts';
import { displayPath } from '../print-findings.ts';
import { paint, print, printable, table } from '../terminal.ts';

export function list(options: GlobalOptions): ExitCode {
  for (const folder of modsFoldersOf(environmentOf(options))) printFolder(folder);
  return EXIT.success;
}

function printFolder(folder: ModsFolder): void {
  const rows = folder
    .list()
    .map(({ id, record, size, canRollBack, problem }) => [
      id,
      record?.name ?? '',
      record?.versionHash ?? '',
      formatSize(size),
      problem ?? (canRollBack ? 'can be rolled back' : ''),
    ]);
  print(paint('bold', `${folder.game.title}: ${displayPath(folder.path)}`));
  print(
    ...(rows.length > 0 ? table([['Id', 'Name', 'Version', 'Size', ''], ...rows], [3]) : ['No mods are installed.']),
  );
  const restorable = folder.restorable();
  if (restorable.length > 0)
    print(`Uninstalled, and kept for "groovebench rollback": ${printable(listOf(restorable))}`);
}
