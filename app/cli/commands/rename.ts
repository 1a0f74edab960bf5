import { parseRenameKind, planRename } from '../../edit/rename/rename.ts';
import { type ChangeOptions, changeMod } from '../change-mod.ts';
import type { ExitCode } from '../context.ts';

export function rename(word: string, from: string, to: string, options: ChangeOptions): Promise<ExitCode> {
  const kind = parseRenameKind(word);
  return changeMod(options, async ({ authoring }) => planRename(await authoring(), kind, from, to));
}
