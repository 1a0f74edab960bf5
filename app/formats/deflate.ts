import { constants, inflateSync } from 'node:zlib';
import { ByteReader } from './byte-reader.ts';
import { ByteWriter } from './byte-writer.ts';
import { deflate } from './deflate/deflater.ts';
import { damaged } from './format-error.ts';
import { LIMITS } from './limits.ts';

export function compress(bytes: Uint8Array): Uint8Array {
  return deflate([bytes], { candidates: 48, remembered: 48, goodMatch: 258, stride: 0 });
}

/** Pixel art repeats itself so plainly that a short search does nearly as well. */
export function compressRows(rows: Iterable<Uint8Array>, stride: number): Uint8Array {
  return deflate(rows, { candidates: 1, remembered: 0, goodMatch: 64, stride });
}

/** Inflates a zlib stream that must hold exactly `size` bytes. */
export function decompress(bytes: Uint8Array, size: number): Buffer {
  if (size > LIMITS.inflatedBytes) throw damaged(`it claims to hold ${size} bytes, over the limit`);
  try {
    const chunkSize = Math.max(size + 1, constants.Z_MIN_CHUNK);
    const inflated = inflateSync(bytes, { maxOutputLength: Math.max(size, 1), chunkSize });
    if (inflated.length === size) return inflated;
  } catch {
    // Reported below, like a wrong length.
  }
  throw damaged('its compressed data cannot be read');
}

/** The engine's framing: the u64 length of the content, then a zlib stream. */
export function deflateFramed(bytes: Uint8Array): Buffer {
  return new ByteWriter().u64(bytes.length).bytes(compress(bytes)).finish();
}

export function inflateFramed(bytes: Uint8Array): Buffer {
  return decompress(bytes.subarray(8), new ByteReader(bytes).u64());
}
