import { type Chunk, type ChunkedFile, joinChunks, splitChunks } from '../../formats/aseprite/chunks.ts';
import { type DrawingRules, FramePainter, celBytes, isLayerShown } from '../../formats/aseprite/draw.ts';
import { addLayer } from '../../formats/aseprite/edit-frames.ts';
import {
  type AsepriteFile,
  BLEND_MODE,
  CHUNK,
  type ImageCel,
  OLD_PALETTE_CHUNKS,
} from '../../formats/aseprite/file.ts';
import { readAseprite, readCel } from '../../formats/aseprite/read.ts';
import { celChunk, paletteChunk, withCelPixels } from '../../formats/aseprite/write.ts';
import { ByteReader } from '../../formats/byte-reader.ts';
import { compress } from '../../formats/deflate.ts';
import { FormatError } from '../../formats/format-error.ts';
import { areaOf } from '../../formats/image/geometry.ts';
import { bytesOf, cropped, pictureFromBytes, visibleBounds } from '../../formats/image/picture.ts';
import { CLEAR, type Colour } from '../../pure/colour.ts';

/** Each off-palette colour, with the colour that replaces it. */
export type Snaps = ReadonlyMap<Colour, Colour>;

const PATCH_LAYER = 'Palette snap';

/** Rewrites only the chunks that hold an off-palette colour. Layers, tags, slices and notes stay as they are. */
export function snapAseprite(bytes: Uint8Array, snaps: Snaps, rules: DrawingRules): Uint8Array {
  const file = readAseprite(bytes);
  const chunked = splitChunks(bytes);
  if (file.depth === 16)
    throw new FormatError(
      'A greyscale file cannot hold the colours of the palette.',
      'In Aseprite, choose Sprite > Color Mode > RGB.',
    );
  if (file.depth === 8) return joinChunks(withSnappedPalette(chunked, file, snaps));
  for (const frame of chunked.frames)
    frame.chunks = frame.chunks.map(
      (chunk) => (chunk.type === CHUNK.cel && snappedCel(chunk, file, snaps, rules)) || chunk,
    );
  addPatchLayer(chunked, snaps, rules);
  return joinChunks(chunked);
}

function withSnappedPalette({ header, frames }: ChunkedFile, file: AsepriteFile, snaps: Snaps): ChunkedFile {
  const snapped = (chunk: Chunk): Chunk => {
    if (file.hasOnlyOldPalette ? !OLD_PALETTE_CHUNKS.has(chunk.type) : chunk.type !== CHUNK.palette) return chunk;
    const size = file.hasOnlyOldPalette
      ? file.palette.findLastIndex((colour) => colour !== CLEAR) + 1
      : new ByteReader(chunk.data).u32();
    const palette = file.palette.slice(0, size);
    return paletteChunk({ palette: palette.map((colour) => snaps.get(colour) ?? colour) });
  };
  return { header, frames: frames.map((frame) => ({ ...frame, chunks: frame.chunks.map(snapped) })) };
}

function snappedCel(chunk: Chunk, file: AsepriteFile, snaps: Snaps, rules: DrawingRules): Chunk | undefined {
  const cel = readCel(new ByteReader(chunk.data));
  const layer = file.layers[cel.layer];
  if ('linkedFrame' in cel || layer?.blendMode !== BLEND_MODE.normal || !isLayerShown(file, cel.layer, rules))
    return undefined;
  if (rules.usesLayerOpacity && layer.opacity < 255) return undefined;
  const { pixels } = pictureFromBytes(cel, celBytes(cel, file.depth));
  // A faded cel cannot hit a colour exactly, so its fading moves into its pixels.
  const drawn =
    cel.opacity === 255
      ? pixels
      : pixels.map((colour) => (colour & 0xffffff) | (Math.floor(((colour >>> 24) * cel.opacity) / 255) << 24));
  if (!drawn.some((colour) => snaps.has(colour))) return undefined;
  return withCelPixels(chunk, bytesOf(drawn.map((colour) => snaps.get(colour) ?? colour)), 255);
}

/** A colour that arises only where layers blend is in no cel, so it is painted over, on a new top layer. */
function addPatchLayer({ header, frames }: ChunkedFile, snaps: Snaps, rules: DrawingRules): void {
  const file = readAseprite(joinChunks({ header, frames }));
  const painter = new FramePainter(file, rules);
  const opaqueSnap = (colour: Colour): Colour =>
    (snaps.get(colour) ?? CLEAR) >>> 24 === 255 ? (snaps.get(colour) ?? CLEAR) : CLEAR;
  const patches = frames.map((_, frame): ImageCel | undefined => {
    const picture = painter.frame(frame).draw();
    const patch = { ...picture, pixels: picture.pixels.map(opaqueSnap) };
    const area = visibleBounds(patch);
    if (areaOf(area) === 0) return undefined;
    return {
      ...area,
      layer: file.layers.length,
      opacity: 255,
      compressed: true,
      data: compress(bytesOf(cropped(patch, area).pixels)),
    };
  });
  if (patches.every((patch) => !patch)) return;
  addLayer({ header, frames }, PATCH_LAYER);
  patches.forEach((patch, frame) => patch && frames[frame]?.chunks.push(celChunk(patch)));
}
