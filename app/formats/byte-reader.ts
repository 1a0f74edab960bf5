import { damaged } from './format-error.ts';

export function asBuffer(bytes: ArrayBufferView): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function startsWith(bytes: Uint8Array, magic: string, offset = 0): boolean {
  return asBuffer(bytes).toString('latin1', offset, offset + magic.length) === magic;
}

/** A little-endian cursor. Reading past the end is a FormatError. */
export class ByteReader {
  offset = 0;
  private readonly buffer: Buffer;

  constructor(bytes: Uint8Array) {
    this.buffer = asBuffer(bytes);
  }

  get remaining(): number {
    return this.buffer.length - this.offset;
  }

  /** Moves on, and returns where the skipped bytes start. */
  skip(count: number): number {
    if (count < 0 || count > this.remaining) throw damaged('its data ends too early');
    this.offset += count;
    return this.offset - count;
  }

  bytes(count: number): Buffer {
    return this.buffer.subarray(this.skip(count), this.offset);
  }

  u8(): number {
    return this.buffer.readUInt8(this.skip(1));
  }

  bool(): boolean {
    return this.u8() !== 0;
  }

  u16(): number {
    return this.buffer.readUInt16LE(this.skip(2));
  }

  i16(): number {
    return this.buffer.readInt16LE(this.skip(2));
  }

  u32(): number {
    return this.buffer.readUInt32LE(this.skip(4));
  }

  i32(): number {
    return this.buffer.readInt32LE(this.skip(4));
  }

  i64(): bigint {
    return this.buffer.readBigInt64LE(this.skip(8));
  }

  /** A size or offset; values past 2^53 lose precision, and fail the bounds checks that follow. */
  u64(): number {
    return Number(this.buffer.readBigUInt64LE(this.skip(8)));
  }

  f32(): number {
    return this.buffer.readFloatLE(this.skip(4));
  }

  string(length = this.u32()): string {
    return this.buffer.toString('utf8', this.skip(length), this.offset);
  }

  list<T>(readItem: () => T, count = this.u32()): T[] {
    if (count > this.remaining) throw damaged('a list is longer than the data that holds it');
    const items: T[] = [];
    for (let i = 0; i < count; i++) items.push(readItem());
    return items;
  }

  map<T>(readValue: () => T): Map<string, T> {
    return new Map(this.list(() => [this.string(), readValue()]));
  }

  /** Returns `value` if all the data was used. */
  end<T>(value: T): T {
    if (this.remaining > 0) throw damaged('there is data after its end');
    return value;
  }
}
