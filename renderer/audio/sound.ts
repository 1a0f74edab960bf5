import { useQueries } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';
import type { FileInfo } from '../../app/workbench/overview.ts';
import { call } from '../api/client.ts';
import { useWorkspace } from '../workspace/hooks.ts';

let shared: AudioContext | undefined;
const context = (): AudioContext => (shared ??= new AudioContext());

/** The decoded sound of each file, once it is there. */
export function useSounds(files: readonly (FileInfo | undefined)[]): (AudioBuffer | undefined)[] {
  const { mod } = useWorkspace();
  const queries = files.map((file, index) => ({
    queryKey: ['sound', file?.version ?? index],
    queryFn: async () =>
      new OfflineAudioContext(1, 1, 48_000).decodeAudioData(
        await (await call('bytes', { mod, path: file?.path ?? '' })).arrayBuffer(),
      ),
    enabled: file !== undefined,
    staleTime: Infinity,
  }));
  return useQueries({ queries }).map(({ data }) => data);
}

export interface Voice {
  buffer: AudioBuffer;
  /** In seconds, as are `offset` and `loopFrom`. */
  delay?: number;
  offset?: number;
  loopFrom?: number;
  pitch?: number;
  volume?: number;
}

function start({ buffer, delay = 0, offset = 0, loopFrom, pitch = 1, volume = 1 }: Voice): AudioBufferSourceNode {
  const audio = context();
  const source = new AudioBufferSourceNode(audio, {
    buffer,
    playbackRate: pitch,
    loop: loopFrom !== undefined,
    loopStart: loopFrom ?? 0,
    loopEnd: buffer.duration,
  });
  source.connect(new GainNode(audio, { gain: volume })).connect(audio.destination);
  source.start(audio.currentTime + delay, offset);
  return source;
}

/** Plays voices together. `elapsed` is in seconds, and undefined while nothing plays. */
export function usePlayer(): { elapsed?: number; play: (voices: Voice[]) => void; stop: () => void } {
  const [elapsed, setElapsed] = useState<number>();
  const playing = useRef(new Set<AudioBufferSourceNode>());
  const frame = useRef(0);
  const [stop] = useState(() => () => {
    for (const source of playing.current) source.stop();
    playing.current.clear();
    cancelAnimationFrame(frame.current);
    setElapsed(undefined);
  });
  useEffect(() => stop, [stop]);
  const play = (voices: Voice[]): void => {
    stop();
    const began = context().currentTime;
    for (const source of voices.map(start)) {
      playing.current.add(source);
      source.onended = () => playing.current.delete(source);
    }
    const tick = (): void => {
      setElapsed(playing.current.size > 0 ? context().currentTime - began : undefined);
      if (playing.current.size > 0) frame.current = requestAnimationFrame(tick);
    };
    tick();
  };
  return { elapsed, play, stop };
}
