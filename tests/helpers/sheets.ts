import fs from 'node:fs';
import path from 'node:path';
import { deflateSync } from 'node:zlib';
import { rectOf } from '../../app/formats/image/geometry.ts';
import { bytesOf, cropped } from '../../app/formats/image/picture.ts';
import { pngOfChunks } from '../../app/formats/image/png.ts';
import { wargroove1 } from '../../app/games/wargroove-1/game.ts';
import { reelOf } from '../../app/mod/sprites/reel.ts';
import { CLEAR } from './media.ts';

// Pictures are rows of [r, g, b, a] here.

export const filled = (width, height, colour) => Array.from({ length: height }, () => Array(width).fill(colour));
export const enlarged = (rows, times) =>
  rows.flatMap((row) => Array(times).fill(row.flatMap((pixel) => Array(times).fill(pixel))));
export const onBackdrop = (rows, colour) => rows.map((row) => row.map((pixel) => (pixel[3] ? pixel : colour)));

export function sheetOf(frames, { columns = frames.length, margin = 0, spacing = [0, 0], gaps = CLEAR } = {}) {
  const [width, height] = [frames[0][0].length, frames[0].length];
  const length = (count, size, gap) => 2 * margin + count * (size + gap) - gap;
  const rows = Math.ceil(frames.length / columns);
  const sheet = filled(length(columns, width, spacing[0]), length(rows, height, spacing[1]), gaps);
  frames.forEach((frame, at) => {
    const left = margin + (at % columns) * (width + spacing[0]);
    const top = margin + Math.floor(at / columns) * (height + spacing[1]);
    frame.forEach((row, y) => sheet[top + y].splice(left, width, ...row));
  });
  return sheet;
}

const numbers = (...values) => Buffer.from(Uint32Array.from(values).buffer).swap32();
const packedRows = (rows) => deflateSync(Buffer.from(rows.flatMap((row) => [0, ...row.flat()])));

/** `still` is a picture for viewers that cannot animate. */
export function apng(frames, still) {
  const first = still ?? frames[0].rows;
  let sequence = 0;
  return pngOfChunks([
    { type: 'IHDR', data: Buffer.concat([numbers(first[0].length, first.length), Buffer.of(8, 6, 0, 0, 0)]) },
    { type: 'acTL', data: numbers(frames.length, 0) },
    ...(still ? [{ type: 'IDAT', data: packedRows(still) }] : []),
    ...frames.flatMap(({ rows, x = 0, y = 0, delay = [1, 10], dispose = 0, blend = 0 }, at) => [
      {
        type: 'fcTL',
        data: Buffer.concat([
          numbers(sequence++, rows[0].length, rows.length, x, y),
          Buffer.of(0, delay[0], 0, delay[1], dispose, blend),
        ]),
      },
      at === 0 && !still
        ? { type: 'IDAT', data: packedRows(rows) }
        : { type: 'fdAT', data: Buffer.concat([numbers(sequence++), packedRows(rows)]) },
    ]),
  ]);
}

/** A sprite of a mod as the game draws it. */
export async function spriteIn(mod, file) {
  const { canvas, frames, tags } = await reelOf(fs.readFileSync(path.join(mod, file)), wargroove1);
  const rowsOf = ({ picture }) => {
    const bytes = [...bytesOf(cropped(picture, rectOf(canvas)).pixels)];
    const pixelAt = (at) => (bytes[4 * at + 3] ? bytes.slice(4 * at, 4 * at + 4) : CLEAR);
    return filled(canvas.width, canvas.height).map((row, y) => row.map((_, x) => pixelAt(y * canvas.width + x)));
  };
  return {
    size: `${canvas.width}×${canvas.height}`,
    frames: frames.map(rowsOf),
    durations: frames.map(({ duration }) => duration),
    tags: tags.map(({ name, from, to }) => `${name}:${from + 1}-${to + 1}`).join(),
  };
}
