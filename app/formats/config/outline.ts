import type { Span } from '../../pure/line-index.ts';
import { ByteReader } from '../byte-reader.ts';
import { damaged } from '../format-error.ts';
import { LIMITS } from '../limits.ts';
import { TYPE_CODES, readHeader, readNode } from './binary.ts';
import type { ConfigNode } from './node.ts';

const FIXED_SIZES: Record<number, number | undefined> = {
  [TYPE_CODES.null]: 0,
  [TYPE_CODES.bool]: 1,
  [TYPE_CODES.int]: 4,
  [TYPE_CODES.float]: 4,
  [TYPE_CODES.int2]: 8,
  [TYPE_CODES.float2]: 8,
  [TYPE_CODES.int64]: 8,
};
export const POSITION_SIZE = 8;

/** A value of a binary config file, found without decoding what is around it. A map's cells run to megabytes. */
export class StoredValue {
  private constructor(
    private readonly bytes: Uint8Array,
    private readonly positions: boolean,
    readonly start: number,
  ) {}

  static rootOf(bytes: Uint8Array): StoredValue {
    const input = new ByteReader(bytes);
    return new StoredValue(bytes, readHeader(input).positions, input.offset);
  }

  decode(): ConfigNode {
    return readNode(this.reader(), this.positions);
  }

  /** Reads past all of it, so damage anywhere inside is found. Empty unless it is a map. */
  entries(isWholeFile = false): Map<string, StoredValue> {
    const input = this.reader();
    const entries = input.i32() === TYPE_CODES.map ? input.map(() => this.pass(input)) : undefined;
    if (!entries) this.pass(this.reader());
    else if (isWholeFile) input.end(input.skip(this.positions ? POSITION_SIZE : 0));
    return entries ?? new Map<string, StoredValue>();
  }

  items(): StoredValue[] {
    const input = this.reader();
    return input.i32() === TYPE_CODES.list ? input.list(() => this.pass(input)) : [];
  }

  /** Where the content of a string or of bytes is. Its u32 length comes just before. */
  content(): Span | undefined {
    const input = this.reader();
    const code = input.i32();
    return code === TYPE_CODES.string || code === TYPE_CODES.bytes
      ? { start: input.skip(input.u32()), end: input.offset }
      : undefined;
  }

  /** Its type and value, without its position. */
  extent(): Span {
    const input = this.reader();
    this.pass(input);
    return { start: this.start, end: input.offset - (this.positions ? POSITION_SIZE : 0) };
  }

  private reader(): ByteReader {
    const input = new ByteReader(this.bytes);
    input.skip(this.start);
    return input;
  }

  private pass(input: ByteReader): StoredValue {
    const value = new StoredValue(this.bytes, this.positions, input.offset);
    skipNode(input, this.positions ? POSITION_SIZE : 0, 1);
    return value;
  }
}

function skipNode(input: ByteReader, positionSize: number, depth: number): void {
  if (depth > LIMITS.nesting) throw damaged(`values are nested more than ${LIMITS.nesting} levels deep`);
  const code = input.i32();
  if (code === TYPE_CODES.list || code === TYPE_CODES.map) {
    for (let count = input.u32(); count > 0; count--) {
      if (code === TYPE_CODES.map) input.skip(input.u32());
      skipNode(input, positionSize, depth + 1);
    }
  } else {
    const size = code === TYPE_CODES.string || code === TYPE_CODES.bytes ? input.u32() : FIXED_SIZES[code];
    if (size === undefined) throw damaged(`${code} is no known type of value`);
    input.skip(size);
  }
  input.skip(positionSize);
}
