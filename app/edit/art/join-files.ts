import { naming } from '../../formats/format-error.ts';
import { type Series, areSeveralAnimations, byNumber, seriesOf } from '../../formats/image/frame-names.ts';
import { type Size, sizeText } from '../../formats/image/geometry.ts';
import { type Picture, isBlank, movedBy } from '../../formats/image/picture.ts';
import { type Reel, checkReelSize } from '../../formats/image/reel.ts';
import { sumOf } from '../../pure/collections.ts';
import { fileName } from '../../pure/mod-paths.ts';
import { countOf, listOf } from '../../pure/wording.ts';
import { type Drawing, remarked } from './drawing.ts';

interface NamedReel {
  name: string;
  reel: Reel;
}

/** Without the folders that all are in. */
function withShortNames(files: readonly NamedReel[]): NamedReel[] {
  const paths = files.map(({ name }) => name.split(/[\\/]/));
  const [first = []] = paths;
  const depth = first.findIndex((part, at) => paths.some((path) => path[at] !== part || at === path.length - 1));
  return files.map(({ reel }, at) => ({ reel, name: paths[at]?.slice(depth).join('/') ?? '' }));
}

function skippedNumbers({ items, numbers }: Series<NamedReel>): string[] {
  const after = items.filter((_, at) => (numbers[at + 1] ?? 0) - (numbers[at] ?? 0) > 1).map(({ name }) => name);
  return after.length > 0 ? [`The numbers skip after ${listOf(after, { most: 3 })}. Is a frame missing?`] : [];
}

/** Each series of numbered pictures is an animation, and so is each GIF or strip that has a name of its own. */
export function joinFiles(files: readonly NamedReel[], cut: (sheet: Picture) => Drawing): Drawing {
  const sorted = withShortNames(files).sort((a, b) => byNumber(a.name, b.name));
  const series = seriesOf(sorted, ({ name }) => name);
  const remarks: Parameters<typeof remarked>[1][] = series.flatMap(skippedNumbers);
  const asStrip = ({ name, reel }: NamedReel): Reel => {
    const [only, second] = reel.frames;
    if (!only || second) return reel;
    const strip = naming(name, () => cut(only.picture));
    const { canvas, frames } = strip.reel;
    const drawn = frames.slice(0, Math.max(frames.findLastIndex(({ picture }) => !isBlank(picture)) + 1, 1));
    if (frames.length > 1)
      remarks.push(`${name} is cut into ${countOf(drawn.length, 'frame')} of ${sizeText(canvas)}.`);
    remarks.push(...strip.remarks);
    return { ...strip.reel, frames: drawn };
  };
  const animations = series.map(({ title, items }) => ({
    name: title.includes('/') ? fileName(title) : title,
    reels: items.map((item) => (items.length === 1 ? asStrip(item) : item.reel)),
  }));

  const reels = animations.flatMap((animation) => animation.reels);
  const largest = (side: keyof Size): number => reels.reduce((most, { canvas }) => Math.max(most, canvas[side]), 1);
  const [width, height] = [largest('width'), largest('height')];
  const frames = reels.flatMap(({ canvas, frames }) =>
    frames.map(({ picture, duration }) => ({
      picture: movedBy(picture, { x: (width - canvas.width) >> 1, y: height - canvas.height }),
      duration,
    })),
  );
  checkReelSize({ width, height }, frames.length);
  const sizes = [...new Set(reels.map(({ canvas }) => sizeText(canvas)))];
  if (sizes.length > 1)
    remarks.push(`The frames are ${listOf(sizes, { most: 3 })}. The smaller stand at the bottom, in the middle.`);

  let next = 0;
  const tags = animations.map(({ name, reels }) => ({
    name: name || 'frames',
    from: next,
    to: (next += sumOf(reels, (reel) => reel.frames.length)) - 1,
  }));
  const hasGuessedTags = areSeveralAnimations(tags.map(({ from, to }) => to - from + 1));
  const isTimed = files.some(({ reel }) => reel.frames.length > 1);
  const reel = { canvas: { width, height }, frames, tags: hasGuessedTags ? tags : [] };
  return remarked({ reel, isTimed, hasGuessedTags, remarks: [] }, ...remarks);
}
