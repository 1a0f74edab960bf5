import { type Colour, channelsOf, rgba } from '../../pure/colour.ts';
import type { Scratch } from '../../support/scratch.ts';
import { EMPTY_RECT, type Point, type Rect, type Size, areaOf, intersection, rectOf } from './geometry.ts';

/** The pixels of one rectangle of a canvas. Everything outside the rectangle is clear. */
export interface Picture extends Rect {
  pixels: Uint32Array;
}

export function blankPicture({ x, y, width, height }: Rect, scratch?: Scratch): Picture {
  const count = width * height;
  return {
    x,
    y,
    width,
    height,
    pixels: scratch ? new Uint32Array(scratch.take(count * 4).buffer, 0, count) : new Uint32Array(count),
  };
}

/** For inner loops: most colours are above 2^31, and until a loop is compiled each such number is an allocation. */
export function signed(pixels: Uint32Array): Int32Array {
  return new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length);
}

export function pictureFromBytes(size: Size, bytes: Uint8Array): Picture {
  const aligned = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
  return { ...rectOf(size), pixels: new Uint32Array(aligned.buffer, aligned.byteOffset, areaOf(size)) };
}

export function bytesOf(pixels: Uint32Array): Uint8Array {
  return new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength);
}

/** Fills a picture with the colour of each index. */
export function lookUp(indexes: Uint8Array, palette: readonly number[], { pixels }: Picture): void {
  const [colours, target] = [new Int32Array(256), signed(pixels)];
  colours.set(palette);
  for (let i = 0; i < target.length; i++) target[i] = colours[indexes[i] ?? 0] ?? 0;
}

/** Where the canvas point (x, y) is in the picture's pixels. */
export function indexIn(picture: Rect, x: number, y: number): number {
  return (y - picture.y) * picture.width + x - picture.x;
}

/** Replaces the pixels of `target` where the two overlap. */
export function pasteInto(target: Picture, picture: Picture): Picture {
  const { x, y, width, height } = intersection(picture, target);
  for (let row = y; row < y + height; row++) {
    const from = indexIn(picture, x, row);
    target.pixels.set(picture.pixels.subarray(from, from + width), indexIn(target, x, row));
  }
  return target;
}

function over(top: Colour, below: Colour): Colour {
  if (top >>> 24 === 255 || below >>> 24 === 0) return top;
  const [upper, lower] = [channelsOf(top), channelsOf(below)];
  const showing = (lower[3] * (255 - upper[3])) / 255;
  const mixed = (at: 0 | 1 | 2): number =>
    Math.round((upper[at] * upper[3] + lower[at] * showing) / (upper[3] + showing));
  return rgba(mixed(0), mixed(1), mixed(2), Math.round(upper[3] + showing));
}

/** Paints on `target`, which shows through where the picture is not opaque. */
export function paintOver(target: Picture, picture: Picture): Picture {
  const { x, y, width, height } = intersection(picture, target);
  for (let row = y; row < y + height; row++)
    for (let column = x; column < x + width; column++) {
      const [colour = 0, at] = [picture.pixels[indexIn(picture, column, row)], indexIn(target, column, row)];
      if (colour >>> 24 > 0) target.pixels[at] = over(colour, target.pixels[at] ?? 0);
    }
  return target;
}

export function movedBy<Placed extends Point>(placed: Placed, { x, y }: Point): Placed {
  return { ...placed, x: placed.x + x, y: placed.y + y };
}

export function isBlank(picture: Picture): boolean {
  return areaOf(visibleBounds(picture)) === 0;
}

/** The part of the canvas within `area`, which may reach beyond the picture. */
export function cropped(picture: Picture, area: Rect, scratch?: Scratch): Picture {
  const shared = areaOf(intersection(picture, area));
  const isWhole = shared > 0 && shared === picture.pixels.length && shared === areaOf(area);
  return isWhole ? picture : pasteInto(blankPicture(area, scratch), picture);
}

export function recoloured(picture: Picture, swaps: ReadonlyMap<number, number>): Picture {
  return swaps.size > 0 ? { ...picture, pixels: picture.pixels.map((colour) => swaps.get(colour) ?? colour) } : picture;
}

/** The box around all pixels whose alpha is above 0. */
export function visibleBounds({ x, y, width, height, pixels: colours }: Picture): Rect {
  const pixels = signed(colours);
  let left = width;
  let right = -1;
  let top = height;
  let bottom = -1;
  for (let row = 0, start = 0; row < height; row++, start += width) {
    let first = 0;
    while (first < width && (pixels[start + first] ?? 0) >>> 24 === 0) first++;
    if (first === width) continue;
    let last = width - 1;
    while (last > right && (pixels[start + last] ?? 0) >>> 24 === 0) last--;
    left = Math.min(left, first);
    right = Math.max(right, last);
    top = Math.min(top, row);
    bottom = row;
  }
  return bottom < 0 ? EMPTY_RECT : { x: x + left, y: y + top, width: right - left + 1, height: bottom - top + 1 };
}
