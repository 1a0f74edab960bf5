import { CLEAR, rgba } from '../../pure/colour.ts';
import { ByteReader, startsWith } from '../byte-reader.ts';
import { FormatError, damaged } from '../format-error.ts';
import { checkImageSize } from '../limits.ts';
import { areaOf, rectOf } from './geometry.ts';
import { type Picture, blankPicture, lookUp } from './picture.ts';

const [EXTENSION, IMAGE, GRAPHIC_CONTROL] = [0x21, 0x2c, 0xf9];
const [HAS_PALETTE, INTERLACED] = [0x80, 0x40];
const MOST_CODES = 4096;

function readPalette(input: ByteReader, flags: number): number[] | undefined {
  return flags & HAS_PALETTE ? input.list(() => rgba(input.u8(), input.u8(), input.u8()), 2 << (flags & 7)) : undefined;
}

function readBlocks(input: ByteReader): Buffer {
  const blocks = [];
  for (let size = input.u8(); size > 0; size = input.u8()) blocks.push(input.bytes(size));
  return Buffer.concat(blocks);
}

/** LZW. Each code stands for a stretch of the output so far. */
function expand(data: Uint8Array, rootBits: number, count: number): Uint8Array {
  const out = new Uint8Array(count);
  const [starts, lengths] = [new Int32Array(MOST_CODES), new Int32Array(MOST_CODES)];
  const clear = 1 << rootBits;
  for (let bit = 0, written = 0, next = clear + 2; written < count;) {
    const bits = Math.min(32 - Math.clz32(next - 1), 12);
    const code =
      (((data[bit >> 3] ?? 0) | ((data[(bit >> 3) + 1] ?? 0) << 8) | ((data[(bit >> 3) + 2] ?? 0) << 16)) >>
        (bit & 7)) &
      ((1 << bits) - 1);
    if ((bit += bits) > data.length * 8 || code === clear + 1 || code >= next)
      throw damaged('its pixels cannot be read');
    if (code === clear) {
      next = clear + 2;
      continue;
    }
    const [start, length] = [written, code < clear ? 1 : (lengths[code] ?? 0)];
    if (code < clear) out[written++] = code;
    else for (let from = starts[code] ?? 0; written < start + length;) out[written++] = out[from++] ?? 0;
    if (next === MOST_CODES) continue;
    starts[next] = start;
    lengths[next++] = length + 1;
  }
  return out;
}

/** The first frame of a GIF, if it fills the canvas. As with `decodePlainPng`, sharp gets any other. */
export function decodePlainGif(bytes: Uint8Array): Picture | undefined {
  if (!startsWith(bytes, 'GIF8') || bytes.at(-1) !== 0x3b) return undefined;
  try {
    const input = new ByteReader(bytes.subarray(6));
    const size = { width: input.u16(), height: input.u16() };
    checkImageSize(size.width, size.height);
    const shared = readPalette(input, input.bytes(3)[0] ?? 0);
    let [block, clearIndex] = [input.u8(), -1];
    for (; block === EXTENSION; block = input.u8()) {
      const [label, [flags = 0, , , index = -1]] = [input.u8(), readBlocks(input)];
      if (label === GRAPHIC_CONTROL && flags & 1) clearIndex = index;
    }
    const fillsCanvas = input.u32() === 0 && input.u16() === size.width && input.u16() === size.height;
    const flags = input.u8();
    const palette = readPalette(input, flags) ?? shared;
    const rootBits = input.u8();
    if (
      block !== IMAGE ||
      !fillsCanvas ||
      flags & INTERLACED ||
      !palette ||
      rootBits < 2 ||
      rootBits > 8 ||
      areaOf(size) === 0
    )
      return undefined;
    const picture = blankPicture(rectOf(size));
    lookUp(
      expand(readBlocks(input), rootBits, areaOf(size)),
      palette.map((colour, index) => (index === clearIndex ? CLEAR : colour)),
      picture,
    );
    return picture;
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}
