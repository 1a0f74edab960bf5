import { Play, Scale } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FileInfo } from '../../app/workbench/overview.ts';
import { useCommands } from '../commands/registry.ts';
import { shortcutLabel } from '../commands/shortcuts.ts';
import { ConflictBanner } from '../documents/ConflictBanner.tsx';
import { Encoding } from '../documents/Encoding.tsx';
import { useDocument } from '../documents/use-document.ts';
import { CodeEditor } from '../editor/CodeEditor.tsx';
import { FormView } from '../form/FormView.tsx';
import { FileProblems } from '../problems/FindingNotice.tsx';
import { Button } from '../ui/Button.tsx';
import { Pending } from '../ui/Notice.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import { usePlayerNames } from '../workspace/player-names.ts';
import type { Mode, Tab } from '../workspace/tabs.ts';
import { MapBoard } from './editor/MapBoard.tsx';
import { PLAY_SHORTCUT } from './editor/keys.tsx';
import { useMode } from './use-mode.ts';

const VIEWS: Record<Mode, string> = { form: 'Board', triggers: 'Triggers', text: 'YAML' };

/** A `.map.yaml`. Its views all change one document, so they share its undo. */
export function TextMapView({ file: { path, version }, tab }: { file: FileInfo; tab: Tab }): ReactNode {
  const { tabs, playtest, simulator } = useWorkspace();
  const { document, error } = useDocument(path, version);
  const title = usePlayerNames().file(path).name;
  const mode = useMode(tab, document);
  const switchTo = (to: Mode, takesFocus = false): void => tabs.change(path, { mode: to, target: { takesFocus } });
  const play = (): Promise<void> => playtest.playMap(path, title);
  useCommands('mode', [
    {
      ...{ id: 'mode', menu: 'View', title: 'Switch Between Board and YAML', shortcut: 'CmdOrCtrl+E' },
      run: () => switchTo(mode === 'text' ? 'form' : 'text', true),
    },
    { id: 'play-map', menu: 'Mod', title: 'Play This Map', shortcut: PLAY_SHORTCUT, run: play },
  ]);

  if (!document || !mode) return <Pending error={error} />;
  return (
    <>
      <div className="toolbar">
        <Segmented label="View" options={VIEWS} value={mode} onChange={switchTo} />
        <span className="grow muted ellipsis">{path}</span>
        {mode === 'text' && <Encoding document={document} />}
        <Button
          icon={Scale}
          title="Save, and let the computer play it many times"
          onClick={() => simulator.judgeMap(path)}
        >
          Is it fair?
        </Button>
        <Button icon={Play} title={`Save, and play it (${shortcutLabel(PLAY_SHORTCUT)})`} onClick={play}>
          Play
        </Button>
      </div>
      <ConflictBanner document={document} />
      <FileProblems path={path} />
      {mode === 'form' && <MapBoard document={document} />}
      {mode === 'triggers' && <FormView document={document} schemaName="map" target={tab.target} />}
      {mode === 'text' && <CodeEditor document={document} target={tab.target} />}
    </>
  );
}
