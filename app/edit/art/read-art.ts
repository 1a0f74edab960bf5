import { withFrameOrder } from '../../formats/aseprite/edit-frames.ts';
import { readAseprite } from '../../formats/aseprite/read.ts';
import { withTimeline } from '../../formats/aseprite/timeline.ts';
import { naming, withFileName } from '../../formats/format-error.ts';
import { backdropOf } from '../../formats/image/backdrop.ts';
import { isLossy } from '../../formats/image/bitmap.ts';
import { sizeText } from '../../formats/image/geometry.ts';
import { cutsThroughFigures } from '../../formats/image/grid-guess.ts';
import { gridOfLines } from '../../formats/image/grid-lines.ts';
import { orientationOf, turnedUpright } from '../../formats/image/orientation.ts';
import { type Picture, blankPicture, pasteInto } from '../../formats/image/picture.ts';
import { type Reel, USUAL_DURATION_MS, checkReelSize } from '../../formats/image/reel.ts';
import { reelOfSheet } from '../../formats/image/sheet-frames.ts';
import { type Grid, frameAt, placesIn } from '../../formats/image/sheet-grid.ts';
import { readSheetJson } from '../../formats/image/sheet-json.ts';
import { type DirectedTag, unroll } from '../../formats/image/tag-directions.ts';
import type { Game } from '../../games/game.ts';
import { isAsepriteData, reelOf } from '../../mod/sprites/reel.ts';
import { extensionOf } from '../../pure/mod-paths.ts';
import { countOf, listOf } from '../../pure/wording.ts';
import { UserError } from '../../support/user-error.ts';
import { type Drawing, remarked } from './drawing.ts';
import { joinFiles } from './join-files.ts';

export interface GivenFile {
  name: string;
  bytes: Uint8Array;
}

export interface Reading {
  game: Game;
  /** How to cut a picture. One that is among several is mostly a frame already. */
  gridFor: (sheet: Picture, isAmongSeveral: boolean) => Grid;
  /** Leaves the frames of reversed and ping-pong tags as they are stored. */
  keepsOrder: boolean;
}

interface ReadFile extends GivenFile {
  reel: Reel;
  isTurned: boolean;
}

/** As a viewer shows it, which for a photo may not be as it is stored. */
async function readFile({ name, bytes }: GivenFile, game: Game): Promise<ReadFile> {
  const stored = await reelOf(bytes, game).catch((error: unknown) => {
    throw withFileName(name, error);
  });
  const orientation = await orientationOf(bytes);
  return { name, bytes, reel: orientation ? turnedUpright(stored, orientation) : stored, isTurned: !!orientation };
}

function inPlayingOrder(drawing: Drawing, directed: readonly DirectedTag[]): Drawing {
  const { reel, aseprite } = drawing;
  const { order, tags, changed, remarks } = unroll(directed, reel.frames.length);
  if (changed.length === 0) return remarked(drawing, ...remarks);
  checkReelSize(reel.canvas, order.length);
  return remarked(
    {
      ...drawing,
      reel: { ...reel, tags, frames: order.flatMap((frame) => reel.frames[frame] ?? []) },
      aseprite: aseprite && withTimeline(withFrameOrder(aseprite, order), tags, [], changed),
    },
    ...remarks,
  );
}

function fromJson(sheet: Picture, json: GivenFile, { keepsOrder }: Reading): Drawing {
  const { remarks, hasGuessedTags, tags, ...rest } = reelOfSheet(sheet, readSheetJson(json.bytes));
  const reel = { ...rest, tags: tags.map(({ name, from, to }) => ({ name, from, to })) };
  const drawing = remarked({ reel, hasGuessedTags, isTimed: true, remarks: [] }, ...remarks);
  return keepsOrder ? drawing : inPlayingOrder(drawing, tags);
}

function cut(sheet: Picture, grid: Grid): Drawing {
  const { width, height } = sheet;
  const places = placesIn(sheet, grid);
  const frames = places.map((area) => ({ picture: frameAt(sheet, area), duration: USUAL_DURATION_MS }));
  const drawing = {
    reel: { canvas: grid.frame, frames, tags: [] },
    sheet: { width, height, grid },
    isTimed: false,
    remarks: [],
  };
  if (places.length * grid.frame.width * grid.frame.height === width * height)
    return cutsThroughFigures(sheet, grid.frame)
      ? remarked(
          drawing,
          `Frames of ${sizeText(grid.frame)} cut through what is drawn. Is that their size in this picture?`,
        )
      : drawing;
  const gaps = places.reduce<Picture>((rest, area) => pasteInto(rest, blankPicture(area)), {
    ...sheet,
    pixels: sheet.pixels.slice(),
  });
  const backdrop = backdropOf(sheet);
  const lost = gaps.pixels.filter((colour) => colour >>> 24 > 0 && colour !== backdrop).length;
  if (lost === 0) return drawing;
  return remarked(
    drawing,
    gridOfLines(sheet)
      ? 'The lines between the frames are left out.'
      : `What is drawn outside the frames is left out: ${countOf(lost, 'pixel')}.`,
  );
}

function readOne(file: ReadFile, json: GivenFile | undefined, reading: Reading): Drawing {
  const { reel } = file;
  const aseprite = isAsepriteData(file.bytes) ? file.bytes : undefined;
  const [{ picture } = {}, second] = reel.frames;
  if (picture && !second && !aseprite)
    return json
      ? naming(json.name, () => fromJson(picture, json, reading))
      : naming(file.name, () => cut(picture, reading.gridFor(picture, false)));
  const unused = json ? [`${json.name} is not used, since ${file.name} has frames of its own.`] : [];
  const drawing = remarked({ reel, aseprite, isTimed: true, remarks: [] }, ...unused);
  if (!aseprite || reading.keepsOrder) return drawing;
  return naming(file.name, () =>
    inPlayingOrder(
      drawing,
      readAseprite(aseprite).tags.filter(({ from, to }) => from <= to),
    ),
  );
}

/** Reads one sprite from the files that hold it. */
export async function readArt(files: readonly GivenFile[], reading: Reading): Promise<Drawing> {
  const [json, ...moreJson] = files.filter(({ name }) => extensionOf(name) === '.json');
  const pictures = files.filter(({ name }) => extensionOf(name) !== '.json');
  const [first] = pictures;
  if (
    !first ||
    moreJson.length > 0 ||
    (pictures.length > 1 && (json ?? pictures.some(({ bytes }) => isAsepriteData(bytes))))
  )
    throw new UserError(
      `${
        listOf(
          files.map(({ name }) => name),
          { most: 3 },
        ) || 'Nothing'
      } will not do as one animation.`,
      'Give one picture, GIF or Aseprite file, a sheet with its JSON, or a picture for each frame.',
    );
  const read = await Promise.all(pictures.map((file) => readFile(file, reading.game)));
  const [only, second] = read;
  const drawing =
    only && !second
      ? readOne(only, json, reading)
      : joinFiles(read, (sheet) => cut(sheet, reading.gridFor(sheet, true)));
  return remarked(
    { ...drawing, isLossy: pictures.some(({ bytes }) => isLossy(bytes)) },
    ...read
      .filter(({ isTurned }) => isTurned)
      .map(({ name }) => `${name} is turned upright, as picture viewers show it.`),
  );
}
