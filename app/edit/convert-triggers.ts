import type { Mod } from '../mod/mod.ts';
import { rulebookOf } from '../mod/triggers/read.ts';
import { compileTriggers, convertedScriptOf } from '../mod/triggers/script.ts';
import { UserError } from '../support/user-error.ts';
import { type ChangeSet, Changes } from './changes.ts';

/** Writes the script that packing would make. The triggers stay, so that they can be converted again. */
export function planConversion(mod: Mod): ChangeSet {
  const script = compileTriggers(mod);
  const error = rulebookOf(mod).findings.find(({ severity }) => severity === 'error');
  if (error) throw new UserError(`${error.file}:${error.line}: ${error.message}`, error.hint);
  if (!script) throw new UserError('The mod has no triggers.', 'Add one with "groovebench add trigger".');
  const changes = new Changes(mod);
  const { path } = convertedScriptOf(mod) ?? script.file;
  changes.write(path, script.file.decoded().text);
  changes.notes.push({
    file: path,
    message:
      'From now on this script is packed and played, and the folder triggers is not. Delete the script to go back.',
  });
  return changes.finish('Convert the triggers to a script');
}
