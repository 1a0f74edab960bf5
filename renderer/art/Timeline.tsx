import { Plus, X } from 'lucide-react';
import { type CSSProperties, type PointerEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import type { Picture } from '../../app/formats/image/picture.ts';
import type { Tag } from '../../app/formats/image/reel.ts';
import type { WantedTag } from '../../app/mod/art-uses.ts';
import type { Colour } from '../../app/pure/colour.ts';
import { Cel, boundsOf } from '../sprite/Cel.tsx';
import { missingTags } from '../sprite/frames.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { WholeNumber } from '../ui/WholeNumber.tsx';

const FRAME_WIDTH = 46;
const LONGEST_MS = 0xffff;

export interface Timing {
  tags: Tag[];
  durations: number[];
}

interface TrackProps {
  frameCount: number;
  range?: Omit<Tag, 'name'>;
  onRange: (range: Omit<Tag, 'name'>) => void;
}

/** Dragging along it chooses frames. The numbers beside it do the same by keyboard. */
function Track({ frameCount, range, onRange }: TrackProps): ReactNode {
  const start = useRef(0);
  const choose = ({ type, currentTarget, pointerId, clientX }: PointerEvent): void => {
    const frame = Math.floor((clientX - currentTarget.getBoundingClientRect().left) / FRAME_WIDTH);
    const at = Math.min(Math.max(frame, 0), frameCount - 1);
    if (type === 'pointerdown') {
      currentTarget.setPointerCapture(pointerId);
      start.current = at;
    }
    if (currentTarget.hasPointerCapture(pointerId))
      onRange({ from: Math.min(start.current, at), to: Math.max(start.current, at) });
  };
  return (
    <div className="track" style={{ width: frameCount * FRAME_WIDTH }} onPointerDown={choose} onPointerMove={choose}>
      {range && <span style={{ left: range.from * FRAME_WIDTH, width: (range.to - range.from + 1) * FRAME_WIDTH }} />}
    </div>
  );
}

interface TimelineProps extends Timing {
  pictures: readonly Picture[];
  swaps: ReadonlyMap<Colour, Colour>;
  wanted: readonly WantedTag[];
  /** The name of the tag that is shown. */
  playing: string | undefined;
  onPlay: (name: string) => void;
  onChange: (changed: Partial<Timing>) => void;
}

export function Timeline({
  pictures,
  swaps,
  wanted,
  tags,
  durations,
  playing,
  onPlay,
  onChange,
}: TimelineProps): ReactNode {
  const [ownNames, setOwnNames] = useState(tags.map(({ name }) => name));
  const [newName, setNewName] = useState('');
  const area = boundsOf(pictures);
  const missing = missingTags(wanted, tags);
  // A row keeps its place, whether or not it has frames.
  const isOwnOrMissing = (name: string): boolean =>
    tags.some((tag) => tag.name === name) || missing.some((tag) => tag.name === name);
  const names = [...new Set([...wanted.map(({ name }) => name).filter(isOwnOrMissing), ...ownNames])];
  const needed = missing.filter(({ isNeeded }) => isNeeded);
  const [first] = tags;
  const lanes = useRef<HTMLDivElement>(null);
  const [openingFrame] = useState(tags.find(({ name }) => name === playing)?.from ?? 0);
  useEffect(() => {
    lanes.current?.scrollTo({ left: openingFrame * FRAME_WIDTH });
  }, [openingFrame]);

  const addName = (): void => {
    if (newName.trim() !== '') setOwnNames([...ownNames, newName.trim()]);
    setNewName('');
  };
  const row = (name: string): ReactNode => {
    const at = tags.findIndex((tag) => tag.name === name);
    const tag = tags[at];
    const want = wanted.find((other) => other.name === name);
    const setRange = (range: Omit<Tag, 'name'>): void => {
      onChange({ tags: tag ? tags.with(at, { name, ...range }) : [...tags, { name, ...range }] });
      onPlay(name);
    };
    const [duration, another] = new Set(tag ? durations.slice(tag.from, tag.to + 1) : []);
    const isIn = (frame: number): boolean => !!tag && tag.from <= frame && frame <= tag.to;
    return (
      <div key={name} className="lane" role="group" aria-label={name} data-playing={name === playing}>
        <div className="lane-head row">
          <button
            type="button"
            className="grow ellipsis"
            title={want && `The game plays it ${want.when}.`}
            onClick={() => onPlay(name)}
          >
            {name}{' '}
            {!tag && want && (
              <span className={want.isNeeded ? 'warning' : 'muted'}>{want.isNeeded ? 'missing' : 'optional'}</span>
            )}
          </button>
          <WholeNumber
            label={`First frame of ${name}`}
            most={pictures.length}
            value={tag && tag.from + 1}
            onChange={(frame) => setRange({ from: frame - 1, to: Math.max(tag?.to ?? 0, frame - 1) })}
          />
          <WholeNumber
            label={`Last frame of ${name}`}
            least={(tag?.from ?? 0) + 1}
            most={pictures.length}
            value={tag && tag.to + 1}
            onChange={(frame) => setRange({ from: tag?.from ?? 0, to: frame - 1 })}
          />
          <WholeNumber
            label={`Milliseconds for each frame of ${name}`}
            most={LONGEST_MS}
            disabled={!tag}
            value={another ? undefined : duration}
            onChange={(ms) => onChange({ durations: durations.map((old, frame) => (isIn(frame) ? ms : old)) })}
          />
          <IconButton
            icon={X}
            label={`Remove ${name}`}
            disabled={!tag}
            onClick={() => onChange({ tags: tags.toSpliced(at, 1) })}
          />
        </div>
        <Track frameCount={pictures.length} range={tag} onRange={setRange} />
      </div>
    );
  };
  return (
    <section
      className="art-timeline column"
      aria-label="Timeline"
      style={{ '--frame': `${FRAME_WIDTH}px` } as CSSProperties}
    >
      <div ref={lanes} className="lanes grow scroll">
        <div className="lane strip">
          <div className="lane-head row muted">
            <span className="grow">Tag</span>
            <span>first</span>
            <span>last</span>
            <span title="Milliseconds that each frame is shown for">ms</span>
          </div>
          {pictures.map((picture, frame) => (
            <div key={frame} className="frame">
              <span className="muted">{frame + 1}</span>
              <Cel picture={picture} area={area} swaps={swaps} side={FRAME_WIDTH - 6} />
              <WholeNumber
                label={`Milliseconds for frame ${frame + 1}`}
                most={LONGEST_MS}
                value={durations[frame]}
                onChange={(ms) => onChange({ durations: durations.with(frame, ms) })}
              />
            </div>
          ))}
        </div>
        {names.map(row)}
      </div>
      <div className="row">
        <input
          aria-label="Name of a new tag"
          placeholder="Another tag"
          value={newName}
          onChange={({ target }) => setNewName(target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            event.preventDefault();
            addName();
          }}
        />
        <IconButton icon={Plus} label="Add the tag" onClick={addName} />
        <span className="grow muted ellipsis">A tag is one animation. Drag along its row to choose its frames.</span>
        {first && needed.length > 0 && (
          <Button
            title="Lets each missing tag play frames that you have"
            onClick={() =>
              onChange({
                tags: [
                  ...tags,
                  ...needed.map(({ name }) => ({ ...(tags.find((tag) => name.startsWith(tag.name)) ?? first), name })),
                ],
              })
            }
          >
            Fill the missing tags
          </Button>
        )}
      </div>
    </section>
  );
}
