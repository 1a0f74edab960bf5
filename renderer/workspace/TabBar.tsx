import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { fileName } from '../../app/pure/mod-paths.ts';
import { FileIcon } from '../explorer/FileIcon.tsx';
import { Outside } from '../explorer/Outside.tsx';
import { toolOf } from '../tools/tools.ts';
import { IconButton } from '../ui/Button.tsx';
import { ask } from '../ui/Dialog.tsx';
import { useOverview, useUnsaved, useWorkspace } from './hooks.ts';
import type { Workspace } from './workspace.ts';

export async function closeTab({ tabs, documents, store }: Workspace, id: string): Promise<void> {
  if (store.getState().status?.unsaved.includes(id)) {
    const answer = await ask(
      `Save ${fileName(id)}?`,
      'It has unsaved edits. If you discard them, they can still be brought back from the history.',
      'Save',
      'Discard',
    );
    if (!answer) return;
    await (answer === 'Save' ? documents.save([id]) : documents.settle('discardDraft', id));
  }
  tabs.close(id);
}

export function UnsavedMark(): ReactNode {
  return <span className="unsaved" role="img" aria-label="unsaved" />;
}

function scrollTo(tab: HTMLElement | null): void {
  tab?.scrollIntoView({ inline: 'nearest' });
}

export function TabBar(): ReactNode {
  const workspace = useWorkspace();
  const { tabs, active } = useStore(workspace.tabs.store);
  const { files } = useOverview();
  const unsaved = useUnsaved();
  if (tabs.length === 0) return null;
  return (
    <div className="tab-strip split">
      <nav
        className="tab-bar grow"
        aria-label="Open tabs"
        onWheel={({ currentTarget, deltaY }) => currentTarget.scrollBy(deltaY, 0)}
      >
        {tabs.map(({ id, isPreview }) => {
          const tool = toolOf(id);
          const title = tool?.title ?? fileName(id);
          return (
            <div
              key={id}
              ref={id === active ? scrollTo : undefined}
              className="tab row"
              data-preview={isPreview}
              onAuxClick={({ button }) => button === 1 && void closeTab(workspace, id)}
            >
              <button
                className="row"
                title={tool ? undefined : id}
                aria-current={id === active || undefined}
                onClick={() => workspace.tabs.select(id)}
                onDoubleClick={() => workspace.tabs.open(id)}
              >
                {tool ? <tool.Icon /> : <FileIcon file={files.find(({ path }) => path === id)} />}
                <span className="ellipsis">{title}</span>
                {unsaved.includes(id) && <UnsavedMark />}
              </button>
              <IconButton
                icon={X}
                label={`Close ${title}`}
                tabIndex={id === active ? 0 : -1}
                onClick={() => closeTab(workspace, id)}
              />
            </div>
          );
        })}
      </nav>
      {files.some(({ path }) => path === active) && <Outside path={active ?? ''} />}
    </div>
  );
}
