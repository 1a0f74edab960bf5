// What deflate's writer and reader agree on.

export const END_OF_BLOCK = 256;
export const LITERAL_SYMBOLS = 286;
export const DISTANCE_SYMBOLS = 30;
export const HEADER_SYMBOLS = 19;
export const LONGEST_CODE = 15;
export const LONGEST_MATCH = 258;
/** In which a block's header gives the lengths of its own codes. */
export const HEADER_ORDER = memory.data<i32>([16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15]);

/** Deflate writes a code from its top bit down. */
export function reversed(code: i32, length: i32): i32 {
  let bits = ((code & 0x5555) << 1) | ((code >> 1) & 0x5555);
  bits = ((bits & 0x3333) << 2) | ((bits >> 2) & 0x3333);
  bits = ((bits & 0x0f0f) << 4) | ((bits >> 4) & 0x0f0f);
  return (((bits & 0xff) << 8) | (bits >> 8)) >> (16 - length);
}
