import './workspace.css';
import { type ReactNode, useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { call } from '../api/client.ts';
import { useApi } from '../api/queries.ts';
import { beforeClosing } from '../api/settling.ts';
import { droppedUploads } from '../api/transfer.ts';
import { beforeEachCommand } from '../commands/registry.ts';
import { importFiles } from '../explorer/dropping.ts';
import { Problems } from '../problems/Problems.tsx';
import { goTo } from '../route.ts';
import { showDamageDialog } from '../tools/DamageDialog.tsx';
import { LeftText } from '../typing/LeftText.tsx';
import { Boundary } from '../ui/Boundary.tsx';
import { Button } from '../ui/Button.tsx';
import { ErrorNotice, Notice, Pending } from '../ui/Notice.tsx';
import { useSplitter } from '../ui/Splitter.tsx';
import { ActiveView } from './ActiveView.tsx';
import { Sidebar } from './Sidebar.tsx';
import { StatusBar } from './StatusBar.tsx';
import { TabBar } from './TabBar.tsx';
import { TitleBar } from './TitleBar.tsx';
import { useWorkspaceCommands } from './commands.tsx';
import { OverviewContext, WorkspaceContext, useWorkspace } from './hooks.ts';
import { Workspace } from './workspace.ts';

export function ModWindow({ folder }: { folder: string }): ReactNode {
  const [{ workspace, error }, setOpened] = useState<{ workspace?: Workspace; error?: unknown }>({});
  useEffect(() => {
    call('open', { folder }).then(
      ({ key, root }) => {
        const opened = new Workspace(key, root);
        opened.typing.askAboutDamage = (request) => showDamageDialog(opened, request, { isTyped: true });
        setOpened({ workspace: opened });
      },
      (failure: unknown) => setOpened({ error: failure }),
    );
  }, [folder]);
  useConnection(workspace);
  const overview = useApi('overview', { mod: workspace?.mod ?? '' }, { enabled: workspace !== undefined });
  const name = overview.data?.name;
  useEffect(() => {
    if (name !== undefined) document.title = `${name} – Groovebench`;
  }, [name]);

  if (!workspace || !overview.data) {
    return (
      <main className="mod-window column">
        <Pending error={error ?? overview.error}>
          <Button onClick={() => goTo('start')}>Back to Start</Button>
        </Pending>
      </main>
    );
  }
  return (
    <WorkspaceContext value={workspace}>
      <OverviewContext value={overview.data}>
        <Layout />
      </OverviewContext>
    </WorkspaceContext>
  );
}

function useConnection(workspace: Workspace | undefined): void {
  useEffect(() => {
    if (!workspace) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    void workspace.follow(signal);
    void workspace.typing.restore();
    const stopFinishing = beforeEachCommand(() => workspace.typing.finishAll());
    const stopSettling = beforeClosing(() => workspace.documents.inStep(() => workspace.typing.keepAll()));
    // Another window may have edited the same mod.
    addEventListener('focus', () => void workspace.documents.reload(), { signal });
    addEventListener('beforeunload', (event) => workspace.documents.unsent.length > 0 && event.preventDefault(), {
      signal,
    });
    addEventListener('pagehide', () => void workspace.typing.keepAll(), { signal });
    return () => {
      controller.abort();
      stopFinishing();
      stopSettling();
      workspace.typing.finishAll();
      void workspace.documents.inStep(() => undefined).then(() => call('close', { mod: workspace.mod }));
    };
  }, [workspace]);
}

function Layout(): ReactNode {
  const workspace = useWorkspace();
  const lost = useStore(workspace.store, (state) => state.lost);
  const failure = useStore(workspace.store, (state) => state.status?.failure);
  const showsProblems = useStore(workspace.store, (state) => state.showsProblems);
  const [width, sidebarHandle] = useSplitter({
    label: 'Width of the sidebar',
    panel: 'left',
    initial: 268,
    least: 220,
    most: 600,
  });
  const [height, problemsHandle] = useSplitter({
    label: 'Height of the problems',
    panel: 'below',
    initial: 200,
    least: 90,
    most: 520,
  });
  useWorkspaceCommands();
  useEffect(() => {
    const request = requestAnimationFrame(() => setTimeout(() => void call('shown', { mod: workspace.mod })));
    return () => cancelAnimationFrame(request);
  }, [workspace]);
  return (
    <div
      className="mod-window column"
      onDrop={(event) =>
        !event.isDefaultPrevented() &&
        event.dataTransfer.files.length > 0 &&
        void droppedUploads(event.dataTransfer).then((files) => importFiles(workspace, files))
      }
    >
      <TitleBar />
      <div className="banners column">
        <ErrorNotice error={lost} />
        {failure && <Notice severity="error" {...failure} />}
        <LeftText />
      </div>
      <main className="split grow">
        <Sidebar width={width} />
        {sidebarHandle}
        <div className="column grow">
          <TabBar />
          <ActiveView />
          {showsProblems && problemsHandle}
          {showsProblems && (
            <Boundary>
              <Problems height={height} />
            </Boundary>
          )}
        </div>
      </main>
      <StatusBar />
    </div>
  );
}
