import { X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { useStore } from 'zustand';
import { fileName } from '../../app/pure/mod-paths.ts';
import { listOf } from '../../app/pure/wording.ts';
import { FileIcon } from '../explorer/FileIcon.tsx';
import { Outside } from '../explorer/Outside.tsx';
import { toolOf } from '../tools/tools.ts';
import { IconButton } from '../ui/Button.tsx';
import { ask } from '../ui/Dialog.tsx';
import { NameAndId } from '../ui/NameAndId.tsx';
import { unitOfTab } from '../unit/unit-tab.ts';
import { useOverview, useWorkspace } from './hooks.ts';
import type { Tab } from './tabs.ts';
import { usePlayerNames } from './player-names.ts';
import { unsavedIn, useIsUnsaved } from './unsaved.ts';
import type { Workspace } from './workspace.ts';

export async function closeTab(workspace: Workspace, id: string): Promise<void> {
  const { tabs, documents } = workspace;
  const unsaved = unsavedIn(workspace, id);
  if (unsaved.length > 0) {
    const answer = await ask(
      `Save ${listOf(unsaved.map(fileName))}?`,
      'It has unsaved edits. If you discard them, they can still be brought back from the history.',
      'Save',
      'Discard',
    );
    if (!answer) return;
    if (answer === 'Save') await documents.save(unsaved);
    else for (const path of unsaved) await documents.settle('discardDraft', path);
  }
  tabs.close(id);
}

export function UnsavedMark(): ReactNode {
  return <span className="unsaved" role="img" aria-label="unsaved" />;
}

function scrollTo(tab: HTMLElement | null): void {
  tab?.scrollIntoView({ inline: 'nearest' });
}

function TabButton({ tab: { id, isPreview }, isActive }: { tab: Tab; isActive: boolean }): ReactNode {
  const workspace = useWorkspace();
  const { files } = useOverview();
  const names = usePlayerNames();
  const isUnsaved = useIsUnsaved(id, isActive);
  useEffect(() => {
    if (isUnsaved && isPreview) workspace.tabs.change(id, { isPreview: false });
  }, [workspace, id, isUnsaved, isPreview]);
  const [tool, unit] = [toolOf(id), unitOfTab(id)];
  const title = tool?.title ?? names.file(id).name;
  return (
    <div
      ref={isActive ? scrollTo : undefined}
      className="tab row"
      data-preview={isPreview}
      onAuxClick={({ button }) => button === 1 && void closeTab(workspace, id)}
    >
      <button
        className="row"
        title={tool ? undefined : id}
        aria-current={isActive || undefined}
        onClick={() => workspace.tabs.select(id)}
        onDoubleClick={() => workspace.tabs.open(id)}
      >
        {tool ? <tool.Icon /> : <FileIcon file={files.find(({ path }) => path === id)} />}
        <span className="ellipsis">{unit === undefined ? title : <NameAndId named={names.unit(unit)} />}</span>
        {isUnsaved && <UnsavedMark />}
      </button>
      <IconButton
        icon={X}
        label={`Close ${title}`}
        tabIndex={isActive ? 0 : -1}
        onClick={() => closeTab(workspace, id)}
      />
    </div>
  );
}

export function TabBar(): ReactNode {
  const { tabs, active } = useStore(useWorkspace().tabs.store);
  const { files } = useOverview();
  if (tabs.length === 0) return null;
  return (
    <div className="tab-strip split">
      <nav
        className="tab-bar grow"
        aria-label="Open tabs"
        onWheel={({ currentTarget, deltaY }) => currentTarget.scrollBy(deltaY, 0)}
      >
        {tabs.map((tab) => (
          <TabButton key={tab.id} tab={tab} isActive={tab.id === active} />
        ))}
      </nav>
      {files.some(({ path }) => path === active) && <Outside path={active ?? ''} />}
    </div>
  );
}
