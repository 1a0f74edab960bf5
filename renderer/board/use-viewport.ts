import { type RefObject, useEffect, useEffectEvent, useLayoutEffect, useState } from 'react';
import type { Size } from '../../app/formats/image/geometry.ts';
import type { Tile } from '../../app/pure/tiles.ts';
import { type Viewport, fitted, keptInPane, showing, zoomed } from './viewport.ts';

/** A wheel's notch is about 100 pixels, and a touchpad's pinch comes as much smaller ones with Ctrl. */
const DOUBLING = { wheel: 350, pinch: 100, mostPerEvent: 0.5 };

interface ViewportControls {
  view: Viewport;
  isFitted: boolean;
  fit: () => void;
  /** The tile stays where it is, or comes into view. */
  zoomAt: (tile: Tile, factor: number) => void;
  pan: (across: number, down: number) => void;
  reveal: (tile: Tile) => void;
}

function useSizeOf(ref: RefObject<HTMLElement | null>): Size {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const measure = (): void => setSize({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [ref]);
  return size;
}

/** A board fits its pane until it is zoomed or moved, and again once it has another size. The wheel zooms. */
export function useViewport(paneRef: RefObject<HTMLElement | null>, board: Size): ViewportControls {
  const pane = useSizeOf(paneRef);
  const [chosen, setChosen] = useState<{ view: Viewport; size: string }>();
  const size = `${board.width}×${board.height}`;
  const whole = fitted(board, pane);
  const viewOf = (state: typeof chosen): Viewport =>
    state?.size === size ? keptInPane(state.view, board, pane) : whole;
  const change = (changed: (view: Viewport) => Viewport): void =>
    setChosen((state) => {
      const before = viewOf(state);
      const view = changed(before);
      return view === before ? state : { view, size };
    });

  const takeWheel = useEffectEvent((event: WheelEvent, { left, top }: DOMRect) => {
    const { wheel, pinch, mostPerEvent } = DOUBLING;
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 33);
    const doublings = Math.min(Math.abs(pixels) / (event.ctrlKey ? pinch : wheel), mostPerEvent);
    const pointer = { x: event.clientX - left, y: event.clientY - top };
    change((view) => zoomed(view, 2 ** (-Math.sign(pixels) * doublings), pointer, whole.side));
  });
  // React's own listener is passive, so Ctrl with the wheel would zoom the whole page too.
  useEffect(() => {
    const element = paneRef.current;
    const listen = (event: WheelEvent): void => {
      event.preventDefault();
      if (element) takeWheel(event, element.getBoundingClientRect());
    };
    element?.addEventListener('wheel', listen, { passive: false });
    return () => element?.removeEventListener('wheel', listen);
  }, [paneRef]);

  const isFitted = chosen?.size !== size;
  return {
    view: viewOf(chosen),
    isFitted,
    fit: () => setChosen(undefined),
    zoomAt: (tile, factor) =>
      change((view) => {
        const middle = { x: view.left + (tile.x + 0.5) * view.side, y: view.top + (tile.y + 0.5) * view.side };
        return showing(zoomed(view, factor, middle, whole.side), tile, pane);
      }),
    pan: (across, down) => change((view) => ({ ...view, left: view.left + across, top: view.top + down })),
    reveal: (tile) => !isFitted && change((view) => showing(view, tile, pane)),
  };
}
