import { CLEAR, rgba } from '../../pure/colour.ts';
import { ByteReader } from '../byte-reader.ts';
import type { Point, Size } from '../image/geometry.ts';
import { type Picture, bytesOf } from '../image/picture.ts';
import { type Chunk, type ChunkedFile, joinChunks, splitChunks } from './chunks.ts';
import { type DrawingRules, celBytes } from './draw.ts';
import { type AsepriteFile, BLEND_MODE, CHUNK, HEADER_OFFSET } from './file.ts';
import { celsOf } from './from-reel.ts';
import { readAseprite, readCel } from './read.ts';
import { celChunk, layerChunk, plainLayer, withCelPixels } from './write.ts';

// Edits to a modder's file that keep all that they do not touch: its layers, slices and notes.

const LAYERS_HAVE_UUIDS = 4;
const UUID_SIZE = 16;
const IMPORTED_LAYER = 'Imported';
const SLICE_FLAG = { centre: 1, pivot: 2 };

/** On top of the others. */
export function addLayer({ header, frames }: ChunkedFile, name: string): void {
  const first = frames[0]?.chunks ?? [];
  const layer = layerChunk(plainLayer(name));
  if ((header[HEADER_OFFSET.flags] ?? 0) & LAYERS_HAVE_UUIDS)
    layer.data = Buffer.concat([layer.data, Buffer.alloc(UUID_SIZE)]);
  // A layer's notes follow its chunk.
  let at = first.findLastIndex(({ type }) => type === CHUNK.layer) + 1;
  while (first[at]?.type === CHUNK.userData) at++;
  first.splice(at, 0, layer);
}

interface SortedChunks {
  /** By layer: the cel's chunk, and those after it that tell more of it. */
  cels: Map<number, [Chunk, ...Chunk[]]>;
  others: Chunk[];
}

function sortChunks(chunks: readonly Chunk[]): SortedChunks {
  const sorted: SortedChunks = { cels: new Map(), others: [] };
  let list = sorted.others;
  for (const chunk of chunks) {
    if (chunk.type === CHUNK.cel) {
      const own: [Chunk] = [chunk];
      sorted.cels.set(readCel(new ByteReader(chunk.data)).layer, own);
      list = own;
      continue;
    }
    if (chunk.type !== CHUNK.userData && chunk.type !== CHUNK.celExtra) list = sorted.others;
    list.push(chunk);
  }
  return sorted;
}

/** `order` gives the old frame at each place. A cel that comes again is linked to where it first stands. */
export function withFrameOrder(bytes: Uint8Array, order: readonly number[]): Buffer {
  const { header, frames } = splitChunks(bytes);
  const sorted = frames.map(({ chunks }) => sortChunks(chunks));
  const drawnCel = (frame: number, layer: number, hops = 0): Chunk[] | undefined => {
    const chunks = sorted[frame]?.cels.get(layer);
    const cel = chunks && readCel(new ByteReader(chunks[0].data));
    if (!cel || !('linkedFrame' in cel)) return chunks;
    return hops < frames.length ? drawnCel(cel.linkedFrame, layer, hops + 1) : undefined;
  };
  const places = new Map<Chunk[], number>();
  const arranged = order.map((frame, place) => {
    const cels = [...(sorted[frame]?.cels.keys() ?? [])].flatMap((layer) => {
      const chunks = drawnCel(frame, layer) ?? [];
      const linkedFrame = places.get(chunks);
      if (linkedFrame === undefined) places.set(chunks, place);
      return linkedFrame === undefined ? chunks : linkTo(chunks, linkedFrame);
    });
    // What is said of the whole file stays in its first frame.
    const others = [
      ...(place === 0 ? (sorted[0]?.others ?? []) : []),
      ...(frame > 0 ? (sorted[frame]?.others ?? []) : []),
    ];
    return { duration: frames[frame]?.duration ?? 0, chunks: [...others, ...cels] };
  });
  return joinChunks({ header, frames: arranged });
}

/** Aseprite only keeps a link whose position and opacity are those of the cel. */
function linkTo([cel]: readonly Chunk[], linkedFrame: number): Chunk[] {
  const link = celChunk({ layer: 0, linkedFrame });
  link.data.set(cel?.data.subarray(0, 7) ?? []);
  return [link];
}

function movedChunk({ type, data: stored }: Chunk, { x, y }: Point): Chunk {
  const data = Buffer.from(stored);
  if (type === CHUNK.cel) {
    data.writeInt16LE(data.readInt16LE(2) + x, 2);
    data.writeInt16LE(data.readInt16LE(4) + y, 4);
  } else if (type === CHUNK.slice && data.length >= 14) {
    const flags = data.readUInt32LE(4);
    const keySize = 20 + (flags & SLICE_FLAG.centre ? 16 : 0) + (flags & SLICE_FLAG.pivot ? 8 : 0);
    for (let at = 14 + data.readUInt16LE(12); at + keySize <= data.length; at += keySize) {
      data.writeInt32LE(data.readInt32LE(at + 4) + x, at + 4);
      data.writeInt32LE(data.readInt32LE(at + 8) + y, at + 8);
    }
  }
  return { type, data };
}

function withChunks(bytes: Uint8Array, change: (chunk: Chunk) => Chunk): Buffer {
  const { header, frames } = splitChunks(bytes);
  return joinChunks({ header, frames: frames.map((frame) => ({ ...frame, chunks: frame.chunks.map(change) })) });
}

/** The old canvas lies at `corner` of the new one. */
export function withCanvas(bytes: Uint8Array, { width, height }: Size, corner: Point): Buffer {
  const moved = withChunks(bytes, (chunk) => movedChunk(chunk, corner));
  moved.writeUInt16LE(width, HEADER_OFFSET.width);
  moved.writeUInt16LE(height, HEADER_OFFSET.height);
  return moved;
}

/** An indexed or greyscale file as an RGB one that the game draws alike. */
export function inRgb(bytes: Uint8Array, rules: DrawingRules): Uint8Array {
  const { depth, palette, layers, transparentIndex } = readAseprite(bytes);
  if (depth === 32) return bytes;
  const converted = withChunks(bytes, (chunk) => {
    const cel = chunk.type === CHUNK.cel ? readCel(new ByteReader(chunk.data)) : undefined;
    if (!cel || 'linkedFrame' in cel) return chunk;
    const stored = celBytes(cel, depth);
    const clear = layers[cel.layer]?.background ? -1 : rules.usesTransparentIndex ? transparentIndex : 0;
    const pixels = Uint32Array.from({ length: cel.width * cel.height }, (_, at) => {
      const value = stored[(at * depth) / 8] ?? 0;
      if (depth === 16) return rgba(value, value, value, stored[at * 2 + 1]);
      return value === clear ? CLEAR : (palette[value] ?? CLEAR);
    });
    return withCelPixels(chunk, bytesOf(pixels), cel.opacity);
  });
  converted.writeUInt16LE(32, HEADER_OFFSET.depth);
  return converted;
}

/** The file's only layer, or the one that earlier imports went to, if it shows pixels as they are. */
function layerForImports({ layers }: AsepriteFile): number {
  return layers.findIndex(
    ({ name, visible, background, isGroup, level, blendMode, opacity }) =>
      (layers.length === 1 || name === IMPORTED_LAYER) &&
      visible &&
      !background &&
      !isGroup &&
      level === 0 &&
      blendMode === BLEND_MODE.normal &&
      opacity === 255,
  );
}

/** Adds frames to the end of an RGB file. */
export function withMoreFrames(bytes: Uint8Array, added: readonly { picture: Picture; duration: number }[]): Buffer {
  const [file, chunked] = [readAseprite(bytes), splitChunks(bytes)];
  const found = layerForImports(file);
  if (found < 0) addLayer(chunked, IMPORTED_LAYER);
  const layer = found < 0 ? file.layers.length : found;
  const frames = added.map(({ picture, duration }) => ({ duration, chunks: celsOf(picture, layer).map(celChunk) }));
  return joinChunks({ ...chunked, frames: [...chunked.frames, ...frames] });
}
