// What the pointer, the keys and the buttons do.
import { terrainOn, unitOn } from '../../../app/pure/maps/layout.ts';
import { type Tile, isSameTile } from '../../../app/pure/tiles.ts';
import { toast } from '../../ui/Toasts.tsx';
import { type Editor, handOf } from './editor.ts';
import { outcomeOfStroke, twinsOf } from './strokes.ts';
import type { Hand, Layer, Panel, Stroke, Tool } from './tools.ts';

/** So that the arrows, Enter and Space reach it. */
export function focusBoard(): void {
  document.querySelector<HTMLElement>('.map-editor .board')?.focus();
}

export function showPanel({ hand }: Editor, panel: Panel): void {
  hand.setState({ panel, stroke: undefined, ...(panel !== 'players' && panel !== 'map' && { layer: panel }) });
}

/** A tool that paints brings back the panel that shows what it paints. */
export function takeTool({ hand }: Editor, tool: Tool): void {
  hand.setState(({ layer, panel }) => ({ tool, stroke: undefined, panel: tool === 'select' ? panel : layer }));
}

/** Whoever chooses something to put on the board needs a tool that puts it there. */
export function take(editor: Editor, layer: Layer, chosen: Partial<Hand>): void {
  const { tool } = editor.hand.getState();
  editor.hand.setState({
    ...chosen,
    layer,
    panel: layer,
    tool: tool === 'rectangle' || tool === 'fill' ? tool : 'brush',
  });
}

export function pick(editor: Editor, tile: Tile): void {
  const { layout } = editor;
  const unit = unitOn(layout, tile);
  const location = layout.locations.findLast(({ tiles }) => tiles.some((other) => isSameTile(other, tile)));
  const { layer } = handOf(editor);
  if (location && layer === 'locations') take(editor, layer, { location: location.id });
  else if (unit && layer !== 'terrain') take(editor, 'units', { unitClass: unit.class, owner: unit.player });
  else take(editor, 'terrain', { terrain: terrainOn(layout, tile) });
}

export function canPaint({ unpaintable }: Editor, { layer, panel, location }: Hand): boolean {
  if (panel !== layer) return false;
  return layer === 'terrain' ? unpaintable === undefined : layer === 'units' || location !== undefined;
}

interface Start {
  endsWith: Stroke['endsWith'];
  erases?: boolean;
  isRectangle?: boolean;
}

function shapeAt(editor: Editor, tile: Tile, { erases, isRectangle }: Start): Stroke['shape'] | undefined {
  const hand = handOf(editor);
  const { tool, layer } = hand;
  const grabs = tool === 'select' || (tool === 'brush' && layer === 'units' && !isRectangle);
  if (grabs && !erases && unitOn(editor.layout, tile)) return 'move';
  if (tool === 'select' || !canPaint(editor, hand)) return undefined;
  if (isRectangle || tool === 'rectangle') return 'rectangle';
  // Nobody means to fill a plain with units.
  return tool === 'fill' && layer !== 'units' ? 'area' : 'trail';
}

export function startStroke(editor: Editor, tile: Tile, start: Start): void {
  const { tool } = handOf(editor);
  if (tool === 'pick') pick(editor, tile);
  const shape = tool === 'pick' ? undefined : shapeAt(editor, tile, start);
  const erases = tool === 'eraser' || (start.erases ?? false);
  editor.hand.setState({ cursor: tile, stroke: shape && { shape, erases, path: [tile], endsWith: start.endsWith } });
}

export function moveCursor({ hand }: Editor, tile: Tile): void {
  hand.setState(({ stroke }) => ({
    cursor: tile,
    hovered: undefined,
    stroke: stroke && { ...stroke, path: [...stroke.path, tile] },
  }));
}

export function cancelStroke({ hand }: Editor): void {
  hand.setState({ stroke: undefined });
}

export function finishStroke(editor: Editor): void {
  const hand = handOf(editor);
  cancelStroke(editor);
  if (!hand.stroke) return;
  const { edits, reason } = outcomeOfStroke(hand.stroke, hand, editor);
  if (reason !== undefined) toast({ message: reason, severity: 'info' });
  void editor.edit(edits);
}

/** A rectangle and a move take a second Enter. */
export function pressEnter(editor: Editor): void {
  const { stroke, cursor } = handOf(editor);
  if (!stroke) startStroke(editor, cursor, { endsWith: 'Enter' });
  const shape = handOf(editor).stroke?.shape;
  if (stroke ?? (shape === 'trail' || shape === 'area')) finishStroke(editor);
}

export function removeUnitAt(editor: Editor, tile: Tile): void {
  const unit = unitOn(editor.layout, tile);
  if (unit) void editor.edit([{ type: 'removeUnits', tiles: twinsOf(unit, editor).map(({ at }) => at) }]);
}

/** The unit there, or else what the layer has. */
export function eraseAtCursor(editor: Editor): void {
  const hand = handOf(editor);
  const stroke: Stroke = { shape: 'trail', erases: true, path: [hand.cursor], endsWith: 'Enter' };
  if (hand.layer !== 'locations' && unitOn(editor.layout, hand.cursor)) removeUnitAt(editor, hand.cursor);
  else if (canPaint(editor, hand)) void editor.edit(outcomeOfStroke(stroke, hand, editor).edits);
}
