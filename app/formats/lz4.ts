import { unreadableData } from './format-error.ts';
import { LIMITS } from './limits.ts';

// Raw LZ4 blocks. The portable packages make packs a sixth larger than the official ones; this matches their size.

const MIN_MATCH = 4;
const WINDOW = 0xffff;
/** The format wants a block to end with five literals, and its last match to start twelve bytes before the end. */
const [LAST_LITERALS, LAST_MATCH_START] = [5, 12];
const LONG_LENGTH = 15;
const CANDIDATES_TRIED = 96;
/** Within a longer match, only the end is worth remembering. */
const MOST_INDEXED = 128;

function writeLength(out: Uint8Array, at: number, length: number): number {
  if (length < LONG_LENGTH) return at;
  const full = Math.floor((length - LONG_LENGTH) / 255);
  out.fill(255, at, at + full);
  out[at + full] = (length - LONG_LENGTH) % 255;
  return at + full + 1;
}

/** Takes the longest match among recent places that began with the same four bytes, unless the next byte has a longer. */
export function compressLz4(input: Uint8Array): Uint8Array {
  const out = new Uint8Array(input.length + Math.ceil(input.length / 255) + 16);
  const words = new DataView(input.buffer, input.byteOffset, input.length);
  const hashBits = Math.min(Math.max(32 - Math.clz32(input.length), 8), 16);
  const latest = new Int32Array(1 << hashBits).fill(-1);
  const earlier = new Int32Array(Math.min(input.length, WINDOW + 1));
  const remember = (position: number): number => {
    const hash = Math.imul(words.getUint32(position, true), 0x9e3779b1) >>> (32 - hashBits);
    const previous = (earlier[position & WINDOW] = latest[hash] ?? -1);
    latest[hash] = position;
    return previous;
  };
  let [written, anchor] = [0, 0];
  const writeLiterals = (end: number, matchToken: number): void => {
    out[written] = (Math.min(end - anchor, LONG_LENGTH) << 4) | Math.min(matchToken, LONG_LENGTH);
    written = writeLength(out, written + 1, end - anchor);
    while (anchor < end) out[written++] = input[anchor++] ?? 0;
  };

  const matchEnd = input.length - LAST_LITERALS;
  const lastStart = input.length - LAST_MATCH_START;
  let [best, distance] = [0, 0];
  /** Whether there is a match here that is longer than `best`. */
  const improvesAt = (at: number): boolean => {
    const before = best;
    for (let from = remember(at), tries = CANDIDATES_TRIED; from >= 0 && at - from <= WINDOW && tries > 0; tries--) {
      let length = 0;
      if (input[from + best] === input[at + best])
        while (at + length < matchEnd && input[from + length] === input[at + length]) length++;
      if (length > best) [best, distance] = [length, at - from];
      from = earlier[from & WINDOW] ?? -1;
    }
    return best > before;
  };
  for (let at = 0; at <= lastStart;) {
    best = MIN_MATCH - 1;
    if (!improvesAt(at)) {
      at++;
      continue;
    }
    while (at < lastStart && improvesAt(at + 1)) at++;
    writeLiterals(at, best - MIN_MATCH);
    out[written++] = distance & 0xff;
    out[written++] = distance >> 8;
    written = writeLength(out, written, best - MIN_MATCH);
    for (let skipped = Math.max(at + 2, at + best - MOST_INDEXED); skipped < at + best; skipped++) remember(skipped);
    anchor = at += best;
  }
  writeLiterals(input.length, 0);
  return out.slice(0, written);
}

/** The block must hold exactly `size` bytes. */
export function decompressLz4(input: Uint8Array, size: number): Uint8Array {
  if (size > Math.min(LIMITS.inflatedBytes, input.length * 255)) throw unreadableData();
  const out = new Uint8Array(size);
  let [at, written] = [0, 0];
  const readLength = (nibble: number): number => {
    let length = nibble;
    for (let more = nibble === LONG_LENGTH ? 255 : 0; more === 255; length += more) more = input[at++] ?? 0;
    return length;
  };
  while (at < input.length) {
    const token = input[at++] ?? 0;
    const literals = readLength(token >> 4);
    if (at + literals > input.length || written + literals > size) throw unreadableData();
    out.set(input.subarray(at, (at += literals)), written);
    written += literals;
    if (at === input.length) break;
    const distance = (input[at++] ?? 0) | ((input[at++] ?? 0) << 8);
    const end = written + readLength(token & LONG_LENGTH) + MIN_MATCH;
    if (distance === 0 || distance > written || end > size) throw unreadableData();
    for (; written < end; written++) out[written] = out[written - distance] ?? 0;
  }
  if (written !== size) throw unreadableData();
  return out;
}
