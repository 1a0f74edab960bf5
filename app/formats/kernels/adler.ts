const MODULUS: u32 = 65521;
/** The sums stay within 32 bits for this many bytes. */
const STRETCH: usize = 4096;

function sumOfLanes(lanes: v128): u32 {
  return (
    i32x4.extract_lane(lanes, 0) +
    i32x4.extract_lane(lanes, 1) +
    i32x4.extract_lane(lanes, 2) +
    i32x4.extract_lane(lanes, 3)
  );
}

/** The checksum of a zlib stream, sixteen bytes at a time. It starts from 1. */
export function adlerAfter(checksum: u32, start: usize, end: usize): u32 {
  let a = checksum & 0xffff;
  let b = checksum >>> 16;
  let at = start;
  while (at + 16 <= end) {
    const count = min(STRETCH, (end - at) & ~15);
    let sums = i32x4.splat(0);
    let earlierSums = sums;
    let weighted = sums;
    for (const stop = at + count; at < stop; at += 16) {
      const bytes = v128.load(at);
      earlierSums = i32x4.add(earlierSums, sums);
      if (!v128.any_true(bytes)) continue;
      const low = i16x8.extend_low_i8x16_u(bytes);
      const high = i16x8.extend_high_i8x16_u(bytes);
      sums = i32x4.add(sums, i32x4.extadd_pairwise_i16x8_u(i16x8.add(low, high)));
      weighted = i32x4.add(weighted, i32x4.dot_i16x8_s(low, i16x8(16, 15, 14, 13, 12, 11, 10, 9)));
      weighted = i32x4.add(weighted, i32x4.dot_i16x8_s(high, i16x8(8, 7, 6, 5, 4, 3, 2, 1)));
    }
    b = (b + a * (count as u32) + 16 * sumOfLanes(earlierSums) + sumOfLanes(weighted)) % MODULUS;
    a = (a + sumOfLanes(sums)) % MODULUS;
  }
  for (; at < end; at++) {
    a += load<u8>(at);
    b += a;
  }
  return ((b % MODULUS) << 16) | (a % MODULUS);
}
