import fs from 'node:fs';
import { type KernelMemory, startKernel } from '../../support/kernels.ts';
import { lazy } from '../../support/memo.ts';
import { INTERPRETER_FILE } from './files.ts';
import { LAYOUT, TAGS } from './layout.ts';
import { type MemoryCopy, copyMemory, putBack } from './memory-copy.ts';
import { ValueReader } from './value-reader.ts';
import { type LuaValue, OutOfMemory, text } from './values.ts';

/**
 * Lua 5.3.6 as `lua-wasm-bindings` compiles it, without that package's JavaScript, which would hand it a shell.
 * WebAssembly can do only what it imports, and this file gives it memory and one function that reaches the host.
 * The short names are those of the pinned release.
 */
const EXPORTS = {
  memory: 'G',
  table: 'qa',
  construct: 'H',
  malloc: 'pa',
  stackSave: 'la',
  stackRestore: 'ma',
  setThrew: 'oa',
  newState: '$',
  openLibs: 'ga',
  loadString: '_',
  getGlobal: 'S',
  getTop: 'I',
  pushString: 'R',
  toText: 'Q',
  pcall: 'Y',
  setTop: 'J',
} as const;

type CFunction = (...args: number[]) => number;
type Exports = Record<Exclude<keyof typeof EXPORTS, 'memory' | 'table'>, CFunction> & {
  memory: KernelMemory;
  table: { get: (index: number) => CFunction; set: (index: number, replacement: CFunction) => void };
};

/** What we use of the global, for which Node's types have nothing. */
declare const WebAssembly: {
  Module: (new (bytes: Uint8Array) => object) & { imports: (module: object) => { name: string }[] };
  Instance: new (module: object, imports: object) => { exports: Record<string, unknown> };
};

/** Places in the pinned release's table of C functions. Ours take those of its allocator, `os.tmpname` and `os.execute`. */
const SLOTS = { reallocate: 20, copy: 107, send: 100 };

type Heap = Record<keyof typeof SLOTS | 'takeCopiedBytes', CFunction>;

const PAGE_BYTES = 65_536;
const C_STACK_BYTES = 5 * 1024 * 1024;
const MOST_ARGUMENTS = 16;
const MOST_BYTES_A_CHARACTER = 3;
const LONGEST_NAME = 48;
/** Unwinds to the nearest `pcall`. Lua cannot catch any other exception. */
const LONG_JUMP = new Error('longjmp');

const compiled = lazy(() => new WebAssembly.Module(fs.readFileSync(INTERPRETER_FILE)));

/** What goes into Lua as it is. Text has no NUL, and a whole number is an integer. */
export type Scalar = undefined | null | boolean | number | string;

export interface InterpreterOptions {
  /** Gives the results of `os.execute(...request)`. `size` is the number of values in the request, at any depth. */
  onRequest: (request: LuaValue[], size: number) => readonly Scalar[];
  memoryLimit: number;
  /** Decides the order of `pairs`, which in the game differs between computers. */
  hashSeed: number;
}

/** All of an interpreter's state. */
export interface MemoryImage {
  statics: MemoryCopy;
  heap: MemoryCopy;
  scratch: Scratch;
  stackPointer: number;
  notes: Interpreter['notes'];
}

interface Scratch {
  address: number;
  size: number;
}

export class Interpreter {
  memoryLimit: number;
  /** What the host knows of Lua's state, and so is saved and restored with it. A note is replaced, never changed. */
  notes = new Map<number, unknown>();
  private readonly c: Exports;
  private readonly state: number;
  /** The C stack grows down from here, and the heap up. */
  private readonly heapStart: number;
  /** Where the allocator notes the end of the heap. */
  private readonly heapEndAddress: number;
  private readonly heap: Heap;
  private readonly reader = new ValueReader((address) => this.textOfNumber(address));
  private bytes!: Buffer;
  private view!: DataView;
  /** The image that was last saved or restored. */
  private latest?: MemoryImage;
  private scratch: Scratch = { address: 0, size: 0 };

  constructor(private readonly options: InterpreterOptions) {
    this.memoryLimit = options.memoryLimit;
    const { exports } = new WebAssembly.Instance(compiled(), { a: this.imports() });
    this.c = Object.fromEntries(Object.entries(EXPORTS).map(([name, short]) => [name, exports[short]])) as Exports;
    this.lookAtMemory();
    this.heapStart = this.c.stackSave();
    this.heapEndAddress = new Uint32Array(this.c.memory.buffer).indexOf(this.heapStart) * 4;
    this.c.construct();
    this.heap = this.replaceFunctions();
    // Tables that are keys are ordered by their addresses.
    this.c.malloc(16 + (options.hashSeed % 997) * 16);
    this.state = this.c.newState();
    this.c.openLibs(this.state);
  }

  run(source: string): void {
    this.finishCall(this.c.loadString(this.state, this.write(source)) || this.c.pcall(this.state, 0, 1, 0, 0, 0));
  }

  /** Calls a global function. `onRequest` may call this in turn. */
  call(name: string, args: readonly Scalar[]): LuaValue {
    if (args.length > MOST_ARGUMENTS) throw new Error(`${name} is given more arguments than Lua's stack has room for.`);
    this.c.getGlobal(this.state, this.write(name));
    for (const argument of args) this.push(this.state, argument);
    return this.finishCall(this.c.pcall(this.state, args.length, 1, 0, 0, 0));
  }

  /** Until the next `restore`. A run may have been cut off anywhere, perhaps halfway through growing a table. */
  stopCollecting(): void {
    this.bytes[this.view.getUint32(this.state + LAYOUT.state.global, true) + LAYOUT.global.isCollecting] = 0;
  }

  /** The bytes that Lua has had copied since the last call. */
  takeCopiedBytes(): number {
    return this.heap.takeCopiedBytes();
  }

  /** Between calls, or within `onRequest`. An image of the second kind can be restored only until that returns. */
  save(): MemoryImage {
    const { bytes, heapStart, latest } = this;
    this.latest = {
      statics: copyMemory(bytes.subarray(0, heapStart - C_STACK_BYTES), latest?.statics),
      heap: copyMemory(bytes.subarray(heapStart, bytes.readUInt32LE(this.heapEndAddress)), latest?.heap),
      scratch: this.scratch,
      stackPointer: this.c.stackSave(),
      notes: new Map(this.notes),
    };
    return this.latest;
  }

  /** Also the only cure after an exception has passed through Lua. */
  restore(image: MemoryImage): void {
    putBack(image.statics, this.bytes, 0);
    putBack(image.heap, this.bytes, this.heapStart);
    [this.latest, this.scratch, this.notes] = [image, image.scratch, new Map(image.notes)];
    this.c.stackRestore(image.stackPointer);
  }

  private replaceFunctions(): Heap {
    const { memory, table, malloc, pushString } = this.c;
    const [reallocateLarge, answer] = [table.get(SLOTS.reallocate), (state: number) => this.answer(state)];
    const imports = { env: { memory }, 'lua-heap': { malloc, pushString, reallocateLarge, answer } };
    const heap = startKernel('lua-heap', imports) as Heap;
    for (const [name, slot] of Object.entries(SLOTS)) table.set(slot, heap[name as keyof typeof SLOTS]);
    return heap;
  }

  private topOf(state: number): number {
    return this.view.getUint32(state + LAYOUT.state.top, true);
  }

  /** Gives the address of the new value. */
  private pushTag(state: number, tag: number): number {
    const top = this.topOf(state);
    this.view.setUint32(top + LAYOUT.value.tag, tag, true);
    this.view.setUint32(state + LAYOUT.state.top, top + LAYOUT.value.size, true);
    return top;
  }

  private push(state: number, value: Scalar): void {
    const { view } = this;
    if (typeof value === 'string') this.c.pushString(state, this.write(value));
    else if (typeof value === 'boolean') view.setUint32(this.pushTag(state, TAGS.boolean), Number(value), true);
    else if (typeof value !== 'number') this.pushTag(state, TAGS.nil);
    else if (!Number.isInteger(value)) view.setFloat64(this.pushTag(state, TAGS.float), value, true);
    else view.setBigInt64(this.pushTag(state, TAGS.integer), BigInt(value), true);
  }

  private textOfNumber(address: number): string {
    const top = this.pushTag(this.state, TAGS.nil);
    this.bytes.copyWithin(top, address, address + LAYOUT.value.size);
    const start = this.c.toText(this.state, -1, 0);
    this.c.setTop(this.state, -2);
    return this.bytes.toString('latin1', start, this.bytes.indexOf(0, start));
  }

  /** `state` is the coroutine that asks. Gives the number of results. */
  private answer(state: number): number {
    const request = [];
    this.reader.size = 0;
    // Reading may move the stack.
    for (let depth = this.c.getTop(state); depth > 0; depth--)
      request.push(this.reader.read(this.topOf(state) - depth * LAYOUT.value.size));
    const results = this.options.onRequest(request, this.reader.size);
    for (const result of results) this.push(state, result);
    return results.length;
  }

  private finishCall(status: number): LuaValue {
    this.reader.size = 0;
    const result = this.reader.read(this.topOf(this.state) - LAYOUT.value.size);
    this.c.setTop(this.state, -2);
    if (status !== 0) throw new Error(`The sandbox's own Lua failed: ${text(result)}`);
    return result;
  }

  private write(content: string): number {
    const { length } = content;
    const room = (length < LONGEST_NAME ? length * MOST_BYTES_A_CHARACTER : Buffer.byteLength(content)) + 1;
    if (room > this.scratch.size) this.scratch = { address: this.c.malloc(room * 2), size: room * 2 };
    const { bytes } = this;
    const { address } = this.scratch;
    // For a name, a loop is faster than a call of Node's.
    let written = 0;
    for (; length < LONGEST_NAME && content.charCodeAt(written) < 128; written++)
      bytes[address + written] = content.charCodeAt(written);
    bytes[address + (written === length ? length : bytes.write(content, address))] = 0;
    return address;
  }

  private lookAtMemory(): void {
    this.bytes = Buffer.from(this.c.memory.buffer);
    this.view = new DataView(this.c.memory.buffer);
    this.reader.lookAt(this.bytes, this.view);
  }

  private growTo(size: number): number {
    if (size > this.memoryLimit) throw new OutOfMemory();
    const roomy = Math.min(size * 1.25, this.memoryLimit);
    this.c.memory.grow(Math.ceil((roomy - this.bytes.length) / PAGE_BYTES));
    this.lookAtMemory();
    return 1;
  }

  private imports(): Record<string, (first: number, second: number, third: number) => unknown> {
    let secondResult = 0;
    const given: ReturnType<Interpreter['imports']> = {
      /* setjmp */ l: (index, first, second) => {
        const stack = this.c.stackSave();
        try {
          this.c.table.get(index)(first, second);
        } catch (error) {
          if (error !== LONG_JUMP) throw error;
          this.c.stackRestore(stack);
          this.c.setThrew(1, 0);
        }
      },
      /* longjmp */ f: (target, value) => {
        this.c.setThrew(target, value || 1);
        throw LONG_JUMP;
      },
      /* setTempRet0 */ c: (value) => (secondResult = value),
      /* getTempRet0 */ e: () => secondResult,
      /* memcpy */ F: (to, from, length) => void this.bytes.copyWithin(to, from, from + length),
      /* resize_heap */ m: (size) => this.growTo(size >>> 0),
      /* time */ a: () => this.options.hashSeed,
      /* clock */ h: () => 0,
      /* environ_sizes_get */ B: (count, size) => [count, size].forEach((at) => this.bytes.writeUInt32LE(0, at)),
      /* environ_get */ A: () => 0,
    };
    const refused = (): never => {
      throw new Error('Lua reached for something outside the sandbox.');
    };
    return Object.fromEntries(WebAssembly.Module.imports(compiled()).map(({ name }) => [name, given[name] ?? refused]));
  }
}
