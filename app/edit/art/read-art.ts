import { naming, withFileName } from '../../formats/format-error.ts';
import { type Size, areaOf } from '../../formats/image/geometry.ts';
import { type Picture, visibleBounds } from '../../formats/image/picture.ts';
import { type Reel, USUAL_DURATION_MS } from '../../formats/image/reel.ts';
import { cutSheet } from '../../formats/image/sheet-grid.ts';
import { readSheetJson, reelOfSheet } from '../../formats/image/sheet-json.ts';
import type { Game } from '../../games/game.ts';
import { isAsepriteData, reelOf } from '../../mod/sprites/reel.ts';
import { extensionOf } from '../../pure/mod-paths.ts';
import { listOf } from '../../pure/wording.ts';
import { UserError } from '../../support/user-error.ts';

export interface GivenFile {
  name: string;
  bytes: Uint8Array;
}

export interface Drawing {
  reel: Reel;
  /** An Aseprite file is edited, not written anew, so that it keeps its layers. */
  aseprite?: Uint8Array;
  /** If it is one picture that was cut into frames. */
  sheet?: Size;
  /** Whether its durations are its own. */
  isTimed: boolean;
}

/** walk2.png comes before walk10.png. */
export const byNumber = new Intl.Collator('en', { numeric: true }).compare;

export function isBlank(picture: Picture): boolean {
  return areaOf(visibleBounds(picture)) === 0;
}

function reelIn({ name, bytes }: GivenFile, game: Game): Promise<Reel> {
  return reelOf(bytes, game).catch((error: unknown) => {
    throw withFileName(name, error);
  });
}

/** Frames of several sizes stand on one line, centred. */
async function numbered(files: readonly GivenFile[], game: Game): Promise<Reel> {
  const reels = await Promise.all(files.toSorted((a, b) => byNumber(a.name, b.name)).map((file) => reelIn(file, game)));
  const largest = (side: keyof Size): number => Math.max(...reels.map(({ canvas }) => canvas[side]));
  const [width, height] = [largest('width'), largest('height')];
  const frames = reels.flatMap(({ canvas, frames }) =>
    frames.map(({ picture, duration }) => ({
      picture: { ...picture, x: picture.x + ((width - canvas.width) >> 1), y: picture.y + height - canvas.height },
      duration,
    })),
  );
  return { canvas: { width, height }, frames, tags: [] };
}

/** Reads one animation from the files that hold it. `frameSizeFor` says how to cut a lone picture. */
export async function readArt(
  files: readonly GivenFile[],
  game: Game,
  frameSizeFor: (sheet: Picture) => Size,
): Promise<Drawing> {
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
  if (pictures.length > 1) return { reel: await numbered(pictures, game), isTimed: false };

  const reel = await reelIn(first, game);
  if (isAsepriteData(first.bytes)) return { reel, aseprite: first.bytes, isTimed: true };
  const [{ picture } = {}, second] = reel.frames;
  if (!picture || second) return { reel, isTimed: true };
  if (json) return { reel: naming(json.name, () => reelOfSheet(picture, readSheetJson(json.bytes))), isTimed: true };
  const canvas = frameSizeFor(picture);
  const frames = naming(first.name, () => cutSheet(picture, canvas));
  return {
    reel: { canvas, frames: frames.map((frame) => ({ picture: frame, duration: USUAL_DURATION_MS })), tags: [] },
    sheet: reel.canvas,
    isTimed: false,
  };
}
