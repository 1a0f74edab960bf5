import './board.css';
import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import {
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  type RefObject,
  useEffect,
  useEffectEvent,
  useRef,
} from 'react';
import type { Size } from '../../app/formats/image/geometry.ts';
import { type Tile, isSameTile } from '../../app/pure/tiles.ts';
import { IconButton } from '../ui/Button.tsx';
import { squares } from './tiles.ts';
import { useHeldKey } from './use-held-key.ts';
import { useViewport } from './use-viewport.ts';

const ZOOM_STEP = Math.SQRT2;
const MIDDLE_BUTTON = 1;
/** In tiles, with Ctrl. */
const LEAP = 5;
const ARROWS: Record<string, Tile | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** What a pointer does between going down on the board and coming up. */
export interface Drag {
  /** Once for each tile that it enters. */
  enter?: (tile: Tile) => void;
  finish: () => void;
  cancel?: () => void;
}

interface BoardPaneProps {
  size: Size;
  cursor: Tile;
  /** Gets the cursor's element, to put a menu beside. */
  cursorRef?: RefObject<SVGPathElement | null>;
  /** A zoomed view moves to show these, the last above all, whenever the list is another. */
  followed?: readonly Tile[];
  /** What a screen reader says of the cursor's tile. */
  description: string;
  onArrow: (to: Tile, event: KeyboardEvent) => void;
  onPress: (tile: Tile, event: PointerEvent) => Drag | undefined;
  onHover?: (tile: Tile | undefined) => void;
  /** Space, when it was not held for a drag. */
  onSpace?: () => void;
  onKeyDown?: (event: KeyboardEvent) => void;
  onKeyUp?: (event: KeyboardEvent) => void;
  onBlur?: () => void;
  /** SVG, with a unit of length to a tile. */
  children: ReactNode;
  /** More SVG, which the cursor must not cover. */
  overCursor?: ReactNode;
  /** HTML, to lie over it. It finds a tile by `--board-left`, `--board-top` and `--tile`. */
  above?: ReactNode;
}

/** What all boards share: the cursor, and zooming and moving the view. */
export function BoardPane(props: BoardPaneProps): ReactNode {
  const { size, cursor, cursorRef, followed, description, onHover, children } = props;
  const { width, height } = size;
  const pane = useRef<HTMLDivElement>(null);
  const { view, isFitted, fit, zoomAt, pan, reveal } = useViewport(pane, size);
  const isSpaceHeld = useHeldKey(' ');
  const isSpaceUnused = useRef(false);
  /** `last` is a tile for a drag, and a point of the window while the view is moved. */
  const pressed = useRef<{ last: Tile; drag?: Drag }>(undefined);

  // The board must not slide away under a stroke.
  const follow = useEffectEvent((tiles: readonly Tile[]) => pressed.current ?? tiles.forEach(reveal));
  useEffect(() => void follow([{ x: cursor.x, y: cursor.y }]), [cursor.x, cursor.y]);
  useEffect(() => void follow(followed ?? []), [followed]);

  const within = ({ x, y }: Tile): Tile => ({
    x: Math.max(Math.min(x, width - 1), 0),
    y: Math.max(Math.min(y, height - 1), 0),
  });
  const tileUnder = ({ currentTarget, clientX, clientY }: PointerEvent): Tile => {
    const { left, top } = currentTarget.getBoundingClientRect();
    return {
      x: Math.floor((clientX - left - view.left) / view.side),
      y: Math.floor((clientY - top - view.top) / view.side),
    };
  };
  const press = (event: PointerEvent): void => {
    if (pressed.current || (event.target as Element).closest('button')) return;
    const tile = tileUnder(event);
    const pans = event.button === MIDDLE_BUTTON || isSpaceHeld || !isSameTile(tile, within(tile));
    const drag = pans ? undefined : props.onPress(tile, event);
    if (!pans && !drag) return;
    isSpaceUnused.current = false;
    pressed.current = drag ? { last: tile, drag } : { last: { x: event.clientX, y: event.clientY } };
    event.currentTarget.setPointerCapture(event.pointerId);
  };
  const move = (event: PointerEvent): void => {
    const tile = tileUnder(event);
    if (!pressed.current) return onHover?.(isSameTile(tile, within(tile)) && !isSpaceHeld ? tile : undefined);
    const { last, drag } = pressed.current;
    const now = drag ? within(tile) : { x: event.clientX, y: event.clientY };
    if (isSameTile(now, last)) return;
    pressed.current.last = now;
    if (drag) drag.enter?.(now);
    else pan(now.x - last.x, now.y - last.y);
  };
  const release = (how: 'finish' | 'cancel'): void => {
    const { drag } = pressed.current ?? {};
    pressed.current = undefined;
    drag?.[how]?.();
  };

  const zoomIn = (): void => zoomAt(cursor, ZOOM_STEP);
  const zoomOut = (): void => zoomAt(cursor, 1 / ZOOM_STEP);
  const takeKey = (event: KeyboardEvent): void => {
    const { key, ctrlKey, metaKey, altKey } = event;
    const arrow = ARROWS[key];
    const zoom = ctrlKey || metaKey ? undefined : { '+': zoomIn, '=': zoomIn, '-': zoomOut, 0: fit }[key];
    if (event.target !== event.currentTarget) return;
    if (arrow && !altKey) {
      const far = ctrlKey || metaKey ? LEAP : 1;
      props.onArrow(within({ x: cursor.x + arrow.x * far, y: cursor.y + arrow.y * far }), event);
    } else if (zoom) zoom();
    else if (key === ' ') isSpaceUnused.current ||= !event.repeat;
    else return props.onKeyDown?.(event);
    event.preventDefault();
  };
  const takeKeyUp = (event: KeyboardEvent): void => {
    if (event.key !== ' ') return props.onKeyUp?.(event);
    if (isSpaceUnused.current) props.onSpace?.();
    isSpaceUnused.current = false;
  };

  return (
    <div
      ref={pane}
      className="board grow"
      role="application"
      aria-label="Board"
      tabIndex={0}
      style={
        {
          '--board-left': `${view.left}px`,
          '--board-top': `${view.top}px`,
          '--tile': `${view.side}px`,
        } as CSSProperties
      }
      data-pans={isSpaceHeld}
      onKeyDown={takeKey}
      onKeyUp={takeKeyUp}
      onBlur={props.onBlur}
      onPointerDown={press}
      onMouseDown={(event) => event.button === MIDDLE_BUTTON && event.preventDefault()}
      onPointerMove={move}
      onPointerUp={() => release('finish')}
      onPointerCancel={() => release('cancel')}
      onPointerLeave={() => onHover?.(undefined)}
      onContextMenu={(event) => event.preventDefault()}
    >
      <svg
        viewBox={`0 0 ${width} ${height}`}
        aria-hidden
        style={{ left: view.left, top: view.top, width: view.side * width, height: view.side * height }}
      >
        {children}
        <path ref={cursorRef} className="cursor" d={squares([cursor], 0.02)} />
        {props.overCursor}
      </svg>
      {props.above}
      {/* The board has keys for these, and keeps the focus. */}
      <div className="board-zoom column" onMouseDown={(event) => event.preventDefault()}>
        <IconButton icon={ZoomIn} label="Zoom in (+)" tabIndex={-1} onClick={zoomIn} />
        <IconButton icon={ZoomOut} label="Zoom out (-)" tabIndex={-1} onClick={zoomOut} />
        <IconButton icon={Maximize} label="Fit the board (0)" tabIndex={-1} disabled={isFitted} onClick={fit} />
      </div>
      <p className="unseen" aria-live="polite">
        {description}
      </p>
    </div>
  );
}
