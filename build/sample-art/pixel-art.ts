import { BLEND_MODE, type AsepriteFile, type AsepriteTag } from '../../app/formats/aseprite/file.ts';
import { writeAseprite } from '../../app/formats/aseprite/write.ts';
import { compress } from '../../app/formats/deflate.ts';
import { CLEAR, type Colour } from '../../app/formats/image/colour.ts';
import type { Size } from '../../app/formats/image/geometry.ts';
import { type Picture, bytesOf } from '../../app/formats/image/picture.ts';

/** A picture from rows of letters, each standing for a colour. Other characters are clear. */
export function draw(rows: readonly string[], inks: Record<string, Colour>, x = 0, y = 0): Picture {
  const width = Math.max(...rows.map((row) => row.length));
  const pixels = Uint32Array.from(rows.map((row) => row.padEnd(width)).join(''), (letter) => inks[letter] ?? CLEAR);
  return { x, y, width, height: rows.length, pixels };
}

export interface Take {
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
  const plain = {
    visible: true,
    background: false,
    isGroup: false,
    level: 0,
    blendMode: BLEND_MODE.normal,
    opacity: 255,
  };
  const layers = layerNames.map((name) => ({ ...plain, name }));
  return writeAseprite({ ...canvas, depth: 32, transparentIndex: 0, palette, layers, frames, tags });
}
