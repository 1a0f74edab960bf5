import { skipToken, useQuery } from '@tanstack/react-query';
import type { Size } from '../../app/formats/image/geometry.ts';
import type { Thumbnail } from '../../app/workbench/file-kinds.ts';
import { call } from '../api/client.ts';
import { armySwaps, fetchFrames, paint } from '../sprite/frames.ts';
import { useWorkspace } from '../workspace/hooks.ts';

export interface UnitSprite extends Size {
  url: string;
}

async function drawSprite(mod: string, path: string, army: string): Promise<UnitSprite | null> {
  const { tags, palette } = await call('sprite', { mod, path });
  const from = tags.find(({ name }) => /^idle(_|$)/.test(name))?.from ?? 0;
  const [picture] = await fetchFrames(mod, { path, from, to: from, snapped: false });
  if (!picture?.pixels.length) return null;
  const swaps = armySwaps(palette, army);
  const { width, height } = picture;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  paint(canvas, { ...picture, x: 0, y: 0 }, (colour) => swaps?.get(colour) ?? colour);
  return { url: canvas.toDataURL(), width, height };
}

/** A unit standing still, in an army's colours. Absent if its art is not the mod's, or cannot be read. */
export function useUnitSprite(art: Thumbnail | undefined, army: string): UnitSprite | undefined {
  const { mod } = useWorkspace();
  const { data } = useQuery({
    queryKey: ['unit sprite', { mod }, art, army],
    queryFn: art ? () => drawSprite(mod, art.path, army) : skipToken,
    staleTime: Infinity,
  });
  return data ?? undefined;
}
