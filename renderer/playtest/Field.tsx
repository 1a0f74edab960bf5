import { Trash2 } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useMemo, useRef } from 'react';
import { useStore } from 'zustand';
import type { BoardView, UnitView } from '../../app/play/players/live/board-view.ts';
import { type Tile, isSameTile, unitAt } from '../../app/pure/tiles.ts';
import type { Pieces } from '../../app/workbench/playtest/pieces.ts';
import { Board } from '../board/Board.tsx';
import { TileFacts } from '../board/TileFacts.tsx';
import { IconButton } from '../ui/Button.tsx';
import { showMenu } from '../ui/Menu.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import { BrushBar, chosenOf } from './BrushBar.tsx';
import { NumberInput } from './NumberInput.tsx';
import { Panels } from './Panels.tsx';
import { Players } from './Players.tsx';
import { step, unitStep } from './lua.ts';
import { useOrders } from './use-orders.ts';

const HINTS = {
  play: 'Choose a unit, then where it goes.',
  unit: 'Choose a tile.',
  terrain: 'Choose tiles, or drag over them.',
  move: 'Choose where it goes, or its own tile to stay. Esc cancels.',
  target: 'Choose a marked target. Esc cancels.',
};

function UnitControls({ unit }: { unit: UnitView }): ReactNode {
  const { playtest } = useWorkspace();
  const set = (fields: Partial<Pick<UnitView, 'health' | 'grooveCharge' | 'hadTurn'>>): unknown =>
    playtest.enter(unitStep('set', unit.pos, fields));
  return (
    <div className="row unit-controls">
      <NumberInput label="Health" value={unit.health} onChange={(health) => set({ health })} />
      {unit.maxGroove > 0 && (
        <NumberInput
          label="Groove"
          value={unit.grooveCharge}
          max={unit.maxGroove}
          onChange={(grooveCharge) => set({ grooveCharge })}
        />
      )}
      <label className="row">
        <input type="checkbox" checked={unit.hadTurn} onChange={({ target }) => set({ hadTurn: target.checked })} />
        Has acted
      </label>
      <IconButton icon={Trash2} label="Remove the unit" onClick={() => playtest.enter(unitStep('remove', unit.pos))} />
    </div>
  );
}

/** A match that is under way: the board, and all that is beside it. */
export function Field({ board, pieces }: { board: BoardView; pieces: Pieces }): ReactNode {
  const { playtest } = useWorkspace();
  const brush = useStore(playtest.store, (state) => state.brush);
  const wanted = useStore(playtest.store, (state) => state.cursor);
  const setCursor = (tile: Tile): void => playtest.store.setState({ cursor: tile });
  const cursor = wanted.x < board.width && wanted.y < board.height ? wanted : { x: 0, y: 0 };
  const cursorRef = useRef<SVGPathElement>(null);
  const orders = useOrders(board, pieces, (items) => showMenu(cursorRef.current ?? document.body, items));
  const draft = brush.tool === 'play' ? orders.draft : undefined;
  const { order } = draft ?? {};

  // While targets are chosen, the unit stands where it will have moved to.
  const shown = useMemo(() => {
    const mover = order && unitAt(board, order.at);
    const moved = (unit: UnitView): UnitView =>
      unit === mover ? { ...unit, pos: { ...unit.pos, ...order?.moveTo } } : unit;
    return mover ? { ...board, units: board.units.map(moved) } : board;
  }, [board, order]);

  const choose = (tiles: Tile[]): unknown => {
    const [{ x, y } = cursor] = tiles;
    const { unitClass, player, terrain } = chosenOf(brush, pieces, board);
    if (brush.tool === 'play') return orders.choose({ x, y });
    if (brush.tool === 'terrain')
      return playtest.enter(tiles.map((tile) => step('paint', terrain, tile.x, tile.y)).join('\n'));
    const grooveCharge = pieces.classes.find(({ id }) => id === unitClass)?.maxGroove;
    const options = grooveCharge ? [{ grooveCharge }] : [];
    return unitAt(board, { x, y }) ?? playtest.enter(step('spawn', unitClass, player, x, y, ...options));
  };

  const takeKey = ({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): void => {
    const ready = board.units.filter(({ isReady }) => isReady).map(({ pos: { x, y } }) => ({ x, y }));
    const next = ready[(ready.findIndex((tile) => isSameTile(tile, cursor)) + 1) % ready.length];
    const tools = { 1: 'play', 2: 'unit', 3: 'terrain' } as const;
    if (ctrlKey || metaKey || altKey) return;
    if (key === 'Escape') orders.cancel();
    if (key === 'n' && next) setCursor(next);
    if (key === 'e') void playtest.enter(step('endTurn'));
    if (key === 'Delete' && unitAt(board, cursor)) void playtest.enter(unitStep('remove', cursor));
    if (key === '1' || key === '2' || key === '3') playtest.store.setState({ brush: { ...brush, tool: tools[key] } });
  };

  return (
    <div className="split grow">
      <div className="column grow">
        <BrushBar board={board} pieces={pieces} hint={HINTS[draft ? (order ? 'target' : 'move') : brush.tool]} />
        <Board
          {...{ pieces, cursor, cursorRef }}
          board={shown}
          marks={draft?.order ? { target: draft.targets } : { move: draft?.moves ?? [] }}
          takesStrokes={brush.tool === 'terrain'}
          onCursor={setCursor}
          onChoose={choose}
          onKeyDown={takeKey}
        />
        <Players board={board} />
      </div>
      <div className="beside-board column">
        <TileFacts board={board} pieces={pieces} tile={cursor} controlsFor={(unit) => <UnitControls unit={unit} />} />
        <Panels />
      </div>
    </div>
  );
}
