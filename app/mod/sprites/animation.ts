import type { Animation, AnimationSequence } from '../../formats/assets.ts';
import type { Game } from '../../games/game.ts';
import { groupBy } from '../../pure/collections.ts';
import { withoutExtension, withoutFirstFolder } from '../../pure/mod-paths.ts';
import { compareBytewise, sortedByKey } from '../../support/order.ts';
import type { FrameLabel } from './drawings.ts';
import type { Sprite } from './sprite.ts';
import type { SpriteSource } from './textures.ts';

export function animationName({ file }: SpriteSource, part: string): string {
  return withoutExtension(withoutFirstFolder(file.assetPath)) + (part && `:${part}`);
}

/** One, unless the file is separated by its groups or sequences. */
export function animationsOf({ source, frames }: Sprite, game: Game): Animation[] {
  if (frames.length === 0) return [animationOf(source, '', [], game)];
  return Array.from(
    groupBy(frames, ({ part }) => part),
    ([part, own]) => animationOf(source, part, own, game),
  );
}

function animationOf(source: SpriteSource, part: string, frames: readonly FrameLabel[], { art }: Game): Animation {
  const named = [...new Set(frames.map(({ direction }) => direction))]
    .filter((name) => name !== '')
    .sort(compareBytewise);
  const fallback = source.settings.metadata.get('fallbackSequence') ?? '';
  const sequences = new Map<string, AnimationSequence>();
  for (const { sequence: name, direction, index, duration, names } of frames) {
    const sequence = sequences.get(name) ?? { name, fallback: name === fallback, frames: [] };
    sequences.set(name, sequence);
    // A repeated tag or a second direction finds its places taken.
    if (index !== sequence.frames.length) continue;
    const isMarked = direction !== '' || (named.length > 0 && art.marksUndirectedFrames);
    sequence.frames.push({ sprite: isMarked ? names[0].replaceAll(`_${direction}`, '_%dir%') : names[0], duration });
  }
  return {
    name: animationName(source, part),
    sheet: source.sheet,
    material: source.settings.material,
    sequences: sortedByKey(sequences).map(([, sequence]) => sequence),
    directions: art.directions(named.length > 0 ? named : ['right']),
  };
}
