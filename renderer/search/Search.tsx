import { CaseSensitive, Regex, ReplaceAll } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { fileName, folderOf } from '../../app/pure/mod-paths.ts';
import { countOf } from '../../app/pure/wording.ts';
import type { Excerpt } from '../../app/workbench/search.ts';
import { confirmChange } from '../authoring/ChangeDialog.tsx';
import { shortPath } from '../text.ts';
import { IconButton } from '../ui/Button.tsx';
import { ErrorNotice } from '../ui/Notice.tsx';
import { SearchInput } from '../ui/SearchInput.tsx';
import { Tree, type TreeNode } from '../ui/Tree.tsx';
import { useMod, useWorkspace } from '../workspace/hooks.ts';
import type { Workspace } from '../workspace/workspace.ts';

export function excerptNodes(workspace: Workspace, excerpts: readonly Excerpt[], onOpen?: () => void): TreeNode[] {
  return Array.from(
    Map.groupBy(excerpts, ({ path }) => path),
    ([path, inFile]) => ({
      id: path,
      label: fileName(path),
      detail: shortPath(folderOf(path)),
      tooltip: shortPath(path),
      isHeading: true,
      startsOpen: true,
      end: <span className="muted">{inFile.length}</span>,
      children: inFile.map((excerpt, index) => ({
        id: `${path} ${index}`,
        tooltip: `Line ${excerpt.line}`,
        text: excerpt.before + excerpt.match + excerpt.after,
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
  const [search, setSearch] = useState({ query: '', matchCase: false, isRegex: false });
  const [replacement, setReplacement] = useState('');
  const { data, error } = useMod('search', search, { enabled: isShown, keepPrevious: true });
  const { matches = [], isCut } = (!error && data) || {};
  const nodes = excerptNodes(workspace, matches);
  const toggles = (option: 'matchCase' | 'isRegex'): { 'aria-pressed': boolean; onClick: () => void } => ({
    'aria-pressed': search[option],
    onClick: () => setSearch({ ...search, [option]: !search[option] }),
  });
  return (
    <>
      <div className="toolbar">
        <SearchInput
          className="grow"
          label="Search the mod"
          placeholder="Search config and scripts"
          value={search.query}
          onChange={(query) => setSearch({ ...search, query })}
        />
        <IconButton icon={CaseSensitive} label="Match case" {...toggles('matchCase')} />
        <IconButton icon={Regex} label="Regular expression" {...toggles('isRegex')} />
      </div>
      <form
        className="toolbar"
        onSubmit={(event) => {
          event.preventDefault();
          void confirmChange(workspace, 'Replace in the mod', 'Replace', { type: 'replace', ...search, replacement });
        }}
      >
        <input
          className="grow"
          aria-label="Replace with"
          placeholder={search.isRegex ? 'Replace with; $1 is a group' : 'Replace with'}
          spellCheck={false}
          value={replacement}
          onChange={({ target }) => setReplacement(target.value)}
        />
        <IconButton type="submit" icon={ReplaceAll} label="Replace all…" disabled={matches.length === 0} />
      </form>
      <ErrorNotice error={error} />
      {search.query !== '' && !error && (
        <p className="muted" role="status" style={{ padding: '4px 12px' }}>
          {isCut && 'The first '}
          {countOf(matches.length, 'match', 'matches')} in {countOf(nodes.length, 'file')}
        </p>
      )}
      <Tree label="Matches" nodes={nodes} />
    </>
  );
}
