import { FilePlus, Import } from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import { runCommand } from '../commands/registry.ts';
import { IconButton } from '../ui/Button.tsx';
import { Empty } from '../ui/Notice.tsx';
import { Tree } from '../ui/Tree.tsx';
import { useFindings, useOverview, useUnsaved, useWorkspace } from '../workspace/hooks.ts';
import { ExplorerNodes, entryId } from './nodes.tsx';

export function Explorer({ by }: { by: 'meaning' | 'file' }): ReactNode {
  const workspace = useWorkspace();
  const overview = useOverview();
  // Squiggles in the editor come first.
  const findings = useDeferredValue(useFindings());
  const unsaved = useUnsaved();
  const [filter, setFilter] = useState('');
  const nodes = useMemo(() => {
    const builder = new ExplorerNodes(workspace, overview, findings, unsaved, filter.trim());
    return by === 'file' ? builder.byFile() : builder.byMeaning();
  }, [workspace, overview, findings, unsaved, filter, by]);

  const tab = useStore(workspace.tabs.store, ({ tabs, active }) => tabs.find(({ id }) => id === active));
  const inFile = by === 'meaning' ? overview.entries.filter(({ path }) => path === tab?.id) : [];
  const entry = inFile.findLast(({ span }) => span.start <= (tab?.target?.span?.start ?? 0)) ?? inFile[0];
  return (
    <>
      <div className="toolbar">
        <input
          className="grow"
          type="search"
          aria-label="Filter by name"
          placeholder="Filter"
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
        <IconButton icon={FilePlus} label="New file" onClick={() => runCommand('new-file')} />
        <IconButton icon={Import} label="Import files" onClick={() => runCommand('import')} />
      </div>
      {nodes.length === 0 ? (
        <Empty title="Nothing has that name." />
      ) : (
        <Tree
          key={by}
          label={by === 'file' ? 'Files' : 'Content'}
          nodes={nodes}
          selected={entry ? entryId(entry) : tab?.id}
        />
      )}
    </>
  );
}
