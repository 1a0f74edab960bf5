// C functions for Lua, which work in the interpreter's own memory: an allocator, a copier of tables, and the way to the host.
// The game's scripts make and drop tables for every unit several times an order, and that is most of their time.

declare function malloc(size: usize): usize;
/** Lua's usual allocator. */
declare function reallocateLarge(unused: usize, block: usize, oldSize: usize, newSize: usize): usize;
/** `lua_pushstring`. It also gives the garbage collector its turn. */
declare function pushString(state: usize, text: usize): usize;
declare function answer(state: usize): i32;

const GRAIN: usize = 16;
/** The fields of a unit take this much. */
const LARGEST_SMALL: usize = 1024;
const CHUNK: usize = 32 * 1024;
const BYTES_AS_SLOW_AS_A_CALL: usize = 96;

// Our variables lie below the C program's, where a memory image has them too.
const CHUNK_NEXT: usize = 256;
const CHUNK_END: usize = 260;
const COPIED: usize = 264;
/** For each size, the first free block, which holds the address of the next. */
const FREE_LISTS: usize = 268;

function grainsOf(size: usize): usize {
  return (size + GRAIN - 1) / GRAIN;
}

function takeFromChunk(size: usize): usize {
  let block = load<usize>(CHUNK_NEXT);
  if (block + size > load<usize>(CHUNK_END)) {
    block = malloc(CHUNK);
    store<usize>(CHUNK_END, block + CHUNK);
  }
  store<usize>(CHUNK_NEXT, block + size);
  return block;
}

/** It never fails: the host ends the run when memory is out. */
function allocate(size: usize): usize {
  if (size > LARGEST_SMALL) return malloc(size);
  const list = FREE_LISTS + 4 * grainsOf(size);
  const block = load<usize>(list);
  if (block == 0) return takeFromChunk(grainsOf(size) * GRAIN);
  store<usize>(list, load<usize>(block));
  return block;
}

function release(block: usize, size: usize): void {
  if (size > LARGEST_SMALL) {
    reallocateLarge(0, block, size, 0);
    return;
  }
  const list = FREE_LISTS + 4 * grainsOf(size);
  store<usize>(block, load<usize>(list));
  store<usize>(list, block);
}

/** A small block has room for whole grains. */
function copyGrains(to: usize, from: usize, size: usize): void {
  for (let at: usize = 0; at < size; at += GRAIN) v128.store(to + at, v128.load(from + at));
}

/** A `lua_Alloc`. Lua tells the old size, so a block needs no header. */
export function reallocate(_unused: usize, block: usize, oldSize: usize, newSize: usize): usize {
  if (block == 0) return newSize == 0 ? 0 : allocate(newSize);
  if (oldSize > LARGEST_SMALL && newSize > LARGEST_SMALL) return reallocateLarge(0, block, oldSize, newSize);
  if (grainsOf(oldSize) == grainsOf(newSize)) return block;
  const moved: usize = newSize == 0 ? 0 : allocate(newSize);
  copyGrains(moved, block, min(oldSize, newSize));
  release(block, oldSize);
  return moved;
}

// Offsets and sizes in the structures of Lua 5.3, as compiled for 32 bits.
const STATE_TOP = 12;
const STATE_GLOBAL = 16;
const GLOBAL_DEBT = 12;
const GLOBAL_WHITE = 60;
const GLOBAL_OBJECTS = 64;
const TABLE_MARK = 5;
const TABLE_LOG_OF_NODES = 7;
const TABLE_ARRAY_LENGTH = 8;
const TABLE_ARRAY = 12;
const TABLE_NODES = 16;
const TABLE_LAST_FREE = 20;
const TABLE_SIZE: usize = 32;
const VALUE_TAG = 8;
const VALUE_SIZE: usize = 16;
const NODE_SIZE: usize = 32;
const TAG_OF_TABLES = 0x45;

function copyBlock(global: usize, block: usize, size: usize): usize {
  const copy = allocate(size);
  copyGrains(copy, block, size);
  store<usize>(COPIED, load<usize>(COPIED) + size);
  store<usize>(global, load<usize>(global, GLOBAL_DEBT) + size, GLOBAL_DEBT);
  return copy;
}

/** Of an array's values, or of nodes, which each start with one. */
function copyValues(global: usize, values: usize, size: usize, stride: usize): usize {
  const copy = copyBlock(global, values, size);
  for (let value = copy; value < copy + size; value += stride)
    if (load<i32>(value, VALUE_TAG) == TAG_OF_TABLES) store<usize>(value, copyTable(global, load<usize>(value)));
  return copy;
}

function copyTable(global: usize, table: usize): usize {
  const copy = copyBlock(global, table, TABLE_SIZE);
  const length = load<usize>(table, TABLE_ARRAY_LENGTH);
  if (length > 0) {
    const array = copyValues(global, load<usize>(table, TABLE_ARRAY), length * VALUE_SIZE, VALUE_SIZE);
    store<usize>(copy, array, TABLE_ARRAY);
  }
  // Tables without nodes of their own share one. Nodes point to each other by distance, so they can move.
  const lastFree = load<usize>(table, TABLE_LAST_FREE);
  if (lastFree != 0) {
    const from = load<usize>(table, TABLE_NODES);
    const nodes = copyValues(global, from, NODE_SIZE << load<u8>(table, TABLE_LOG_OF_NODES), NODE_SIZE);
    store<usize>(copy, nodes, TABLE_NODES);
    store<usize>(copy, nodes + lastFree - from, TABLE_LAST_FREE);
  }
  store<u8>(copy, load<u8>(global, GLOBAL_WHITE), TABLE_MARK);
  store<usize>(copy, load<usize>(global, GLOBAL_OBJECTS));
  store<usize>(global, copy, GLOBAL_OBJECTS);
  return copy;
}

/** A `lua_CFunction` of one value. It gives a table's deep copy, in the same order for `pairs`. No table may hold itself. */
export function copy(state: usize): i32 {
  store<usize>(COPIED, load<usize>(COPIED) + BYTES_AS_SLOW_AS_A_CALL);
  pushString(state, 0);
  const top = load<usize>(state, STATE_TOP) - VALUE_SIZE;
  store<usize>(state, top, STATE_TOP);
  const value = top - VALUE_SIZE;
  if (load<i32>(value, VALUE_TAG) == TAG_OF_TABLES)
    store<usize>(value, copyTable(load<usize>(state, STATE_GLOBAL), load<usize>(value)));
  return 1;
}

/** Since the last call. Copying counts no instructions, so the host counts these. */
export function takeCopiedBytes(): usize {
  const copied = load<usize>(COPIED);
  store<usize>(COPIED, 0);
  return copied;
}

/** A `lua_CFunction`. Only one of WebAssembly can take a place among Lua's. */
export function send(state: usize): i32 {
  return answer(state);
}
