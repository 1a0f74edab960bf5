import { type Size, areaOf, isSameSize, sizeText } from '../../formats/image/geometry.ts';
import { visibleBounds } from '../../formats/image/picture.ts';
import { type Reel, checkReelSize } from '../../formats/image/reel.ts';
import { fitted, pixelSizeOf, scaledBy, scaledReel } from '../../formats/image/scale.ts';
import { checkImageSize } from '../../formats/limits.ts';
import { type Drawing, remarked } from './drawing.ts';
import type { Scale } from './request.ts';
import type { ArtTarget } from './target.ts';

/** Why art seems to be of the wrong size, and the size of a frame that would suit. */
export interface SizeAdvice {
  message: string;
  size: Size;
}

/** In pixels. No figure in a published mod is over `tallest`. */
const FIGURES = {
  map: { usual: 28, tallest: 72, beside: 'a tile of the map is 24' },
  battle: { usual: 60, tallest: 256, beside: "a battle's whole background is 220" },
};

export function adviseOnSize({ canvas, frames }: Reel, target: ArtTarget): SizeAdvice | undefined {
  const { size: wanted, scene, isStill, grid, old } = target;
  if (wanted && isSameSize(wanted, canvas)) return undefined;
  const pictures = frames.map(({ picture }) => picture);
  const pixelSize = pixelSizeOf(pictures, canvas);
  const drawn = scaledBy(canvas, 1 / pixelSize);
  const exceeds = ({ width, height }: Size, room: Size): boolean => width > room.width || height > room.height;
  if (wanted && (!wanted.isUpTo || exceeds(drawn, wanted)))
    return {
      message: `${wanted.what} is ${wanted.isUpTo ? 'up to ' : ''}${sizeText(wanted)} in published mods, and this is ${sizeText(canvas)}.`,
      size: wanted.isUpTo ? fitted(canvas, wanted) : { width: wanted.width, height: wanted.height },
    };
  if (pixelSize > 1)
    return {
      message: `It looks exported at ${pixelSize}× its size: each pixel is a block of ${pixelSize}×${pixelSize}. The game would draw it that large.`,
      size: drawn,
    };
  const tall = pictures[0] ? visibleBounds(pictures[0]).height : 0;
  if (scene && tall > FIGURES[scene].tallest)
    return {
      message: `The figure is ${tall} pixels tall, and ${FIGURES[scene].beside}.`,
      size: scaledBy(canvas, FIGURES[scene].usual / tall),
    };
  const before = old?.reel?.canvas;
  return isStill && !wanted && !grid && before && areaOf(canvas) >= 2 * areaOf(before)
    ? { message: `The picture that it replaces is ${sizeText(before)}, and this is ${sizeText(canvas)}.`, size: before }
    : undefined;
}

export function scaled(drawing: Drawing, scale: Scale, target: ArtTarget): Drawing {
  const { reel, aseprite } = drawing;
  const size =
    scale === 'fit'
      ? adviseOnSize(reel, target)?.size
      : typeof scale === 'number'
        ? scaledBy(reel.canvas, scale)
        : scale;
  if (!size || isSameSize(size, reel.canvas)) return remarked(drawing, `It stays ${sizeText(reel.canvas)}.`);
  checkImageSize(size.width, size.height);
  checkReelSize(size, reel.frames.length);
  const filled = fitted(reel.canvas, size);
  const rest = isSameSize(filled, size) ? '' : ` To keep its shape, it fills only ${sizeText(filled)} of that.`;
  return remarked(
    { ...drawing, reel: scaledReel(reel, size), aseprite: undefined },
    `It is scaled from ${sizeText(reel.canvas)} to ${sizeText(size)}.${rest}`,
    ...(aseprite ? ['Scaling puts its layers together. To keep them, use Sprite > Sprite Size in Aseprite.'] : []),
  );
}
