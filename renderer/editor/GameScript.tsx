import { EditorView } from '@codemirror/view';
import { FileX, Lock } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { showGameFolders } from '../home/GameFolders.tsx';
import { Button } from '../ui/Button.tsx';
import { Empty, Pending } from '../ui/Notice.tsx';
import { useMod } from '../workspace/hooks.ts';
import type { Tab } from '../workspace/tabs.ts';
import { readOnlyExtensions } from './extensions.ts';
import { gameScriptOfTab } from './game-script-tab.ts';

/** One of the game's own scripts, to read. */
export function GameScript({ tab: { id, target } }: { tab: Tab }): ReactNode {
  const module = gameScriptOfTab(id) ?? '';
  const { data, error } = useMod('gameScript', { module });
  const parent = useRef<HTMLDivElement>(null);
  const text = data?.text;
  useEffect(() => {
    if (text === undefined || !parent.current) return undefined;
    const [anchor = 0, head] = [target?.span?.start, target?.span?.end].map((at = 0) => Math.min(at, text.length));
    const view = new EditorView({
      doc: text,
      selection: { anchor, head },
      extensions: readOnlyExtensions(`${module}.lua`),
      scrollTo: EditorView.scrollIntoView(anchor, { y: 'center' }),
      parent: parent.current,
    });
    if (target?.takesFocus) view.focus();
    return () => view.destroy();
  }, [module, text, target]);

  if (data === undefined) return <Pending error={error} />;
  if (data === null)
    return (
      <Empty icon={FileX} title={`The game's lua/${module}.lua was not found.`}>
        <Button onClick={showGameFolders}>Set the game's folder…</Button>
      </Empty>
    );
  return (
    <>
      <div className="toolbar">
        <Lock className="muted" />
        <span className="grow muted ellipsis">The game's lua/{module}.lua. It can be read here, but not changed.</span>
      </div>
      <div ref={parent} className="grow" />
    </>
  );
}
