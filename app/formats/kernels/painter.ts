// Loops over the pixels of Aseprite frames. The host lays out the memory from `freeMemory()` on.
export { inflate } from './inflater';

/** The host's blend mode, at the cel's opacity. */
declare function blend(source: i32, below: i32): i32;

/** The edges of what `trim` kept. */
const KEPT = memory.data(16, 16);

export function freeMemory(): usize {
  return (__heap_base + 15) & ~15;
}

function alphasOf(pixels: v128): v128 {
  return i32x4.shr_u(pixels, 24);
}

/** Strides are in pixels. Neighbours are mostly alike, so the host is asked only when either colour changes. */
export function blendOnto(
  target: usize,
  targetStride: i32,
  source: usize,
  sourceStride: i32,
  width: i32,
  height: i32,
  copiesOpaque: bool,
  blendsClear: bool,
): void {
  let lastColour = 0;
  let lastBelow = 0;
  let blended = 0;
  for (let row = 0; row < height; row++, target += 4 * targetStride, source += 4 * sourceStride) {
    for (let at = 0; at < 4 * width;) {
      if (!blendsClear && at + 16 <= 4 * width) {
        const four = v128.load(source + at);
        const isOpaque = i32x4.eq(alphasOf(four), i32x4.splat(copiesOpaque ? 255 : -1));
        if (i32x4.all_true(v128.or(isOpaque, i32x4.eq(alphasOf(four), i32x4.splat(0))))) {
          if (v128.any_true(isOpaque)) v128.store(target + at, v128.bitselect(four, v128.load(target + at), isOpaque));
          at += 16;
          continue;
        }
      }
      const colour = load<i32>(source + at);
      const below = load<i32>(target + at);
      if (colour >>> 24 === 255 && copiesOpaque) {
        store<i32>(target + at, colour);
      } else if (colour >>> 24 !== 0 || (blendsClear && below >>> 24 !== 0 && below >>> 24 !== 255)) {
        if (colour !== lastColour || below !== lastBelow) blended = blend(colour, below);
        lastColour = colour;
        lastBelow = below;
        store<i32>(target + at, blended);
      }
      at += 4;
    }
  }
}

function firstVisible(row: usize, width: i32): i32 {
  let x = 0;
  while (x + 4 <= width && !v128.any_true(alphasOf(v128.load(row + 4 * x)))) x += 4;
  while (x < width && load<u8>(row + 4 * x, 3) === 0) x++;
  return x;
}

/** Moves the box around the visible pixels to the start of the canvas. Gives where its x, y, width and height are. */
export function trim(canvas: usize, width: i32, height: i32): usize {
  let left = width;
  let right = 0;
  let top = height;
  let bottom = 0;
  for (let y = 0; y < height; y++) {
    const row = canvas + 4 * y * width;
    const first = firstVisible(row, width);
    if (first === width) continue;
    let end = width;
    while (end > right && load<u8>(row + 4 * end - 1) === 0) end--;
    left = min(left, first);
    right = end;
    top = min(top, y);
    bottom = y + 1;
  }
  const kept = max(right - left, 0);
  for (let y = top; y < bottom; y++)
    memory.copy(canvas + 4 * (y - top) * kept, canvas + 4 * (y * width + left), 4 * kept);
  v128.store(KEPT, i32x4(left, top, kept, max(bottom - top, 0)));
  return KEPT;
}
