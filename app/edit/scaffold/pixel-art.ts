import type { AsepriteFile, AsepriteTag } from '../../formats/aseprite/file.ts';
import { plainLayer, writeAseprite } from '../../formats/aseprite/write.ts';
import { compress } from '../../formats/deflate.ts';
import type { Size } from '../../formats/image/geometry.ts';
import { type Picture, blankPicture, bytesOf, cropped } from '../../formats/image/picture.ts';
import { pngOf } from '../../formats/image/png.ts';
import { CLEAR, type Colour } from '../../pure/colour.ts';

/** A picture from rows of letters, each standing for a colour. Other characters are clear. */
export function draw(rows: readonly string[], inks: Record<string, Colour>, x = 0, y = 0): Picture {
  const width = Math.max(...rows.map((row) => row.length));
  const pixels = Uint32Array.from(rows.map((row) => row.padEnd(width)).join(''), (letter) => inks[letter] ?? CLEAR);
  return { x, y, width, height: rows.length, pixels };
}

export function enlarged({ width, height, pixels }: Picture, scale: number): Picture {
  const large = blankPicture({ x: 0, y: 0, width: width * scale, height: height * scale });
  return {
    ...large,
    pixels: large.pixels.map(
      (_, i) => pixels[Math.floor(i / large.width / scale) * width + Math.floor((i % large.width) / scale)] ?? CLEAR,
    ),
  };
}

/** A square PNG with the picture in its middle. */
export function framedPng(picture: Picture, side: number): Buffer {
  const frame = { x: 0, y: 0, width: side, height: side };
  const centred = { ...picture, x: Math.floor((side - picture.width) / 2), y: Math.floor((side - picture.height) / 2) };
  return pngOf(cropped(centred, frame));
}

export interface Take {
  /** Empty for frames without one. */
  tag: string;
  duration: number;
  /** For each frame, a picture a layer. */
  frames: Picture[][];
}

export function animate(
  canvas: Size,
  layerNames: readonly string[],
  takes: readonly Take[],
  palette: Colour[],
): Buffer {
  const tags: AsepriteTag[] = [];
  const frames: AsepriteFile['frames'] = [];
  for (const { tag, duration, frames: drawn } of takes) {
    if (tag !== '')
      tags.push({ name: tag, from: frames.length, to: frames.length + drawn.length - 1, direction: 'forward' });
    for (const pictures of drawn) {
      const cels = pictures.map(({ pixels, ...area }, layer) => ({
        ...area,
        layer,
        opacity: 255,
        compressed: true,
        data: compress(bytesOf(pixels)),
      }));
      frames.push({ duration, cels });
    }
  }
  const layers = layerNames.map(plainLayer);
  return writeAseprite({
    width: canvas.width,
    height: canvas.height,
    depth: 32,
    transparentIndex: 0,
    palette,
    layers,
    frames,
    tags,
  });
}
