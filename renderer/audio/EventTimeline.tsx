import { Play, Square } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { fileName } from '../../app/pure/mod-paths.ts';
import { itemsOf } from '../../app/pure/yaml-tree.ts';
import type { FormNode } from '../../app/workbench/form.ts';
import { nodeAt, textAt } from '../form/tree.ts';
import { Button } from '../ui/Button.tsx';
import { useOverview } from '../workspace/hooks.ts';
import { Ruler, Waveform, percent } from './Waveform.tsx';
import { type Voice, usePlayer, useSounds } from './sound.ts';

type Range = [low: number, high: number];

function rangeOf(node: FormNode | undefined, least: number, most: number): Range {
  const end = (index: number): number =>
    Math.min(Math.max(parseFloat(textAt(node) ?? textAt(node, index) ?? '1') || 0, least), most);
  return [end(0), end(1)];
}

const within = ([low, high]: Range): number => low + Math.random() * (high - low);
const describe = ([low, high]: Range): string => (low === high ? String(low) : `${low}–${high}`);

/** An audio event's actions in time. It plays as the game does: one clip of each, with a pitch and volume from their ranges. */
export function EventTimeline({ root }: { root: FormNode }): ReactNode {
  const { files } = useOverview();
  const { elapsed, play, stop } = usePlayer();
  const written = itemsOf(nodeAt(root, 'actions'));
  const clipsOf = (action: FormNode): string[] =>
    itemsOf(nodeAt(action, 'clips')).flatMap((clip) => textAt(clip) ?? []);
  const names = [...new Set(written.flatMap(clipsOf))];
  const sounds = useSounds(names.map((name) => files.find(({ path }) => path === `assets_src/audio/${name}`)));

  const actions = written.map((action) => {
    const clips = clipsOf(action);
    const buffers = clips.flatMap((clip) => sounds[names.indexOf(clip)] ?? []);
    const pitch = rangeOf(nodeAt(action, 'pitch'), 0.1, 2);
    const delay = Math.max(parseFloat(textAt(action, 'delay') ?? '') || 0, 0);
    const length = Math.max(0, ...buffers.map(({ duration }) => (2 * duration) / (pitch[0] + pitch[1])));
    return {
      clips,
      buffers,
      pitch,
      delay,
      length,
      volume: rangeOf(nodeAt(action, 'volume') ?? nodeAt(action, 'gain'), 0, 4),
      loops: textAt(action, 'loop') === 'true',
    };
  });
  const seconds = Math.max(0.25, ...actions.map(({ delay, length }) => delay + (length || 1))) * 1.04;
  const voices = (): Voice[] =>
    actions.flatMap(({ buffers, delay, pitch, volume, loops }) => {
      const buffer = buffers[Math.floor(Math.random() * buffers.length)];
      return buffer
        ? { buffer, delay, pitch: within(pitch), volume: within(volume), loopFrom: loops ? 0 : undefined }
        : [];
    });

  return (
    <section className="timeline" aria-label="Timeline" tabIndex={0}>
      <Button
        icon={elapsed === undefined ? Play : Square}
        disabled={!sounds.some(Boolean)}
        onClick={() => (elapsed === undefined ? play(voices()) : stop())}
      >
        {elapsed === undefined ? 'Play' : 'Stop'}
      </Button>
      <Ruler seconds={seconds} />
      {actions.map(({ clips, buffers: [buffer], delay, length, pitch, volume, loops }, index) => (
        <Fragment key={index}>
          <div>
            <p className="ellipsis" title={clips.join('\n')}>
              {clips.length > 1 ? `One of ${clips.length} sounds, at random` : fileName(clips[0] ?? 'No sound file')}
            </p>
            <p className="about muted ellipsis">
              pitch {describe(pitch)} · volume {describe(volume)}
              {loops && ' · loops'}
            </p>
          </div>
          <div className="track">
            <div
              className="sound"
              data-missing={!buffer}
              style={{ left: percent(delay / seconds), width: percent((length || 1) / seconds) }}
            >
              {buffer ? <Waveform buffer={buffer} /> : 'Not in this mod, so it cannot be played here'}
            </div>
            {elapsed !== undefined && (
              <div className="playhead" style={{ left: percent((elapsed % seconds) / seconds) }} />
            )}
          </div>
        </Fragment>
      ))}
    </section>
  );
}
