import { isDeepStrictEqual } from 'node:util';
import { naming } from '../../formats/format-error.ts';
import type { Point, Size } from '../../formats/image/geometry.ts';
import { type Picture, visibleBounds } from '../../formats/image/picture.ts';
import type { Reel, Tag } from '../../formats/image/reel.ts';
import { backdropOf, guessFrameSize, sheetSizeFor } from '../../formats/image/sheet-grid.ts';
import type { Authoring } from '../authoring.ts';
import { requireFile } from '../file-operations.ts';
import { type Ramp, countColours, rampsOf } from './ramps.ts';
import { type Drawing, isBlank, readArt } from './read-art.ts';
import type { ArtRequest } from './request.ts';
import { type ArtTarget, targetOf } from './target.ts';

/** Art as it would be written if the modder changed nothing. */
export interface ArtDraft extends Drawing {
  target: ArtTarget;
  ramps: Ramp[];
}

function frameSizeFor(sheet: Picture, { isStill, grid, scene, old }: ArtTarget): Size {
  const [whole, before] = [{ width: sheet.width, height: sheet.height }, old?.reel];
  if (!isStill && before && isDeepStrictEqual(sheetSizeFor(before), whole)) return before.canvas;
  return isStill || grid || (!scene && before?.frames.length === 1) ? whole : guessFrameSize(sheet, before?.canvas);
}

/** The last row of a sheet is seldom full. `keeps` frames are kept even if blank. */
function withoutBlankEnd({ frames }: Reel, keeps: number): Reel['frames'] {
  return frames.slice(0, Math.max(frames.findLastIndex(({ picture }) => !isBlank(picture)) + 1, keeps, 1));
}

/** A row for each tag, if the rows say so by their number or their ragged ends. Otherwise all is the first tag. */
function guessTags({ reel: { canvas, frames }, sheet }: Drawing, { wanted }: ArtTarget): Tag[] {
  const columns = sheet ? sheet.width / canvas.width : frames.length;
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
  if (pivot && (!before || isDeepStrictEqual(before, canvas))) return pivot;
  if (scene && first) {
    const { x, y, width, height } = visibleBounds(first.picture);
    return { x: x + (width >> 1), y: Math.max(y + height - (scene === 'map' ? 3 : 1), 0) };
  }
  const scaled = (at: number, side: keyof Size): number =>
    Math.round((at * canvas[side]) / (before?.[side] ?? canvas[side]));
  return pivot && { x: scaled(pivot.x, 'width'), y: scaled(pivot.y, 'height') };
}

export async function draftArt(authoring: Authoring, request: ArtRequest): Promise<ArtDraft> {
  const { mod } = authoring;
  const target = await targetOf(authoring, request);
  const { old, palette } = target;
  const before = old?.reel;
  const own = request.files ? undefined : (old?.file ?? requireFile(mod, request.path));
  const files = own ? [{ name: own.path, bytes: naming(own.path, own.bytes) }] : (request.files ?? []);
  const drawing = await readArt(files, mod.game, (sheet) => request.frame ?? frameSizeFor(sheet, target));

  // An exported sheet comes back without tags and timing, which are then those of the file that it came from.
  const { canvas } = drawing.reel;
  const cells = drawing.reel.frames.length;
  const hasOldShape = before !== undefined && isDeepStrictEqual(before.canvas, canvas) && before.frames.length <= cells;
  const fillsOldSheet = hasOldShape && cells - before.frames.length < (drawing.sheet?.width ?? 0) / canvas.width;
  const tagged = (request.tags ?? []).reduce((most, { to }) => Math.max(most, to + 1), 0);
  const frames = drawing.sheet
    ? withoutBlankEnd(drawing.reel, Math.max(tagged, fillsOldSheet ? before.frames.length : 0))
    : drawing.reel.frames;
  const twin = before?.frames.length === frames.length ? before : undefined;
  const reel: Reel = {
    ...drawing.reel,
    frames: frames.map((frame, index) => ({
      ...frame,
      duration: (!drawing.isTimed && twin?.frames[index]?.duration) || frame.duration,
    })),
  };
  if (reel.tags.length === 0 && !target.isStill)
    reel.tags = twin?.tags.length ? twin.tags : guessTags({ ...drawing, reel }, target);
  reel.pivot ??= guessPivot(reel, target);

  const pictures = reel.frames.map(({ picture }) => picture);
  const backdrop = target.scene && !drawing.aseprite && pictures[0] ? backdropOf(pictures[0]) : undefined;
  const ramps = palette ? rampsOf(countColours(pictures), palette, mod.game.art.paletteLayout, backdrop) : [];
  return { ...drawing, reel, target, ramps };
}
