import { groupBy } from '../../pure/collections.ts';
import { countOf, listOf } from '../../pure/wording.ts';
import { FormatError } from '../format-error.ts';
import { checkImageSize } from '../limits.ts';
import { areSeveralAnimations, seriesOf } from './frame-names.ts';
import { EMPTY_RECT, type Point, type Size, areaOf, intersection, rectOf, sizeText } from './geometry.ts';
import { type Picture, blankPicture } from './picture.ts';
import { type Reel, USUAL_DURATION_MS, checkReelSize } from './reel.ts';
import { frameAt } from './sheet-grid.ts';
import { SHEET_HINT, type SheetFrame, type SheetJson } from './sheet-json.ts';
import { type NamedFrame, joinLayers } from './sheet-layers.ts';
import type { DirectedTag } from './tag-directions.ts';

export interface SheetReel extends Reel {
  tags: DirectedTag[];
  /** Whether the tags are made from the frames' names. */
  hasGuessedTags?: boolean;
  remarks: string[];
}

type Timeline = Pick<SheetReel, 'tags' | 'hasGuessedTags'> & { frames: NamedFrame[]; remark?: string };

/** Packers turn a frame clockwise. */
function turnedBack({ width, height, pixels }: Picture): Picture {
  const upright = blankPicture(rectOf({ width: height, height: width }));
  return {
    ...upright,
    pixels: upright.pixels.map((_, at) => pixels[(at % height) * width + width - 1 - Math.floor(at / height)] ?? 0),
  };
}

function pictureOf(sheet: Picture, { frame, rotated, spriteSourceSize: kept }: SheetFrame, index: number): Picture {
  // Most give the size of a turned frame as it stands upright, and a few as it lies.
  const swaps = rotated && !(kept?.w === frame.h && kept.h === frame.w);
  const area = { x: frame.x, y: frame.y, width: swaps ? frame.h : frame.w, height: swaps ? frame.w : frame.h };
  if (areaOf(intersection(area, sheet)) < areaOf(area))
    throw new FormatError(`Frame ${index + 1} lies outside the picture of ${sizeText(sheet)}.`, SHEET_HINT);
  const picture = frameAt(sheet, area);
  return { ...(rotated ? turnedBack(picture) : picture), x: kept?.x ?? 0, y: kept?.y ?? 0 };
}

function inTurn(animations: readonly { title: string; items: NamedFrame[] }[]): Timeline {
  let next = 0;
  return {
    frames: animations.flatMap(({ items }) => items),
    tags: animations.map(({ title, items }) => ({
      name: title,
      from: next,
      to: (next += items.length) - 1,
      direction: 'forward',
    })),
  };
}

/** With "Split Tags" a name is as in "knight #run 0", and a tag's range no longer counts the sheet's frames. */
function bySplitTags(frames: NamedFrame[], tags: DirectedTag[]): Timeline | undefined {
  const tagOf = ({ name }: NamedFrame): DirectedTag | undefined => {
    const [, spelled] = /#(.+?)(?: \d+)?(?:\.\w+)?$/.exec(name) ?? [];
    return tags.find((tag) => tag.name === spelled);
  };
  const byTag = groupBy(frames, tagOf);
  if (byTag.has(undefined)) return undefined;
  const timeline = inTurn(Array.from(byTag, ([tag, items]) => ({ title: tag?.name ?? '', items })));
  const own = [...byTag.keys()];
  return { ...timeline, tags: timeline.tags.map(({ from, to, ...tag }, at) => ({ ...tag, ...own[at], from, to })) };
}

/** "Ignore Empty" leaves frames out, though the tags still count them. */
function withEmptyFrames(frames: NamedFrame[], tags: DirectedTag[]): Timeline | undefined {
  const [series, another] = seriesOf(frames, ({ name }) => name);
  const { items = [], numbers = [] } = series ?? {};
  const count = Math.max(...tags.map(({ to }) => to), numbers.at(-1) ?? 0) + 1;
  const isShort = tags.some(({ to }) => to >= frames.length) || numbers[0] === 0;
  const hasHoles = (numbers.at(-1) ?? 0) - (numbers[0] ?? 0) >= frames.length;
  if (another || tags.length === 0 || !isShort || !hasHoles || count > 16 * frames.length) return undefined;
  const empty = { name: '', picture: blankPicture(EMPTY_RECT), duration: USUAL_DURATION_MS };
  return {
    frames: Array.from({ length: count }, (_, number) => items[numbers.indexOf(number)] ?? empty),
    tags,
    remark: `The sheet leaves out ${countOf(count - frames.length, 'empty frame')}. Each is put back, for ${USUAL_DURATION_MS} ms.`,
  };
}

function byListedNames(frames: NamedFrame[], animations: SheetJson['animations']): Timeline | undefined {
  const byName = new Map(frames.map((frame) => [frame.name, frame]));
  const listed = Object.entries(animations)
    .map(([title, names]) => ({ title, items: names.flatMap((name) => byName.get(name) ?? []) }))
    .filter(({ items }) => items.length > 0);
  if (listed.length === 0) return undefined;
  const timeline = inTurn(listed);
  const rest = frames.filter((frame) => !timeline.frames.includes(frame));
  return { ...timeline, frames: [...timeline.frames, ...rest], hasGuessedTags: true };
}

/** An animation program lists frames as they play. A packer lists them by the alphabet, or as they fitted. */
function byNames(frames: NamedFrame[], tags: DirectedTag[], isInOrder: boolean): Timeline {
  const series = seriesOf(frames, ({ name }) => name);
  const sorted = inTurn(series);
  const isAlphabetical = frames.every(({ name }, at) => (frames[at - 1]?.name ?? '') <= name);
  const isMoved = sorted.frames.some((frame, at) => frame !== frames[at]);
  if (isMoved && isInOrder && !isAlphabetical) return { frames, tags };
  const hasGuessedTags = tags.length === 0 && areSeveralAnimations(series.map(({ items }) => items.length));
  return {
    frames: sorted.frames,
    tags: hasGuessedTags ? sorted.tags : tags,
    hasGuessedTags,
    remark: isMoved ? 'The frames are put in the order of the numbers in their names.' : undefined,
  };
}

/** A packer gives the middle unless the artist chose a pivot, so the middle says nothing. */
function pivotOf({ frames: [first], meta }: SheetJson, canvas: Size): Point | undefined {
  const { bounds, pivot } = meta.slices.flatMap(({ keys }) => keys).find((key) => key.pivot) ?? {};
  if (bounds && pivot) return { x: bounds.x + pivot.x, y: bounds.y + pivot.y };
  const { x = 0.5, y = 0.5 } = first?.pivot ?? first?.anchor ?? {};
  return x === 0.5 && y === 0.5 ? undefined : { x: Math.round(x * canvas.width), y: Math.round(y * canvas.height) };
}

export function reelOfSheet(sheet: Picture, json: SheetJson): SheetReel {
  const { meta, animations } = json;
  const largest = (side: 'w' | 'h'): number =>
    json.frames.reduce((most, { sourceSize, frame }) => Math.max(most, (sourceSize ?? frame)[side]), 1);
  const canvas = { width: largest('w'), height: largest('h') };
  checkImageSize(canvas.width, canvas.height);
  checkReelSize(canvas, json.frames.length);
  const stored = json.frames.map((frame, index) => ({
    name: frame.filename,
    picture: pictureOf(sheet, frame, index),
    duration: frame.duration || USUAL_DURATION_MS,
  }));
  const layered = joinLayers(stored, meta);
  const whole = layered?.frames ?? stored;
  const isInOrder = meta.frameTags.length > 0 || json.frames.some(({ duration }) => duration);
  const { frames, remark, ...tagging } =
    bySplitTags(whole, meta.frameTags) ??
    withEmptyFrames(whole, meta.frameTags) ??
    byListedNames(whole, animations) ??
    byNames(whole, meta.frameTags, isInOrder && !(layered && seriesOf(whole, ({ name }) => name).length === 1));
  const others = meta.related_multi_packs;
  const pivot = pivotOf(json, canvas);
  const pivots = new Set(
    json.frames.flatMap((frame) => frame.pivot ?? frame.anchor ?? []).map(({ x, y }) => `${x} ${y}`),
  );
  return {
    ...tagging,
    canvas,
    frames: frames.map(({ picture, duration }) => ({ picture, duration })),
    pivot,
    remarks: [
      ...(layered?.remarks ?? []),
      ...(remark ? [remark] : []),
      ...(!pivot && pivots.size > 0
        ? [
            'The pivot in the JSON is not taken: it is the middle of the frame, which packers write when none was chosen.',
          ]
        : []),
      ...(pivot && pivots.size > 1
        ? ['Its frames have different pivots. A sprite has only one, so the first is taken.']
        : []),
      ...(others.length > 0
        ? [`The frames in ${listOf(others, { most: 3 })} are left out. Export all as one sheet.`]
        : []),
    ],
  };
}
