import type { Edges } from '../../formats/assets.ts';
import { groupBy } from '../../pure/collections.ts';
import { sortedByKey } from '../../support/order.ts';
import { animationName } from './animation.ts';
import type { SpriteFrame } from './frames.ts';
import type { Sprite } from './sprite.ts';

/** The frames of each animation of an atlas. Of two animations with one name, the later file's. */
function framesByAnimation(sprites: readonly Sprite[]): Map<string, SpriteFrame[]> {
  return new Map(
    sprites.flatMap(({ source, frames }) => [...groupBy(frames, ({ part }) => animationName(source, part))]),
  );
}

export function withoutReplacedAnimations(sprites: readonly Sprite[]): Sprite[] {
  const kept = new Set([...framesByAnimation(sprites).values()].flat());
  return sprites.map((sprite) => ({ ...sprite, frames: sprite.frames.filter((frame) => kept.has(frame)) }));
}

/** Each frame's border, where the engine takes it from the first frame of the same colours, by animation name. */
export function sharedBorders(sprites: readonly Sprite[]): Map<SpriteFrame, Edges> {
  const frames = sortedByKey(framesByAnimation(sprites)).flatMap(([, own]) => own);
  const alike = groupBy(
    frames.filter(({ cutout }) => cutout.texels.length > 0),
    ({ cutout }) => cutout.colourKey,
  );
  return new Map([...alike.values()].flatMap((group) => group.map((frame) => [frame, group[0].trimmed] as const)));
}
