import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { ByteReader } from '../../app/formats/byte-reader.ts';
import { ByteWriter } from '../../app/formats/byte-writer.ts';
import { FormatError } from '../../app/formats/format-error.ts';
import { bytesOf } from '../../app/formats/image/picture.ts';
import { decodePlainPng } from '../../app/formats/image/plain-png.ts';
import { compressLz4, decompressLz4 } from '../../app/formats/lz4.ts';
import { decodeHlif, encodeHlif } from '../../app/formats/wargroove-2/hlif.ts';
import { readSigned, writeSigned, writeUnsigned } from '../../app/formats/wargroove-2/varint.ts';
import { ARMY_BLUE, ARMY_RED, BLACK, CLEAR, WHITE, aseprite, cel, layer, png, tag } from '../helpers/media.ts';
import { errorsOf, packed } from '../helpers/mods.ts';

const game = { game: 'wargroove-2' };
const SWAPPED = 'palette: palettes/wargroove_palette.png\n';

describe('formats', () => {
  const runs = fc
    .array(fc.tuple(fc.uint8Array({ maxLength: 20 }), fc.nat(400)))
    .map((parts) => Buffer.concat(parts.flatMap(([bytes, times]) => Array(times).fill(bytes))));

  it('LZ4 gives back what went in, and ends with five literals', () =>
    fc.assert(
      fc.property(runs, (bytes) => {
        const block = Buffer.from(compressLz4(bytes));
        return (
          bytes.equals(decompressLz4(block, bytes.length)) &&
          (bytes.length < 5 || block.subarray(-5).equals(bytes.subarray(-5)))
        );
      }),
    ));

  it('LZ4 refuses a block that reaches before its start', () =>
    expect(() => decompressLz4(Uint8Array.of(0x10, 1, 2, 0, 0), 5)).toThrow(FormatError));

  it('writes varints as the engine does', () => {
    const hex = (write, value) => write(new ByteWriter(), value).finish().toString('hex');
    expect([hex(writeUnsigned, 128), ...[64, -1, -69].map((value) => hex(writeSigned, value))]).toEqual([
      '8002',
      '8001',
      '40',
      '8481',
    ]);
    fc.assert(
      fc.property(
        fc.integer(),
        (value) => readSigned(new ByteReader(writeSigned(new ByteWriter(), value).finish())) === value,
      ),
    );
  });

  it.each([
    [3, 1],
    [700, 3],
    [16384, 0],
  ])('HLIF holds %i colours in %i palettes', (colours, palettes) => {
    const pixels = bytesOf(
      Uint32Array.from({ length: 128 * 128 }, (_, i) => 0xff000000 + Math.floor((i * colours) / 128 ** 2) * 997),
    );
    const bytes = encodeHlif({ width: 128, height: 128, format: 'rgba_premultiplied', pixels });
    expect([bytes[22], Buffer.compare(decodeHlif(bytes).pixels, pixels)]).toEqual([palettes, 0]);
  });

  it.each([
    [4, {}],
    [3, {}],
    [4, { palette: true }],
    [4, { palette: true, colours: 4 }],
  ])('reads a PNG of %i channels, %j, as sharp does', async (channels, options) => {
    const raw = Buffer.from(Array.from({ length: 37 * 23 * channels }, (_, i) => (i * i * 7 + (i >> 5)) >> 6));
    const file = await sharp(raw, { raw: { width: 37, height: 23, channels } })
      .png({ adaptiveFiltering: true, ...options })
      .toBuffer();
    expect(Buffer.from(bytesOf(decodePlainPng(file).pixels))).toEqual(await sharp(file).ensureAlpha().raw().toBuffer());
  });
});

it('types config as Wargroove 2 does', async () => {
  const pack = await packed(
    {
      'config/gameplay/a.yaml': 'v: [true, "false", True, 2f, f, 1e3, !!binary aGk=]',
      'config/gameplay/units.csv': ',a,b\na,1,"2',
    },
    game,
  );
  expect(pack.config('gameplay/a__Test').v).toEqual([true, false, 'True', 2, 'f', '1e3', Buffer.from('hi')]);
  expect(pack.config('gameplay/units')).toBeNull();
  expect(pack.entry).toMatchObject({ overwritesPalette: false, versionHash: expect.stringMatching(/^[\da-f]{16}$/) });
});

it('assumes no _dir.meta', async () =>
  expect((await packed({ 'image/units/map_a.png': png() }, game)).metadata('texture', 'units/map_a.png')).toEqual({
    compression: 'hlif',
    format: 'rgba_premultiplied',
    width: 1,
    height: 1,
  }));

it('mirrors only the directions that exist', async () => {
  const { directions } = (
    await packed(
      { 'image/a.ase': aseprite({ frames: [[cel()], [cel()]], tags: [tag('run:up_right'), tag('run:down', 1)] }) },
      game,
    )
  ).animation('a');
  expect(directions.map(Object.values)).toEqual([
    ['down', 'down', 0, false],
    ['up_right', 'up_right', 1, false],
    ['up_left', 'up_right', 1, true],
  ]);
});

it('gives frames of the same colours the border of the first, but not those of the same columns', async () => {
  const frames = [ARMY_RED, ARMY_RED, ARMY_BLUE].map((colour, x) => [cel([[colour]], { x })]);
  const sheet = (await packed({ 'image/a.ase': aseprite({ frames }), 'image/a.ase.meta': SWAPPED }, game)).sheet('a');
  expect(['a_000', 'a_001', 'a_002'].map((name) => [sheet[name].trimmed[0], sheet[name].corner.x])).toEqual([
    [0, 0],
    [0, 1],
    [2, 2],
  ]);
});

it.each([
  ['layer opacity', { opacity: 128 }, [228, 178, 128, 255]],
  ['addition', { blendMode: 16 }, [255, 255, 255, 255]],
  ['a hidden group', { level: 1 }, [201, 101, 1, 255]],
])('draws %s', async (_, top, expected) => {
  const layers = [layer(), layer({ isGroup: true, visible: false }), layer(top)];
  const pack = await packed(
    { 'image/a.ase': aseprite({ layers, frames: [[cel([[[201, 101, 1, 255]]]), cel([[WHITE]], { layer: 2 })]] }) },
    game,
  );
  expect(await pack.texels('a', 'a')).toEqual(expected);
});

it('pads, and keeps an exact size', async () => {
  const pack = await packed(
    { 'image/a.png': png([[WHITE, CLEAR]]), 'image/a.png.meta': 'padding: 1\npowerOfTwo: false' },
    game,
  );
  expect(pack.sheet('a')[':img:a.png'].trimmed).toEqual([-1, -1, 0, -1]);
  expect(pack.metadata('texture', 'a.png')).toMatchObject({ width: 3, height: 3 });
});

it('separates a file by its groups, or by its sequences', async () => {
  const layers = ['body', 'hat'].flatMap((name) => [layer({ name, isGroup: true }), layer({ level: 1 })]);
  const file = aseprite({
    layers,
    tags: [tag('idle')],
    frames: [[cel([[WHITE]], { layer: 1 }), cel([[BLACK]], { layer: 3 })]],
  });
  const pack = await packed(
    {
      'image/a.ase': file,
      'image/a.ase.meta': 'group_separated: true',
      'image/b.ase': file,
      'image/b.ase.meta': 'sequence_separated: true',
    },
    game,
  );
  for (const kind of ['animation', 'sprite']) expect(pack.names(kind)).toEqual(['a:body', 'a:hat', 'b:idle']);
  expect(await pack.texels('a', 'a_idle_body')).toEqual(WHITE);
  expect(await pack.texels('b', 'b_idle_idle')).toEqual(BLACK);
});

it.each([
  ['off-palette', { 'image/a.png': png([[ARMY_BLUE]]), 'image/a.png.meta': `${SWAPPED}paletteTopLineOnly: true` }],
  [
    'atlas-format',
    {
      'image/_dir.meta': '- data: { atlas: all }',
      'image/a.png': png(),
      'image/b.png': png(),
      'image/b.png.meta': 'format: rgba',
    },
  ],
  ['unsupported-folder', { 'audio_object/a.yaml': 'a: 1' }],
])('refuses with %s', async (rule, files) => expect(await errorsOf(files, game)).toMatchObject([{ rule }]));

it('keeps every field of an audio event', async () => {
  const action = {
    type: 'play',
    clips: ['a.ogg'],
    group: 'sfx',
    pitch: [0.5, 2],
    volume: 0.5,
    gain: 0.25,
    dopplerScale: 2,
    loopStart: 3,
    loopEnd: 9,
    delay: 1.5,
    loop: 'true',
    randomiseStart: 'true',
  };
  expect((await packed({ 'audio_event/a.yaml': JSON.stringify({ actions: [action] }) }, game)).event('a')).toEqual([
    action,
  ]);
});
