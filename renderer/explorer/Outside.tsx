import { FolderOpen, SquareArrowOutUpRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { call } from '../api/client.ts';
import { IconButton } from '../ui/Button.tsx';
import type { MenuItem } from '../ui/Menu.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import type { Workspace } from '../workspace/workspace.ts';

export function outsideMenu({ mod, documents }: Workspace, path: string): [edit: MenuItem, reveal: MenuItem] {
  const edit = async (): Promise<void> => {
    // The other program must see what is on the screen here.
    if (documents.get(path)) await documents.save([path]);
    await call('openOutside', { mod, path, opening: 'edit' });
  };
  return [
    { title: 'Open in Editor', run: edit },
    { title: 'Show in Folder', run: () => call('openOutside', { mod, path, opening: 'reveal' }) },
  ];
}

/** The buttons that lead from a file to other programs. */
export function Outside({ path }: { path: string }): ReactNode {
  const [edit, reveal] = outsideMenu(useWorkspace(), path);
  return (
    <div className="outside row">
      <IconButton icon={SquareArrowOutUpRight} label="Open in editor" onClick={edit.run} />
      <IconButton icon={FolderOpen} label="Show in folder" onClick={reveal.run} />
    </div>
  );
}
