import './map-editor.css';
import { FileWarning } from 'lucide-react';
import { type MouseEvent, type ReactNode, useEffect, useMemo } from 'react';
import { useStore } from 'zustand';
import type { Finding } from '../../../app/mod/finding.ts';
import { Mirror } from '../../../app/pure/maps/symmetry.ts';
import type { TextDocument } from '../../documents/text-document.ts';
import { Button } from '../../ui/Button.tsx';
import { Empty, Notice, Pending } from '../../ui/Notice.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { useMod, useWorkspace } from '../../workspace/hooks.ts';
import { Canvas } from './Canvas.tsx';
import { LocationList } from './LocationList.tsx';
import { TerrainPalette, UnitPalette } from './Palettes.tsx';
import { PlayerList } from './PlayerList.tsx';
import { Selection } from './Selection.tsx';
import { Settings } from './Settings.tsx';
import { ToolBar } from './ToolBar.tsx';
import { focusBoard, showPanel } from './actions.ts';
import { type Editor, EditorContext, openMap, useEditor } from './editor.ts';
import { takeKey } from './keys.tsx';
import { PANELS } from './tools.ts';
import { useHand } from './use-hand.ts';

const MOST_MISTAKES = 20;
const CONTENTS = {
  terrain: TerrainPalette,
  units: UnitPalette,
  locations: LocationList,
  players: PlayerList,
  map: Settings,
};

function Mistakes({ path, mistakes }: { path: string; mistakes: readonly Finding[] }): ReactNode {
  const workspace = useWorkspace();
  return (
    <div className="map-mistakes stack padded scroll">
      <Empty
        icon={FileWarning}
        title="The board cannot show this map yet"
        hint="Correct its text, or undo the last change. Nothing is painted until all of it can be read."
      />
      {mistakes.slice(0, MOST_MISTAKES).map(({ line, message, hint, span = { start: 0, end: 0 } }, index) => (
        <Notice key={index} severity="error" message={message} hint={hint}>
          <Button onClick={() => workspace.show({ path, span }, { mode: 'text' })}>Go to line {line}</Button>
        </Notice>
      ))}
    </div>
  );
}

function Panels(): ReactNode {
  const editor = useEditor();
  const { panel } = useHand('panel');
  const Content = CONTENTS[panel];
  return (
    <>
      <div className="toolbar">
        <Segmented label="Panel" options={PANELS} value={panel} onChange={(chosen) => showPanel(editor, chosen)} />
      </div>
      <div key={panel} className="map-panel stack grow scroll">
        <Content />
      </div>
    </>
  );
}

/** After a click on a tool or a swatch, but not after the keys have chosen one. */
function returnFocus({ target, detail }: MouseEvent): void {
  if (
    detail > 0 &&
    (target as Element).matches('.map-tools .button, .map-tools .button *, .map-option *, .toolbar [type=radio]')
  )
    focusBoard();
}

function Workplace({ editor, path }: { editor: Editor; path: string }): ReactNode {
  const { data: findings = [] } = useMod('mapFindings', { path });
  return (
    <EditorContext value={editor}>
      <div
        className="map-editor column grow"
        data-document={path}
        onKeyDown={(event) => takeKey(editor, event)}
        onClick={returnFocus}
      >
        <ToolBar />
        <div className="split grow">
          <Canvas findings={findings} />
          <div className="beside-map column">
            <Panels />
            <Selection findings={findings} />
          </div>
        </div>
      </div>
    </EditorContext>
  );
}

/** A text map on the board, where it is painted. */
export function MapBoard({ document }: { document: TextDocument }): ReactNode {
  const { map, hand } = openMap(useWorkspace().mod, document);
  const text = useStore(document.store, (state) => state.text);
  const { shown, error } = useStore(map.store);
  const symmetry = useStore(hand, (state) => state.symmetry);
  const { data: pieces, error: piecesError } = useMod('pieces', {});
  const { data: choices, error: choicesError } = useMod('mapChoices', {});
  // Another file may have mended the map meanwhile, by adding a step that it uses.
  useEffect(() => void map.refresh({ isStale: true }), [map]);
  useEffect(() => void map.refresh(), [map, text]);

  const editor = useMemo((): Editor | undefined => {
    if (!shown || 'mistakes' in shown || !pieces || !choices) return undefined;
    const classes = new Map(choices.commanders.map(({ id, unitClass }) => [id, unitClass]));
    const mirror = new Mirror(shown.layout, symmetry, classes);
    return { ...shown, pieces, choices, mirror, hand, edit: (edits, options) => map.edit(edits, options) };
  }, [shown, pieces, choices, symmetry, hand, map]);

  if (shown && 'mistakes' in shown) return <Mistakes path={document.path} mistakes={shown.mistakes} />;
  if (!editor) return <Pending error={error ?? piecesError ?? choicesError} />;
  return <Workplace editor={editor} path={document.path} />;
}
