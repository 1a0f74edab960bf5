import { type ReactNode, useState } from 'react';

const STEP = 20;

interface SplitterOptions {
  label: string;
  /** Where the panel is that it sizes. */
  panel: 'left' | 'below';
  initial: number;
  least: number;
  most: number;
}

/** A panel's size, and the handle that changes it. */
export function useSplitter({ label, panel, initial, least, most }: SplitterOptions): [number, ReactNode] {
  const [size, setSize] = useState(Number(localStorage.getItem(label)) || initial);
  const resize = (wanted: number): void => {
    const next = Math.round(Math.min(Math.max(wanted, least), most));
    localStorage.setItem(label, String(next));
    setSize(next);
  };
  const handle = (
    <div
      className="splitter"
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={panel === 'left' ? 'vertical' : 'horizontal'}
      aria-valuenow={size}
      aria-valuemin={least}
      aria-valuemax={most}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={({ currentTarget, pointerId, clientX, clientY }) => {
        const { left, top } = currentTarget.getBoundingClientRect();
        if (currentTarget.hasPointerCapture(pointerId))
          resize(size + (panel === 'left' ? clientX - left - 2 : top + 2 - clientY));
      }}
      onKeyDown={({ key }) =>
        resize(size + ({ ArrowRight: STEP, ArrowUp: STEP, ArrowLeft: -STEP, ArrowDown: -STEP }[key] ?? 0))
      }
    />
  );
  return [size, handle];
}
