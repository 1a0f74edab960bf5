const MODULUS = 65_521;
/** The sums stay within 31 bits for this many bytes. */
const STRETCH = 2048;

/** The checksum of a zlib stream, four bytes at a time. It starts from 1. */
export function adlerAfter(checksum: number, words: DataView, start: number, end: number): number {
  let [a, b] = [checksum & 0xffff, checksum >>> 16];
  for (let at = start; at < end; a %= MODULUS, b %= MODULUS) {
    const stop = Math.min(at + STRETCH, end);
    for (; at + 4 <= stop; at += 4) {
      const word = words.getInt32(at, true);
      b = (b + 4 * a) | 0;
      if (word === 0) continue;
      b = (b + 4 * (word & 0xff) + 3 * ((word >> 8) & 0xff) + 2 * ((word >> 16) & 0xff) + (word >>> 24)) | 0;
      a = (a + (word & 0xff) + ((word >> 8) & 0xff) + ((word >> 16) & 0xff) + (word >>> 24)) | 0;
    }
    for (; at < stop; at++) b += a += words.getUint8(at);
  }
  return (b << 16) | a;
}
