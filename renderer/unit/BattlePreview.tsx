import { type ReactNode, useMemo } from 'react';
import type { Tag } from '../../app/formats/image/reel.ts';
import type { LookView } from '../../app/workbench/units/unit-view.ts';
import { Cel, boundsOf } from '../sprite/Cel.tsx';
import { armySwaps, useFrames, usePlayback } from '../sprite/frames.ts';
import { useMod } from '../workspace/hooks.ts';

const TICK_MS = 20;
const PAUSE_MS = 700;
const SIDE = 200;

/** A part of a fight: a tag that is played once, from a moment on. */
type Cue = [at: number, tag: Tag | undefined];

function lengthOf(tag: Tag | undefined, durations: readonly number[]): number {
  return tag ? durations.slice(tag.from, tag.to + 1).reduce((sum, ms) => sum + ms, 0) : 0;
}

/** Between its cues, a figure idles. */
function frameAt(time: number, cues: readonly Cue[], idle: Tag | undefined, durations: readonly number[]): number {
  const [start, tag] = cues.findLast(([at, cued]) => at <= time && time < at + lengthOf(cued, durations)) ?? [0, idle];
  let left = (time - start) % (lengthOf(tag, durations) || 1);
  const from = tag?.from ?? 0;
  return (
    from +
    Math.max(
      durations.slice(from).findIndex((ms) => (left -= ms) < 0),
      0,
    )
  );
}

/** The unit against its like: it runs in and strikes, and the other is hit after `hitDelay`, and dies. */
export function BattlePreview({ path, look: { army, hitDelay } }: { path: string; look: LookView }): ReactNode {
  const { key, tags = [], durations = [], palette } = useMod('sprite', { path }).data ?? {};
  const { data: pictures } = useFrames(key, { path, from: 0, to: durations.length - 1, snapped: false });
  const [idle, run, attack, hit, death] = ['idle', 'run', 'attack', 'hit', 'death'].map(
    (wanted) => tags.find(({ name }) => name === wanted) ?? tags.find(({ name }) => name.startsWith(wanted)),
  );
  const strikes = lengthOf(run, durations) + PAUSE_MS;
  const lands = strikes + hitDelay * 1000;
  const dies = lands + lengthOf(hit, durations) + PAUSE_MS;
  const end = Math.max(dies + lengthOf(death, durations), strikes + lengthOf(attack, durations));
  const [tick] = usePlayback(
    Array<number>(Math.ceil(end / TICK_MS)).fill(TICK_MS),
    !matchMedia('(prefers-reduced-motion)').matches,
  );
  const swaps = useMemo(
    () => [army, army === 'blue' ? 'red' : 'blue'].map((name) => armySwaps(palette, name)),
    [palette, army],
  );
  if (!pictures) return null;

  const area = boundsOf(
    [idle, run, attack, hit, death].flatMap((tag) => (tag ? pictures.slice(tag.from, tag.to + 1) : [])),
  );
  const sides: [label: string, cues: Cue[]][] = [
    [
      'The attacker',
      [
        [0, run],
        [strikes, attack],
      ],
    ],
    [
      'The defender',
      [
        [lands, hit],
        [dies, death],
      ],
    ],
  ];
  return (
    <div className="battle checker" role="group" aria-label="A fight">
      {sides.map(([label, cues], side) => (
        <Cel
          key={label}
          label={label}
          picture={pictures[frameAt(tick * TICK_MS, cues, idle, durations)]}
          area={area}
          swaps={swaps[side]}
          side={SIDE}
        />
      ))}
    </div>
  );
}
