import { constants, inflateSync } from 'node:zlib';
import { ByteReader } from './byte-reader.ts';
import { ByteWriter } from './byte-writer.ts';
import { deflate } from './deflater.ts';
import { damaged, unreadableData } from './format-error.ts';
import { LIMITS } from './limits.ts';

const THOROUGH = { candidates: 48, remembered: 48, goodMatch: 258 };
const QUICK = { candidates: 1, remembered: 0, goodMatch: 64 };
const SMALL_IMAGE_BYTES = 1024 ** 2;

export function compress(bytes: Uint8Array): Uint8Array {
  return deflate([bytes], { ...THOROUGH, stride: 0 });
}

/** A large image gets a short search, which costs little size in pixel art and saves most of the time. */
export function compressRows(rows: Iterable<Uint8Array>, stride: number, height: number): Uint8Array {
  return deflate(rows, { ...(stride * height < SMALL_IMAGE_BYTES ? THOROUGH : QUICK), stride });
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
  throw unreadableData();
}

/** The engine's framing: the u64 length of the content, then a zlib stream. */
export function deflateFramed(bytes: Uint8Array): Buffer {
  return new ByteWriter().u64(bytes.length).bytes(compress(bytes)).finish();
}

export function inflateFramed(bytes: Uint8Array): Buffer {
  return decompress(bytes.subarray(8), new ByteReader(bytes).u64());
}
