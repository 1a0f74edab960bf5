import fs from 'node:fs';
import { type KernelMemory, startKernel } from '../../support/kernels.ts';
import { lazy } from '../../support/memo.ts';
import { INTERPRETER_FILE } from './files.ts';

/**
 * Lua 5.3.6 as `lua-wasm-bindings` compiles it, without that package's JavaScript, which would hand it a shell.
 * WebAssembly can do only what it imports, and this file gives it memory and one function that reaches the host. The short names are those of
 * the pinned release.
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
  setField: 'W',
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

/** Places in the pinned release's table of C functions. The second is that of `os.tmpname`, which nothing here needs. */
const SLOTS = { allocator: 20, copy: 107 };

const PAGE_BYTES = 65_536;
const C_STACK_BYTES = 5 * 1024 * 1024;
const LUA_REGISTRY = -1_001_000;
/** Unwinds to the nearest `pcall`. Lua cannot catch any other exception. */
const LONG_JUMP = new Error('longjmp');

const compiled = lazy(() => new WebAssembly.Module(fs.readFileSync(INTERPRETER_FILE)));

export class OutOfMemory extends Error {}

export interface InterpreterOptions {
  /** Answers `os.execute(request)`. Lua finds the answer as `reply` in its registry. */
  onRequest: (request: string) => string;
  memoryLimit: number;
  /** Decides the order of `pairs`, which in the game differs between computers. */
  hashSeed: number;
}

/** All of an interpreter's state. */
export interface MemoryImage {
  statics: Uint8Array;
  heap: Uint8Array;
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
  private bytes: Buffer;
  private scratch: Scratch = { address: 0, size: 0 };

  constructor(private readonly options: InterpreterOptions) {
    this.memoryLimit = options.memoryLimit;
    const { exports } = new WebAssembly.Instance(compiled(), { a: this.imports() });
    this.c = Object.fromEntries(Object.entries(EXPORTS).map(([name, short]) => [name, exports[short]])) as Exports;
    this.bytes = Buffer.from(this.c.memory.buffer);
    this.heapStart = this.c.stackSave();
    this.heapEndAddress = new Uint32Array(this.c.memory.buffer).indexOf(this.heapStart) * 4;
    this.c.construct();
    this.replaceFunctions();
    // Tables that are keys are ordered by their addresses.
    this.c.malloc(16 + (options.hashSeed % 997) * 16);
    this.state = this.c.newState();
    this.c.openLibs(this.state);
  }

  run(source: string): void {
    this.finishCall(this.c.loadString(this.state, this.write(source)) || this.c.pcall(this.state, 0, 1, 0, 0, 0));
  }

  /** Calls a global function from text to text. `onRequest` may call this in turn. */
  call(name: string, argument: string): string {
    this.c.getGlobal(this.state, this.write(name));
    this.c.pushString(this.state, this.write(argument));
    return this.finishCall(this.c.pcall(this.state, 1, 1, 0, 0, 0));
  }

  /** Between calls, or within `onRequest`. An image of the second kind can be restored only until that returns. */
  save(): MemoryImage {
    const copy = (start: number, end: number): Uint8Array => new Uint8Array(this.c.memory.buffer.slice(start, end));
    return {
      statics: copy(0, this.heapStart - C_STACK_BYTES),
      heap: copy(this.heapStart, this.bytes.readUInt32LE(this.heapEndAddress)),
      scratch: this.scratch,
      stackPointer: this.c.stackSave(),
      notes: new Map(this.notes),
    };
  }

  /** Also the only cure after an exception has passed through Lua. */
  restore({ statics, heap, scratch, stackPointer, notes }: MemoryImage): void {
    this.bytes.set(statics);
    this.bytes.set(heap, this.heapStart);
    this.scratch = scratch;
    this.notes = new Map(notes);
    this.c.stackRestore(stackPointer);
  }

  private replaceFunctions(): void {
    const { memory, table, malloc, pushString } = this.c;
    const imports = {
      env: { memory },
      'lua-heap': { malloc, pushString, reallocateLarge: table.get(SLOTS.allocator) },
    };
    const { reallocate, copy } = startKernel('lua-heap', imports) as Record<'reallocate' | 'copy', CFunction>;
    table.set(SLOTS.allocator, reallocate);
    table.set(SLOTS.copy, copy);
  }

  private finishCall(status: number): string {
    const result = this.read(this.c.toText(this.state, -1, 0));
    this.c.setTop(this.state, -2);
    if (status !== 0) throw new Error(`The sandbox's own Lua failed: ${result}`);
    return result;
  }

  private read(address: number): string {
    return address === 0 ? '' : this.bytes.toString('utf8', address, this.bytes.indexOf(0, address));
  }

  private write(text: string): number {
    const size = Buffer.byteLength(text) + 1;
    if (size > this.scratch.size) this.scratch = { address: this.c.malloc(size * 2), size: size * 2 };
    const { address } = this.scratch;
    this.bytes[address + this.bytes.write(text, address)] = 0;
    return address;
  }

  private growTo(size: number): number {
    if (size > this.memoryLimit) throw new OutOfMemory();
    const roomy = Math.min(size * 1.25, this.memoryLimit);
    this.c.memory.grow(Math.ceil((roomy - this.bytes.length) / PAGE_BYTES));
    this.bytes = Buffer.from(this.c.memory.buffer);
    return 1;
  }

  private imports(): Record<string, (first: number, second: number, third: number) => unknown> {
    let secondResult = 0;
    const given: ReturnType<Interpreter['imports']> = {
      /* system */ t: (command) => {
        const reply = this.options.onRequest(this.read(command));
        // A tick may come between another request and the reading of its reply.
        if (reply === '') return 0;
        this.c.pushString(this.state, this.write(reply));
        this.c.setField(this.state, LUA_REGISTRY, this.write('reply'));
        return 0;
      },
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
