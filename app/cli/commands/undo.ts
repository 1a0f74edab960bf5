import { UserError } from '../../support/user-error.ts';
import { type ChangeOptions, changeMod } from '../change-mod.ts';
import type { ExitCode } from '../context.ts';

/** Like `rollback`, a second one undoes the first. */
export function undo(options: ChangeOptions): Promise<ExitCode> {
  return changeMod(options, ({ writer }) => {
    const [last] = writer.history.list(1);
    if (!last) throw new UserError('Groovebench has made no change to this mod.', 'There is nothing to undo.');
    return writer.planUndo(last.id);
  });
}
