import { useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { Colour } from '../../app/formats/image/colour.ts';
import type { Picture } from '../../app/formats/image/picture.ts';
import type { PaletteColours } from '../../app/workbench/art/palette-view.ts';
import { call } from '../api/client.ts';
import { useWorkspace } from '../workspace/hooks.ts';

const HEADER_SIZE = 16;

function decodeFrames(buffer: ArrayBuffer): Picture[] {
  const frames: Picture[] = [];
  for (let at = 0; at < buffer.byteLength;) {
    const [x = 0, y = 0, width = 0, height = 0] = new Int32Array(buffer, at, 4);
    frames.push({ x, y, width, height, pixels: new Uint32Array(buffer, at + HEADER_SIZE, width * height) });
    at += HEADER_SIZE + width * height * 4;
  }
  return frames;
}

interface FrameRange {
  path: string;
  from: number;
  to: number;
  snapped: boolean;
}

export async function fetchFrames(mod: string, range: FrameRange): Promise<Picture[]> {
  return decodeFrames(await (await call('frames', { mod, ...range })).arrayBuffer());
}

/** `version` stands for the pixels. */
export function useFrames(version: string, range: FrameRange): { data?: Picture[]; error: unknown } {
  const { mod } = useWorkspace();
  return useQuery({
    queryKey: ['frames', version, range],
    queryFn: () => fetchFrames(mod, range),
    staleTime: Infinity,
    gcTime: 10_000,
    structuralSharing: false,
  });
}

/** Steps through frames at their own durations. Time is kept by the clock, so that it does not drift. */
export function usePlayback(durations: readonly number[], isPlaying: boolean): [number, (index: number) => void] {
  const [index, setIndex] = useState(0);
  const timing = durations.join();
  useEffect(() => {
    const lengths = timing.split(',').map((duration) => Math.max(Number(duration), 1));
    if (!isPlaying || lengths.length < 2) return undefined;
    const total = lengths.reduce((sum, length) => sum + length);
    const began = performance.now();
    let request = requestAnimationFrame(function tick(now) {
      let left = Math.max(now - began, 0) % total;
      setIndex(lengths.findIndex((length) => (left -= length) < 0));
      request = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(request);
  }, [timing, isPlaying]);
  return [Math.min(index, durations.length - 1), setIndex];
}

/** What the game draws for each colour: the same column, from the army's or the skin's row. */
export function swapsFor(
  { rows, layout }: PaletteColours,
  chosen: Record<'army' | 'skin', number>,
): Map<Colour, Colour> {
  const swaps = new Map<Colour, Colour>();
  for (const section of ['army', 'skin'] as const) {
    for (let column = layout[section].first; column <= layout[section].last; column++) {
      const drawn = rows[chosen[section]]?.[column];
      for (const { [column]: colour } of rows) if (colour && drawn && colour >>> 24 > 0) swaps.set(colour, drawn);
    }
  }
  return swaps;
}
