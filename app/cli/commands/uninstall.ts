import { modsFolderWith } from '../../workflows/mods-folders.ts';
import { EXIT, type ExitCode, type GlobalOptions, environmentOf } from '../context.ts';
import { displayPath } from '../print-findings.ts';
import { paint, print } from '../terminal.ts';

export function uninstall(id: string, options: GlobalOptions): ExitCode {
  const folder = modsFolderWith(id, environmentOf(options)).uninstall(id);
  print(`${paint('green', 'Uninstalled')} ${displayPath(folder)}`, `  "groovebench rollback ${id}" brings it back.`);
  return EXIT.success;
}
