import { sortedByKey } from '../support/order.ts';

const viewOf = ({ buffer, byteOffset, length }: Buffer): DataView => new DataView(buffer, byteOffset, length);

/** Builds little-endian data, with the engine's framing of strings, lists and maps. */
export class ByteWriter {
  private buffer = Buffer.allocUnsafe(1024);
  private view = viewOf(this.buffer);
  private length = 0;

  /** Makes room, and returns where it starts. It may replace `buffer` and `view`, so call it before reading those. */
  private claim(count: number): number {
    if (this.length + count > this.buffer.length) {
      const larger = Buffer.allocUnsafe(Math.max(this.buffer.length * 2, this.length + count));
      this.buffer.copy(larger, 0, 0, this.length);
      this.buffer = larger;
      this.view = viewOf(larger);
    }
    this.length += count;
    return this.length - count;
  }

  bytes(bytes: Uint8Array): this {
    const at = this.claim(bytes.length);
    this.buffer.set(bytes, at);
    return this;
  }

  zeros(count: number): this {
    const at = this.claim(count);
    this.buffer.fill(0, at, at + count);
    return this;
  }

  u8(value: number): this {
    const at = this.claim(1);
    this.buffer[at] = value;
    return this;
  }

  bool(value: boolean): this {
    return this.u8(value ? 1 : 0);
  }

  u16(value: number): this {
    return this.u8(value & 0xff).u8((value >> 8) & 0xff);
  }

  i16(value: number): this {
    return this.u16(value);
  }

  i32(value: number): this {
    const at = this.claim(4);
    this.view.setInt32(at, value, true);
    return this;
  }

  u32(value: number): this {
    return this.i32(value);
  }

  i64(value: bigint): this {
    const at = this.claim(8);
    this.buffer.writeBigInt64LE(value, at);
    return this;
  }

  u64(value: number): this {
    return this.i64(BigInt(value));
  }

  f32(value: number): this {
    // Processors disagree on the bits of a NaN, and packs must not.
    if (Number.isNaN(value)) return this.u32(0xffc00000);
    const at = this.claim(4);
    this.view.setFloat32(at, value, true);
    return this;
  }

  /** UTF-8 without a length. */
  text(value: string): this {
    const at = this.claim(Buffer.byteLength(value));
    this.buffer.write(value, at);
    return this;
  }

  string(value: string): this {
    // Nearly all are short and ASCII, and copying those is quicker than a call to Node's encoder.
    const start = this.u32(value.length).claim(value.length);
    let codes = 0;
    for (let i = 0; i < value.length; i++) codes |= this.buffer[start + i] = value.charCodeAt(i);
    if (codes < 0x80) return this;
    this.length = start - 4;
    return this.u32(Buffer.byteLength(value)).text(value);
  }

  list<T>(items: readonly T[], writeItem: (item: T, index: number) => void): this {
    this.u32(items.length);
    items.forEach(writeItem);
    return this;
  }

  map<T>(entries: Iterable<readonly [string, T]>, writeValue: (value: T) => void): this {
    return this.list(sortedByKey(entries), (entry) => {
      this.string(entry[0]);
      writeValue(entry[1]);
    });
  }

  finish(): Buffer {
    return this.buffer.subarray(0, this.length);
  }
}
