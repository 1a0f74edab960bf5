import { ByteReader, asBuffer } from '../byte-reader.ts';
import { ByteWriter } from '../byte-writer.ts';
import { FormatError } from '../format-error.ts';
import { checkImageSize } from '../limits.ts';
import { type Picture, pictureFromBytes } from './picture.ts';

const FILE_HEADER_SIZE = 14;
const HEADER_SIZES = { os2: 12, windows: 40, os2Version2: [16, 64] };

/** sharp does not read BMP. */
export async function bmpDecoder(): Promise<(bytes: Uint8Array) => Picture> {
  const { decode } = await import('bmp-ts');
  return (stored) => {
    const bytes = withWindowsHeader(stored);
    const header = new ByteReader(bytes);
    header.skip(FILE_HEADER_SIZE + 4);
    checkImageSize(header.i32(), Math.abs(header.i32()));
    const { width, height, data } = decode(asBuffer(bytes), { toRGBA: true });
    const picture = pictureFromBytes({ width, height }, data);
    // A BMP without alpha, or with all of it zero, is opaque.
    const isOpaque = picture.pixels.every((colour) => colour >>> 24 === 0);
    return isOpaque ? { ...picture, pixels: picture.pixels.map((colour) => colour | 0xff000000) } : picture;
  };
}

/** OS/2's header has shorter fields, and its palette three bytes a colour. The pixels are alike. */
function withWindowsHeader(bytes: Uint8Array): Uint8Array {
  const input = new ByteReader(bytes);
  input.skip(FILE_HEADER_SIZE - 4);
  const [pixelsAt, headerSize] = [input.u32(), input.u32()];
  if (HEADER_SIZES.os2Version2.includes(headerSize))
    throw new FormatError('This BMP has an OS/2 2.0 header, which the game cannot read.', 'Export it as a PNG.');
  if (headerSize !== HEADER_SIZES.os2) return bytes;

  const [width, height, planes, depth] = [input.u16(), input.u16(), input.u16(), input.u16()];
  const room = Math.max(Math.floor((pixelsAt - input.offset) / 3), 0);
  const count = depth <= 8 ? Math.min(room, 2 ** depth) : 0;
  const out = new ByteWriter().text('BM').zeros(8);
  out.u32(FILE_HEADER_SIZE + HEADER_SIZES.windows + 4 * count);
  out.u32(HEADER_SIZES.windows).u32(width).u32(height).u16(planes).u16(depth).zeros(16).u32(count).zeros(4);
  for (const colour of input.list(() => input.bytes(3), count)) out.bytes(colour).u8(0);
  return out.bytes(bytes.subarray(pixelsAt)).finish();
}
