import { Plus } from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import type { EntryInfo } from '../../app/workbench/overview.ts';
import { allCommands, asMenuItem } from '../commands/registry.ts';
import { Button } from '../ui/Button.tsx';
import { showMenu } from '../ui/Menu.tsx';
import { Empty } from '../ui/Notice.tsx';
import { SearchInput } from '../ui/SearchInput.tsx';
import { Tree } from '../ui/Tree.tsx';
import { unitTab } from '../unit/unit-tab.ts';
import { useOverview, useWorkspace } from '../workspace/hooks.ts';
import { usePlayerNames } from '../workspace/player-names.ts';
import { ExplorerNodes, entryId } from './nodes.tsx';

/** A mod with fewer is listed with every branch open. */
const FEW_FILES = 20;

function showAddMenu(anchor: Element): Promise<void> {
  const commands = allCommands();
  const scaffolds = commands
    .filter(({ menu }) => menu === 'Add')
    .map(({ title, run }) => ({ title: title.replace('Add ', ''), run }));
  return showMenu(anchor, scaffolds, commands.filter(({ id }) => ['new-file', 'import'].includes(id)).map(asMenuItem));
}

export function Explorer({ by }: { by: 'meaning' | 'file' }): ReactNode {
  const workspace = useWorkspace();
  // Typing comes first.
  const overview = useDeferredValue(useOverview());
  const [filter, setFilter] = useState('');
  const names = useDeferredValue(usePlayerNames());
  // Decided once, so that the branches do not close when the mod grows.
  const [startsOpen] = useState(overview.files.length < FEW_FILES);
  const nodes = useMemo(() => {
    const builder = new ExplorerNodes(workspace, overview, { names, filter: filter.trim(), startsOpen });
    return by === 'file' ? builder.byFile() : builder.byMeaning();
  }, [workspace, overview, names, filter, startsOpen, by]);

  const tab = useStore(workspace.tabs.store, ({ tabs, active }) => tabs.find(({ id }) => id === active));
  const isInTab = ({ path, unit }: EntryInfo): boolean => path === tab?.id || (!!unit && unitTab(unit) === tab?.id);
  const inFile = by === 'meaning' ? overview.entries.filter(isInTab) : [];
  const entry = inFile.findLast(({ span }) => span.start <= (tab?.target?.span?.start ?? 0)) ?? inFile[0];
  return (
    <>
      <div className="toolbar">
        <SearchInput className="grow" label="Filter by name" value={filter} onChange={setFilter} />
        <Button icon={Plus} aria-haspopup="menu" onClick={({ currentTarget }) => showAddMenu(currentTarget)}>
          Add
        </Button>
      </div>
      {nodes.length === 0 ? (
        <Empty title="Nothing has that name." />
      ) : (
        <Tree
          key={by}
          memoryKey={`branches ${by} ${workspace.mod}`}
          label={by === 'file' ? 'Files' : 'Content'}
          nodes={nodes}
          selected={entry ? entryId(entry) : tab?.id}
        />
      )}
    </>
  );
}
