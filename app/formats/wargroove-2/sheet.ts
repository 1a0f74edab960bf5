import { sortedByKey } from '../../support/order.ts';
import { type Asset, type Edges, NO_METADATA, type Sheet, type SheetEntry } from '../assets.ts';
import { ByteReader } from '../byte-reader.ts';
import { ByteWriter } from '../byte-writer.ts';
import { damaged } from '../format-error.ts';
import { type Size, areaOf } from '../image/geometry.ts';
import { readSigned, readText, readUnsigned, writeSigned, writeText, writeUnsigned } from './varint.ts';

const VERSION = 2;
const IMAGE_PREFIX = ':img:';
const INSET = Math.fround(0.1);

/** The sheet, and a sprite asset for each of its whole images. */
export function encodeSheet(name: string, { texture, sprites, material, palette }: Sheet, textureSize: Size): Asset[] {
  const sorted = sortedByKey(sprites);
  const out = writeText(writeSigned(new ByteWriter(), VERSION), texture);
  writeUnsigned(out, sorted.length);
  for (const [, entry] of sorted) writeEntry(out, entry, textureSize);
  writeUnsigned(out, sorted.length);
  sorted.forEach(([sprite], index) => writeUnsigned(writeText(out, sprite), index));
  const frameTags = 0;
  writeText(writeText(writeUnsigned(out, frameTags), material), palette);

  const images = sorted.flatMap(([sprite], index): Asset[] =>
    sprite.startsWith(IMAGE_PREFIX)
      ? [
          {
            kind: 'sprite',
            name: sprite.slice(IMAGE_PREFIX.length),
            metadata: NO_METADATA,
            data: writeUnsigned(writeText(new ByteWriter(), name), index).finish(),
          },
        ]
      : [],
  );
  return [{ kind: 'sheet', name, metadata: NO_METADATA, data: out.finish() }, ...images];
}

function writeEntry(out: ByteWriter, { area, pivot, trimmed, slices, corner }: SheetEntry, texture: Size): void {
  const coordinate = (texel: number, inward: number, side: number): number =>
    Math.fround(texel + inward * Math.fround(INSET / side)) / side;
  const relative = (offset: number, length: number): number => (areaOf(area) === 0 ? 0 : offset / length);
  out
    .f32(relative(pivot.x - (corner?.x ?? trimmed[0]), area.width))
    .f32(relative(pivot.y - (corner?.y ?? trimmed[1]), area.height));
  writeSigned(writeSigned(out, pivot.x), pivot.y).f32(area.width).f32(area.height);
  out.f32(coordinate(area.x, 1, texture.width)).f32(coordinate(area.y, 1, texture.height));
  out.f32(coordinate(area.x + area.width, -1, texture.width)).f32(coordinate(area.y + area.height, -1, texture.height));
  const rotated = false;
  out.bool(rotated);
  for (const edge of [...trimmed, ...slices]) writeSigned(out, edge);
}

export function decodeSheet(data: Uint8Array, sizeOfTexture: (name: string) => Size): Sheet {
  const input = new ByteReader(data);
  if (readSigned(input) !== VERSION) throw damaged('its version is not one that we know');
  const texture = readText(input);
  const size = sizeOfTexture(texture);
  const entries = input.list(() => readEntry(input, size), readUnsigned(input));
  const readNamed = (): [string, SheetEntry] => {
    const [name, entry] = [readText(input), entries[readUnsigned(input)]];
    if (!entry) throw damaged('a sprite has no entry in its sheet');
    return [name, entry];
  };
  const sprites = new Map(input.list(readNamed, readUnsigned(input)));
  if (readUnsigned(input) !== 0) throw damaged('it has frame tags, which no known pack does');
  return { texture, sprites, material: readText(input), palette: readText(input) };
}

function readEntry(input: ByteReader, texture: Size): SheetEntry {
  const readEdges = (): Edges => [readSigned(input), readSigned(input), readSigned(input), readSigned(input)];
  const relative = { x: input.f32(), y: input.f32() };
  const pivot = { x: readSigned(input), y: readSigned(input) };
  const [width, height] = [input.f32(), input.f32()];
  const [x, y] = [Math.round(input.f32() * texture.width), Math.round(input.f32() * texture.height)];
  input.skip(8); // Right and bottom.
  const corner =
    width * height > 0
      ? { x: pivot.x - Math.round(relative.x * width), y: pivot.y - Math.round(relative.y * height) }
      : undefined;
  return {
    area: { x, y, width, height },
    pivot,
    corner,
    rotated: input.bool(),
    trimmed: readEdges(),
    slices: readEdges(),
  };
}
