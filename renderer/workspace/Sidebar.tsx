import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { Explorer } from '../explorer/Explorer.tsx';
import { History } from '../history/History.tsx';
import { Search } from '../search/Search.tsx';
import { MAIN_TOOLS } from '../tools/tools.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { Button } from '../ui/Button.tsx';
import { useWorkspace } from './hooks.ts';
import type { SidebarView } from './workspace.ts';

export const SIDEBAR_VIEWS: [SidebarView, string][] = [
  ['content', 'Content'],
  ['files', 'Files'],
  ['search', 'Search'],
  ['history', 'History'],
];

export function Sidebar({ width }: { width: number }): ReactNode {
  const { store, tabs } = useWorkspace();
  const shown = useStore(store, ({ sidebar }) => sidebar);
  return (
    <nav className="sidebar column" aria-label="Sidebar" style={{ width }}>
      <div className="sidebar-tabs row">
        {SIDEBAR_VIEWS.map(([view, title]) => (
          <button key={view} aria-pressed={view === shown} onClick={() => store.setState({ sidebar: view })}>
            {title}
          </button>
        ))}
      </div>
      <Boundary>
        {/* These stay mounted, to keep their open branches and their query. */}
        <div className="column grow" tabIndex={-1} hidden={shown !== 'content' && shown !== 'files'}>
          <Explorer by={shown === 'files' ? 'file' : 'meaning'} />
        </div>
        <div className="column grow" hidden={shown !== 'search'}>
          <Search isShown={shown === 'search'} />
        </div>
        {shown === 'history' && (
          <div className="column grow" tabIndex={-1}>
            <History />
          </div>
        )}
      </Boundary>
      <div className="sidebar-tools" role="group" aria-label="Tools">
        {MAIN_TOOLS.map(({ id, title, Icon }) => (
          <Button key={id} variant="quiet" icon={Icon} onClick={() => tabs.open(id)}>
            {title}
          </Button>
        ))}
      </div>
    </nav>
  );
}
