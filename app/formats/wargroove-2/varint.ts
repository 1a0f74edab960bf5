import type { ByteReader } from '../byte-reader.ts';
import type { ByteWriter } from '../byte-writer.ts';
import { damaged } from '../format-error.ts';

// A varint of n bytes holds 7n bits. Its first byte is n − 1 one bits, a zero bit, and the value's lowest bits.
// A signed one has its sign in the highest bit, and stores a negative v as −v − 1.

/** Enough for 32 bits and a sign. */
const MOST_BYTES = 5;

function write(out: ByteWriter, magnitude: number, signBits: number, isNegative: boolean): ByteWriter {
  let size = 1;
  while (magnitude >= 2 ** (7 * size - signBits)) size++;
  const bits = magnitude + (isNegative ? 2 ** (7 * size - 1) : 0);
  const inFirst = 2 ** (8 - size);
  out.u8(256 - 2 * inFirst + (bits % inFirst));
  for (let byte = 0; byte < size - 1; byte++) out.u8(Math.floor(bits / inFirst / 256 ** byte) % 256);
  return out;
}

export function writeUnsigned(out: ByteWriter, value: number): ByteWriter {
  return write(out, value, 0, false);
}

export function writeSigned(out: ByteWriter, value: number): ByteWriter {
  return write(out, value < 0 ? -value - 1 : value, 1, value < 0);
}

export function writeText(out: ByteWriter, text: string): ByteWriter {
  return writeUnsigned(out, Buffer.byteLength(text)).text(text);
}

function read(input: ByteReader): [bits: number, size: number] {
  const first = input.u8();
  const size = Math.clz32(~(first << 24)) + 1;
  if (size > MOST_BYTES) throw damaged('a number in it is too long');
  const inFirst = 2 ** (8 - size);
  return [
    input.bytes(size - 1).reduce((bits, byte, index) => bits + byte * inFirst * 256 ** index, first % inFirst),
    size,
  ];
}

export function readUnsigned(input: ByteReader): number {
  return read(input)[0];
}

export function readSigned(input: ByteReader): number {
  const [bits, size] = read(input);
  const sign = 2 ** (7 * size - 1);
  return bits >= sign ? sign - bits - 1 : bits;
}

export function readText(input: ByteReader): string {
  return input.string(readUnsigned(input));
}
