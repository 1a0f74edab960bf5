import { FramePainter } from '../../formats/aseprite/draw.ts';
import { readAseprite } from '../../formats/aseprite/read.ts';
import { startsWith } from '../../formats/byte-reader.ts';
import { FormatError } from '../../formats/format-error.ts';
import { decodeApng, isApng } from '../../formats/image/apng.ts';
import { bitmapType, decodeBitmap } from '../../formats/image/bitmap.ts';
import { areaOf } from '../../formats/image/geometry.ts';
import { decodeGifOrWebp, isWebp } from '../../formats/image/gif-and-webp.ts';
import { blankPicture, pasteInto, visibleBounds } from '../../formats/image/picture.ts';
import { type Reel, USUAL_DURATION_MS } from '../../formats/image/reel.ts';
import { LIMITS } from '../../formats/limits.ts';
import type { Game } from '../../games/game.ts';

export function isAsepriteData(bytes: Uint8Array): boolean {
  return startsWith(bytes, '\xe0\xa5', 4);
}

function reelOfAseprite(bytes: Uint8Array, game: Game): Reel {
  const file = readAseprite(bytes);
  const painter = new FramePainter(file, game.art.drawing);
  let pixelCount = 0;
  const frames = file.frames.map(({ duration }, index) => {
    const drawn = painter.frame(index).draw();
    const area = visibleBounds(drawn);
    if ((pixelCount += areaOf(area)) > LIMITS.imagePixels)
      throw new FormatError(`Its frames hold more than ${LIMITS.imagePixels} pixels.`, 'Split it into several files.');
    return { picture: pasteInto(blankPicture(area), drawn), duration };
  });
  const tags = file.tags.filter(({ from, to }) => from <= to).map(({ name, from, to }) => ({ name, from, to }));
  return { canvas: { width: file.width, height: file.height }, frames, tags };
}

/** All frames of an image of any kind, as the game would draw them. */
export async function reelOf(bytes: Uint8Array, game: Game): Promise<Reel> {
  if (isAsepriteData(bytes)) return reelOfAseprite(bytes, game);
  if (bitmapType(bytes) === 'GIF' || isWebp(bytes)) return decodeGifOrWebp(bytes);
  if (isApng(bytes)) return decodeApng(bytes);
  const picture = await decodeBitmap(bytes);
  const { width, height } = picture;
  return { canvas: { width, height }, frames: [{ picture, duration: USUAL_DURATION_MS }], tags: [] };
}
