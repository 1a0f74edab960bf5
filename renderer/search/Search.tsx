import { CaseSensitive } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Excerpt } from '../../app/workbench/search.ts';
import { baseName, countOf, parentOf, shortPath } from '../text.ts';
import { IconButton } from '../ui/Button.tsx';
import { SearchInput } from '../ui/SearchInput.tsx';
import { Tree, type TreeNode } from '../ui/Tree.tsx';
import { useMod, useWorkspace } from '../workspace/hooks.ts';
import type { Workspace } from '../workspace/workspace.ts';

export function excerptNodes(workspace: Workspace, excerpts: readonly Excerpt[], onOpen?: () => void): TreeNode[] {
  return Array.from(
    Map.groupBy(excerpts, ({ path }) => path),
    ([path, inFile]) => ({
      id: path,
      label: baseName(path),
      detail: shortPath(parentOf(path)),
      tooltip: shortPath(path),
      isHeading: true,
      startsOpen: true,
      end: <span className="muted">{inFile.length}</span>,
      children: inFile.map((excerpt, index) => ({
        id: `${path} ${index}`,
        tooltip: `Line ${excerpt.line}`,
        label: (
          <>
            {excerpt.before}
            <mark>{excerpt.match}</mark>
            {excerpt.after}
          </>
        ),
        open: (isFirm) => {
          workspace.show(excerpt, { isFirm, mode: 'text' });
          onOpen?.();
        },
      })),
    }),
  );
}

export function Search({ isShown }: { isShown: boolean }): ReactNode {
  const workspace = useWorkspace();
  const [query, setQuery] = useState('');
  const [matchCase, setMatchCase] = useState(false);
  const { matches = [], isCut } =
    useMod('search', { query, matchCase }, { enabled: isShown, keepPrevious: true }).data ?? {};
  const nodes = excerptNodes(workspace, matches);
  return (
    <>
      <div className="toolbar">
        <SearchInput
          className="grow"
          label="Search the mod"
          placeholder="Search config and scripts"
          value={query}
          onChange={setQuery}
        />
        <IconButton
          icon={CaseSensitive}
          label="Match case"
          aria-pressed={matchCase}
          onClick={() => setMatchCase(!matchCase)}
        />
      </div>
      {query !== '' && (
        <p className="muted" role="status" style={{ padding: '4px 12px' }}>
          {isCut && 'The first '}
          {countOf(matches.length, 'match', 'matches')} in {countOf(nodes.length, 'file')}
        </p>
      )}
      <Tree label="Matches" nodes={nodes} />
    </>
  );
}
