import { sortedByKey } from '../../support/order.ts';
import type { Edges, Sheet, SheetEntry } from '../assets.ts';
import { ByteReader } from '../byte-reader.ts';
import { ByteWriter } from '../byte-writer.ts';
import { damaged } from '../format-error.ts';
import type { Size } from '../image/geometry.ts';

const TEXEL_NUDGE = Math.fround(0.0001);

export function encodeSheet({ texture, sprites }: Sheet, textureSize: Size): Uint8Array {
  const sorted = sortedByKey(sprites);
  const out = new ByteWriter().string(texture);
  out.list(sorted, ([, entry]) => writeEntry(out, entry, textureSize));
  out.list(sorted, ([name], index) => out.string(name).u32(index));
  const frameTags = 0;
  return out.u32(frameTags).finish();
}

function writeEntry(out: ByteWriter, { area, pivot, rotated, trimmed, slices }: SheetEntry, texture: Size): void {
  const coordinate = (texel: number, side: number): number => Math.fround(texel + TEXEL_NUDGE) / side;
  out.f32((pivot.x - trimmed[0]) / area.width).f32((pivot.y - trimmed[1]) / area.height);
  out.i32(pivot.x).i32(pivot.y).f32(area.width).f32(area.height);
  out.f32(coordinate(area.x, texture.width)).f32(coordinate(area.y, texture.height));
  const [across, down] = rotated ? [area.height, area.width] : [area.width, area.height];
  out.f32(coordinate(area.x + across, texture.width)).f32(coordinate(area.y + down, texture.height));
  const duration = 0;
  out.i32(duration).bool(rotated);
  for (const edge of [...trimmed, ...slices]) out.i16(edge);
}

export function decodeSheet(data: Uint8Array, sizeOfTexture: (name: string) => Size): Sheet {
  const input = new ByteReader(data);
  const texture = input.string();
  const size = sizeOfTexture(texture);
  const entries = input.list(() => readEntry(input, size));
  const sprites = input.map(() => {
    const entry = entries[input.u32()];
    if (!entry) throw damaged('a sprite has no entry in its sheet');
    return entry;
  });
  return { texture, material: '', palette: '', sprites };
}

function readEntry(input: ByteReader, texture: Size): SheetEntry {
  const readEdges = (): Edges => [input.i16(), input.i16(), input.i16(), input.i16()];
  input.skip(8); // The relative pivot follows from the rest.
  const pivot = { x: input.i32(), y: input.i32() };
  const [width, height] = [input.f32(), input.f32()];
  const [x, y] = [Math.round(input.f32() * texture.width), Math.round(input.f32() * texture.height)];
  input.skip(12); // Right, bottom and duration.
  return { area: { x, y, width, height }, pivot, rotated: input.bool(), trimmed: readEdges(), slices: readEdges() };
}
