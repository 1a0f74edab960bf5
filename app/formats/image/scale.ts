import { sumOf } from '../../pure/collections.ts';
import { CLEAR, type Colour, channelsOf, rgba } from '../../pure/colour.ts';
import { type Point, type Size, rectOf } from './geometry.ts';
import { colourDistance } from './palette.ts';
import { type Picture, blankPicture, cropped, movedBy } from './picture.ts';
import { type Reel, withPictures } from './reel.ts';

/** With fewer places where the colour changes, art is a plain shape, which any scale could explain. */
const FEWEST_EDGES = 8;

const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));

/** How many pixels wide each drawn pixel is: 2 for art that was exported at 200%. */
export function pixelSizeOf(pictures: readonly Picture[], canvas: Size): number {
  let size = commonDivisor(canvas.width, canvas.height);
  const edges = new Set<number>();
  /** Rows count downwards from 0, to keep them apart from columns. */
  const addEdge = (line: number): void => {
    edges.add(line);
    size = commonDivisor(size, Math.abs(line));
  };
  for (const picture of pictures) {
    const { width, height, pixels } = cropped(picture, rectOf(canvas));
    const differ = (at: number, other: number): boolean =>
      pixels[at] !== pixels[other] && ((pixels[at] ?? CLEAR) | (pixels[other] ?? CLEAR)) >>> 24 > 0;
    for (let y = 0, at = 0; y < height && size > 1; y++)
      for (let x = 0; x < width; x++, at++) {
        if (x > 0 && differ(at, at - 1)) addEdge(x);
        if (y > 0 && differ(at, at - width)) addEdge(-y);
      }
    if (size === 1) break;
  }
  return edges.size < FEWEST_EDGES ? 1 : size;
}

/** The one nearest to their average, so that scaling makes no new colours and no soft edges. */
function typicalOf(colours: readonly Colour[]): Colour {
  const visible = colours.filter((colour) => colour >>> 24 > 0);
  if (visible.length * 2 < colours.length) return CLEAR;
  const choices = [...new Set(visible)];
  if (choices.length === 1) return choices[0] ?? CLEAR;
  const mean = (at: 0 | 1 | 2 | 3): number => sumOf(visible, (colour) => channelsOf(colour)[at]) / visible.length;
  const average = rgba(mean(0), mean(1), mean(2), mean(3));
  return choices.reduce((best, other) =>
    colourDistance(other, average) < colourDistance(best, average) ? other : best,
  );
}

/** The picture must start at 0, 0. */
export function resized({ width, height, pixels }: Picture, size: Size): Picture {
  const span = (at: number, from: number, to: number): [number, number] => {
    const start = Math.floor((at * from) / to);
    return [start, Math.max(Math.floor(((at + 1) * from) / to), start + 1)];
  };
  const result = blankPicture(rectOf(size));
  for (let at = 0; at < result.pixels.length; at++) {
    const [left, right] = span(at % size.width, width, size.width);
    const [top, bottom] = span(Math.floor(at / size.width), height, size.height);
    const colours: Colour[] = [];
    for (let y = top; y < bottom; y++) for (let x = left; x < right; x++) colours.push(pixels[y * width + x] ?? CLEAR);
    result.pixels[at] = typicalOf(colours);
  }
  return result;
}

export function scaledBy({ width, height }: Size, factor: number): Size {
  return { width: Math.max(Math.round(width * factor), 1), height: Math.max(Math.round(height * factor), 1) };
}

/** The largest size of the same shape that fits. */
export function fitted(size: Size, room: Size): Size {
  return scaledBy(size, Math.min(room.width / size.width, room.height / size.height));
}

/** Nothing is stretched or cut off: art of another shape stands at the bottom, in the middle. */
export function scaledReel(reel: Reel, canvas: Size): Reel {
  const size = fitted(reel.canvas, canvas);
  const corner = { x: (canvas.width - size.width) >> 1, y: canvas.height - size.height };
  const scaled = ({ x, y }: Point): Point => ({
    x: Math.round((x * size.width) / reel.canvas.width),
    y: Math.round((y * size.height) / reel.canvas.height),
  });
  return {
    ...withPictures(reel, (picture) => movedBy(resized(cropped(picture, rectOf(reel.canvas)), size), corner)),
    canvas,
    pivot: reel.pivot && movedBy(scaled(reel.pivot), corner),
  };
}
