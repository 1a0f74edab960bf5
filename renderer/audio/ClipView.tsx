import { Play, Repeat, Square } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { FileInfo } from '../../app/workbench/overview.ts';
import { FileProblems } from '../problems/FindingNotice.tsx';
import { shortPath } from '../text.ts';
import { MetaNumber } from '../typing/MetaNumber.tsx';
import { Button } from '../ui/Button.tsx';
import { Pending } from '../ui/Notice.tsx';
import { useMod, useWorkspace } from '../workspace/hooks.ts';
import { Ruler, Waveform, percent } from './Waveform.tsx';
import { usePlayer, useSounds } from './sound.ts';

const SEAM_LEAD_SECONDS = 3;

export function ClipView({ file }: { file: FileInfo }): ReactNode {
  const { path } = file;
  const { changes } = useWorkspace();
  const { data: clip, error } = useMod('clip', { path });
  const [buffer] = useSounds([file]);
  const { elapsed, play, stop } = usePlayer();
  const [offset, setOffset] = useState(0);
  if (!clip || error) return <Pending error={error} />;

  const { seconds, channels, sampleRate, loopPoint, gameRate, streaming } = clip;
  const loopFrom = loopPoint !== undefined && loopPoint / gameRate < seconds ? loopPoint / gameRate : undefined;
  const playFrom = (start: number): void => {
    setOffset(start);
    if (buffer) play([{ buffer, offset: start, loopFrom }]);
  };
  const played = offset + (elapsed ?? 0);
  const position =
    loopFrom !== undefined && played > seconds ? loopFrom + ((played - seconds) % (seconds - loopFrom)) : played;
  const set = (values: Record<string, number | boolean>): Promise<unknown> =>
    changes.apply({ type: 'setMeta', path, values });
  return (
    <>
      <div className="toolbar">
        <Button
          icon={elapsed === undefined ? Play : Square}
          disabled={!buffer}
          onClick={() => (elapsed === undefined ? playFrom(0) : stop())}
        >
          {elapsed === undefined ? 'Play' : 'Stop'}
        </Button>
        {loopFrom !== undefined && (
          <Button icon={Repeat} disabled={!buffer} onClick={() => playFrom(Math.max(seconds - SEAM_LEAD_SECONDS, 0))}>
            Hear where it loops
          </Button>
        )}
        <span className="grow muted ellipsis">{shortPath(path)}</span>
      </div>
      <FileProblems path={path} />
      <div className="split grow">
        <div className="grow padded">
          <Ruler seconds={seconds} />
          <div
            className="track clip-track column"
            onClick={({ clientX, currentTarget }) =>
              playFrom(((clientX - currentTarget.getBoundingClientRect().left) / currentTarget.offsetWidth) * seconds)
            }
          >
            {buffer &&
              Array.from({ length: buffer.numberOfChannels }, (_, channel) => (
                <Waveform key={channel} buffer={buffer} channel={channel} />
              ))}
            {loopFrom !== undefined && (
              <div className="loop" style={{ left: percent(loopFrom / seconds) }}>
                Loops from {loopFrom.toFixed(2)} s
              </div>
            )}
            {elapsed !== undefined && <div className="playhead" style={{ left: percent(position / seconds) }} />}
          </div>
        </div>
        <aside className="inspector column" aria-label="Clip">
          <dl className="facts">
            <dt>Length</dt>
            <dd>{seconds.toFixed(2)} s</dd>
            <dt>Channels</dt>
            <dd>{['mono', 'stereo'][channels - 1] ?? channels}</dd>
            <dt>Sample rate</dt>
            <dd>{sampleRate} Hz</dd>
          </dl>
          <section>
            <h2 className="caption">Settings</h2>
            <MetaNumber label="Loop point" path={path} setting="loopPoint" value={loopPoint} />
            <p className="muted">
              Where a looping sound starts again. Multiply the seconds by {gameRate}: {gameRate} is one second in.
            </p>
            <label className="row">
              <input
                type="checkbox"
                checked={streaming}
                onChange={({ target }) => void set({ streaming: target.checked })}
              />{' '}
              Load it while it plays (for music)
            </label>
          </section>
        </aside>
      </div>
    </>
  );
}
