import { codeLengths, codesOf } from './huffman.ts';

const END_OF_BLOCK = 256;
const [LITERAL_SYMBOLS, DISTANCE_SYMBOLS] = [286, 30];
const TOKENS_IN_BLOCK = 1 << 15;
/** A token takes at most 48 bits, and a block's header at most this. */
const LARGEST_BLOCK = TOKENS_IN_BLOCK * 6 + 512;
const HEADER_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/** Lengths count from 3 and distances from 1. A symbol is a number's size and top bits; the other bits follow it. */
const extraBitsOfLength = (over: number): number => (over < 8 || over === 255 ? 0 : 29 - Math.clz32(over));
const extraBitsOfDistance = (over: number): number => (over < 4 ? 0 : 30 - Math.clz32(over));
const lengthSymbol = (over: number): number =>
  over === 255 ? 285 : 257 + 4 * extraBitsOfLength(over) + (over >> extraBitsOfLength(over));
const distanceSymbol = (over: number): number => 2 * extraBitsOfDistance(over) + (over >> extraBitsOfDistance(over));

/** A literal is its byte; a match is its distance above its length. */
const TOKENS = new Int32Array(TOKENS_IN_BLOCK);
const BLOCK = new Uint8Array(LARGEST_BLOCK);

/** Turns literals and matches into deflate blocks, each with Huffman codes of its own. One is in use at a time. */
export class BlockWriter {
  private readonly blocks: Uint8Array[] = [];
  private readonly tokens = TOKENS;
  private count = 0;
  private readonly out = BLOCK;
  private length = 0;
  private pending = 0;
  private pendingBits = 0;

  literal(byte: number): void {
    this.tokens[this.count++] = byte;
    if (this.count === TOKENS_IN_BLOCK) this.writeBlock(false);
  }

  match(length: number, distance: number): void {
    this.literal((distance << 8) | (length - 3));
  }

  finish(): Uint8Array[] {
    this.writeBlock(true);
    return this.blocks;
  }

  private bits(value: number, count: number): void {
    this.pending |= value << this.pendingBits;
    for (this.pendingBits += count; this.pendingBits >= 8; this.pendingBits -= 8) {
      this.out[this.length++] = this.pending;
      this.pending >>= 8;
    }
  }

  private writeBlock(isLast: boolean): void {
    const tokens = this.tokens.subarray(0, this.count);
    const [literalLengths, distanceLengths] = lengthsFor(tokens);
    const [literalCodes, distanceCodes] = [codesOf(literalLengths), codesOf(distanceLengths)];
    this.bits(isLast ? 0b101 : 0b100, 3);
    this.writeTables(Buffer.concat([literalLengths, distanceLengths]));
    for (let i = 0; i < tokens.length; i++) {
      const token = tokens[i] ?? 0;
      const symbol = token < 256 ? token : lengthSymbol(token & 0xff);
      this.bits(literalCodes[symbol] ?? 0, literalLengths[symbol] ?? 0);
      if (token < 256) continue;
      const over = (token >> 8) - 1;
      const far = distanceSymbol(over);
      this.lowBits(token, extraBitsOfLength(token & 0xff));
      this.bits(distanceCodes[far] ?? 0, distanceLengths[far] ?? 0);
      this.lowBits(over, extraBitsOfDistance(over));
    }
    this.bits(literalCodes[END_OF_BLOCK] ?? 0, literalLengths[END_OF_BLOCK] ?? 0);
    if (isLast) this.bits(0, 7);
    this.blocks.push(this.out.slice(0, this.length));
    this.count = this.length = 0;
  }

  private lowBits(value: number, count: number): void {
    this.bits(value & ((1 << count) - 1), count);
  }

  private writeTables(lengths: Uint8Array): void {
    const counts = new Uint32Array(HEADER_ORDER.length);
    const entries = withZeroRuns(lengths);
    for (const { symbol } of entries) counts[symbol] = (counts[symbol] ?? 0) + 1;
    const ownLengths = codeLengths(counts, 7);
    const codes = codesOf(ownLengths);
    this.bits(LITERAL_SYMBOLS - 257, 5);
    this.bits(DISTANCE_SYMBOLS - 1, 5);
    this.bits(HEADER_ORDER.length - 4, 4);
    for (const symbol of HEADER_ORDER) this.bits(ownLengths[symbol] ?? 0, 3);
    for (const { symbol, extra, extraBits } of entries) {
      this.bits(codes[symbol] ?? 0, ownLengths[symbol] ?? 0);
      this.bits(extra, extraBits);
    }
  }
}

/** In a block's header, symbol 17 stands for 3 to 10 zeros, and 18 for 11 to 138. */
function withZeroRuns(lengths: Uint8Array): { symbol: number; extra: number; extraBits: number }[] {
  const entries = [];
  for (let at = 0; at < lengths.length;) {
    let zeros = 0;
    while (zeros < 138 && lengths[at + zeros] === 0) zeros++;
    if (zeros >= 11) entries.push({ symbol: 18, extra: zeros - 11, extraBits: 7 });
    else
      entries.push(
        zeros >= 3
          ? { symbol: 17, extra: zeros - 3, extraBits: 3 }
          : { symbol: lengths[at] ?? 0, extra: 0, extraBits: 0 },
      );
    at += zeros >= 3 ? zeros : 1;
  }
  return entries;
}

function lengthsFor(tokens: Int32Array): [literals: Uint8Array, distances: Uint8Array] {
  const [literals, distances] = [new Uint32Array(LITERAL_SYMBOLS), new Uint32Array(DISTANCE_SYMBOLS)];
  literals[END_OF_BLOCK] = 1;
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i] ?? 0;
    const symbol = token < 256 ? token : lengthSymbol(token & 0xff);
    literals[symbol] = (literals[symbol] ?? 0) + 1;
    if (token < 256) continue;
    const far = distanceSymbol((token >> 8) - 1);
    distances[far] = (distances[far] ?? 0) + 1;
  }
  return [codeLengths(literals, 15), codeLengths(distances, 15)];
}
