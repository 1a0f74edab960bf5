import { crc32 } from 'node:zlib';
import { compress } from '../deflate.ts';
import type { Size } from './geometry.ts';

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const GREYSCALE = 0;
const TRUE_COLOUR_WITH_ALPHA = 6;

/**
 * Writes 8-bit greyscale or RGBA. An image library's output varies with its build, and a pack's bytes must not.
 * Rows are left unfiltered, which suits pixel art best.
 */
export function encodePng({ width, height }: Size, pixels: Uint8Array, channels: 1 | 4): Buffer {
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  header.set([8, channels === 1 ? GREYSCALE : TRUE_COLOUR_WITH_ALPHA], 8);

  const stride = width * channels;
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0; y < height; y++) rows.set(pixels.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);

  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', header),
    chunk('IDAT', compress(rows)),
    chunk('IEND', new Uint8Array()),
  ]);
}

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4, 'latin1');
  bytes.set(data, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), data.length + 8);
  return bytes;
}
