import { Pause, Play } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { ColourRoles } from '../../app/edit/art/ramps.ts';
import type { PaletteColours } from '../../app/workbench/art/palette-view.ts';
import type { SpriteView } from '../../app/workbench/art/sprite-view.ts';
import { Swatch } from '../palette/colours.tsx';
import { MetaNumber } from '../typing/MetaNumber.tsx';
import { Breakable } from '../ui/Breakable.tsx';
import { IconButton } from '../ui/Button.tsx';
import { ErrorNotice, Notice } from '../ui/Notice.tsx';
import { Tree } from '../ui/Tree.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import { FrameCanvas } from './FrameCanvas.tsx';
import { OffPalette, type StrayDisplay } from './OffPalette.tsx';
import { Pivot } from './Pivot.tsx';
import { Stage } from './Stage.tsx';
import { missingTags, swapsFor, useFrames, usePlayback } from './frames.ts';

type Rows = Record<'army' | 'skin', number>;

function RowChoice({
  palette: { rows, layout },
  section,
  chosen,
  onChoose,
}: {
  palette: PaletteColours;
  section: keyof Rows;
  chosen: Rows;
  onChoose: (rows: Rows) => void;
}): ReactNode {
  const { first, rows: names } = layout[section];
  const sample = first + (section === 'army' ? 1 : 4);
  return (
    <section>
      <div className="row">
        <h2 className="caption grow">{section} colour</h2>
        <span className="muted">{names[chosen[section]]?.replace(/^type/, 'type ')}</span>
      </div>
      <div className="swatches" role="radiogroup" aria-label={`${section} colour`}>
        {Object.entries(names).map(([row, name]) => (
          <Swatch
            key={row}
            group={section}
            label={name}
            colour={rows[Number(row)]?.[sample] ?? 0}
            checked={Number(row) === chosen[section]}
            onChoose={() => onChoose({ ...chosen, [section]: Number(row) })}
          />
        ))}
      </div>
    </section>
  );
}

export function Frames({ path, sprite }: { path: string; sprite: SpriteView }): ReactNode {
  const { changes } = useWorkspace();
  const { key, canvas, durations, pivot, grid, palette, strays } = sprite;
  const tags = [...sprite.tags, { name: 'All frames', from: 0, to: durations.length - 1 }];
  const tagWith = (frame: number): number => tags.findIndex(({ from, to }) => from <= frame && frame <= to);
  const [tagIndex, setTagIndex] = useState(
    strays[0]
      ? tagWith(strays[0].frame)
      : Math.max(
          tags.findIndex(({ name }) => name === 'idle'),
          0,
        ),
  );
  const { from = 0, to = 0 } = tags[tagIndex] ?? {};
  const [isPlaying, setPlaying] = useState(!matchMedia('(prefers-reduced-motion)').matches);
  const [index, setIndex] = usePlayback(durations.slice(from, to + 1), isPlaying);
  const [rows, setRows] = useState<Rows>({ army: 0, skin: 0 });
  const [display, setDisplay] = useState<StrayDisplay>('marked');
  const [roles, setRoles] = useState<ColourRoles>({});
  const missing = missingTags(sprite.wanted, sprite.tags).filter(({ isNeeded }) => isNeeded);
  const hasStrays = strays.length > 0;
  const { data: frames, error } = useFrames(key, {
    path,
    from,
    to,
    snapped: hasStrays && display === 'snapped',
    roles,
  });
  const swaps = useMemo(() => palette && swapsFor(palette, rows), [palette, rows]);
  const marked = useMemo(
    () => (hasStrays && display === 'marked' ? new Set(strays.map(({ colour }) => colour)) : undefined),
    [strays, hasStrays, display],
  );

  const pauseAt = (at: number): void => {
    setPlaying(false);
    setIndex(at);
  };
  const showFrame = (frame: number): void => {
    setTagIndex(tagWith(frame));
    pauseAt(frame - (tags[tagWith(frame)]?.from ?? 0));
  };
  const bar = durations.length > 1 && (
    <>
      <IconButton
        icon={isPlaying ? Pause : Play}
        label={isPlaying ? 'Pause' : 'Play'}
        onClick={() => setPlaying(!isPlaying)}
      />
      <input
        className="grow"
        type="range"
        aria-label="Frame"
        min={0}
        max={to - from}
        value={index}
        onChange={({ target }) => pauseAt(target.valueAsNumber)}
      />
      <span className="muted" style={{ width: 140 }}>
        Frame {from + index + 1} · {durations[from + index]} ms
      </span>
    </>
  );
  return (
    <div className="split grow">
      {sprite.tags.length > 0 && (
        <div className="side tags column">
          <h2 className="caption">Tags</h2>
          <Tree
            label="Tags"
            selected={String(tagIndex)}
            nodes={tags.map((tag, at) => ({
              id: String(at),
              label: tag.name,
              tooltip: tag.name,
              end: <span className="muted">{tag.to - tag.from + 1}</span>,
              open: () => setTagIndex(at),
            }))}
          />
        </div>
      )}
      <Stage size={canvas} bar={bar}>
        {(zoom) => (
          <>
            <FrameCanvas size={canvas} picture={frames?.[index]} swaps={swaps} marked={marked} grid={grid} />
            {!grid && <Pivot path={path} at={pivot} zoom={zoom} />}
          </>
        )}
      </Stage>
      <aside className="inspector column" aria-label="Sprite" tabIndex={0}>
        <ErrorNotice error={error} />
        {missing.length > 0 && (
          <Notice
            severity="warning"
            message={`The game plays tags that this sprite lacks: ${missing.map(({ name }) => name).join(', ')}.`}
            hint="Draw them and use “Add a tag”, or reuse frames under “Tags and timing”."
          />
        )}
        {hasStrays && (
          <OffPalette
            strays={strays}
            ramps={sprite.ramps}
            roles={roles}
            onRoles={(chosen) => {
              setRoles(chosen);
              setDisplay('snapped');
            }}
            display={display}
            onDisplay={setDisplay}
            onShowFrame={showFrame}
            onSnap={() => changes.apply({ type: 'snap', path, roles })}
          />
        )}
        {palette &&
          (['army', 'skin'] as const).map((section) => (
            <RowChoice key={section} palette={palette} section={section} chosen={rows} onChoose={setRows} />
          ))}
        {!grid && (
          <section>
            <h2 className="caption">Pivot</h2>
            <p className="muted">The point that it stands on.</p>
            <div className="row">
              <MetaNumber label="X" path={path} setting="pivotX" value={pivot.x} />
              <MetaNumber label="Y" path={path} setting="pivotY" value={pivot.y} />
            </div>
          </section>
        )}
        <dl className="facts">
          <dt>Size</dt>
          <dd>
            {canvas.width}×{canvas.height}
          </dd>
          <dt>Frames</dt>
          <dd>{durations.length}</dd>
          {grid && (
            <>
              <dt>Tile size</dt>
              <dd>
                {grid.width}×{grid.height}
              </dd>
            </>
          )}
          <dt>Colours</dt>
          <dd>{palette ? 'change with army and skin' : 'stay as drawn'}</dd>
          <dt>Atlas</dt>
          <dd>{path.endsWith(`/${sprite.texture}`) ? 'its own' : <Breakable name={sprite.texture} />}</dd>
        </dl>
      </aside>
    </div>
  );
}
