import { backdropOf, isClearedFromEdge, isOpaque, withoutBackdrop } from '../../formats/image/backdrop.ts';
import { rectOf } from '../../formats/image/geometry.ts';
import { cropped, isBlank } from '../../formats/image/picture.ts';
import { withPictures } from '../../formats/image/reel.ts';
import { type Colour, colourToHex } from '../../pure/colour.ts';
import { type Drawing, remarked } from './drawing.ts';
import type { ArtRequest } from './request.ts';
import type { ArtTarget } from './target.ts';

export interface Backdrop {
  colour: Colour;
  isCleared: boolean;
}

const LOSSY_EDGES =
  'Its file type blurs colours, so those near the backdrop went too, and a fringe may stay around the figure. A PNG gives clean edges.';

/** A backdrop goes when colours are snapped, unless it has a role, or is a still picture's and in the palette. */
function isClearedUnasked(colour: Colour, { palette, isStill }: ArtTarget, { roles }: ArtRequest): boolean {
  if (!roles || !palette || (roles[colourToHex(colour)] ?? 'clear') !== 'clear') return false;
  return !isStill || palette.columnOf(colour) === undefined;
}

export function settleBackdrop(
  drawing: Drawing,
  target: ArtTarget,
  request: ArtRequest,
): { drawing: Drawing; backdrop?: Backdrop } {
  const { reel, aseprite, isLossy } = drawing;
  const first = reel.frames.find(({ picture }) => !isBlank(picture));
  if (!first || !request.files) return { drawing };
  const whole = cropped(first.picture, rectOf(reel.canvas));
  const isFlat = reel.frames.every(({ picture }) => picture.pixels.every((colour) => colour === whole.pixels[0]));
  const colour = isFlat || (target.grid && !request.backdrop) ? undefined : backdropOf(whole, isLossy);
  if (colour === undefined) {
    const isBoxed = request.backdrop === 'clear' || (target.scene !== undefined && isOpaque(whole));
    const remark = isOpaque(whole)
      ? 'It has no transparent pixels, and no backdrop of one colour to clear, so the game would draw it as a box.'
      : 'It has no backdrop to clear.';
    return { drawing: isBoxed ? remarked(drawing, remark) : drawing };
  }

  const hex = colourToHex(colour);
  if (aseprite)
    return {
      drawing: remarked(drawing, `It has a backdrop of ${hex}. To be rid of that, hide or erase it in Aseprite.`),
    };
  if (!(request.backdrop ? request.backdrop === 'clear' : isClearedUnasked(colour, target, request))) {
    const remark = {
      message: `It has a backdrop of ${hex}, which the game would draw.`,
      option: '--backdrop clear makes it transparent.',
    };
    return { drawing: request.backdrop ? drawing : remarked(drawing, remark), backdrop: { colour, isCleared: false } };
  }
  return {
    drawing: remarked(
      { ...drawing, reel: withPictures(reel, (picture) => withoutBackdrop(picture, colour, isLossy)) },
      {
        message: `Its backdrop of ${hex} is cleared${isClearedFromEdge(colour) ? ', except where the figure encloses it' : ''}.`,
        option: request.backdrop ? undefined : '--backdrop keep leaves it.',
      },
      ...(isLossy ? [LOSSY_EDGES] : []),
    ),
    backdrop: { colour, isCleared: true },
  };
}
