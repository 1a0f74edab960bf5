import { groupBy } from '../../pure/collections.ts';
import { CLEAR, rgba } from '../../pure/colour.ts';
import { asBuffer, startsWith } from '../byte-reader.ts';
import { decompress } from '../deflate.ts';
import { FormatError } from '../format-error.ts';
import { checkImageSize } from '../limits.ts';
import { type Picture, blankPicture, bytesOf } from './picture.ts';
import { pngChunks } from './png-chunks.ts';
import { unfilterRow } from './row-filters.ts';

const [RGB, INDEXED, RGBA] = [2, 3, 6];
const CHANNELS: Record<number, number | undefined> = { [RGB]: 3, [INDEXED]: 1, [RGBA]: 4 };

/**
 * Reads the PNGs that pixel art tools write, in less time than sharp takes to load.
 * Undefined for any other, or a damaged one: sharp reads those, or says what is wrong.
 */
export function decodePlainPng(bytes: Uint8Array): Picture | undefined {
  const chunks = startsWith(bytes, '\x89PNG') ? groupBy(pngChunks(asBuffer(bytes)), ({ type }) => type) : undefined;
  const [header, colours, alphas] = ['IHDR', 'PLTE', 'tRNS'].map((type) => chunks?.get(type)?.[0].data);
  if (header?.length !== 13 || !chunks?.has('IEND')) return undefined;
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  const [depth = 0, type = 0, , , interlaced] = header.subarray(8);
  const channels = CHANNELS[type];
  const isPlain = type === INDEXED ? [1, 2, 4, 8].includes(depth) && colours : depth === 8 && !alphas;
  if (!channels || !isPlain || interlaced || width * height === 0) return undefined;
  checkImageSize(width, height);

  const picture = blankPicture({ x: 0, y: 0, width, height });
  const { pixels } = picture;
  const palette = Uint32Array.from(
    { length: Math.floor((colours?.length ?? 0) / 3) },
    (_, i) => (colours?.readUIntLE(i * 3, 3) ?? 0) | ((alphas?.[i] ?? 255) << 24),
  );
  const stride = Math.ceil((width * channels * depth) / 8);
  try {
    const rows = decompress(Buffer.concat(chunks.get('IDAT')?.map(({ data }) => data) ?? []), (stride + 1) * height);
    let above = new Uint8Array(stride) as Uint8Array;
    for (let y = 0, to = 0; y < height; y++, to += width) {
      const row = new Uint8Array(rows.buffer, rows.byteOffset + y * (stride + 1) + 1, stride);
      unfilterRow(rows[y * (stride + 1)] ?? 0, row, above, channels);
      above = row;
      if (type === RGBA) bytesOf(pixels).set(row, to * 4);
      else if (type === RGB)
        for (let x = 0; x < width; x++)
          pixels[to + x] = rgba(row[x * 3] ?? 0, row[x * 3 + 1] ?? 0, row[x * 3 + 2] ?? 0);
      else
        for (let x = 0, bit = 0; x < width; x++, bit += depth)
          pixels[to + x] = palette[((row[bit >> 3] ?? 0) >> (8 - depth - (bit & 7))) & ((1 << depth) - 1)] ?? CLEAR;
    }
    return picture;
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}
