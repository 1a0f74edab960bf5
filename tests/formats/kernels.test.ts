import { constants, deflateSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Easel } from '../../app/formats/aseprite/easel.ts';
import { bytesOf, cropped, visibleBounds } from '../../app/formats/image/picture.ts';
import { columnsOf, premultipliedBytes } from '../../app/formats/image/texels.ts';
import { premultiplied } from '../../app/pure/colour.ts';

const colour = fc.oneof(fc.constantFrom(0, 0xff0000ff, 0xff102030, 0x00ffffff), fc.nat(0xffffffff));
const runs = fc
  .array(fc.tuple(colour, fc.nat(700)), { size: 'medium' })
  .map((all) => Uint32Array.from(all.flatMap(([pixel, count]) => Array(count).fill(pixel))));
const BRUSH = { blend: (source) => source, copiesOpaque: true, blendsClear: false };

/** What the painter inflates from a stream, or undefined if it refuses. */
function inflated(data, size) {
  const cel = { x: 0, y: 0, width: size, height: 1, compressed: true, data };
  let bytes;
  try {
    Easel.over(cel).paint(cel, 8, cel, { ...BRUSH, expand: (found) => (bytes = Buffer.from(found)) });
  } catch (error) {
    expect(error.message).toContain('its compressed data cannot be read');
  }
  return bytes;
}

const streams = fc
  .record({
    content: fc.oneof(runs.map(bytesOf), fc.uint8Array({ size: 'large' })),
    level: fc.nat(9),
    strategy: fc.constantFrom(constants.Z_DEFAULT_STRATEGY, constants.Z_FIXED, constants.Z_HUFFMAN_ONLY),
    memLevel: fc.constantFrom(1, 8),
  })
  .map(({ content, ...options }) => ({ content: Buffer.from(content), stream: deflateSync(content, options) }));

it('inflates every kind of block, and no other size', () =>
  fc.assert(
    fc.property(streams, ({ content, stream }) => {
      expect(inflated(stream, content.length)?.equals(content)).toBe(true);
      expect(inflated(stream, content.length + 1)).toBeUndefined();
    }),
  ));

it('takes a damaged or cut-off stream only where zlib gives the same', () =>
  fc.assert(
    fc.property(streams, fc.nat(), fc.nat(7), ({ content, stream }, place, bit) => {
      const at = place % stream.length;
      expect(inflated(stream.subarray(0, at), content.length)).toBeUndefined();
      stream[at] ^= 1 << bit;
      const found = inflated(stream, content.length);
      expect(found === undefined || found.equals(inflateSync(stream))).toBe(true);
    }),
    { numRuns: 400 },
  ));

it('paints and trims as a loop over the pixels does', () => {
  const blend = (source, below) => (source ^ (below >>> 1)) >>> 0;
  const layers = fc
    .tuple(fc.integer({ min: 1, max: 11 }), fc.integer({ min: 1, max: 4 }))
    .chain(([width, height]) =>
      fc.tuple(
        fc.constant({ x: 3, y: 2, width, height }),
        fc.array(fc.array(colour, { minLength: width * height, maxLength: width * height }), { maxLength: 3 }),
      ),
    );
  fc.assert(
    fc.property(layers, fc.boolean(), fc.boolean(), ([area, cels], copiesOpaque, blendsClear) => {
      const [easel, pixels] = [Easel.over(area), new Uint32Array(area.width * area.height)];
      for (const cel of cels) {
        easel.paint({ ...area, data: bytesOf(Uint32Array.from(cel)) }, 32, area, { blend, copiesOpaque, blendsClear });
        cel.forEach((source, at) => {
          if (copiesOpaque && source >>> 24 === 255) pixels[at] = source;
          else if (source >>> 24 > 0 || (blendsClear && (pixels[at] >>> 24) % 255 > 0))
            pixels[at] = blend(source, pixels[at]);
        });
      }
      expect(easel.finish()).toEqual(cropped({ ...area, pixels }, visibleBounds({ ...area, pixels })));
    }),
    { numRuns: 300 },
  );
});

it('premultiplies and finds columns across bands, and says where a colour has none', () =>
  fc.assert(
    fc.property(runs, (pixels) => {
      expect(Buffer.compare(premultipliedBytes(pixels), bytesOf(pixels.map(premultiplied)))).toBe(0);
      const columnOf = (pixel) => (pixel % 3 === 0 ? undefined : pixel % 251);
      const asked = new Map();
      const columns = columnsOf(pixels, (pixel, at) => {
        if (!asked.has(pixel)) asked.set(pixel, at);
        return columnOf(pixel);
      });
      expect(Buffer.compare(columns, Uint8Array.from(pixels, columnOf))).toBe(0);
      expect([...asked]).toEqual([...new Set(pixels)].map((pixel) => [pixel, pixels.indexOf(pixel)]));
    }),
    { numRuns: 40 },
  ));
