import { type Point, type Size, isSameSize } from '../../formats/image/geometry.ts';
import { isBlank, visibleBounds } from '../../formats/image/picture.ts';
import type { Reel, Tag } from '../../formats/image/reel.ts';
import { cellsOf } from '../../formats/image/sheet-grid.ts';
import type { Drawing } from './drawing.ts';
import type { ArtTarget } from './target.ts';

/** "Knight Run-Up" is the game's run_up. Of two that would be the same tag, neither is renamed. */
export function withWantedNames(drawing: Drawing, { wanted, old }: ArtTarget): Drawing {
  if (!drawing.hasGuessedTags) return drawing;
  const known = [...wanted, ...(old?.reel?.tags ?? [])].map(({ name }) => name).sort((a, b) => b.length - a.length);
  const wantedFor = ({ name }: Tag): string =>
    known.find((tag) => `_${name.toLowerCase().replace(/[\s/-]+/g, '_')}`.endsWith(`_${tag}`)) ?? name;
  const { tags } = drawing.reel;
  const isAlone = (tag: Tag): boolean => tags.every((other) => other === tag || wantedFor(other) !== wantedFor(tag));
  const named = tags.map((tag) => (isAlone(tag) ? { ...tag, name: wantedFor(tag) } : tag));
  return { ...drawing, reel: { ...drawing.reel, tags: named } };
}

/** A row for each tag, if the rows say so by their number or their ragged ends. Otherwise all is the first tag. */
function guessTags({ reel: { frames }, sheet }: Drawing, { wanted }: ArtTarget): Tag[] {
  const columns = sheet ? cellsOf(sheet, sheet.grid).columns : frames.length;
  const rows = Array.from({ length: Math.ceil(frames.length / columns) }, (_, row) => {
    const from = row * columns;
    return { from, to: from + frames.slice(from, from + columns).findLastIndex(({ picture }) => !isBlank(picture)) };
  }).filter(({ from, to }) => from <= to);
  const isRagged = rows.slice(0, -1).some(({ from, to }) => to - from + 1 < columns);
  const isTagged = columns > 1 && (isRagged || rows.length === wanted.filter(({ isNeeded }) => isNeeded).length);
  const ranges = isTagged ? rows : [{ from: 0, to: frames.length - 1 }];
  return ranges.flatMap((range, index) => (wanted[index] ? { name: wanted[index].name, ...range } : []));
}

/** A unit stands on its feet. Anything else keeps its place in proportion. */
function guessPivot({ canvas, frames: [first] }: Reel, { pivot, scene, old }: ArtTarget): Point | undefined {
  const before = old?.reel?.canvas;
  if (pivot && (!before || isSameSize(before, canvas))) return pivot;
  if (scene && first) {
    const { x, y, width, height } = visibleBounds(first.picture);
    return { x: x + (width >> 1), y: Math.max(y + height - (scene === 'map' ? 3 : 1), 0) };
  }
  const scaled = (at: number, side: keyof Size): number =>
    Math.round((at * canvas[side]) / (before?.[side] ?? canvas[side]));
  return pivot && { x: scaled(pivot.x, 'width'), y: scaled(pivot.y, 'height') };
}

/** An exported sheet comes back without tags and timing, which are then those of the file that it came from. */
export function withGuessedTimeline(drawing: Drawing, target: ArtTarget): Drawing {
  const { frames } = drawing.reel;
  const twin = target.old?.reel?.frames.length === frames.length ? target.old.reel : undefined;
  const reel: Reel = {
    ...drawing.reel,
    frames: frames.map((frame, index) => ({
      ...frame,
      duration: (!drawing.isTimed && twin?.frames[index]?.duration) || frame.duration,
    })),
  };
  if (reel.tags.length === 0 && !target.isStill) reel.tags = twin?.tags.length ? twin.tags : guessTags(drawing, target);
  reel.pivot ??= guessPivot(reel, target);
  return { ...drawing, reel };
}
