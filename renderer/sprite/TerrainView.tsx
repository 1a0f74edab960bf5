import { type MouseEvent, type ReactNode, useMemo, useState } from 'react';
import type { SpriteView } from '../../app/workbench/art/sprite-view.ts';
import type { TilesetView } from '../../app/workbench/art/tilesets.ts';
import { Pending } from '../ui/Notice.tsx';
import { FrameCanvas } from './FrameCanvas.tsx';
import { Stage } from './Stage.tsx';
import { useFrames } from './frames.ts';
import { USUAL_PLOT, drawPlot } from './terrain-layout.ts';

const MARKS = ['!', '#'] as const;

function Plot({
  path,
  version,
  tileset,
  choice,
}: {
  path: string;
  version: string;
  tileset: TilesetView;
  choice: ReactNode;
}): ReactNode {
  const { tiles, joins } = tileset;
  const [plot, setPlot] = useState(USUAL_PLOT);
  const to = Math.max(...tiles.map(({ frame }) => frame));
  const { data: frames, error } = useFrames(version, { path, from: 0, to, snapped: false });
  const picture = useMemo(() => frames && drawPlot(plot, tileset, frames), [plot, tileset, frames]);
  if (!picture) return <Pending error={error} />;

  const kinds = ['.', 'o', ...MARKS.filter((mark) => tiles.some(({ adj }) => adj.join().includes(mark)))];
  const change = (x: number, y: number) => (event: MouseEvent) => {
    event.preventDefault();
    const cells = Array.from(plot[y] ?? '');
    const next = kinds[(kinds.indexOf(cells[x] ?? '.') + 1) % kinds.length] ?? '.';
    setPlot(plot.with(y, cells.with(x, next).join('')));
  };
  const bar = (
    <>
      {choice}
      <span className="muted ellipsis">Click a tile to lay it or take it away.</span>
    </>
  );
  return (
    <Stage size={picture} bar={bar}>
      {() => (
        <>
          <FrameCanvas size={{ width: picture.width, height: picture.height }} picture={picture} />
          <svg viewBox={`0 0 ${plot[0]?.length ?? 0} ${plot.length}`} preserveAspectRatio="none" aria-hidden>
            {plot.map((cells, y) =>
              Array.from(cells, (cell, x) => (
                <rect
                  key={x}
                  className="other"
                  data-joined={cell}
                  {...{ x, y }}
                  width={1}
                  height={1}
                  onClick={change(x, y)}
                >
                  {(cell === '!' || cell === '#') && <title>{joins[cell].join(', ')}</title>}
                </rect>
              )),
            )}
          </svg>
        </>
      )}
    </Stage>
  );
}

/** A tileset's tiles, joined as its config says. */
export function TerrainView({ path, sprite: { key, tilesets } }: { path: string; sprite: SpriteView }): ReactNode {
  const [chosen, setChosen] = useState(0);
  const tileset = tilesets[chosen] ?? tilesets[0];
  const choice = (
    <select aria-label="Tileset" value={chosen} onChange={({ target }) => setChosen(target.selectedIndex)}>
      {tilesets.map(({ id }, index) => (
        <option key={index} value={index}>
          {id}
        </option>
      ))}
    </select>
  );
  return tileset && <Plot path={path} version={key} tileset={tileset} choice={choice} />;
}
