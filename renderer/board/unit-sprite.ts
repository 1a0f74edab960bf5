import { skipToken, useQuery } from '@tanstack/react-query';
import type { Size } from '../../app/formats/image/geometry.ts';
import type { Picture } from '../../app/formats/image/picture.ts';
import type { Tag } from '../../app/formats/image/reel.ts';
import type { Thumbnail } from '../../app/workbench/file-kinds.ts';
import { call } from '../api/client.ts';
import { armySwaps, fetchFrames, paint } from '../sprite/frames.ts';
import { useWorkspace } from '../workspace/hooks.ts';

type Box = Omit<Picture, 'pixels'>;

export interface Frame {
  /** Where it is on the sprite's canvas. */
  box: Box;
  /** Where it is on the sheet. */
  left: number;
  top: number;
  duration: number;
}

/** All frames of a unit on one sheet, so that changing between them loads nothing. */
export interface UnitSprite extends Size {
  url: string;
  idle: [Frame, ...Frame[]];
  byTag: Map<string, Frame[]>;
}

const SHEET_WIDTH = 1024;
/** Keeps a neighbour from showing at a frame's edge. */
const GAP = 2;

/** In rows. */
function laidOut(pictures: readonly Picture[], durations: readonly number[]): Frame[] {
  let [left, top, bottom] = [0, 0, 0];
  return pictures.map(({ x, y, width, height }, index) => {
    if (left + width > SHEET_WIDTH) [left, top] = [0, bottom];
    const frame = { box: { x, y, width, height }, left, top, duration: durations[index] ?? 100 };
    [left, bottom] = [left + width + GAP, Math.max(bottom, top + height + GAP)];
    return frame;
  });
}

async function drawSprite(mod: string, path: string, army: string): Promise<UnitSprite | null> {
  const { tags, palette, durations } = await call('sprite', { mod, path });
  const pictures = await fetchFrames(mod, { path, from: 0, to: Math.max(durations.length - 1, 0), snapped: false });
  const frames = laidOut(pictures, durations);
  const framesOf = ({ from, to }: Pick<Tag, 'from' | 'to'>): Frame[] => frames.slice(from, to + 1);
  const standing = tags.find(({ name }) => name === 'idle') ?? tags.find(({ name }) => /^idle[_:]/.test(name));
  const [first, ...rest] = framesOf(standing ?? { from: 0, to: 0 });
  if (!first?.box.width) return null;

  const width = Math.max(...frames.map(({ left, box }) => left + box.width));
  const height = Math.max(...frames.map(({ top, box }) => top + box.height));
  const pixels = new Uint32Array(width * height);
  for (const [index, { left, top, box }] of frames.entries())
    for (let row = 0; row < box.height; row++)
      pixels.set(
        pictures[index]?.pixels.subarray(row * box.width, (row + 1) * box.width) ?? [],
        (top + row) * width + left,
      );
  const swaps = armySwaps(palette, army);
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  paint(canvas, { x: 0, y: 0, width, height, pixels }, (colour) => swaps?.get(colour) ?? colour);
  const byTag = new Map(tags.map((tag) => [tag.name, framesOf(tag)]));
  return { url: canvas.toDataURL(), width, height, idle: [first, ...rest], byTag };
}

/** In an army's colours. Absent if its art is not the mod's, or cannot be read. */
export function useUnitSprite(art: Thumbnail | undefined, army: string): UnitSprite | undefined {
  const { mod } = useWorkspace();
  const { data } = useQuery({
    queryKey: ['unit sprite', { mod }, art, army],
    queryFn: art ? () => drawSprite(mod, art.path, army) : skipToken,
    staleTime: Infinity,
    structuralSharing: false,
  });
  return data ?? undefined;
}
