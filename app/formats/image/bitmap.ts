import { type Colour, rgba } from '../../pure/colour.ts';
import { loadSharp } from '../../support/native-sharp.ts';
import { asBuffer, startsWith } from '../byte-reader.ts';
import { FormatError, damaged } from '../format-error.ts';
import { LIMITS, checkImageSize } from '../limits.ts';
import { bmpDecoder } from './bmp.ts';
import type { Size } from './geometry.ts';
import { type Picture, pictureFromBytes } from './picture.ts';
import { decodePlainGif } from './plain-gif.ts';
import { decodePlainPng } from './plain-png.ts';

export type BitmapType = 'PNG' | 'GIF' | 'JPEG' | 'BMP';

const SIGNATURES: [BitmapType, string][] = [
  ['PNG', '\x89PNG'],
  ['GIF', 'GIF8'],
  ['JPEG', '\xff\xd8\xff'],
  ['BMP', 'BM'],
];

/** Like the game, goes by the content and not by the extension. */
export function bitmapType(bytes: Uint8Array): BitmapType | undefined {
  return SIGNATURES.find(([, signature]) => startsWith(bytes, signature))?.[0];
}

/** A JPEG, or a WebP that is not of the lossless kind. */
export function isLossy(bytes: Uint8Array): boolean {
  return bitmapType(bytes) === 'JPEG' || (startsWith(bytes, 'WEBP', 8) && asBuffer(bytes).includes('VP8 '));
}

/** From the header alone. Undefined if this is no PNG. */
export function pngSize(bytes: Uint8Array): Size | undefined {
  if (bitmapType(bytes) !== 'PNG' || bytes.length < 24) return undefined;
  return { width: asBuffer(bytes).readUInt32BE(16), height: asBuffer(bytes).readUInt32BE(20) };
}

/** The stored 8-bit values of the first frame, with no colour profile, gamma or rotation applied. */
export async function decodeBitmap(bytes: Uint8Array): Promise<Picture> {
  const type = bitmapType(bytes);
  if (!type) {
    throw new FormatError(
      'This is not a PNG, GIF, JPEG, BMP or Aseprite image.',
      'Export it as a PNG, or move it out of assets_src.',
    );
  }
  const plain = decodePlainPng(bytes) ?? decodePlainGif(bytes);
  if (plain) return plain;
  const size = pngSize(bytes);
  if (size) checkImageSize(size.width, size.height);
  const decode = type === 'BMP' ? await bmpDecoder() : await sharpDecoder();
  try {
    return await decode(bytes);
  } catch (error) {
    if (error instanceof FormatError) throw error;
    const reason = error instanceof Error ? error.message.trim().split('\n')[0] : String(error);
    throw damaged(`its ${type} data cannot be read (${reason ?? ''})`);
  }
}

async function sharpDecoder(): Promise<(bytes: Uint8Array) => Promise<Picture>> {
  const { default: sharp } = await loadSharp();
  return async (bytes) => {
    const image = sharp(bytes, { ignoreIcc: true, failOn: 'error', limitInputPixels: LIMITS.imagePixels });
    // Left to itself, sharp takes CMYK through a print profile.
    const isInk = (await image.metadata()).space === 'cmyk';
    const { data, info } = await (
      isInk ? image.pipelineColourspace('cmyk').toColourspace('cmyk') : image.toColourspace('srgb').ensureAlpha()
    )
      .raw()
      .toBuffer({ resolveWithObject: true });
    checkImageSize(info.width, info.height);
    const picture = pictureFromBytes(info, data);
    return isInk ? { ...picture, pixels: picture.pixels.map(colourOfInk) } : picture;
  };
}

/** From a byte each of cyan, magenta, yellow and black. */
function colourOfInk(ink: number): Colour {
  const light = (shift: number): number => 255 - ((ink >>> shift) & 255);
  const channel = (shift: number): number => Math.round((light(shift) * light(24)) / 255);
  return rgba(channel(0), channel(8), channel(16));
}
