import { Crosshair } from 'lucide-react';
import { type MouseEvent, type ReactNode, useMemo, useState } from 'react';
import type { ColourRoles } from '../../app/edit/art/ramps.ts';
import type { Point } from '../../app/formats/image/geometry.ts';
import type { Picture } from '../../app/formats/image/picture.ts';
import type { ArtDraftView } from '../../app/workbench/art/art-draft.ts';
import { Cel, boundsOf } from '../sprite/Cel.tsx';
import { FrameCanvas } from '../sprite/FrameCanvas.tsx';
import { Stage } from '../sprite/Stage.tsx';
import { swapsFor, usePlayback } from '../sprite/frames.ts';
import { swapsOfRoles } from './RampChoices.tsx';

interface ArtPreviewProps {
  draft: ArtDraftView;
  /** Those of the tag that is shown. */
  pictures: Picture[];
  durations: number[];
  roles: ColourRoles;
  pivot: Point | undefined;
  onPivot: (pivot: Point) => void;
}

/** The art as the game will draw it: large in one army's colours, and small in each. */
export function ArtPreview({
  draft: { canvas, palette, ramps },
  pictures,
  durations,
  roles,
  pivot,
  onPivot,
}: ArtPreviewProps): ReactNode {
  const [index] = usePlayback(durations, !matchMedia('(prefers-reduced-motion)').matches);
  const [chosen, setChosen] = useState(0);
  const armies = useMemo(
    () =>
      Object.entries(palette?.layout.army.rows ?? {}).map(([row, name]) => ({
        name,
        swaps: swapsOfRoles(ramps, roles, palette && swapsFor(palette, { army: Number(row), skin: 0 })),
      })),
    [palette, ramps, roles],
  );
  const area = boundsOf(pictures);
  const place = ({ currentTarget, clientX, clientY }: MouseEvent, zoom: number): void => {
    const { left, top } = currentTarget.getBoundingClientRect();
    onPivot({ x: Math.round((clientX - left) / zoom), y: Math.round((clientY - top) / zoom) });
  };
  const bar = (
    <div className="armies row" role="radiogroup" aria-label="Show it in an army’s colour">
      {armies.map(({ name, swaps }, at) => (
        <label key={name} className="swatch">
          <input
            type="radio"
            name="army"
            aria-label={name}
            title={name}
            checked={at === chosen}
            onChange={() => setChosen(at)}
          />
          <Cel picture={pictures[index]} area={area} swaps={swaps} side={34} />
        </label>
      ))}
    </div>
  );
  return (
    <Stage size={canvas} bar={armies.length > 0 && bar} margin={8}>
      {(zoom) => (
        <>
          <FrameCanvas size={canvas} picture={pictures[index]} swaps={armies[chosen]?.swaps} />
          {pivot && (
            <div className="pivot-field" title="Click to put the pivot here" onClick={(event) => place(event, zoom)}>
              <span className="pivot" style={{ left: pivot.x * zoom, top: pivot.y * zoom }}>
                <Crosshair />
              </span>
            </div>
          )}
        </>
      )}
    </Stage>
  );
}
