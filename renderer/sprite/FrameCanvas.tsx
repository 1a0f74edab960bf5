import { type ReactNode, useLayoutEffect, useRef } from 'react';
import type { Size } from '../../app/formats/image/geometry.ts';
import type { Picture } from '../../app/formats/image/picture.ts';
import type { Colour } from '../../app/pure/colour.ts';
import { paint } from './frames.ts';

const MOST_OUTLINED = 2000;

interface FrameCanvasProps {
  size: Size;
  picture: Picture | undefined;
  swaps?: ReadonlyMap<Colour, Colour>;
  /** These colours are outlined, and all others faded. */
  marked?: ReadonlySet<Colour>;
  grid?: Size;
}

function outlines({ x, y, width, pixels }: Picture, marked: ReadonlySet<Colour>): string {
  const squares: string[] = [];
  pixels.forEach(
    (colour, i) =>
      squares.length < MOST_OUTLINED &&
      marked.has(colour) &&
      squares.push(`M${x + (i % width)} ${y + Math.floor(i / width)}h1v1h-1z`),
  );
  return squares.join('');
}

function gridLines({ width, height }: Size, grid: Size): string {
  const lines = (length: number, step: number, draw: (at: number) => string): string[] =>
    Array.from({ length: Math.floor(length / step) }, (_, index) => draw((index + 1) * step));
  return [
    ...lines(width, grid.width, (x) => `M${x} 0v${height}`),
    ...lines(height, grid.height, (y) => `M0 ${y}h${width}`),
  ].join('');
}

export function FrameCanvas({ size, picture, swaps, marked, grid }: FrameCanvasProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    paint(canvas.current, picture, (colour) => {
      const drawn = swaps?.get(colour) ?? colour;
      return marked && !marked.has(colour) ? (drawn & 0xffffff) | ((drawn >>> 25) << 24) : drawn;
    });
  }, [picture, swaps, marked, size]);
  return (
    <>
      <canvas ref={canvas} role="img" aria-label="The current frame" {...size} />
      <svg viewBox={`0 0 ${size.width} ${size.height}`} aria-hidden>
        {grid && <path className="tiles" d={gridLines(size, grid)} />}
        {picture && marked && <path className="stray" d={outlines(picture, marked)} />}
      </svg>
    </>
  );
}
