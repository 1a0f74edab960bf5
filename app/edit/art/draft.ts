import { naming } from '../../formats/format-error.ts';
import { type Size, isSameSize } from '../../formats/image/geometry.ts';
import { findGrid } from '../../formats/image/grid-guess.ts';
import { type Picture, isBlank } from '../../formats/image/picture.ts';
import { type Grid, cellsOf, sheetSizeFor, tightGrid } from '../../formats/image/sheet-grid.ts';
import type { Colour } from '../../pure/colour.ts';
import { countOf } from '../../pure/wording.ts';
import type { Authoring } from '../authoring.ts';
import { requireFile } from '../file-operations.ts';
import { type Addition, addAsTag } from './add-as-tag.ts';
import { type Backdrop, settleBackdrop } from './clear-backdrop.ts';
import { type Drawing, remarked } from './drawing.ts';
import { withGuessedTimeline, withWantedNames } from './guess-timeline.ts';
import { colourCounts, straysAmong, withFewerColours } from './merge-colours.ts';
import { type Ramp, rampsOf } from './ramps.ts';
import { readArt } from './read-art.ts';
import type { ArtRequest } from './request.ts';
import { type SizeAdvice, adviseOnSize, scaled } from './resize.ts';
import { type ArtTarget, targetOf } from './target.ts';

/** Art as it would be written if the modder changed nothing. */
export interface ArtDraft extends Drawing {
  target: ArtTarget;
  /** The frames that were given, before any scaling. */
  given: { size: Size; count: number };
  advice?: SizeAdvice;
  backdrop?: Backdrop;
  addition?: Addition;
  /** How many of its colours the palette lacks. */
  strayCount: number;
  /** Only if it is to be snapped. */
  ramps: Ramp[];
}

function gridFor(sheet: Picture, isAmongSeveral: boolean, target: ArtTarget, request: ArtRequest): Grid {
  const { frame, margin, spacing, asTag } = request;
  const { isStill, grid, scene, old, size } = target;
  const before = old?.reel;
  const expected = before?.canvas ?? size;
  if (frame ?? margin ?? spacing) return findGrid(sheet, { frame, margin, spacing }, expected);
  if (!isStill && before && isSameSize(sheetSizeFor(before), sheet)) return tightGrid(before.canvas);
  const isOnePicture = isStill || grid || (!scene && asTag === undefined && before?.frames.length === 1);
  if (isOnePicture || ((isAmongSeveral || size) && sheet.width < 2 * sheet.height)) return tightGrid(sheet);
  return findGrid(sheet, {}, expected);
}

/** The last row of a sheet is seldom full. Blank frames stay if a tag has them, or the old art had. */
function withoutBlankEnd(
  drawing: Drawing,
  { old }: ArtTarget,
  { tags = [], asTag }: ArtRequest,
  backdrop?: Colour,
): Drawing {
  const { reel, sheet } = drawing;
  if (!sheet) return drawing;
  const before = old?.reel && isSameSize(old.reel.canvas, reel.canvas) ? old.reel.frames.length : 0;
  const fillsOldSheet =
    before <= reel.frames.length && reel.frames.length - before < cellsOf(sheet, sheet.grid).columns;
  const keeps =
    asTag === undefined ? tags.reduce((most, { to }) => Math.max(most, to + 1), fillsOldSheet ? before : 0) : 0;
  const last = reel.frames.findLastIndex(
    ({ picture }) => !isBlank(picture) && picture.pixels.some((colour) => colour !== backdrop),
  );
  const frames = reel.frames.slice(0, Math.max(last + 1, keeps, 1));
  const dropped = reel.frames.length - frames.length;
  if (dropped === 0) return drawing;
  return remarked(
    { ...drawing, reel: { ...reel, frames } },
    {
      message: `${countOf(dropped, 'blank frame at the end is', 'blank frames at the end are')} left out.`,
      option: asTag === undefined ? 'A frame stays if one of --tags has it.' : undefined,
    },
  );
}

async function readGiven({ mod }: Authoring, target: ArtTarget, request: ArtRequest): Promise<Drawing> {
  const own = request.files ? undefined : (target.old?.file ?? requireFile(mod, request.path));
  const files = own ? [{ name: own.path, bytes: naming(own.path, own.bytes) }] : (request.files ?? []);
  const asked = { isCut: false };
  const drawing = await readArt(files, {
    game: mod.game,
    keepsOrder: own !== undefined || request.keepsOrder === true,
    gridFor: (sheet, isAmongSeveral) => {
      asked.isCut = true;
      return gridFor(sheet, isAmongSeveral, target, request);
    },
  });
  return !asked.isCut && (request.frame ?? request.margin ?? request.spacing)
    ? remarked(drawing, 'It comes in frames already, so the frame size, margin and spacing are not used.')
    : drawing;
}

export async function draftArt(authoring: Authoring, request: ArtRequest): Promise<ArtDraft> {
  const { scale, asTag, files, roles } = request;
  const target = await targetOf(authoring, request);
  const read = withWantedNames(await readGiven(authoring, target, request), target);
  const { drawing: cleared, backdrop } = settleBackdrop(read, target, request);
  const given = withoutBlankEnd(cleared, target, request, backdrop?.colour);
  const { palette } = target;
  const resized = scale === undefined ? given : scaled(given, scale, target);
  const sized = palette && roles ? withFewerColours(resized, palette) : resized;
  const { drawing, addition } =
    asTag === undefined
      ? { drawing: withGuessedTimeline(sized, target), addition: undefined }
      : addAsTag(sized, target, asTag, request.move);

  const colours = colourCounts(drawing, addition?.kept.length);
  const kept = backdrop?.isCleared ? undefined : backdrop?.colour;
  return {
    ...drawing,
    ...{ target, backdrop, addition },
    given: { size: given.reel.canvas, count: given.reel.frames.length },
    advice: files && adviseOnSize(sized.reel, target),
    strayCount: palette ? straysAmong(colours.keys(), palette).length : 0,
    ramps: palette && roles ? rampsOf(colours, palette, authoring.mod.game.art.paletteLayout, kept) : [],
  };
}
