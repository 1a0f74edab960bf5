import { Trash2 } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useMemo, useRef, useState } from 'react';
import { useStore } from 'zustand';
import type { BoardView, UnitView } from '../../app/play/players/live/board-view.ts';
import type { Forecast } from '../../app/play/players/live/forecast.ts';
import { type Tile, isSameTile, unitAt } from '../../app/pure/tiles.ts';
import type { Pieces } from '../../app/workbench/playtest/pieces.ts';
import { Board } from '../board/Board.tsx';
import { TileFacts } from '../board/TileFacts.tsx';
import { tilesOfAction } from '../board/motion.ts';
import { IconButton } from '../ui/Button.tsx';
import { showMenu } from '../ui/Menu.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import { BrushBar, chosenOf } from './BrushBar.tsx';
import { ForecastCard, forecastLabel } from './ForecastCard.tsx';
import { Headlines } from './Headlines.tsx';
import { NumberInput } from './NumberInput.tsx';
import { Panels } from './Panels.tsx';
import { Players } from './Players.tsx';
import { PlaybackBar } from './PlaybackBar.tsx';
import { hintFor } from './hints.ts';
import { levelInTurn } from './seats.ts';
import { useBoardFocus } from './use-board-focus.ts';
import { useOrders } from './use-orders.tsx';

function UnitControls({ unit }: { unit: UnitView }): ReactNode {
  const { playtest } = useWorkspace();
  const set = (fields: Partial<Pick<UnitView, 'health' | 'grooveCharge' | 'hadTurn'>>): unknown =>
    playtest.enter({ type: 'set', unit: unit.pos, options: fields });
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
      <IconButton
        icon={Trash2}
        label="Remove the unit"
        onClick={() => playtest.enter({ type: 'remove', unit: unit.pos })}
      />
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
  const motion = useStore(playtest.store, (state) => state.motion);
  const phase = draft && (draft.order ? (draft.targets.length > 0 ? 'target' : 'verb') : 'move');
  const hint = useStore(playtest.store, (state) => hintFor(state, phase));
  const focusing = useBoardFocus();

  // A zoomed view goes where the action is, and back to the cursor when the person's turn comes.
  const followed = useMemo(() => {
    const state = playtest.store.getState();
    const isHandedOver = motion?.banner && !state.isReplay && !levelInTurn(state);
    return isHandedOver ? [state.cursor] : motion && tilesOfAction(motion);
  }, [playtest, motion]);

  // The pointer and the cursor both aim, and the one that moved last counts.
  const [hover, setHover] = useState<{ tile?: Tile; cursor: Tile }>();
  const forecasts = draft?.order ? draft.forecasts : [];
  const forecastAt = (tile?: Tile): Forecast | undefined =>
    tile && forecasts.find(({ target }) => isSameTile(target, tile));
  const forecast = forecastAt(hover?.cursor === wanted ? hover.tile : undefined) ?? forecastAt(cursor);

  // While its verb and targets are chosen, the unit stands where it will have moved to.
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
      return playtest.enter(tiles.map((tile) => ({ type: 'paint' as const, terrain, ...tile })));
    const grooveCharge = pieces.classes.find(({ id }) => id === unitClass)?.maxGroove;
    const options = grooveCharge ? { grooveCharge } : undefined;
    if (!unitAt(board, { x, y })) return playtest.enter({ type: 'spawn', class: unitClass, player, x, y, options });
    playtest.remark([{ kind: 'refusal', text: 'A unit is there already.' }]);
    return undefined;
  };

  const takeKey = ({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): void => {
    const stops = draft?.order ? draft.targets : board.units.flatMap(({ isReady, pos }) => (isReady ? pos : []));
    const next = stops[(stops.findIndex((tile) => isSameTile(tile, cursor)) + 1) % stops.length];
    const tools = { 1: 'play', 2: 'unit', 3: 'terrain' } as const;
    if (ctrlKey || metaKey || altKey) return;
    if (key === 'Escape') orders.cancel();
    if (key === 'n' && next) setCursor(next);
    if (key === 'e') void playtest.endTurn();
    if (key === 'p') playtest.playback.toggle();
    if (key === 'Delete' && unitAt(board, cursor)) void playtest.enter({ type: 'remove', unit: cursor });
    if (key === '1' || key === '2' || key === '3') playtest.store.setState({ brush: { ...brush, tool: tools[key] } });
  };

  return (
    <div className="split grow">
      <div className="column grow match" {...focusing}>
        <BrushBar board={board} pieces={pieces} hint={hint} />
        <Headlines board={board} pieces={pieces} />
        <Board
          {...{ pieces, cursor, cursorRef, motion, followed }}
          board={shown}
          marks={draft?.order ? { target: draft.targets } : { move: draft?.moves ?? [] }}
          path={order?.path}
          takesStrokes={brush.tool === 'terrain'}
          onCursor={setCursor}
          onChoose={choose}
          onKeyDown={takeKey}
          labels={forecasts.map((own) => ({ tile: own.target, text: forecastLabel(own) }))}
          onHover={forecasts.length > 0 ? (tile) => setHover({ tile, cursor: wanted }) : undefined}
        >
          <ForecastCard forecast={forecast} pieces={pieces} from={order?.moveTo ?? cursor} rows={board.height} />
        </Board>
        <PlaybackBar />
        <Players board={board} />
      </div>
      <div className="beside-board column">
        <TileFacts board={board} pieces={pieces} tile={cursor} controlsFor={(unit) => <UnitControls unit={unit} />} />
        <Panels pieces={pieces} />
      </div>
    </div>
  );
}
