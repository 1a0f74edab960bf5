import './sprite.css';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import type { Rect } from '../../app/formats/image/geometry.ts';
import type { Picture } from '../../app/formats/image/picture.ts';
import type { Colour } from '../../app/pure/colour.ts';
import { paint, usePlayback } from './frames.ts';

/** The least that holds all of them, so that a figure on a large canvas is not lost in it. */
export function boundsOf(pictures: readonly Picture[]): Rect {
  const drawn = pictures.filter(({ pixels }) => pixels.length > 0);
  if (drawn.length === 0) return { x: 0, y: 0, width: 1, height: 1 };
  const [x, y] = [Math.min(...drawn.map((one) => one.x)), Math.min(...drawn.map((one) => one.y))];
  const [right, bottom] = [drawn.map((one) => one.x + one.width), drawn.map((one) => one.y + one.height)];
  return { x, y, width: Math.max(...right) - x, height: Math.max(...bottom) - y };
}

interface CelProps {
  picture: Picture | undefined;
  area: Rect;
  swaps?: ReadonlyMap<Colour, Colour>;
  /** The side of the square that it is fitted into. */
  side: number;
  label?: string;
}

/** A small picture. It is enlarged only in whole steps, which keeps every pixel the same size. */
export function Cel({ picture, area: { x, y, width, height }, swaps, side, label }: CelProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const moved = picture && { ...picture, x: picture.x - x, y: picture.y - y };
    paint(canvas.current, moved, (colour) => swaps?.get(colour) ?? colour);
  }, [picture, swaps, x, y, width, height]);
  const room = side / Math.max(width, height);
  const zoom = room < 1 ? room : Math.floor(room);
  return (
    <span className="cel" style={{ width: side, height: side }} title={label}>
      <canvas
        ref={canvas}
        {...{ width, height }}
        {...(label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': true })}
        style={{ width: width * zoom, height: height * zoom }}
      />
    </span>
  );
}

interface LoopProps extends Omit<CelProps, 'picture' | 'area'> {
  pictures: readonly Picture[];
  durations: readonly number[];
}

export function Loop({ pictures, durations, ...cel }: LoopProps): ReactNode {
  const [index] = usePlayback(durations, !matchMedia('(prefers-reduced-motion)').matches);
  return <Cel picture={pictures[index]} area={boundsOf(pictures)} {...cel} />;
}
