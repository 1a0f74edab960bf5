import { useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { ColourRoles } from '../../app/edit/art/ramps.ts';
import type { Picture } from '../../app/formats/image/picture.ts';
import type { Tag } from '../../app/formats/image/reel.ts';
import type { WantedTag } from '../../app/mod/art-uses.ts';
import type { Colour } from '../../app/pure/colour.ts';
import type { PaletteColours } from '../../app/workbench/art/palette-view.ts';
import { call } from '../api/client.ts';
import { useWorkspace } from '../workspace/hooks.ts';

const HEADER_SIZE = 16;

export function decodeFrames(buffer: ArrayBuffer): Picture[] {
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
  roles?: ColourRoles;
}

export async function fetchFrames(mod: string, range: FrameRange): Promise<Picture[]> {
  return decodeFrames(await (await call('frames', { mod, ...range })).arrayBuffer());
}

/** `version` stands for the pixels. Without it, nothing is asked for yet. */
export function useFrames(version: string | undefined, range: FrameRange): { data?: Picture[]; error: unknown } {
  const { mod } = useWorkspace();
  return useQuery({
    queryKey: ['frames', version, range],
    queryFn: () => fetchFrames(mod, range),
    enabled: version !== undefined,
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

/** For an army by its name. */
export function armySwaps(palette: PaletteColours | undefined, army: string): Map<Colour, Colour> | undefined {
  const [row = 0] = Object.entries(palette?.layout.army.rows ?? {}).find(([, name]) => name === army) ?? [];
  return palette && swapsFor(palette, { army: Number(row), skin: 0 });
}

/** "run:left" is a direction of "run". */
export function missingTags(wanted: readonly WantedTag[], tags: readonly Tag[]): WantedTag[] {
  return wanted.filter(({ name }) => !tags.some((tag) => tag.name.split(':')[0] === name));
}

/** Without a picture, the canvas keeps what it shows. */
export function paint(
  canvas: HTMLCanvasElement | null,
  picture: Picture | undefined,
  drawnAs: (colour: Colour) => Colour,
): void {
  const context = canvas?.getContext('2d');
  if (!picture || !context) return;
  context.reset();
  const bytes = new Uint8ClampedArray(Uint32Array.from(picture.pixels, drawnAs).buffer);
  if (bytes.length > 0) context.putImageData(new ImageData(bytes, picture.width), picture.x, picture.y);
}
