import { adlerAfter } from './adler.ts';
import { BlockWriter } from './block-writer.ts';

// A pack must have the same bytes everywhere, and Node's zlib gives different ones on different processors.
// The JavaScript libraries take longer over an atlas than all the rest of packing does.

const WINDOW = 32_768;
const BAND = 8 * WINDOW;
const [MIN_MATCH, MAX_MATCH] = [4, 258];
const HASH_BITS = 15;
const NOWHERE = -2 * WINDOW;
const ZLIB_HEADER = Uint8Array.of(0x78, 0x5e);

export interface Effort {
  /** How many earlier places with the same hash are tried. */
  candidates: number;
  /** How many places at the end of a match are remembered. */
  remembered: number;
  /** A match this long is taken without looking for a better one. */
  goodMatch: number;
  /** A distance that is always worth trying: the bytes in a row of an image. */
  stride: number;
}

// Compressing never waits, so one set of buffers serves every call.
/** The end of what is compressed, then what is not yet. */
const bytes = new Uint8Array(WINDOW + BAND);
const words = new DataView(bytes.buffer);
const latest = new Int32Array(1 << HASH_BITS);
/** For each place, how far back the one before it with the same hash is. */
const gaps = new Uint16Array(WINDOW);

/** A zlib stream of the parts, one after another. */
export function deflate(parts: Iterable<Uint8Array>, effort: Effort): Buffer {
  const writer = new BlockWriter();
  let [done, filled, checksum] = [0, 0, 1];
  const flush = (): void => {
    checksum = adlerAfter(checksum, words, done, filled);
    findMatches(writer, done, filled, effort);
  };
  latest.fill(NOWHERE);
  for (const part of parts) {
    for (let at = 0; at < part.length;) {
      const count = Math.min(part.length - at, bytes.length - filled);
      bytes.set(count === part.length ? part : part.subarray(at, at + count), filled);
      at += count;
      filled += count;
      if (filled < bytes.length) continue;
      flush();
      slide();
      done = filled = WINDOW;
    }
  }
  flush();
  const trailer = Buffer.alloc(4);
  trailer.writeInt32BE(checksum);
  return Buffer.concat([ZLIB_HEADER, ...writer.finish(), trailer]);
}

function slide(): void {
  bytes.copyWithin(0, BAND);
  for (let i = 0; i < latest.length; i++) latest[i] = (latest[i] ?? 0) - BAND;
}

/** Gives the distance to the last place with the same hash, which is over the window if there is none. */
function remember(at: number): number {
  const hash = Math.imul(words.getInt32(at, true), 0x9e3779b1) >>> (32 - HASH_BITS);
  const gap = Math.min(at - (latest[hash] ?? 0), WINDOW + 1);
  latest[hash] = at;
  gaps[at & (WINDOW - 1)] = gap;
  return gap;
}

function findMatches(
  writer: BlockWriter,
  start: number,
  end: number,
  { candidates, remembered, goodMatch, stride }: Effort,
): void {
  let at = start;
  for (let distance = 1; at + MIN_MATCH <= end;) {
    const most = Math.min(MAX_MATCH, end - at);
    // The distance that served last is the likeliest.
    let length = matchLength(at, distance, most);
    let next = remember(at);
    if (length < goodMatch) {
      const above = matchLength(at, stride, most);
      if (above > length) distance = stride;
      length = Math.max(length, above);
      for (let tries = candidates; tries > 0 && next < WINDOW && length < most; tries--) {
        const found = bytes[at + length] === bytes[at + length - next] ? matchLength(at, next, most) : 0;
        if (found > length) distance = next;
        length = Math.max(length, found);
        next += gaps[(at - next) & (WINDOW - 1)] ?? WINDOW;
      }
    }
    if (length < MIN_MATCH) {
      writer.literal(bytes[at++] ?? 0);
      continue;
    }
    writer.match(length, distance);
    at += length;
    for (let inside = at - Math.min(length - 1, remembered); inside < at && inside + MIN_MATCH <= end; inside++)
      remember(inside);
  }
  while (at < end) writer.literal(bytes[at++] ?? 0);
}

/** 0 if it is under four bytes. */
function matchLength(at: number, distance: number, most: number): number {
  if (distance <= 0 || distance > WINDOW || distance > at) return 0;
  let length = 0;
  while (length + 4 <= most && words.getInt32(at + length, true) === words.getInt32(at + length - distance, true))
    length += 4;
  while (length > 0 && length < most && bytes[at + length] === bytes[at + length - distance]) length++;
  return length;
}
