import { ModWriter } from '../../edit/mod-writer.ts';
import { UserError } from '../../support/user-error.ts';
import { type ChangeOptions, changeMod, modToChange } from '../change-mod.ts';
import { EXIT, type ExitCode, environmentOf } from '../context.ts';
import { print, printable } from '../terminal.ts';

/** Like `rollback`, a second one undoes the first. */
export async function undo(options: ChangeOptions): Promise<ExitCode> {
  // A change that was cut off is the last one, so taking that back is all there is to do.
  const recovered = new ModWriter(modToChange(options), environmentOf(options).host).recover();
  if (recovered !== undefined) {
    print(printable(recovered));
    return EXIT.success;
  }
  return changeMod(options, ({ writer }) => {
    const last = writer.history.newest();
    if (!last) throw new UserError('Groovebench has made no change to this mod.', 'There is nothing to undo.');
    return writer.planUndo(last);
  });
}
