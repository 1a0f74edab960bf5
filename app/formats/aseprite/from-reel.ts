import { CLEAR, type Colour } from '../../pure/colour.ts';
import { compress } from '../deflate.ts';
import { areaOf } from '../image/geometry.ts';
import { type Picture, bytesOf, cropped, visibleBounds } from '../image/picture.ts';
import type { Reel } from '../image/reel.ts';
import type { ImageCel } from './file.ts';
import { plainLayer, writeAseprite } from './write.ts';

const MOST_SWATCHES = 256;

/** A cel of what is visible in a picture, if anything is. */
export function celsOf(picture: Picture, layer = 0): ImageCel[] {
  const area = visibleBounds(picture);
  if (areaOf(area) === 0) return [];
  return [{ ...area, layer, opacity: 255, compressed: true, data: compress(bytesOf(cropped(picture, area).pixels)) }];
}

function swatchesOf({ frames }: Reel): Colour[] {
  const colours = new Set([CLEAR]);
  for (const { picture } of frames)
    for (const colour of picture.pixels) if (colour >>> 24 > 0 && colours.size < MOST_SWATCHES) colours.add(colour);
  return [...colours];
}

/** An RGB file of one layer, which both games and their official packers read alike. */
export function asepriteOfReel(reel: Reel): Buffer {
  return writeAseprite({
    width: reel.canvas.width,
    height: reel.canvas.height,
    depth: 32,
    transparentIndex: 0,
    palette: swatchesOf(reel),
    layers: [plainLayer('Layer 1')],
    frames: reel.frames.map(({ picture, duration }) => ({ duration, cels: celsOf(picture) })),
    tags: reel.tags.map((tag) => ({ ...tag, direction: 'forward' })),
  });
}
