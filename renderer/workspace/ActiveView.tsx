import { FileQuestion, FileX } from 'lucide-react';
import { Fragment, type ReactNode, useLayoutEffect, useRef } from 'react';
import { useStore } from 'zustand';
import { isTextMap } from '../../app/pure/mod-paths.ts';
import { countOf } from '../../app/pure/wording.ts';
import type { FileInfo } from '../../app/workbench/overview.ts';
import { ClipView } from '../audio/ClipView.tsx';
import { shortcutLabel } from '../commands/shortcuts.ts';
import { DocumentView } from '../documents/DocumentView.tsx';
import { MapView } from '../map/MapView.tsx';
import { TextMapView } from '../map/TextMapView.tsx';
import { PaletteView } from '../palette/PaletteView.tsx';
import { FileProblems } from '../problems/FindingNotice.tsx';
import { SpriteView } from '../sprite/SpriteView.tsx';
import { shortPath } from '../text.ts';
import { toolOf } from '../tools/tools.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { Button } from '../ui/Button.tsx';
import { Empty } from '../ui/Notice.tsx';
import { focusView } from '../ui/focus.ts';
import { SHORTCUTS } from './commands.tsx';
import { useOverview, useWorkspace } from './hooks.ts';
import type { Tab } from './tabs.ts';

const HINTS = Object.entries({
  'Go to a file or entry': SHORTCUTS.goTo,
  'Run a command': 'CmdOrCtrl+Shift+P',
  'Search the mod': SHORTCUTS.search,
  'Show the problems': SHORTCUTS.problems,
  'Test the mod': SHORTCUTS.test,
  'Pack & Install': SHORTCUTS.pack,
});

function Welcome(): ReactNode {
  const { name, files, game } = useOverview();
  return (
    <div className="empty">
      <img src="/static/icon.png" alt="" width={64} height={64} />
      <h2>{name}</h2>
      <p>
        A mod for {game.title}, with {countOf(files.length, 'file')}. Drop art, sound or scripts here to import them.
      </p>
      <dl className="facts hints">
        {HINTS.map(([what, keys]) => (
          <Fragment key={what}>
            <dt>{what}</dt>
            <dd>
              <kbd>{shortcutLabel(keys)}</kbd>
            </dd>
          </Fragment>
        ))}
      </dl>
    </div>
  );
}

function FileView({ file, tab }: { file: FileInfo; tab: Tab }): ReactNode {
  switch (file.kind) {
    case 'sprite':
      return <SpriteView file={file} />;
    case 'palette':
      return <PaletteView file={file} />;
    case 'clip':
      return <ClipView file={file} />;
    case 'map':
      return <MapView file={file} />;
    case 'binary':
      return (
        <>
          <FileProblems path={file.path} />
          <Empty
            icon={FileQuestion}
            title={shortPath(file.path)}
            hint="This file is packed as it is. There is no view for its kind."
          />
        </>
      );
    default:
      return isTextMap(file.path) ? <TextMapView file={file} tab={tab} /> : <DocumentView file={file} tab={tab} />;
  }
}

function TabView({ tab }: { tab: Tab }): ReactNode {
  const { store } = useWorkspace();
  const file = useOverview().files.find(({ path }) => path === tab.id);
  const tool = toolOf(tab.id);
  if (tool) return <tool.View tab={tab} />;
  if (file) return <FileView file={file} tab={tab} />;
  return (
    <>
      <FileProblems path={tab.id} />
      <Empty
        icon={FileX}
        title={`The mod has no ${shortPath(tab.id)}`}
        hint="If it was deleted here, it can be brought back from the history."
      >
        <Button onClick={() => store.setState({ sidebar: 'history' })}>Show the history</Button>
      </Empty>
    </>
  );
}

/** A jump takes the focus once, not again each time its tab comes back. */
const focused = new WeakSet<object>();

export function ActiveView(): ReactNode {
  const tab = useStore(useWorkspace().tabs.store, ({ tabs, active }) => tabs.find(({ id }) => id === active));
  const view = useRef<HTMLElement>(null);
  const { id, target } = tab ?? {};
  // Before the view's own effects, which may know a better place. Closing or changing a tab leaves the focus nowhere.
  useLayoutEffect(() => {
    const isNewJump = target?.takesFocus && !focused.has(target);
    if (target) focused.add(target);
    if (isNewJump || document.activeElement === document.body) focusView(view.current);
  }, [id, target]);
  return (
    <section ref={view} className="column grow" aria-label="Editor" tabIndex={-1}>
      <Boundary key={tab?.id}>{tab ? <TabView tab={tab} /> : <Welcome />}</Boundary>
    </section>
  );
}
