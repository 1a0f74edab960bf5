import { Crosshair } from 'lucide-react';
import { type KeyboardEvent, type PointerEvent, type ReactNode, useState } from 'react';
import type { Point } from '../../app/formats/image/geometry.ts';

const STEPS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The pivot's handle. It is written when the pointer, or the arrow key, is let go. */
export function Pivot({
  at,
  zoom,
  onMove,
}: {
  at: Point;
  zoom: number;
  onMove: (to: Point) => Promise<unknown>;
}): ReactNode {
  const [moved, setMoved] = useState<Point>();
  const { x, y } = moved ?? at;
  const drag = ({ currentTarget, pointerId, clientX, clientY }: PointerEvent<HTMLElement>): void => {
    const canvas = currentTarget.parentElement?.getBoundingClientRect();
    if (canvas && currentTarget.hasPointerCapture(pointerId))
      setMoved({ x: Math.round((clientX - canvas.left) / zoom), y: Math.round((clientY - canvas.top) / zoom) });
  };
  const nudge = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    setMoved({ x: x + step.x, y: y + step.y });
  };
  const release = (): void => {
    if (moved) void onMove(moved).finally(() => setMoved((latest) => (latest === moved ? undefined : latest)));
  };
  return (
    <button
      className="pivot"
      aria-label={`Pivot at ${x}, ${y}`}
      title="The pivot: drag it, or use the arrow keys"
      style={{ left: x * zoom, top: y * zoom }}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
      onPointerUp={release}
      onKeyDown={nudge}
      onKeyUp={({ key }) => STEPS[key] && release()}
    >
      <Crosshair />
    </button>
  );
}
