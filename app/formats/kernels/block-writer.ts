// Turns literals and matches into deflate blocks, each with Huffman codes of its own.
import {
  DISTANCE_SYMBOLS,
  END_OF_BLOCK,
  HEADER_ORDER,
  HEADER_SYMBOLS,
  LITERAL_SYMBOLS,
  LONGEST_CODE,
} from './alphabet';
import { clearInts, countIn, intAt, setInt } from './arrays';
import { findCodes, findLengths } from './huffman';

/** The host copies a finished block from here. */
declare function takeBlock(start: usize, length: usize): void;

const TOKENS_IN_BLOCK = 1 << 15;
/** A literal is its byte; a match is its distance above its length. */
const TOKENS = memory.data(4 * TOKENS_IN_BLOCK);
/** A token takes at most 48 bits, and a block's header less than a kilobyte. */
const BLOCK = memory.data(6 * TOKENS_IN_BLOCK + 1024);

// Each table has the literals and lengths, then the distances, then the symbols of a block's header.
const DISTANCES = LITERAL_SYMBOLS;
const HEADER = DISTANCES + DISTANCE_SYMBOLS;
const SYMBOLS = HEADER + HEADER_SYMBOLS;
const COUNTS = memory.data(4 * SYMBOLS);
const LENGTHS = memory.data(4 * SYMBOLS);
const CODES = memory.data(4 * SYMBOLS);

let tokenCount = 0;
let out = BLOCK;
let pending: u64 = 0;
let pendingBits = 0;

// Lengths count from 3 and distances from 1. A symbol is a number's size and top bits; the other bits follow it.

function extraBitsOfLength(over: i32): i32 {
  return over < 8 || over === 255 ? 0 : 29 - clz(over);
}

function extraBitsOfDistance(over: i32): i32 {
  return over < 4 ? 0 : 30 - clz(over);
}

function lengthSymbol(over: i32): i32 {
  return over === 255 ? 285 : 257 + 4 * extraBitsOfLength(over) + (over >> extraBitsOfLength(over));
}

function distanceSymbol(over: i32): i32 {
  return DISTANCES + 2 * extraBitsOfDistance(over) + (over >> extraBitsOfDistance(over));
}

function addToken(token: i32): void {
  setInt(TOKENS, tokenCount++, token);
  if (tokenCount === TOKENS_IN_BLOCK) writeBlock(false);
}

export function addLiteral(byte: i32): void {
  countIn(COUNTS, byte);
  addToken(byte);
}

export function addMatch(length: i32, distance: i32): void {
  countIn(COUNTS, lengthSymbol(length - 3));
  countIn(COUNTS, distanceSymbol(distance - 1));
  addToken((distance << 8) | (length - 3));
}

export function startBlocks(): void {
  clearInts(COUNTS, SYMBOLS);
  tokenCount = pendingBits = 0;
  pending = 0;
}

/** Only the low `count` bits of the value. */
function writeBits(value: i32, count: i32): void {
  pending |= ((value & ((1 << count) - 1)) as u64) << pendingBits;
  pendingBits += count;
  store<u64>(out, pending);
  out += pendingBits >> 3;
  pending >>= pendingBits & ~7;
  pendingBits &= 7;
}

function writeSymbol(symbol: i32): void {
  writeBits(intAt(CODES, symbol), intAt(LENGTHS, symbol));
}

function chooseCodes(first: i32, count: i32, limit: i32): void {
  findLengths(COUNTS + 4 * first, count, limit, LENGTHS + 4 * first);
  findCodes(LENGTHS + 4 * first, count, CODES + 4 * first);
}

/** Counts or writes the code lengths. Symbol 17 stands for 3 to 10 zeros, and 18 for 11 to 138. */
function listLengths(isWriting: bool): void {
  for (let at = 0; at < HEADER;) {
    let zeros = 0;
    while (zeros < 138 && at + zeros < HEADER && intAt(LENGTHS, at + zeros) === 0) zeros++;
    const symbol = zeros >= 11 ? 18 : zeros >= 3 ? 17 : intAt(LENGTHS, at);
    at += zeros >= 3 ? zeros : 1;
    if (!isWriting) {
      countIn(COUNTS, HEADER + symbol);
      continue;
    }
    writeSymbol(HEADER + symbol);
    if (symbol === 17) writeBits(zeros - 3, 3);
    if (symbol === 18) writeBits(zeros - 11, 7);
  }
}

function writeHeader(isLast: bool): void {
  countIn(COUNTS, END_OF_BLOCK);
  chooseCodes(0, LITERAL_SYMBOLS, LONGEST_CODE);
  chooseCodes(DISTANCES, DISTANCE_SYMBOLS, LONGEST_CODE);
  listLengths(false);
  chooseCodes(HEADER, HEADER_SYMBOLS, 7);
  writeBits(isLast ? 0b101 : 0b100, 3);
  writeBits(LITERAL_SYMBOLS - 257, 5);
  writeBits(DISTANCE_SYMBOLS - 1, 5);
  writeBits(HEADER_SYMBOLS - 4, 4);
  for (let i = 0; i < HEADER_SYMBOLS; i++) writeBits(intAt(LENGTHS, HEADER + intAt(HEADER_ORDER, i)), 3);
  listLengths(true);
}

export function writeBlock(isLast: bool): void {
  out = BLOCK;
  writeHeader(isLast);
  for (let i = 0; i < tokenCount; i++) {
    const token = intAt(TOKENS, i);
    if (token < 256) {
      writeSymbol(token);
      continue;
    }
    const distance = (token >> 8) - 1;
    writeSymbol(lengthSymbol(token & 0xff));
    writeBits(token, extraBitsOfLength(token & 0xff));
    writeSymbol(distanceSymbol(distance));
    writeBits(distance, extraBitsOfDistance(distance));
  }
  writeSymbol(END_OF_BLOCK);
  if (isLast) writeBits(0, 7);
  takeBlock(BLOCK, out - BLOCK);
  clearInts(COUNTS, SYMBOLS);
  tokenCount = 0;
}
