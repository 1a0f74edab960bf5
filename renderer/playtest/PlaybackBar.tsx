import { GitBranch, Pause, Play, SkipBack, SkipForward, StepBack, StepForward } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useStore } from 'zustand';
import type { PlayedStep } from '../../app/play/players/live/outcome.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import { hasNextStep } from './playback.ts';
import { levelInTurn } from './seats.ts';

const SPEEDS = [0.5, 1, 2, 4, 16];

const beginsTurn = ({ events }: PlayedStep): boolean => events.some(({ type }) => type === 'turn');

/** Watching a match: pause, step, rewind and jump. It also keeps a running match going. */
export function PlaybackBar(): ReactNode {
  const { playtest } = useWorkspace();
  const { playback } = playtest;
  const state = useStore(playtest.store);
  const { steps, played, count, board, motion, isRunning, speed } = state;
  /** Where the slider is held, until the board has caught up. */
  const [held, setHeld] = useState<number>();

  useEffect(() => {
    if (!isRunning) return undefined;
    const left = motion ? motion.startedAt + motion.duration - performance.now() : 0;
    const timer = setTimeout(() => void playback.goOn(), left);
    return () => clearTimeout(timer);
  }, [playback, isRunning, board, motion]);

  useEffect(() => {
    if (played.length < steps.length) void playtest.playAhead();
  }, [playtest, played, steps]);

  const slideTo = async (to: number): Promise<void> => {
    setHeld(to);
    await playtest.rewindTo(to).finally(() => setHeld((now) => (now === to ? undefined : now)));
  };
  const toLastTurn = (): unknown => playtest.rewindTo(played.slice(0, count - 1).findLastIndex(beginsTurn) + 1);
  const toNextTurn = (): unknown =>
    playtest.rewindTo(played.findIndex((step, index) => index >= count && beginsTurn(step)) + 1 || played.length);
  const isRewound = count < steps.length;
  return (
    <div className="toolbar playback-bar" role="group" aria-label="Playback">
      <IconButton icon={SkipBack} label="Back a turn" disabled={count < 2} onClick={toLastTurn} />
      <IconButton icon={StepBack} label="Rewind" disabled={count < 2} onClick={() => playtest.stepBack()} />
      <Button
        className="watch"
        variant={!isRunning && levelInTurn(state) ? 'primary' : undefined}
        icon={isRunning ? Pause : Play}
        title="Or press P on the board"
        disabled={!hasNextStep(state)}
        onClick={() => playback.toggle()}
      >
        {isRunning ? 'Pause' : 'Watch'}
      </Button>
      <IconButton icon={StepForward} label="Play on" disabled={!hasNextStep(state)} onClick={() => playback.stepOn()} />
      <IconButton icon={SkipForward} label="On a turn" disabled={!isRewound} onClick={toNextTurn} />
      <input
        className="grow"
        {...{ type: 'range', min: 1, max: steps.length, value: held ?? count }}
        aria-label="Step"
        onChange={({ target }) => void slideTo(target.valueAsNumber)}
      />
      <span className="muted">
        {held ?? count} of {steps.length}
      </span>
      <IconButton
        icon={GitBranch}
        label="Drop the later steps, and play from here"
        disabled={!isRewound}
        onClick={() => playtest.branch()}
      />
      <select
        aria-label="Speed"
        title="Speed"
        value={speed}
        onChange={({ target }) => playtest.store.setState({ speed: Number(target.value) })}
      >
        {SPEEDS.map((times) => (
          <option key={times} value={times}>
            {times}×
          </option>
        ))}
      </select>
    </div>
  );
}
