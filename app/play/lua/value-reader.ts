import { LAYOUT, TAGS } from './layout.ts';
import { type LuaTable, type LuaValue, OutOfMemory } from './values.ts';

const DEEPEST = 8;
/** Tables may share parts, so a small one can stand for more than any computer holds. */
const MOST_SIZE = 4_000_000;
const CHARACTERS_AS_LARGE_AS_A_VALUE = 16;
const MOST_NAMES_KEPT = 4096;

/** Reads values straight from the interpreter's memory, which is many times as fast as having Lua write them out. */
export class ValueReader {
  /** Of what has been read since it was last set to 0, in values. */
  size = 0;
  private bytes!: Buffer;
  private view!: DataView;
  /** By Lua's hash. The same few names and keys come all the time. */
  private readonly names = new Map<number, string>();
  private readonly open: number[] = [];

  /** `textOfNumber` is Lua's `tostring`, for the value at an address. */
  constructor(private readonly textOfNumber: (address: number) => string) {}

  /** Before the first reading, and whenever the memory has grown. */
  lookAt(bytes: Buffer, view: DataView): void {
    [this.bytes, this.view] = [bytes, view];
  }

  read(address: number): LuaValue {
    // An exception may have ended the last reading.
    if (this.open.length > 0) this.open.length = 0;
    return this.value(address);
  }

  private word(address: number): number {
    return this.view.getUint32(address, true);
  }

  private tagAt(address: number): number {
    return this.word(address + LAYOUT.value.tag);
  }

  private count(size: number): void {
    if ((this.size += size) > MOST_SIZE) throw new OutOfMemory();
  }

  private value(address: number): LuaValue {
    this.count(1);
    switch (this.tagAt(address)) {
      case TAGS.boolean:
        return this.word(address) !== 0;
      case TAGS.integer:
        return this.integer(address);
      case TAGS.float: {
        const number = this.view.getFloat64(address, true);
        return Number.isNaN(number) ? null : number;
      }
      case TAGS.shortString:
        return this.name(this.word(address));
      case TAGS.longString:
        return this.text(this.word(address), this.word(this.word(address) + LAYOUT.string.longLength));
      case TAGS.table:
        return this.table(this.word(address));
      default:
        return null;
    }
  }

  private integer(address: number): number {
    const [low, high] = [this.view.getInt32(address, true), this.view.getInt32(address + 4, true)];
    return high === low >> 31 ? low : high * 2 ** 32 + (low >>> 0);
  }

  private text(string: number, length: number): string {
    const start = string + LAYOUT.string.characters;
    this.count(Math.floor(length / CHARACTERS_AS_LARGE_AS_A_VALUE));
    return this.bytes.toString('utf8', start, start + length);
  }

  private name(string: number): string {
    const { bytes, names } = this;
    const hash = this.view.getInt32(string + LAYOUT.string.hash, true);
    const length = bytes[string + LAYOUT.string.shortLength] ?? 0;
    const known = names.get(hash);
    let same = 0;
    while (same < length && known?.charCodeAt(same) === bytes[string + LAYOUT.string.characters + same]) same++;
    if (same === length && known?.length === length) return known;
    if (names.size === MOST_NAMES_KEPT) names.clear();
    const name = bytes.toString('utf8', string + LAYOUT.string.characters, string + LAYOUT.string.characters + length);
    // Only in plain ASCII is a character a byte.
    if (Buffer.byteLength(name) === name.length) names.set(hash, name);
    return name;
  }

  /** One that has a length, or is empty, is a list. Of any other, only keys that are text count. */
  private table(table: number): LuaValue {
    if (this.open.length > DEEPEST || this.open.includes(table)) return null;
    this.open.push(table);
    const nodes = this.nodesOf(table);
    const length = this.word(table + LAYOUT.table.arrayLength);
    const isRecord = length === 0 && nodes.length > 0 && nodes.every((node) => this.keyTag(node) !== TAGS.integer);
    const read = (isRecord ? undefined : this.list(table, nodes)) ?? this.record(nodes);
    this.open.pop();
    return read;
  }

  private keyTag(node: number): number {
    return this.tagAt(node + LAYOUT.node.key);
  }

  /** Those in use, in the order of `pairs`. */
  private nodesOf(table: number): number[] {
    const first = this.word(table + LAYOUT.table.nodes);
    const end = first + (LAYOUT.node.size << this.view.getUint8(table + LAYOUT.table.logOfNodes));
    const nodes = [];
    for (let node = first; node < end; node += LAYOUT.node.size) if (this.tagAt(node) !== TAGS.nil) nodes.push(node);
    return nodes;
  }

  /** Absent for a table that is no list. */
  private list(table: number, nodes: number[]): LuaValue[] | undefined {
    const [array, slots] = [this.word(table + LAYOUT.table.array), this.word(table + LAYOUT.table.arrayLength)];
    const numbered = nodes.filter((node) => this.keyTag(node) === TAGS.integer);
    const byIndex =
      numbered.length > 0 ? new Map(numbered.map((node) => [this.integer(node + LAYOUT.node.key), node])) : undefined;
    const itemAt = (index: number): number | undefined => {
      const item = index <= slots ? array + (index - 1) * LAYOUT.value.size : byIndex?.get(index);
      return item !== undefined && this.tagAt(item) !== TAGS.nil ? item : undefined;
    };
    const length = lengthOf(slots, itemAt);
    if (length === 0) {
      for (let index = 1; index <= slots; index++) if (itemAt(index)) return undefined;
      return nodes.length > 0 ? undefined : [];
    }
    if (length > MOST_SIZE) throw new OutOfMemory();
    const items = [];
    for (let index = 1; index <= length; index++) {
      const item = itemAt(index);
      items.push(item ? this.value(item) : (this.count(1), null));
    }
    return items;
  }

  private record(nodes: number[]): LuaTable {
    const record: LuaTable = {};
    let number: number | undefined;
    for (const node of nodes) {
      const [tag, keyTag] = [this.tagAt(node), this.keyTag(node)];
      if ((keyTag !== TAGS.shortString && keyTag !== TAGS.longString) || (tag & 15) === TAGS.anyFunction) continue;
      const key = this.value(node + LAYOUT.node.key) as string;
      // A unit's class is large, and the board knows it.
      if (key === 'unitClass') continue;
      if (key === 'value' && (tag & 15) === TAGS.float) number = node;
      if (key !== '__proto__') record[key] = this.value(node);
      else Object.defineProperty(record, key, { value: this.value(node), enumerable: true });
    }
    // A unit's state holds text, in which 3 and 3.0 differ.
    if (number && record.key !== undefined && record.key !== false) record.value = this.textOfNumber(number);
    return record;
  }
}

/** As Lua's `#` finds it, which matters for a list with holes. */
function lengthOf(slots: number, itemAt: (index: number) => unknown): number {
  let [present, absent] = [0, slots];
  if (slots === 0 || itemAt(slots))
    for ([present, absent] = [slots, slots + 1]; itemAt(absent) && present <= MOST_SIZE; absent *= 2) present = absent;
  while (absent - present > 1) {
    const middle = Math.floor((present + absent) / 2);
    if (itemAt(middle)) present = middle;
    else absent = middle;
  }
  return present;
}
