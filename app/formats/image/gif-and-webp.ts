import { loadSharp } from '../../support/native-sharp.ts';
import { startsWith } from '../byte-reader.ts';
import { damaged } from '../format-error.ts';
import { LIMITS } from '../limits.ts';
import { areaOf } from './geometry.ts';
import { pictureFromBytes } from './picture.ts';
import { type Reel, USUAL_DURATION_MS } from './reel.ts';

/** Browsers show a frame with no more delay than this for the usual time, and artists draw to that. */
const IGNORED_DELAY_MS = 10;

export function isWebp(bytes: Uint8Array): boolean {
  return startsWith(bytes, 'RIFF') && startsWith(bytes, 'WEBP', 8);
}

/** Every frame, as a viewer shows it. */
export async function decodeGifOrWebp(bytes: Uint8Array): Promise<Reel> {
  const { default: sharp } = await loadSharp();
  try {
    const image = sharp(bytes, {
      animated: true,
      ignoreIcc: true,
      failOn: 'warning',
      limitInputPixels: LIMITS.imagePixels,
    });
    const { width, height, pageHeight = height, delay = [] } = await image.metadata();
    const data = await image.ensureAlpha().raw().toBuffer();
    const canvas = { width, height: pageHeight };
    const frames = Array.from({ length: height / pageHeight }, (_, index) => {
      const duration = delay[index] ?? 0;
      return {
        picture: pictureFromBytes(canvas, data.subarray(index * areaOf(canvas) * 4)),
        duration: duration > IGNORED_DELAY_MS ? duration : USUAL_DURATION_MS,
      };
    });
    return { canvas, frames, tags: [] };
  } catch (error) {
    throw damaged(
      `its ${isWebp(bytes) ? 'WebP' : 'GIF'} data cannot be read (${error instanceof Error ? (error.message.split('\n')[0] ?? '') : ''})`,
    );
  }
}
