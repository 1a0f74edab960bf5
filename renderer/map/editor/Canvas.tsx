import { type KeyboardEvent, type PointerEvent, type ReactNode, useMemo } from 'react';
import { useStore } from 'zustand';
import { afterEdit } from '../../../app/pure/maps/edits.ts';
import { terrainOn, unitOn } from '../../../app/pure/maps/layout.ts';
import { type Tile, isSameTile, isOnBoard } from '../../../app/pure/tiles.ts';
import type { TileFinding } from '../../../app/workbench/maps/map-findings.ts';
import { BoardPane, type Drag } from '../../board/BoardPane.tsx';
import { labelAmong } from '../../board/piece-names.ts';
import { outline, squares } from '../../board/tiles.ts';
import { Axes, Ground, Locations, Scenery, Units, describeUnit } from './Layers.tsx';
import { cancelStroke, canPaint, finishStroke, moveCursor, pick, pressEnter, startStroke } from './actions.ts';
import { type Editor, handOf, useEditor, withinMap } from './editor.ts';
import { outcomeOfStroke, tilesOfStroke } from './strokes.ts';
import type { Hand } from './tools.ts';

const RIGHT_BUTTON = 2;

/** The tiles that a click would change, or that a rectangle covers so far. */
function reachOf(editor: Editor, hand: Hand): Tile[] {
  const { stroke, hovered, tool } = hand;
  const { layout, mirror } = editor;
  if (stroke) return stroke.shape === 'rectangle' ? mirror.tiles(tilesOfStroke(stroke, layout)) : [];
  if (!hovered) return [];
  return tool === 'select' || tool === 'pick' || !canPaint(editor, hand) ? [hovered] : mirror.tiles([hovered]);
}

function Breaks(): ReactNode {
  const { mirror } = useEditor();
  const { tiles, units } = useMemo(() => mirror.breaks(), [mirror]);
  const rings = units.map(({ at }) => `M${at.x} ${at.y + 0.5}a.5 .5 0 1 0 1 0a.5 .5 0 1 0 -1 0`);
  return (
    <g className="breaks">
      <path d={squares(tiles, 0.07)} />
      <path d={rings.join('')} />
    </g>
  );
}

function FindingMarks({ findings }: { findings: readonly TileFinding[] }): ReactNode {
  const { layout } = useEditor();
  return findings.map(
    ({ tile, severity, message }, index) =>
      tile &&
      isOnBoard(layout, tile) && (
        <g key={index} className="finding" data-severity={severity} transform={`translate(${tile.x} ${tile.y})`}>
          <title>{message}</title>
          <circle cx={0.8} cy={0.2} r={0.22} />
          <path d="M.8 .08v.13M.8 .32h0" />
        </g>
      ),
  );
}

/** The board of the editor. A stroke is drawn while it is made, and becomes an edit when it ends. */
export function Canvas({ findings }: { findings: readonly TileFinding[] }): ReactNode {
  const editor = useEditor();
  const { pieces } = editor;
  const hand = withinMap(useStore(editor.hand), editor);
  const { stroke, cursor, layer } = hand;
  const layout = (stroke ? outcomeOfStroke(stroke, hand, editor).edits : []).reduce(afterEdit, editor.layout);
  const { width, height, units, players } = layout;

  const press = (tile: Tile, { button, altKey, shiftKey }: PointerEvent): Drag => {
    if (altKey) pick(editor, tile);
    else startStroke(editor, tile, { endsWith: 'pointer', erases: button === RIGHT_BUTTON, isRectangle: shiftKey });
    return {
      enter: (next) => moveCursor(editor, next),
      finish: () => finishStroke(editor),
      cancel: () => cancelStroke(editor),
    };
  };
  const takeArrow = (to: Tile, { shiftKey }: KeyboardEvent): void => {
    const now = handOf(editor);
    if (shiftKey && !now.stroke) startStroke(editor, now.cursor, { endsWith: 'Shift' });
    moveCursor(editor, to);
  };
  const letGoOfShift = (): void => {
    if (handOf(editor).stroke?.endsWith === 'Shift') finishStroke(editor);
  };
  const hover = (hovered: Tile | undefined): void => {
    if (hovered && hand.hovered ? !isSameTile(hovered, hand.hovered) : hovered !== hand.hovered)
      editor.hand.setState({ hovered });
  };

  const unit = unitOn(layout, cursor);
  const ground = `${cursor.x}, ${cursor.y}: ${labelAmong(pieces.terrains, terrainOn(layout, cursor) ?? '')}`;
  return (
    <BoardPane
      size={layout}
      cursor={cursor}
      description={unit ? `${ground}; ${describeUnit(unit, players, pieces)}` : ground}
      onArrow={takeArrow}
      onPress={press}
      onHover={hover}
      onKeyDown={({ key }) => key === 'Enter' && pressEnter(editor)}
      onKeyUp={({ key }) => key === 'Shift' && letGoOfShift()}
      onBlur={letGoOfShift}
    >
      <Ground layout={layout} pieces={pieces} />
      <Scenery gizmos={layout.gizmos} decorations={layout.decorations} />
      <Units {...{ units, players, width, height, pieces }} />
      <Locations
        {...{ units, width, height }}
        locations={layout.locations}
        chosen={layer === 'locations' ? hand.location : undefined}
      />
      <Axes symmetry={editor.mirror.symmetry} layout={layout} />
      {hand.showsBreaks && <Breaks />}
      <FindingMarks findings={findings} />
      <path className="reach" d={outline(reachOf(editor, hand))} />
    </BoardPane>
  );
}
