import { type KeyboardEvent, type PointerEvent, type ReactNode, type RefObject, memo } from 'react';
import type { BoardView } from '../../app/play/players/live/board-view.ts';
import { type Tile, isSameTile, unitAt } from '../../app/pure/tiles.ts';
import type { Pieces } from '../../app/workbench/playtest/pieces.ts';
import { BoardPane, type Drag } from './BoardPane.tsx';
import { Banner, Captions } from './Captions.tsx';
import { Terrain } from './Terrain.tsx';
import { Units, describeUnit, standingOn } from './Units.tsx';
import type { Motion } from './motion.ts';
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
  /** The way that a unit is about to take. */
  path?: readonly Tile[];
  /** What a zoomed view moves to show. */
  followed?: readonly Tile[];
  /** Short texts on tiles. */
  labels?: { tile: Tile; text: string }[];
  onHover?: (tile: Tile | undefined) => void;
  /** How the units came to where they are. */
  motion?: Motion;
  /** HTML, to lie over the board. */
  children?: ReactNode;
  /** Gets the cursor's element, to put a menu beside. */
  cursorRef?: RefObject<SVGPathElement | null>;
}

const Gizmos = memo(function Gizmos({ board }: Pick<BoardProps, 'board'>): ReactNode {
  return board.gizmos.map(({ x, y, isOn }, index) => (
    <path key={index} className="gizmo" data-on={isOn} d={`M${x + 0.5} ${y + 0.25}l.25 .25-.25 .25-.25-.25z`} />
  ));
});

/** What lies over the units: fog, and a mark on each tile that has two. */
const Overlay = memo(function Overlay({ board }: Pick<BoardProps, 'board'>): ReactNode {
  const standing = standingOn(board);
  const stacks = standing.filter((unit) => standing.find(({ pos }) => isSameTile(pos, unit.pos)) !== unit);
  return (
    <>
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
  const { board, pieces, cursor, onCursor, onChoose, takesStrokes, onKeyDown, marks = {}, labels = [], motion } = props;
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
      followed={props.followed}
      description={describe(props)}
      onArrow={(tile) => onCursor(tile)}
      onPress={press}
      onSpace={() => onChoose?.([cursor])}
      onKeyDown={takeKey}
      onHover={props.onHover}
      overCursor={
        <>
          {labels.map(({ tile: { x, y }, text }) => (
            <text key={`${x} ${y}`} className="tile-text aim" x={x + 0.5} y={y + 0.1}>
              {text}
            </text>
          ))}
          {motion && <Captions motion={motion} />}
        </>
      }
      above={
        <>
          {motion && <Banner motion={motion} board={board} />}
          {props.children}
        </>
      }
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
      <polyline className="way" points={props.path?.map(({ x, y }) => `${x + 0.5},${y + 0.5}`).join(' ')} />
      <Gizmos board={board} />
      <Units board={board} pieces={pieces} motion={motion} />
      <Overlay board={board} />
      <path className="target" d={squares(marks.target ?? [], 0.06)} />
    </BoardPane>
  );
}
