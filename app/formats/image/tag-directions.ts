import { listOf, quote } from '../../pure/wording.ts';
import type { Tag } from './reel.ts';

/** A tag as Aseprite plays it. The game plays every tag forwards. */
export interface DirectedTag extends Tag {
  /** As its files or its JSON spell it. */
  direction: string;
  repeat?: number;
}

/** Frames laid out so that playing each tag forwards shows what Aseprite showed. */
export interface Unrolled {
  /** The stored frame at each place. */
  order: number[];
  tags: Tag[];
  /** The names of the tags that were laid out anew. */
  changed: string[];
  remarks: string[];
}

const MOST_REPEATS = 16;
const DIRECTION = /^(?:forward|(reverse)|(ping-?pong)([ _-]?reverse)?)$/i;

export function framesOf({ from, to }: Omit<Tag, 'name'>): number[] {
  return Array.from({ length: to - from + 1 }, (_, step) => from + step);
}

/** Aseprite counts each way of a ping-pong as one repeat, and shows the frame at the turn once. */
function playedFrames(tag: DirectedTag): number[] {
  const [, reverse, bounces, bouncesBack] = DIRECTION.exec(tag.direction) ?? [];
  const way = (reverse ?? bouncesBack) ? framesOf(tag).reverse() : framesOf(tag);
  const repeat = tag.repeat && tag.repeat <= MOST_REPEATS ? tag.repeat : undefined;
  if (!bounces) return Array.from({ length: repeat ?? 1 }, () => way).flat();
  const back = way.toReversed();
  if (!repeat) return [...way, ...back.slice(1, -1)];
  return [way, ...Array.from({ length: repeat - 1 }, (_, turn) => (turn % 2 === 0 ? back : way).slice(1))].flat();
}

/** A tag is laid out where it is, or at the end if it shares frames with another. */
export function unroll(tags: readonly DirectedTag[], frameCount: number): Unrolled {
  const turned = tags.filter(
    (tag) => tag.from <= tag.to && tag.to < frameCount && playedFrames(tag).join() !== framesOf(tag).join(),
  );
  const isAlone = (tag: Tag): boolean =>
    tags.every((other) => other === tag || other.to < tag.from || other.from > tag.to);
  const inPlace = turned.filter(isAlone);
  const order = framesOf({ from: 0, to: frameCount - 1 });
  for (const tag of inPlace.toSorted((a, b) => b.from - a.from))
    order.splice(tag.from, tag.to - tag.from + 1, ...playedFrames(tag));
  const placeOf = (frame: number): number =>
    inPlace.reduce((at, tag) => at + (tag.to < frame ? playedFrames(tag).length - framesOf(tag).length : 0), frame);
  const placed = tags.map((tag): Tag => {
    if (!turned.includes(tag)) return { name: tag.name, from: placeOf(tag.from), to: placeOf(tag.to) };
    const played = playedFrames(tag);
    const from = inPlace.includes(tag) ? placeOf(tag.from) : order.push(...played) - played.length;
    return { name: tag.name, from, to: from + played.length - 1 };
  });

  const changed = turned.map(({ name }) => name);
  const remarks = tags.flatMap(({ name, direction, repeat = 0 }) => [
    ...(DIRECTION.test(direction) ? [] : [`${quote(name)} plays forwards: ${quote(direction)} is no known direction.`]),
    ...(repeat > MOST_REPEATS
      ? [`The ${repeat} repeats of ${quote(name)} are left out: the game decides what loops.`]
      : []),
  ]);
  if (changed.length > 0)
    remarks.push(
      `The game only plays forwards, so the frames of ${listOf(changed, { show: quote })} are laid out in the order that they play in.`,
    );
  return { order, tags: placed, changed, remarks };
}
