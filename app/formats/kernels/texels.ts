// Turns pixels into texels, a band at a time.
import { clearInts, intAt, setInt } from './arrays';

/** The host's palette. Below zero for a colour that it lacks. `index` counts within the band. */
declare function columnOf(colour: i32, index: i32): i32;

export const BAND_PIXELS = 16384;
export const PIXELS = memory.data(4 * BAND_PIXELS, 16);
export const COLUMNS = memory.data(BAND_PIXELS, 16);

// Pixel art has few colours, so nearly every lookup ends in these. A column is kept plus one, so that zero is none.
const RECENT_BITS = 11;
const RECENT_COLOURS = memory.data(4 << RECENT_BITS);
const RECENT_COLUMNS = memory.data(4 << RECENT_BITS);

export function forgetColumns(): void {
  clearInts(RECENT_COLUMNS, 1 << RECENT_BITS);
}

function lookUp(colour: i32, index: i32): i32 {
  const slot = ((colour as u32) * 0x9e3779b1) >>> (32 - RECENT_BITS);
  if (intAt(RECENT_COLOURS, slot) !== colour || intAt(RECENT_COLUMNS, slot) === 0) {
    setInt(RECENT_COLUMNS, slot, columnOf(colour, index) + 1);
    setInt(RECENT_COLOURS, slot, colour);
  }
  return max(intAt(RECENT_COLUMNS, slot) - 1, 0);
}

export function findColumns(count: i32): void {
  for (let index = 0; index < count;) {
    const colour = intAt(PIXELS, index);
    const column = lookUp(colour, index);
    store<u8>(COLUMNS + index++, column);
    const run = i32x4.splat(colour);
    for (; index + 4 <= count && !v128.any_true(v128.xor(v128.load(PIXELS + 4 * index), run)); index += 4)
      store<u32>(COLUMNS + index, (column & 0xff) * 0x01010101);
  }
}

/** With the engine's rounding, which leaves an opaque pixel as it is. */
export function premultiply(count: i32): void {
  for (let at = PIXELS; at < PIXELS + 4 * count; at += 16) {
    const pixels = v128.load(at);
    const alphas = i32x4.shr_u(pixels, 24);
    const scales = i16x8.add(v128.or(alphas, i32x4.shl(alphas, 16)), i16x8.splat(1));
    const redAndBlue = i16x8.shr_u(i16x8.mul(v128.and(pixels, i16x8.splat(0xff)), scales), 8);
    const green = v128.and(i16x8.mul(i16x8.shr_u(pixels, 8), scales), i32x4.splat(0xff00));
    v128.store(at, v128.or(v128.or(redAndBlue, green), i32x4.shl(alphas, 24)));
  }
}
