import { adlerAfter } from './adler';
import {
  DISTANCE_SYMBOLS,
  END_OF_BLOCK,
  HEADER_ORDER,
  HEADER_SYMBOLS,
  LITERAL_SYMBOLS,
  LONGEST_CODE,
  LONGEST_MATCH,
} from './alphabet';
import { clearInts, intAt, setInt } from './arrays';
import { findCodes } from './huffman';

const MOST_LITERALS = 288;
const MOST_DISTANCES = 32;
const LENGTHS = memory.data(4 * (MOST_LITERALS + MOST_DISTANCES));
const CODES = memory.data(4 * MOST_LITERALS);
/** By the next bits of the stream, a symbol above the length of its code. Zero where no code starts so. */
const LITERALS = memory.data(2 << LONGEST_CODE);
const DISTANCES = memory.data(2 << LONGEST_CODE);
const NO_SYMBOL = 1 << 12;

let input: usize = 0;
/** Both count bits from `input`. */
let position: u64 = 0;
let inputEnd: u64 = 0;
let outputStart: usize = 0;
let output: usize = 0;
let outputEnd: usize = 0;
let literalMask = 0;
let distanceMask = 0;

/** Past the end of the input, what is read no longer moves on. */
function peek(): i32 {
  const at = min(position, inputEnd);
  return load<u32>(input + ((at >> 3) as usize)) >>> ((at as u32) & 7);
}

function readBits(count: i32): i32 {
  const value = peek() & ((1 << count) - 1);
  position += count;
  return value;
}

function readSymbol(table: usize, mask: i32): i32 {
  const entry: i32 = load<u16>(table + 2 * (peek() & mask));
  position += entry & 15;
  return entry === 0 ? NO_SYMBOL : entry >> 4;
}

/** Gives the mask of the bits that the table goes by. With impossible lengths, it has no code. */
function fillTable(table: usize, lengths: usize, symbols: i32): i32 {
  const isPossible = findCodes(lengths, symbols, CODES);
  let size = 1;
  for (let symbol = 0; isPossible && symbol < symbols; symbol++) size = max(size, 1 << intAt(lengths, symbol));
  memory.fill(table, 0, 2 * size);
  for (let symbol = 0; isPossible && symbol < symbols; symbol++) {
    const length = intAt(lengths, symbol);
    for (let bits = intAt(CODES, symbol); length > 0 && bits < size; bits += 1 << length)
      store<u16>(table + 2 * bits, (symbol << 4) | length);
  }
  return size - 1;
}

function useLengths(literals: i32, distances: i32): void {
  literalMask = fillTable(LITERALS, LENGTHS, literals);
  distanceMask = fillTable(DISTANCES, LENGTHS + 4 * literals, distances);
}

function useFixedCodes(): bool {
  for (let symbol = 0; symbol < MOST_LITERALS; symbol++)
    setInt(LENGTHS, symbol, symbol < 144 ? 8 : symbol < 256 ? 9 : symbol < 280 ? 7 : 8);
  for (let symbol = 0; symbol < MOST_DISTANCES; symbol++) setInt(LENGTHS, MOST_LITERALS + symbol, 5);
  useLengths(MOST_LITERALS, MOST_DISTANCES);
  return true;
}

function readCodes(): bool {
  const literals = readBits(5) + 257;
  const distances = readBits(5) + 1;
  const given = readBits(4) + 4;
  clearInts(LENGTHS, HEADER_SYMBOLS);
  for (let i = 0; i < given; i++) setInt(LENGTHS, intAt(HEADER_ORDER, i), readBits(3));
  const mask = fillTable(LITERALS, LENGTHS, HEADER_SYMBOLS);
  for (let at = 0; at < literals + distances;) {
    const symbol = readSymbol(LITERALS, mask);
    if (symbol === NO_SYMBOL || (symbol === 16 && at === 0)) return false;
    const length = symbol < 16 ? symbol : symbol === 16 ? intAt(LENGTHS, at - 1) : 0;
    const end = at + (symbol < 16 ? 1 : symbol < 18 ? 3 + readBits(symbol - 14) : 11 + readBits(7));
    if (end > literals + distances) return false;
    while (at < end) setInt(LENGTHS, at++, length);
  }
  useLengths(literals, distances);
  return true;
}

function readStored(): bool {
  position = (position + 7) & ~7;
  const length = readBits(16);
  if (readBits(16) !== (length ^ 0xffff)) return false;
  const from = input + ((position >> 3) as usize);
  position += 8 * length;
  if (position > inputEnd || output + length > outputEnd) return false;
  memory.copy(output, from, length);
  output += length;
  return true;
}

function repeat(length: i32, distance: i32): void {
  const end = output + length;
  if (distance === 1 || distance === 4) {
    const run = distance === 1 ? v128.load8_splat(output - 1) : v128.load32_splat(output - 4);
    for (let at = output; at < end; at += 16) v128.store(at, run);
  } else if (distance >= 16) {
    for (let at = output; at < end; at += 16) v128.store(at, v128.load(at - distance));
  } else {
    for (let at = output; at < end; at++) store<u8>(at, load<u8>(at - distance));
  }
  output = end;
}

/** A symbol gives a number's size and its top `topBits`. The other bits follow it. */
function readNumber(symbol: i32, topBits: i32): i32 {
  const extraBits = (symbol >> topBits) - 1;
  return extraBits < 1 ? symbol : ((symbol - (extraBits << topBits)) << extraBits) + readBits(extraBits);
}

function readTokens(): bool {
  for (let symbol = readSymbol(LITERALS, literalMask); symbol !== END_OF_BLOCK;) {
    if (symbol >= LITERAL_SYMBOLS || output === outputEnd) return false;
    if (symbol < END_OF_BLOCK) {
      store<u8>(output++, symbol);
    } else {
      const length = symbol === LITERAL_SYMBOLS - 1 ? LONGEST_MATCH : 3 + readNumber(symbol - 257, 2);
      const far = readSymbol(DISTANCES, distanceMask);
      if (far >= DISTANCE_SYMBOLS) return false;
      const distance = 1 + readNumber(far, 1);
      if ((distance as usize) > output - outputStart || output + length > outputEnd) return false;
      repeat(length, distance);
    }
    symbol = readSymbol(LITERALS, literalMask);
  }
  return true;
}

/** Whether the zlib stream held exactly `size` bytes. It needs sixteen spare ones after the stream, and after those. */
export function inflate(from: usize, length: usize, to: usize, size: usize): bool {
  input = from;
  position = 0;
  inputEnd = (length as u64) << 3;
  outputStart = output = to;
  outputEnd = to + size;
  const header = (readBits(8) << 8) | readBits(8);
  if ((header & 0x8f20) !== 0x0800 || header % 31 !== 0) return false;
  for (let isLast = false; !isLast;) {
    isLast = readBits(1) === 1;
    const type = readBits(2);
    const isRead = type === 0 ? readStored() : type < 3 && (type === 1 ? useFixedCodes() : readCodes()) && readTokens();
    if (!isRead || position + 32 > inputEnd) return false;
  }
  const trailer = input + (((position + 7) >> 3) as usize);
  return output === outputEnd && bswap(load<u32>(trailer)) === adlerAfter(1, to, output);
}
