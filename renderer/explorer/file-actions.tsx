import { SOURCES, fileName, folderOf } from '../../app/pure/mod-paths.ts';
import { countOf } from '../../app/pure/wording.ts';
import { call } from '../api/client.ts';
import { askForChange } from '../authoring/ChangeDialog.tsx';
import { shortPath } from '../text.ts';
import { ask, prompt } from '../ui/Dialog.tsx';
import type { MenuItem } from '../ui/Menu.tsx';
import type { Workspace } from '../workspace/workspace.ts';
import { outsideMenu } from './Outside.tsx';
import { chooseAndImport } from './dropping.ts';
import { homeOf, newFileIn, pathInMod } from './paths.ts';

const RECOVERABLE = 'You can bring it back from the history.';

function labelFor(path: string): string {
  return homeOf(path) === SOURCES ? 'Path, from assets_src' : "Path, from the mod's folder";
}

export function createFile(workspace: Workspace, folder = `${SOURCES}/config/gameplay`): Promise<undefined> {
  const usual = newFileIn(folder);
  return prompt({
    title: 'New file',
    label: labelFor(usual),
    action: 'Create',
    initial: shortPath(usual),
    async run(typed) {
      const path = pathInMod(typed, usual);
      await workspace.changes.apply({ type: 'createFile', path });
      workspace.show({ path });
    },
  });
}

function moveFile(workspace: Workspace, from: string): Promise<unknown> {
  return askForChange(workspace, {
    title: `Rename ${fileName(from)}`,
    label: labelFor(from),
    action: 'Rename',
    initial: shortPath(from),
    hint:
      homeOf(from) === SOURCES
        ? 'A .meta file moves with it, and config and scripts that name it are changed to match.'
        : undefined,
    requestFor: (typed) => ({ type: 'move', from, to: pathInMod(typed, from) }),
  });
}

async function deleteFile({ mod, changes, tabs }: Workspace, path: string): Promise<void> {
  const { files } = await call('preview', { mod, request: { type: 'delete', path } });
  if (
    !(await ask(`Delete ${fileName(path)}?`, `This deletes ${countOf(files.length, 'file')}. ${RECOVERABLE}`, 'Delete'))
  )
    return;
  await changes.apply({ type: 'delete', path });
  for (const file of files) tabs.close(file.path);
}

export function folderMenu(workspace: Workspace, folder: string): MenuItem[] {
  return [
    { title: 'New File…', run: () => createFile(workspace, folder) },
    { title: 'Import Files…', run: () => chooseAndImport(workspace, folder) },
  ];
}

export function pathMenu(workspace: Workspace, path: string, isFolder = false): MenuItem[] {
  const [edit, reveal] = outsideMenu(workspace, path);
  const outside = isFolder ? [reveal] : [edit, reveal];
  if (!path.includes('/'))
    return [...folderMenu(workspace, homeOf(path) === SOURCES ? `${SOURCES}/config/gameplay` : path), ...outside];
  return [
    ...folderMenu(workspace, isFolder ? path : folderOf(path)),
    { title: 'Rename…', keys: 'F2', run: () => moveFile(workspace, path) },
    { title: 'Delete…', keys: 'Delete', run: () => deleteFile(workspace, path) },
    ...outside,
  ];
}
