import fs from 'node:fs';
import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { compress, compressRows } from '../../app/formats/deflate.ts';
import { bytesOf } from '../../app/formats/image/picture.ts';
import { decodePlainGif } from '../../app/formats/image/plain-gif.ts';
import { parseAnyYaml } from '../../app/formats/yaml/parse.ts';
import { parsePlainYaml } from '../../app/formats/yaml/plain-yaml.ts';
import { SHARED, hasShared, needsShared } from '../helpers/shared.ts';

it("deflates what zlib inflates, across blocks and the window's edge", () => {
  const stretch = fc.tuple(fc.uint8Array({ minLength: 1, maxLength: 3000, size: 'max' }), fc.nat(60), fc.nat(40_000));
  fc.assert(
    fc.property(fc.array(stretch), fc.nat(40_000), (stretches, stride) => {
      const parts = stretches.flatMap(([bytes, times, gap]) => [
        ...Array(times).fill(bytes),
        Buffer.alloc(gap, times * 5),
        bytes,
      ]);
      const whole = Buffer.concat(parts);
      return [compress(whole), compressRows(parts, stride, 1), compressRows(parts, stride, Infinity)].every((stream) =>
        inflateSync(stream).equals(whole),
      );
    }),
    { numRuns: 60, examples: [[[], 0]] },
  );
});

it('keeps Huffman codes within their limit, for the most skewed counts', () => {
  const fibonacci = Array.from({ length: 18 }).reduce((counts) => [...counts, counts.at(-1) + counts.at(-2)], [1, 2]);
  const rare = fibonacci.flatMap((count, byte) => Array(count).fill(byte)).slice(0, 10_000);
  // A counter after each keeps any four bytes from coming twice, so that all are literals.
  const bytes = Buffer.from(rare.flatMap((byte, at) => [byte, 32 + (at % 200), 32 + Math.floor(at / 200)]));
  expect(inflateSync(compress(bytes)).equals(bytes)).toBe(true);
});

it.each([4, 256])('reads a GIF of %i colours as sharp does', async (colours) => {
  const raw = Buffer.from(
    Array.from({ length: 200 * 150 * 4 }, (_, i) => (i % 4 === 3 ? (i % 28 === 3 ? 0 : 255) : (i * i) >> 11)),
  );
  const file = await sharp(raw, { raw: { width: 200, height: 150, channels: 4 } })
    .gif({ colours })
    .toBuffer();
  expect(Buffer.compare(bytesOf(decodePlainGif(file).pixels), await sharp(file).ensureAlpha().raw().toBuffer())).toBe(
    0,
  );
});

/** Whether the direct reader took it. If so, it must agree with the full parser. */
function agrees(text) {
  const root = parsePlainYaml(text);
  if (root) expect({ root, ignored: undefined }, JSON.stringify(text)).toEqual(parseAnyYaml(text));
  return root !== undefined;
}

it('reads plain YAML as the full parser does, or leaves it to that', () => {
  const values = [
    '',
    'x',
    'a b',
    '-1.5',
    'null',
    '"q\\n #"',
    "'s'",
    "''",
    '[]',
    '[ a, "b" ]',
    '[a,]',
    '{}',
    '{ x: 1, y: [2] }',
    '{ x: }',
    'a: b',
    'a:b',
    'a#b',
    'é, (x)]',
    '|',
    '|\n  ..#\n  #=.',
    '|\n   # a \n   - b: c\n',
    '|\n  a\n\n  b',
    '$a b',
    '[$a b, [1, -2], { "#": c d }]',
    '[a -, b - c]',
    '{ "a":b }',
    '{ $a: { b: [[1], []] } }',
    '"\\u00a0\\t"',
    '&a x',
    '~',
    '...',
    '"a" b',
  ];
  const line = fc.tuple(
    fc.constantFrom('', '', '', '  ', '  ', '    ', ' ', '\t'),
    fc.constantFrom(
      'a: ',
      'a: ',
      'b: ',
      'c :',
      '"d": ',
      '$e: ',
      'a:',
      'b:',
      '- ',
      '-',
      '- k: ',
      '',
      '# c',
      '---',
      '...',
    ),
    fc.oneof(fc.constant(''), fc.constantFrom(...values)),
    fc.constantFrom('', '', '', ' ', ' # c', '#c', '\t'),
    fc.constantFrom('\n', '\n', '\r\n'),
  );
  const texts = fc
    .sample(fc.tuple(fc.array(line, { minLength: 1, maxLength: 4 }), fc.boolean()), 30_000)
    .map(([lines, isCut]) => (isCut ? lines.flat().slice(0, -1) : lines.flat()).join(''));
  expect(texts.filter(agrees).length).toBeGreaterThan(1000);
});

it.skipIf(!hasShared)(`reads most published YAML directly, and the same${needsShared}`, () => {
  const files = fs.readdirSync(`${SHARED}/corpus`, { recursive: true }).filter((name) => /\.(yaml|meta)$/.test(name));
  expect(files.filter((name) => agrees(fs.readFileSync(`${SHARED}/corpus/${name}`, 'utf8'))).length).toBeGreaterThan(
    0.8 * files.length,
  );
});
