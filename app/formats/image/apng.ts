import { ByteReader, asBuffer } from '../byte-reader.ts';
import { damaged } from '../format-error.ts';
import { checkImageSize } from '../limits.ts';
import { bitmapType, decodeBitmap } from './bitmap.ts';
import { type Rect, areaOf, intersection, rectOf } from './geometry.ts';
import { blankPicture, paintOver, pasteInto } from './picture.ts';
import { type PngChunk, pngChunks } from './png-chunks.ts';
import { pngOfChunks } from './png.ts';
import { type Reel, USUAL_DURATION_MS, checkReelSize } from './reel.ts';

/** What becomes of a frame's area before the next is drawn. */
const DISPOSAL = { keep: 0, clear: 1, restore: 2 };
const CONTROL_SIZE = 26;
const SEQUENCE_NUMBER_SIZE = 4;

interface StoredFrame {
  area: Rect;
  duration: number;
  disposal: number;
  blends: boolean;
  data: Buffer[];
}

export function isApng(bytes: Uint8Array): boolean {
  if (bitmapType(bytes) !== 'PNG') return false;
  for (const { type } of pngChunks(asBuffer(bytes))) if (type === 'acTL' || type === 'IDAT') return type === 'acTL';
  return false;
}

function readControl(chunk: Buffer): StoredFrame {
  const data = asBuffer(new ByteReader(chunk).bytes(CONTROL_SIZE));
  const number = (at: number): number => data.readUInt32BE(at);
  const seconds = data.readUInt16BE(20) / (data.readUInt16BE(22) || 100);
  return {
    area: { width: number(4), height: number(8), x: number(12), y: number(16) },
    duration: Math.round(1000 * seconds) || USUAL_DURATION_MS,
    disposal: data.readUInt8(24),
    blends: data.readUInt8(25) === 1,
    data: [],
  };
}

/** A picture before the first frame's control is only for viewers that cannot animate. */
function storedFrames(chunks: readonly PngChunk[]): StoredFrame[] {
  const frames: StoredFrame[] = [];
  for (const { type, data } of chunks) {
    if (type === 'fcTL') frames.push(readControl(data));
    else if (type === 'IDAT') frames.at(-1)?.data.push(data);
    else if (type === 'fdAT') frames.at(-1)?.data.push(data.subarray(SEQUENCE_NUMBER_SIZE));
  }
  return frames;
}

/** Every frame of an animated PNG, as a viewer shows it. */
export async function decodeApng(bytes: Uint8Array): Promise<Reel> {
  const chunks = [...pngChunks(asBuffer(bytes))];
  const [header, control] = ['IHDR', 'acTL'].map((wanted) => chunks.find(({ type }) => type === wanted)?.data);
  const stored = storedFrames(chunks);
  if (header?.length !== 13 || control?.length !== 8 || stored.length < Math.max(control.readUInt32BE(), 1))
    throw damaged('some frames of its animation are missing');
  const canvas = { width: header.readUInt32BE(0), height: header.readUInt32BE(4) };
  checkImageSize(canvas.width, canvas.height);
  checkReelSize(canvas, stored.length);

  const colours = chunks.filter(({ type }) => type === 'PLTE' || type === 'tRNS');
  const frames: Reel['frames'] = [];
  let below = blankPicture(rectOf(canvas));
  for (const { area, duration, disposal, blends, data } of stored) {
    if (areaOf(intersection(area, below)) < areaOf(area)) throw damaged('a frame lies outside the picture');
    const ownHeader = Buffer.from(header);
    ownHeader.writeUInt32BE(area.width, 0);
    ownHeader.writeUInt32BE(area.height, 4);
    const png = pngOfChunks([
      { type: 'IHDR', data: ownHeader },
      ...colours,
      { type: 'IDAT', data: Buffer.concat(data) },
    ]);
    const patch = { ...(await decodeBitmap(png)), ...area };
    const picture = (blends ? paintOver : pasteInto)({ ...below, pixels: below.pixels.slice() }, patch);
    frames.push({ picture, duration });
    if (disposal === DISPOSAL.keep) below = picture;
    else if (disposal === DISPOSAL.clear)
      below = pasteInto({ ...picture, pixels: picture.pixels.slice() }, blankPicture(area));
  }
  return { canvas, frames, tags: [] };
}
