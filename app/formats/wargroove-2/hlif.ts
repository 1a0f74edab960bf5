import type { Colour } from '../../pure/colour.ts';
import type { PixelFormat, Texture } from '../assets.ts';
import { ByteReader, startsWith } from '../byte-reader.ts';
import { ByteWriter } from '../byte-writer.ts';
import { damaged } from '../format-error.ts';
import { areaOf } from '../image/geometry.ts';
import { bytesOf, pictureFromBytes } from '../image/picture.ts';
import { unfilterRow } from '../image/row-filters.ts';
import { checkImageSize } from '../limits.ts';
import { compressLz4, decompressLz4 } from '../lz4.ts';

// The engine's texture format: a header, then an LZ4 block of palettes, a filter for each row, and the rows.

const MAGIC = 'HLIFv01\0';
const [RGBA, INDEXED] = [0, 2];
const PREMULTIPLIED = 1;
const PALETTE_COLOURS = 256;
const PALETTE_BYTES = PALETTE_COLOURS * 4;
const MOST_PALETTES = 255;

/** Makes a stretch of an RGBA image one byte a pixel. It has nothing to do with army colours. */
interface RunPalette {
  /** The first pixel that it is not for. */
  end: number;
  colours: Colour[];
}

/** Undefined where the palettes would take more room than they save. */
function withPalettes(pixels: Uint32Array): { palettes: RunPalette[]; indexes: Uint8Array } | undefined {
  const most = Math.min(MOST_PALETTES, Math.floor(pixels.length / PALETTE_BYTES));
  const indexes = new Uint8Array(pixels.length);
  const palettes: RunPalette[] = [];
  let known = new Map<Colour, number>();
  for (let i = 0, previous = -1, index = 0; i < pixels.length && palettes.length < most; i++) {
    const colour = pixels[i] ?? 0;
    if (colour !== previous) {
      if (!known.has(colour) && known.size === PALETTE_COLOURS) {
        palettes.push({ end: i, colours: [...known.keys()] });
        known = new Map();
      }
      index = known.get(colour) ?? known.size;
      known.set((previous = colour), index);
    }
    indexes[i] = index;
  }
  palettes.push({ end: pixels.length, colours: [...known.keys()] });
  return palettes.length <= most ? { palettes, indexes } : undefined;
}

export function encodeHlif(texture: Texture): Uint8Array {
  const { width, height, format, pixels } = texture;
  const { palettes = [], indexes = pixels } =
    (format === 'indexed' ? undefined : withPalettes(pictureFromBytes(texture, pixels).pixels)) ?? {};
  const body = new ByteWriter();
  // Each palette is stored as its difference from the one before.
  let before: Uint8Array = new Uint8Array(PALETTE_BYTES);
  for (const { end, colours } of palettes) {
    const table = bytesOf(Uint32Array.from({ length: PALETTE_COLOURS }, (_, index) => colours[index] ?? 0));
    body.u32(end).bytes(table.map((byte, index) => byte - (before[index] ?? 0)));
    before = table;
  }
  const raw = body.zeros(height).bytes(indexes).finish();
  const block = compressLz4(raw);
  const out = new ByteWriter().text(MAGIC).u16(width).u16(height).u32(block.length).u32(raw.length);
  out.u8(format === 'indexed' ? INDEXED : RGBA).u8(format === 'rgba_premultiplied' ? PREMULTIPLIED : 0);
  return out.u8(palettes.length).u8(0).bytes(block).finish();
}

export function decodeHlif(bytes: Uint8Array): Texture {
  if (!startsWith(bytes, MAGIC)) throw damaged('it is not an HLIF texture');
  const header = new ByteReader(bytes);
  header.skip(MAGIC.length);
  const size = { width: header.u16(), height: header.u16() };
  const [blockSize, bodySize] = [header.u32(), header.u32()];
  const [pixelFormat, flags = 0, paletteCount = 0] = header.bytes(4);
  checkImageSize(size.width, size.height);
  const format: PixelFormat = pixelFormat !== RGBA ? 'indexed' : flags & PREMULTIPLIED ? 'rgba_premultiplied' : 'rgba';

  const body = new ByteReader(decompressLz4(header.bytes(blockSize), bodySize));
  const palettes = body.list(() => ({ end: body.u32(), differences: body.bytes(PALETTE_BYTES) }), paletteCount);
  const filters = body.bytes(size.height);
  const step = format === 'indexed' || paletteCount > 0 ? 1 : 4;
  const rows = body.bytes(areaOf(size) * step);
  const row = (y: number): Uint8Array =>
    y < 0 ? new Uint8Array(size.width * step) : rows.subarray(y * size.width * step, (y + 1) * size.width * step);
  filters.forEach((filter, y) => unfilterRow(filter, row(y), row(y - 1), step, step));
  if (paletteCount === 0 || format === 'indexed') return { ...size, format, pixels: rows };

  const pixels = new Uint32Array(areaOf(size));
  const colours = new Uint32Array(PALETTE_COLOURS);
  let at = 0;
  for (const { end, differences } of palettes) {
    bytesOf(colours).set(bytesOf(colours).map((byte, index) => byte + (differences[index] ?? 0)));
    for (; at < Math.min(end, pixels.length); at++) pixels[at] = colours[rows[at] ?? 0] ?? 0;
  }
  return { ...size, format, pixels: bytesOf(pixels) };
}
