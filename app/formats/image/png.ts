import { crc32 } from 'node:zlib';
import { compressRows } from '../deflate.ts';
import type { Size } from './geometry.ts';
import { type Picture, bytesOf } from './picture.ts';

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const NO_FILTER = Uint8Array.of(0);
const GREYSCALE = 0;
const TRUE_COLOUR_WITH_ALPHA = 6;

/**
 * Writes 8-bit greyscale or RGBA. An image library's output varies with its build, and a pack's bytes must not.
 * Rows are left unfiltered, which suits pixel art best.
 */
export function encodePngRows({ width, height }: Size, rows: Iterable<Uint8Array>, channels: 1 | 4): Buffer {
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  header.set([8, channels === 1 ? GREYSCALE : TRUE_COLOUR_WITH_ALPHA], 8);

  return pngOfChunks([
    { type: 'IHDR', data: header },
    { type: 'IDAT', data: compressRows(unfiltered(rows), width * channels + 1, height) },
  ]);
}

/** Adds the signature, the checksums and the last chunk. */
export function pngOfChunks(chunks: readonly { type: string; data: Uint8Array }[]): Buffer {
  return Buffer.concat([
    SIGNATURE,
    ...chunks.map(({ type, data }) => chunk(type, data)),
    chunk('IEND', new Uint8Array()),
  ]);
}

export function encodePng(size: Size, pixels: Uint8Array, channels: 1 | 4): Buffer {
  const stride = size.width * channels;
  return encodePngRows(
    size,
    Array.from({ length: size.height }, (_, y) => pixels.subarray(y * stride, (y + 1) * stride)),
    channels,
  );
}

export function pngOf(picture: Picture): Buffer {
  return encodePng(picture, bytesOf(picture.pixels), 4);
}

function* unfiltered(rows: Iterable<Uint8Array>): Generator<Uint8Array> {
  for (const row of rows) {
    yield NO_FILTER;
    yield row;
  }
}

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4, 'latin1');
  bytes.set(data, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), data.length + 8);
  return bytes;
}
