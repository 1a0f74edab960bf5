import { loadSharp } from '../../support/native-sharp.ts';
import { bitmapType } from './bitmap.ts';
import { isWebp } from './gif-and-webp.ts';
import { rectOf } from './geometry.ts';
import { type Picture, blankPicture, cropped } from './picture.ts';
import { type Reel, withPictures } from './reel.ts';

// A camera stores its pixels as the sensor lay, with an EXIF number from 1 to 8 that tells viewers how to turn them.

const AS_STORED = 1;

/** Undefined if it is shown as it is stored. */
export async function orientationOf(bytes: Uint8Array): Promise<number | undefined> {
  if (bitmapType(bytes) !== 'JPEG' && !isWebp(bytes)) return undefined;
  const { default: sharp } = await loadSharp();
  const { orientation = AS_STORED } = await sharp(bytes).metadata();
  return orientation > AS_STORED && orientation <= 8 ? orientation : undefined;
}

export function turnedUpright(reel: Reel, orientation: number): Reel {
  const { width, height } = reel.canvas;
  const swapsAxes = orientation >= 5;
  const [flipsX, flipsY] = [[2, 3, 7, 8].includes(orientation), [3, 4, 6, 7].includes(orientation)];
  const canvas = swapsAxes ? { width: height, height: width } : reel.canvas;
  const turned = (picture: Picture): Picture => {
    const [{ pixels }, upright] = [cropped(picture, rectOf(reel.canvas)), blankPicture(rectOf(canvas))];
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x++) {
        const stored = (flipsY ? height - 1 - y : y) * width + (flipsX ? width - 1 - x : x);
        upright.pixels[swapsAxes ? x * height + y : y * width + x] = pixels[stored] ?? 0;
      }
    return upright;
  };
  return { ...withPictures(reel, turned), canvas };
}
