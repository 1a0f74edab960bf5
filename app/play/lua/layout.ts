/** Offsets and sizes in the structures of Lua 5.3, as compiled for 32 bits. `formats/kernels/lua-heap.ts` has some more. */
export const LAYOUT = {
  state: { top: 12, global: 16 },
  global: { isCollecting: 63 },
  value: { tag: 8, size: 16 },
  string: { shortLength: 7, hash: 8, longLength: 12, characters: 16 },
  table: { logOfNodes: 7, arrayLength: 8, array: 12, nodes: 16 },
  /** A node starts with its value. */
  node: { key: 16, size: 32 },
} as const;

/** The lowest four bits are the type that a script sees. */
export const TAGS = {
  nil: 0,
  boolean: 1,
  float: 3,
  integer: 0x13,
  shortString: 0x44,
  longString: 0x54,
  table: 0x45,
  anyFunction: 6,
} as const;
