import type { DrawingRules } from '../../formats/aseprite/draw.ts';
import { inRgb, withCanvas, withFrameOrder, withMoreFrames } from '../../formats/aseprite/edit-frames.ts';
import { readAseprite } from '../../formats/aseprite/read.ts';
import { type Point, isSameSize, rectOf, sizeText, union } from '../../formats/image/geometry.ts';
import { type Picture, movedBy, visibleBounds } from '../../formats/image/picture.ts';
import { type Reel, type Tag, checkReelSize } from '../../formats/image/reel.ts';
import { framesOf } from '../../formats/image/tag-directions.ts';
import { isAsepriteData } from '../../mod/sprites/reel.ts';
import { countOf, listOf, quote } from '../../pure/wording.ts';
import { UserError } from '../../support/user-error.ts';
import { type Drawing, remarked } from './drawing.ts';
import type { ArtTarget } from './target.ts';

/** How the frames of one tag join a sprite. They come after those that it keeps. */
export interface Addition {
  name: string;
  /** The sprite's frames that stay. */
  kept: number[];
  /** Where its canvas lies on the new one, which grows to hold the added frames. */
  corner: Point;
}

function feetOf(picture: Picture): Point {
  const { x, y, width, height } = visibleBounds(picture);
  return { x: x + (width >> 1), y: y + height };
}

/** Frames of the sprite's size were drawn to match it. Others are put where the figure stands, or in the middle. */
function offsetOf(added: Reel, old: Reel, { pivot, scene }: ArtTarget): Point {
  if (isSameSize(added.canvas, old.canvas)) return { x: 0, y: 0 };
  const between = (from: Point, to: Point): Point => ({ x: to.x - from.x, y: to.y - from.y });
  if (added.pivot && pivot) return between(added.pivot, pivot);
  const [[first], standing] = [added.frames, old.frames[old.tags.find(({ name }) => name === 'idle')?.from ?? 0]];
  if (scene && first && standing) return between(feetOf(first.picture), feetOf(standing.picture));
  return { x: (old.canvas.width - added.canvas.width) >> 1, y: (old.canvas.height - added.canvas.height) >> 1 };
}

/** Of art that has this tag among others, only that one is taken. */
function framesFor(name: string, { frames, tags }: Reel): { frames: Reel['frames']; remarks: string[] } {
  const own = tags.find((tag) => tag.name === name);
  const taken = own ? frames.slice(own.from, own.to + 1) : frames;
  if (taken.length < frames.length)
    return { frames: taken, remarks: [`Only its frames for ${quote(name)} are taken.`] };
  const names = tags.map((tag) => tag.name);
  return {
    frames,
    remarks: tags.length > 1 ? [`Its own tags ${listOf(names, { most: 5 })} all become ${quote(name)}.`] : [],
  };
}

export function addAsTag(
  drawing: Drawing,
  target: ArtTarget,
  name: string,
  nudge: Point = { x: 0, y: 0 },
): { drawing: Drawing; addition: Addition } {
  const old = target.old?.reel;
  if (!target.old || !old || target.isStill)
    throw new UserError(
      `${target.path} is no animation that a tag can be added to.`,
      'Name an .ase file that the mod has, or import the art as a whole sprite.',
    );
  const { frames, remarks } = framesFor(name, drawing.reel);
  const offset = movedBy(offsetOf({ ...drawing.reel, frames }, old, target), nudge);
  const room = frames.reduce(
    (all, { picture }) => union(all, movedBy(visibleBounds(picture), offset)),
    rectOf(old.canvas),
  );
  const [canvas, corner] = [
    { width: room.width, height: room.height },
    { x: 0 - room.x, y: 0 - room.y },
  ];

  const others = old.tags.filter((tag) => tag.name !== name);
  const holds = (tags: readonly Tag[], frame: number): boolean =>
    tags.some(({ from, to }) => from <= frame && frame <= to);
  const kept = [...old.frames.keys()].filter((frame) => holds(others, frame) || !holds(old.tags, frame));
  checkReelSize(canvas, kept.length + frames.length);
  const added = { name, from: kept.length, to: kept.length + frames.length - 1 };
  const replaced = old.tags.find((tag) => tag.name === name);
  const tags = old.tags.flatMap((tag) => {
    if (tag.name === name) return tag === replaced ? added : [];
    return { name: tag.name, from: kept.indexOf(tag.from), to: kept.indexOf(tag.to) };
  });
  const moved = (by: Point) => (frame: Reel['frames'][number]) => ({ ...frame, picture: movedBy(frame.picture, by) });
  const isGrown = !isSameSize(canvas, old.canvas);
  const reel: Reel = {
    canvas,
    frames: [
      ...kept.flatMap((frame) => old.frames[frame] ?? []).map(moved(corner)),
      ...frames.map(moved(movedBy(offset, corner))),
    ],
    tags: replaced ? tags : [...tags, added],
    pivot: isGrown ? movedBy(target.pivot ?? { x: 0, y: 0 }, corner) : target.pivot,
  };

  const bytes = target.old.file.bytes();
  const aseprite = isAsepriteData(bytes) ? bytes : undefined;
  const more = [
    `${quote(name)} gets ${countOf(frames.length, 'new frame')}${replaced ? `, in place of ${framesOf(replaced).length}` : ''}. The other tags stay.`,
    !isSameSize(drawing.reel.canvas, old.canvas) && {
      message: `The new frames are ${sizeText(drawing.reel.canvas)} and the sprite's are ${sizeText(old.canvas)}, so their place is a guess.`,
      option: '--move X,Y shifts them.',
    },
    isGrown && `The sprite grows to ${sizeText(canvas)} to hold them. Its pivot stays on the same spot of the figure.`,
    drawing.aseprite && 'The layers of the new frames are put together.',
    aseprite && readAseprite(aseprite).depth !== 32 && "The sprite's colour mode becomes RGB. It looks the same.",
  ].filter((remark) => remark !== false && remark !== undefined);
  return { drawing: remarked({ ...drawing, reel, aseprite }, ...remarks, ...more), addition: { name, kept, corner } };
}

/** The sprite's file with the added frames of `reel`. Its tags are yet to be written. */
export function withAddition(bytes: Uint8Array, { kept, corner }: Addition, reel: Reel, rules: DrawingRules): Buffer {
  const added = reel.frames.slice(kept.length);
  const oldCount = readAseprite(bytes).frames.length;
  const longer = withMoreFrames(withCanvas(inRgb(bytes, rules), reel.canvas, corner), added);
  return kept.length === oldCount ? longer : withFrameOrder(longer, [...kept, ...added.map((_, at) => oldCount + at)]);
}
