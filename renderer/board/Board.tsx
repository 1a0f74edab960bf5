import { type KeyboardEvent, type PointerEvent, type ReactNode, type RefObject, memo } from 'react';
import type { BoardView, UnitView } from '../../app/play/players/live/board-view.ts';
import { playerLabel } from '../../app/pure/players.ts';
import { type Tile, isSameTile, unitAt } from '../../app/pure/tiles.ts';
import type { Pieces } from '../../app/workbench/playtest/pieces.ts';
import { BoardPane, type Drag } from './BoardPane.tsx';
import { Terrain } from './Terrain.tsx';
import { UnitToken } from './UnitToken.tsx';
import { labelAmong } from './piece-names.ts';
import { squares, tilesOf } from './tiles.ts';

interface BoardProps {
  board: BoardView;
  pieces: Pieces;
  cursor: Tile;
  onCursor: (tile: Tile) => void;
  /** Enter, a click, or with `takesStrokes` all the tiles of a drag. */
  onChoose?: (tiles: Tile[]) => unknown;
  takesStrokes?: boolean;
  onKeyDown?: (event: KeyboardEvent) => void;
  marks?: Partial<Record<'move' | 'target', readonly Tile[]>>;
  /** Gets the cursor's element, to put a menu beside. */
  cursorRef?: RefObject<SVGPathElement | null>;
}

function describeUnit(
  { unitClassId, playerId, health }: UnitView,
  { players }: BoardView,
  { classes }: Pieces,
): string {
  return `${labelAmong(classes, unitClassId)}, ${playerLabel(playerId, players)}, health ${health}`;
}

const Units = memo(function Units({ board, pieces }: Pick<BoardProps, 'board' | 'pieces'>): ReactNode {
  const isShown = ({ x, y }: Tile): boolean => x >= 0 && y >= 0 && x < board.width && y < board.height;
  const standing = board.units
    .filter(({ pos, inTransport }) => !inTransport && isShown(pos))
    .sort((a, b) => a.pos.y - b.pos.y);
  const stacks = standing.filter((unit) => standing.find(({ pos }) => isSameTile(pos, unit.pos)) !== unit);
  return (
    <>
      {board.gizmos.map(({ x, y, isOn }, index) => (
        <path key={index} className="gizmo" data-on={isOn} d={`M${x + 0.5} ${y + 0.25}l.25 .25-.25 .25-.25-.25z`} />
      ))}
      {standing.map((unit) => (
        <UnitToken
          key={unit.id}
          unit={unit}
          title={describeUnit(unit, board, pieces)}
          piece={pieces.classes.find(({ id }) => id === unit.unitClassId)}
          army={board.players[unit.playerId]?.colour ?? 'neutral'}
        />
      ))}
      <path className="stack" d={squares(stacks.map(({ pos }) => pos))} />
      <path className="fog" d={squares(tilesOf(board).filter(({ isInFog }) => isInFog))} />
    </>
  );
});

function describe({ board, pieces, cursor, marks = {} }: BoardProps): string {
  const unit = unitAt(board, cursor);
  return [
    `${cursor.x}, ${cursor.y}: ${labelAmong(pieces.terrains, board.tiles[cursor.y * board.width + cursor.x]?.terrain ?? '')}`,
    ...(unit ? [describeUnit(unit, board, pieces)] : []),
    ...Object.entries(marks).flatMap(([mark, tiles]) => (tiles.some((tile) => isSameTile(tile, cursor)) ? mark : [])),
  ].join('; ');
}

export function Board(props: BoardProps): ReactNode {
  const { board, pieces, cursor, onCursor, onChoose, takesStrokes, onKeyDown, marks = {} } = props;
  const press = (first: Tile, { button }: PointerEvent): Drag | undefined => {
    if (button !== 0) return undefined;
    const stroke = [first];
    const enter = (tile: Tile): void => {
      if (!stroke.some((other) => isSameTile(other, tile))) stroke.push(tile);
      onCursor(tile);
    };
    onCursor(first);
    return { enter: takesStrokes ? enter : undefined, finish: () => onChoose?.(stroke) };
  };
  const takeKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return onKeyDown?.(event);
    event.preventDefault();
    onChoose?.([cursor]);
  };
  return (
    <BoardPane
      size={board}
      cursor={cursor}
      cursorRef={props.cursorRef}
      description={describe(props)}
      onArrow={(tile) => onCursor(tile)}
      onPress={press}
      onSpace={() => onChoose?.([cursor])}
      onKeyDown={takeKey}
    >
      <Terrain board={board} pieces={pieces} />
      {board.locations
        .filter(({ name }) => pieces.locations.includes(name))
        .map(({ id, name, positions }) => (
          <g key={id} className="location">
            <path d={squares(positions, 0.02)} />
            {positions.slice(0, 1).map(({ x, y }) => (
              <text key={name} x={x + 0.5} y={y + 0.16}>
                {name}
              </text>
            ))}
          </g>
        ))}
      <path className="move" d={squares(marks.move ?? [], 0.04)} />
      <Units board={board} pieces={pieces} />
      <path className="target" d={squares(marks.target ?? [], 0.06)} />
    </BoardPane>
  );
}
