import { crc32 } from 'node:zlib';
import { asBuffer } from '../byte-reader.ts';
import { type BitmapType, bitmapType } from './bitmap.ts';
import { pngChunks } from './png-chunks.ts';

/** Forms of bitmap that we read, and that one of the engine's decoders does not. Each completes "The file is …". */
export const ODDITIES = {
  pngWithoutEnd: 'a PNG without its last chunk, IEND',
  pngChecksum: 'a PNG with a wrong checksum',
  cmykJpeg: 'a CMYK JPEG',
  progressiveJpeg: 'a progressive JPEG',
  compressedBmp: 'a BMP with RLE compression',
  oneBitBmp: 'a BMP of one bit a pixel',
  version5Bmp: 'a BMP with a version 5 header',
} as const;

export type Oddity = keyof typeof ODDITIES;

const CHECKED_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND'];

function* ofPng(file: Buffer): Generator<Oddity> {
  for (const { type, checked, checksum } of pngChunks(file)) {
    if (checksum === undefined) break;
    if (CHECKED_CHUNKS.includes(type) && crc32(checked) !== checksum) yield 'pngChecksum';
    if (type === 'IEND') return;
  }
  yield 'pngWithoutEnd';
}

const FRAME_MARKERS = { baseline: 0xffc0, progressive: 0xffc2 };

function* ofJpeg(file: Buffer): Generator<Oddity> {
  for (let at = 2; at + 10 <= file.length; at += 2 + file.readUInt16BE(at + 2)) {
    const marker = file.readUInt16BE(at);
    if (marker < FRAME_MARKERS.baseline || marker > FRAME_MARKERS.progressive) continue;
    if (file[at + 9] === 4) yield 'cmykJpeg';
    if (marker === FRAME_MARKERS.progressive) yield 'progressiveJpeg';
    return;
  }
}

function* ofBmp(file: Buffer): Generator<Oddity> {
  if (file.length < 34) return;
  const headerSize = file.readUInt32LE(14);
  const isOs2 = headerSize === 12;
  if (!isOs2 && [1, 2].includes(file.readUInt32LE(30))) yield 'compressedBmp';
  if (file.readUInt16LE(isOs2 ? 24 : 28) === 1) yield 'oneBitBmp';
  if (headerSize === 124) yield 'version5Bmp';
}

const FINDERS: Partial<Record<BitmapType, (file: Buffer) => Iterable<Oddity>>> = {
  PNG: ofPng,
  JPEG: ofJpeg,
  BMP: ofBmp,
};

/** Decodes no pixels. */
export function odditiesOf(bytes: Uint8Array): Oddity[] {
  const type = bitmapType(bytes);
  return [...((type && FINDERS[type]?.(asBuffer(bytes))) ?? [])];
}
