import { Crosshair } from 'lucide-react';
import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import type { Point } from '../../app/formats/image/geometry.ts';
import { fileName } from '../../app/pure/mod-paths.ts';
import { useTypedField } from '../typing/use-typed-field.ts';

const STEPS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

function pointIn(text: string): Point {
  const [x = 0, y = 0] = text.split(',').map(Number);
  return { x, y };
}

/** The pivot's handle. It is written when the pointer, or the arrow key, is let go. */
export function Pivot({ path, at, zoom }: { path: string; at: Point; zoom: number }): ReactNode {
  const { typed, type, finish, handlers } = useTypedField(`${path} pivot`, `the pivot of ${fileName(path)}`, (text) => {
    const { x: pivotX, y: pivotY } = pointIn(text);
    return { type: 'setMeta', path, values: { pivotX, pivotY } };
  });
  const { x, y } = typed ? pointIn(typed.text) : at;
  const setMoved = (to: Point): void => type(`${to.x}, ${to.y}`);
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
  return (
    <button
      className="pivot"
      aria-label={`Pivot at ${x}, ${y}`}
      title="The pivot is the point that it stands on. Drag it, or use the arrow keys"
      style={{ left: x * zoom, top: y * zoom }}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
      onPointerUp={() => void finish()}
      onKeyDown={nudge}
      onKeyUp={({ key }) => STEPS[key] && void finish()}
      onBlur={handlers.onBlur}
    >
      <Crosshair />
    </button>
  );
}
