import { withFileName } from '../../formats/format-error.ts';
import { areaOf } from '../../formats/image/geometry.ts';
import { type Picture, blankPicture, cropped, visibleBounds } from '../../formats/image/picture.ts';
import { pngOf } from '../../formats/image/png.ts';
import type { Game } from '../../games/game.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { drawingsOf } from '../../mod/sprites/drawings.ts';

const LARGEST_SIDE = 96;

/** Takes every nth pixel, which keeps pixel art crisp. */
function shrunk(picture: Picture): Picture {
  const step = Math.ceil(Math.max(picture.width, picture.height) / LARGEST_SIDE);
  const small = blankPicture({
    x: 0,
    y: 0,
    width: Math.ceil(picture.width / step),
    height: Math.ceil(picture.height / step),
  });
  return {
    ...small,
    pixels: small.pixels.map(
      (_, i) => picture.pixels[(Math.floor(i / small.width) * picture.width + (i % small.width)) * step] ?? 0,
    ),
  };
}

/** Of the named sprite, or else of the idle or first frame. */
export async function thumbnailPng(file: SourceFile, game: Game, sprite?: string): Promise<Uint8Array> {
  try {
    const { labels, frame } = await drawingsOf(file, game);
    const label =
      labels.find(({ names }) => names.some((name) => name === sprite)) ??
      labels.find(({ sequence }) => sequence === 'idle');
    const picture = frame(label?.frame ?? 0).draw();
    const bounds = visibleBounds(picture);
    return pngOf(shrunk(cropped(picture, areaOf(bounds) > 0 ? bounds : { x: 0, y: 0, width: 1, height: 1 })));
  } catch (error) {
    throw withFileName(file.path, error);
  }
}
