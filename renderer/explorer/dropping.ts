import { fileName, folderOf, isWithin } from '../../app/pure/mod-paths.ts';
import { countOf } from '../../app/pure/wording.ts';
import { call } from '../api/client.ts';
import { type Upload, chooseUploads, droppedUploads } from '../api/transfer.ts';
import { confirmChange } from '../authoring/ChangeDialog.tsx';
import { shortPath } from '../text.ts';
import { ask } from '../ui/Dialog.tsx';
import { toast } from '../ui/Toasts.tsx';
import type { Drop } from '../ui/use-drop.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { objectionToMove } from './paths.ts';

const MOST_NAMED = 8;
/** The type of a file or folder of the mod while it is dragged. */
const OWN_PATH = 'application/x-groovebench-path';

export async function importFiles(workspace: Workspace, files: Upload[], folder?: string): Promise<void> {
  if (files.length === 0) return;
  const request = { type: 'import', files, folder } as const;
  const { files: changed } = await call('preview', { mod: workspace.mod, request });
  const replaced = changed.filter(({ change }) => change !== 'created').map(({ path }) => shortPath(path));
  const question = `${replaced.slice(0, MOST_NAMED).join('\n')}\n\nYou can bring it back from the history.`;
  if (replaced.length > 0 && !(await ask(`Replace ${countOf(replaced.length, 'file')}?`, question, 'Replace'))) return;
  const { paths, notes } = await workspace.changes.apply(request);
  const remarks = notes.filter(({ isFailure }) => !isFailure).map(({ message }) => message);
  if (remarks.length > 0) toast({ message: remarks.slice(0, MOST_NAMED).join('\n'), severity: 'warning' });
  const [path] = paths;
  if (path !== undefined) workspace.show({ path });
}

export async function chooseAndImport(workspace: Workspace, folder?: string): Promise<void> {
  await importFiles(workspace, await chooseUploads({ multiple: true }), folder);
}

export function dragOf(path: string): (dragged: DataTransfer) => void {
  return (dragged) => dragged.setData(OWN_PATH, path);
}

/** A plain move is just made. One that changes more, or leaves a doubt, is shown first. */
async function moveInto(workspace: Workspace, from: string, folder: string): Promise<unknown> {
  if (folderOf(from) === folder || isWithin(from, folder)) return undefined;
  const hint = objectionToMove(from, folder);
  if (hint !== undefined) {
    toast({ message: `${fileName(from)} stays where it is.`, hint, severity: 'info' });
    return;
  }
  const request = { type: 'move', from, to: `${folder}/${fileName(from)}` } as const;
  const { files, notes, key } = await call('preview', { mod: workspace.mod, request });
  return notes.length === 0 && files.every(({ change }) => change === 'moved')
    ? workspace.changes.apply(request, key)
    : confirmChange(workspace, `Move ${fileName(from)} to ${shortPath(folder)}`, 'Move', request);
}

/** Moves what is the mod's own there. Anything else is imported, unless `otherwise` says what to do with it. */
export function dropInto(workspace: Workspace, folder: string, otherwise?: Drop): Drop {
  return async (dropped) => {
    const own = dropped.getData(OWN_PATH);
    if (own !== '') return moveInto(workspace, own, folder);
    return otherwise ? otherwise(dropped) : importFiles(workspace, await droppedUploads(dropped), folder);
  };
}
