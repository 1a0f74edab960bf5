// Which part of a board its pane shows.
import type { Size } from '../../app/formats/image/geometry.ts';
import type { Tile } from '../../app/pure/tiles.ts';

/** In pixels: a tile's side, and where the board's top left corner is in the pane. */
export interface Viewport {
  side: number;
  left: number;
  top: number;
}

const LARGEST_FITTED_SIDE = 72;
const LARGEST_SIDE = 160;
const MARGIN = 14;
/** The zoom buttons stand to the right of a fitted board. */
const BUTTONS = 26;
/** So much of a board stays in the pane, however far it is dragged. */
const LEAST_SHOWN = 48;

const clamp = (value: number, least: number, most: number): number => Math.max(Math.min(value, most), least);

export function fitted(board: Size, pane: Size): Viewport {
  const width = pane.width - BUTTONS;
  const room = Math.min((width - 2 * MARGIN) / board.width, (pane.height - 2 * MARGIN) / board.height);
  // Whole pixels keep the lines between tiles even.
  const side = clamp(room > 12 ? Math.floor(room) : room, 0.5, LARGEST_FITTED_SIDE);
  return {
    side,
    left: Math.round((width - side * board.width) / 2),
    top: Math.round((pane.height - side * board.height) / 2),
  };
}

/** What is at `about`, a point of the pane, stays there. */
export function zoomed(view: Viewport, factor: number, about: Tile, fittedSide: number): Viewport {
  const side = clamp(view.side * factor, fittedSide / 2, LARGEST_SIDE);
  const ratio = side / view.side;
  return { side, left: about.x - (about.x - view.left) * ratio, top: about.y - (about.y - view.top) * ratio };
}

export function keptInPane({ side, left, top }: Viewport, board: Size, pane: Size): Viewport {
  const along = (at: number, length: number, room: number): number => {
    const shown = Math.min(LEAST_SHOWN, length);
    return clamp(at, shown - length, room - shown);
  };
  return {
    side,
    left: along(left, side * board.width, pane.width),
    top: along(top, side * board.height, pane.height),
  };
}

/** Moved no further than it takes to show the tile. It is the same object if that is in view. */
export function showing(view: Viewport, { x, y }: Tile, pane: Size): Viewport {
  const { side } = view;
  const along = (at: number, tile: number, room: number): number => {
    const start = at + tile * side;
    return start >= 0 && start + side <= room ? at : clamp(start, MARGIN, room - side - MARGIN) - tile * side;
  };
  const [left, top] = [along(view.left, x, pane.width), along(view.top, y, pane.height)];
  return left === view.left && top === view.top ? view : { side, left, top };
}
