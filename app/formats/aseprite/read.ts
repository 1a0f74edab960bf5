import { CLEAR, type Colour, rgba } from '../../pure/colour.ts';
import { quote } from '../../pure/wording.ts';
import { ByteReader } from '../byte-reader.ts';
import { FormatError, damaged } from '../format-error.ts';
import { checkImageSize } from '../limits.ts';
import { splitChunks } from './chunks.ts';
import {
  type AsepriteFile,
  type AsepriteFrame,
  type AsepriteLayer,
  type AsepriteTag,
  CEL_TYPE,
  CHUNK,
  type ImageCel,
  LAYER_FLAG,
  type LinkedCel,
  OLD_PALETTE_CHUNKS,
  TAG_DIRECTIONS,
} from './file.ts';

const GROUP_LAYER = 1;
const TILEMAP_CEL = 3;
const INDEXED_COLOURS = 256;

/** Reads the structure. Pixels stay compressed until a frame is drawn. */
export function readAseprite(bytes: Uint8Array): AsepriteFile {
  const { header, frames } = splitChunks(bytes);
  const { hasLayerOpacity, ...properties } = readHeader(new ByteReader(header));
  const palette = new Array<Colour>(INDEXED_COLOURS).fill(CLEAR);
  const file: AsepriteFile = { ...properties, palette, layers: [], frames: [], tags: [] };
  const hasPalette = frames.some(({ chunks }) => chunks.some(({ type }) => type === CHUNK.palette));
  for (const { duration, chunks } of frames) {
    const frame: AsepriteFrame = { duration, cels: [] };
    for (const { type, data } of chunks) {
      const input = new ByteReader(data);
      if (type === CHUNK.layer) file.layers.push(readLayer(input, hasLayerOpacity));
      else if (type === CHUNK.cel) frame.cels.push(readCel(input));
      else if (type === CHUNK.tags) file.tags = file.tags.concat(readTags(input, frames.length));
      else if (type === CHUNK.palette) readPalette(input, palette);
      else if (OLD_PALETTE_CHUNKS.has(type) && !hasPalette && file.depth === 8) {
        readOldPalette(input, palette, OLD_PALETTE_CHUNKS.get(type));
        file.hasOnlyOldPalette = true;
      }
    }
    file.frames.push(frame);
  }
  if (file.frames.length === 0) throw damaged('it has no frames');
  return file;
}

type Header = Pick<AsepriteFile, 'width' | 'height' | 'depth' | 'transparentIndex'> & { hasLayerOpacity: boolean };

function readHeader(input: ByteReader): Header {
  input.skip(8);
  const [width, height, depth, flags] = [input.u16(), input.u16(), input.u16(), input.u32()];
  if (depth !== 8 && depth !== 16 && depth !== 32) throw damaged(`${depth} is no known colour depth`);
  checkImageSize(width, height);
  input.skip(10);
  return { width, height, depth, transparentIndex: input.u8(), hasLayerOpacity: (flags & 1) !== 0 };
}

function readLayer(input: ByteReader, hasOpacity: boolean): AsepriteLayer {
  const [flags, type, level] = [input.u16(), input.u16(), input.u16()];
  input.skip(4);
  const [blendMode, opacity] = [input.u16(), input.u8()];
  input.skip(3);
  return {
    name: input.string(input.u16()),
    visible: (flags & LAYER_FLAG.visible) !== 0,
    background: (flags & LAYER_FLAG.background) !== 0,
    isGroup: type === GROUP_LAYER,
    level,
    blendMode,
    opacity: hasOpacity ? opacity : 255,
  };
}

export function readCel(input: ByteReader): ImageCel | LinkedCel {
  const [layer, x, y, opacity, type] = [input.u16(), input.i16(), input.i16(), input.u8(), input.u16()];
  input.skip(7);
  if (type === CEL_TYPE.linked) return { layer, linkedFrame: input.u16() };
  if (type === TILEMAP_CEL) {
    throw new FormatError(
      'It has a tilemap layer, which the game cannot read.',
      'In Aseprite, right-click the layer and choose Convert To > Layer.',
    );
  }
  if (type !== CEL_TYPE.raw && type !== CEL_TYPE.compressed)
    throw damaged(`${type} is no known way to store a layer's picture`);
  const [width, height] = [input.u16(), input.u16()];
  checkImageSize(width, height);
  return {
    layer,
    x,
    y,
    width,
    height,
    opacity,
    compressed: type === CEL_TYPE.compressed,
    data: input.bytes(input.remaining),
  };
}

function readTags(input: ByteReader, frameCount: number): AsepriteTag[] {
  const count = input.u16();
  input.skip(8);
  return input.list(() => {
    const [from, to, direction, repeat] = [input.u16(), input.u16(), input.u8(), input.u16()];
    input.skip(10);
    const name = input.string(input.u16());
    if (to >= frameCount) {
      throw new FormatError(
        `The tag ${quote(name)} ends at frame ${to + 1}, but there are only ${frameCount}.`,
        "Correct the tag's range in Aseprite.",
      );
    }
    return { name, from, to, direction: TAG_DIRECTIONS[direction] ?? 'forward', ...(repeat > 0 && { repeat }) };
  }, count);
}

function readPalette(input: ByteReader, palette: Colour[]): void {
  input.skip(4);
  const [first, last] = [input.u32(), input.u32()];
  input.skip(8);
  for (let index = first; index <= Math.min(last, INDEXED_COLOURS - 1); index++) {
    const hasName = (input.u16() & 1) !== 0;
    palette[index] = input.u32();
    if (hasName) input.skip(input.u16());
  }
}

function readOldPalette(input: ByteReader, palette: Colour[], brightest = 255): void {
  const channel = (): number => Math.min(Math.round((input.u8() * 255) / brightest), 255);
  for (let packets = input.u16(), index = 0; packets > 0; packets--) {
    index += input.u8();
    for (let count = input.u8() || INDEXED_COLOURS; count > 0; count--, index++) {
      const colour = rgba(channel(), channel(), channel());
      if (index < INDEXED_COLOURS) palette[index] = colour;
    }
  }
}
