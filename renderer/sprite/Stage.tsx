import './sprite.css';
import { ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Size } from '../../app/formats/image/geometry.ts';
import { Button, IconButton } from '../ui/Button.tsx';

/** Whole steps keep every pixel the same size. */
const ZOOMS = [1 / 16, 1 / 8, 1 / 4, 1 / 2, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32];
const LARGEST_FIT = 16;

/** A canvas that can be zoomed and scrolled, with a bar under it. */
export function Stage({
  size: { width, height },
  bar,
  margin = 32,
  children,
}: {
  size: Size;
  bar: ReactNode;
  margin?: number;
  children: (zoom: number) => ReactNode;
}): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(1);
  const [chosen, setChosen] = useState<number>();
  const zoom = chosen ?? ZOOMS.findLast((step) => step <= Math.min(room, LARGEST_FIT)) ?? 1 / 16;
  const stepped = (by: number): number => ZOOMS[ZOOMS.indexOf(zoom) + by] ?? zoom;

  useEffect(() => {
    const stage = element.current;
    if (!stage) return undefined;
    const observer = new ResizeObserver(() =>
      setRoom(Math.min((stage.offsetWidth - 2 * margin) / width, (stage.offsetHeight - 2 * margin) / height)),
    );
    observer.observe(stage);
    return () => observer.disconnect();
  }, [width, height, margin]);
  useEffect(() => {
    // React listens to the wheel passively, which would let the whole page zoom too.
    const controller = new AbortController();
    const onWheel = (event: WheelEvent): void => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      setChosen(stepped(-Math.sign(event.deltaY)));
    };
    element.current?.addEventListener('wheel', onWheel, { signal: controller.signal, passive: false });
    return () => controller.abort();
  });

  return (
    <div className="column grow">
      <div
        ref={element}
        className="stage grow"
        role="group"
        aria-label="Canvas"
        tabIndex={0}
        style={{ padding: margin }}
      >
        <div className="canvas checker" style={{ width: width * zoom, height: height * zoom }}>
          {children(zoom)}
        </div>
      </div>
      <div className="toolbar transport">
        <div className="row grow">{bar}</div>
        <IconButton icon={ZoomOut} label="Zoom out" onClick={() => setChosen(stepped(-1))} />
        <Button className="zoom" variant="quiet" title="Zoom to fit" onClick={() => setChosen(undefined)}>
          {Math.round(zoom * 100)}%
        </Button>
        <IconButton icon={ZoomIn} label="Zoom in" onClick={() => setChosen(stepped(1))} />
      </div>
    </div>
  );
}
