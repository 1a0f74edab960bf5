import { modsFolderWith } from '../../workflows/mods-folders.ts';
import { EXIT, type ExitCode, type GlobalOptions, environmentOf } from '../context.ts';
import { displayPath } from '../print-findings.ts';
import { paint, print, printable } from '../terminal.ts';

export function rollback(id: string, options: GlobalOptions): ExitCode {
  const { record, folder } = modsFolderWith(id, environmentOf(options)).rollback(id);
  print(`${paint('green', 'Rolled back')} ${displayPath(folder)} to version ${printable(record.versionHash)}`);
  return EXIT.success;
}
