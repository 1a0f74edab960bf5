import { ByteWriter } from '../byte-writer.ts';
import { compress } from '../deflate.ts';
import { type Chunk, joinChunks } from './chunks.ts';
import {
  type AsepriteFile,
  type AsepriteLayer,
  type AsepriteTag,
  type ImageCel,
  type LinkedCel,
  BLEND_MODE,
  CEL_TYPE,
  CHUNK,
  FILE_MAGIC,
  HEADER_SIZE,
  LAYER_FLAG,
  TAG_DIRECTIONS,
} from './file.ts';

const LAYER_OPACITY_IS_VALID = 1;
const DEFAULT_SPEED_MS = 100;

/** Writes a new file. To change a modder's file, edit its chunks instead: this knows only some of them. */
export function writeAseprite(file: AsepriteFile): Buffer {
  const shared = [
    ...(file.palette.length > 0 ? [paletteChunk(file)] : []),
    ...file.layers.map(layerChunk),
    ...(file.tags.length > 0 ? [tagsChunk(file.tags)] : []),
  ];
  const frames = file.frames.map(({ duration, cels }, index) => ({
    duration,
    chunks: [...(index === 0 ? shared : []), ...cels.map(celChunk)],
  }));
  return joinChunks({ header: header(file), frames });
}

function header({ frames, width, height, depth, transparentIndex, palette }: AsepriteFile): Uint8Array {
  const out = new ByteWriter().u32(0).u16(FILE_MAGIC).u16(frames.length).u16(width).u16(height).u16(depth);
  out.u32(LAYER_OPACITY_IS_VALID).u16(DEFAULT_SPEED_MS).zeros(8);
  out.u8(transparentIndex).zeros(3).u16(palette.length).u8(1).u8(1);
  return out.zeros(HEADER_SIZE - out.finish().length).finish();
}

function writeName(out: ByteWriter, name: string): void {
  out.u16(Buffer.byteLength(name)).text(name);
}

export function paletteChunk({ palette }: Pick<AsepriteFile, 'palette'>): Chunk {
  const out = new ByteWriter()
    .u32(palette.length)
    .u32(0)
    .u32(palette.length - 1)
    .zeros(8);
  for (const colour of palette) out.u16(0).u32(colour);
  return { type: CHUNK.palette, data: out.finish() };
}

export function plainLayer(name: string): AsepriteLayer {
  return {
    name,
    visible: true,
    background: false,
    isGroup: false,
    level: 0,
    blendMode: BLEND_MODE.normal,
    opacity: 255,
  };
}

export function layerChunk(layer: AsepriteLayer): Chunk {
  const flags =
    LAYER_FLAG.editable | (layer.visible ? LAYER_FLAG.visible : 0) | (layer.background ? LAYER_FLAG.background : 0);
  const out = new ByteWriter()
    .u16(flags)
    .u16(layer.isGroup ? 1 : 0)
    .u16(layer.level)
    .zeros(4);
  writeName(out.u16(layer.blendMode).u8(layer.opacity).zeros(3), layer.name);
  return { type: CHUNK.layer, data: out.finish() };
}

function tagsChunk(tags: readonly AsepriteTag[]): Chunk {
  const out = new ByteWriter().u16(tags.length).zeros(8);
  for (const { from, to, direction, name } of tags) {
    writeName(out.u16(from).u16(to).u8(TAG_DIRECTIONS.indexOf(direction)).zeros(12), name);
  }
  return { type: CHUNK.tags, data: out.finish() };
}

/** The same image cel with other pixels. Its other fields, such as its z-index, stay. */
export function withCelPixels({ data }: Chunk, pixels: Uint8Array, opacity: number): Chunk {
  const [position, rest] = [data.subarray(0, 6), data.subarray(9, 20)];
  const out = new ByteWriter().bytes(position).u8(opacity).u16(CEL_TYPE.compressed).bytes(rest);
  return { type: CHUNK.cel, data: out.bytes(compress(pixels)).finish() };
}

export function celChunk(cel: ImageCel | LinkedCel): Chunk {
  const out = new ByteWriter().u16(cel.layer);
  if ('linkedFrame' in cel) {
    out.zeros(4).u8(255).u16(CEL_TYPE.linked).zeros(7).u16(cel.linkedFrame);
  } else {
    out
      .i16(cel.x)
      .i16(cel.y)
      .u8(cel.opacity)
      .u16(cel.compressed ? CEL_TYPE.compressed : CEL_TYPE.raw);
    out.zeros(7).u16(cel.width).u16(cel.height).bytes(cel.data);
  }
  return { type: CHUNK.cel, data: out.finish() };
}
