// The host fills `room()` bytes from `inlet()`, a band at a time, so that a whole atlas never has to exist.
import { adlerAfter } from './adler';
import { LONGEST_MATCH } from './alphabet';
import { intAt, setInt } from './arrays';
import { addLiteral, addMatch, startBlocks, writeBlock } from './block-writer';

const WINDOW = 32768;
const BAND = 8 * WINDOW;
const SHORTEST_MATCH = 4;
const HASH_BITS = 15;

/** The end of what is compressed, then what is not yet. Comparing reads a little past the end. */
const BYTES = memory.data(WINDOW + BAND + 16, 16);
/** By hash, the last place in the whole stream that had it. */
const LATEST = memory.data(4 << HASH_BITS);
/** For each place, how far back the one before it with the same hash is. */
const GAPS = memory.data(2 * WINDOW);

let checksum: u32 = 1;
/** How much of `BYTES` is compressed, and how much of the stream lies before `BYTES`. */
let done = 0;
let slid = 0;

export function start(): void {
  // Every place is then far out of reach.
  memory.fill(LATEST, 0xf0, 4 << HASH_BITS);
  startBlocks();
  checksum = 1;
  done = slid = 0;
}

export function inlet(): usize {
  return BYTES + done;
}

export function room(): i32 {
  return WINDOW + BAND - done;
}

/** Gives the checksum. */
export function finish(): u32 {
  writeBlock(true);
  return checksum;
}

/** Gives the distance to the last place with the same hash, which is over the window if there is none. */
function remember(at: i32): i32 {
  const hash = (load<u32>(BYTES + at) * 0x9e3779b1) >>> (32 - HASH_BITS);
  const gap = min<u32>(slid + at - intAt(LATEST, hash), WINDOW + 1);
  setInt(LATEST, hash, slid + at);
  store<u16>(GAPS + 2 * (at & (WINDOW - 1)), gap);
  return gap;
}

function matchLength(at: i32, distance: i32, most: i32): i32 {
  if (distance <= 0 || distance > min(at, WINDOW)) return 0;
  for (let length = 0; length < most; length += 16) {
    const here = BYTES + at + length;
    const differing = i8x16.bitmask(i8x16.ne(v128.load(here), v128.load(here - distance)));
    if (differing !== 0) return min(length + ctz(differing), most);
  }
  return most;
}

/** Compresses `count` more bytes, which must fill the room unless they are the last. See `Effort` for the rest. */
export function compress(count: i32, candidates: i32, remembered: i32, goodMatch: i32, stride: i32): void {
  const end = done + count;
  checksum = adlerAfter(checksum, BYTES + done, BYTES + end);
  let at = done;
  for (let distance = 1; at + SHORTEST_MATCH <= end;) {
    const most = min(LONGEST_MATCH, end - at);
    // The distance that served last is the likeliest.
    let length = matchLength(at, distance, most);
    let next = remember(at);
    if (length < goodMatch) {
      const above = matchLength(at, stride, most);
      if (above > length) distance = stride;
      length = max(length, above);
      for (let tries = candidates; tries > 0 && next < WINDOW && next <= at && length < most; tries--) {
        const beyond = BYTES + at + length;
        const found = load<u8>(beyond) === load<u8>(beyond - next) ? matchLength(at, next, most) : 0;
        if (found > length) distance = next;
        length = max(length, found);
        next += load<u16>(GAPS + 2 * ((at - next) & (WINDOW - 1)));
      }
    }
    if (length < SHORTEST_MATCH) {
      addLiteral(load<u8>(BYTES + at++));
      continue;
    }
    addMatch(length, distance);
    at += length;
    for (let inside = at - min(length - 1, remembered); inside < at && inside + SHORTEST_MATCH <= end; inside++)
      remember(inside);
  }
  while (at < end) addLiteral(load<u8>(BYTES + at++));
  if (end < WINDOW + BAND) return;
  memory.copy(BYTES, BYTES + BAND, WINDOW);
  slid += BAND;
  done = WINDOW;
}
