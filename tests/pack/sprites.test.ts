import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { encodePng } from '../../app/formats/image/png.ts';
import { rgba } from '../../app/pure/colour.ts';
import {
  ARMY_BLUE,
  ARMY_RED,
  BLACK,
  CLEAR,
  OFF_PALETTE,
  WHITE,
  aseprite,
  cel,
  layer,
  png,
  solidPng,
  tag,
} from '../helpers/media.ts';
import { errorsOf, packed } from '../helpers/mods.ts';

const RED = [200, 0, 0, 255];
const drawn = async (options) => (await packed({ 'image/a.ase': aseprite(options) })).texels('a', 'a');
const bitmap = async (name, bytes, more = {}) =>
  (await packed({ [`image/${name}`]: bytes, ...more })).texels('a', `:img:${name}`);

describe('bitmaps', () => {
  it('are trimmed, and keep their pivot and slices', async () => {
    const rows = [
      [CLEAR, CLEAR, CLEAR],
      [CLEAR, WHITE, CLEAR],
      [CLEAR, RED, CLEAR],
    ];
    const mod = await packed({
      'image/fx/a.PNG': png(rows),
      'image/fx/A.png.meta': 'pivotX: 2\npivotY: "-3"\nslice_top: 1',
    });
    expect(mod.sheet('fx/a')[':img:fx/a.PNG']).toMatchObject({
      area: { width: 1, height: 2 },
      pivot: { x: 2, y: -3 },
      trimmed: [1, 1, 1, 0],
      slices: [0, 1, 0, 0],
    });
    expect(mod.metadata('texture', 'fx/a.PNG')).toMatchObject({
      pivotY: '-3',
      palette: '',
      format: 'rgba',
      compression: 'png',
    });
  });

  it('are premultiplied unless their .meta sets a format', async () => {
    const bytes = png([[[200, 100, 51, 128]]]);
    expect(await bitmap('a.png', bytes)).toEqual([100, 50, 25, 128]);
    expect(await bitmap('a.png', bytes, { 'image/a.png.meta': 'format: rgba' })).toEqual([200, 100, 51, 128]);
  });

  it('keep their stored values in spite of a colour profile or gamma', async () => {
    const profiled = await sharp(png([[RED]]))
      .withIccProfile('p3')
      .png()
      .toBuffer();
    const stored = await sharp(profiled, { ignoreIcc: true }).raw().toBuffer();
    expect([...stored]).not.toEqual(RED);
    expect(await bitmap('a.png', profiled)).toEqual([...stored]);

    const gamma = Buffer.from('\0\0\0\x04gAMA\0\x01\x86\xa0\0\0\0\0', 'latin1');
    gamma.writeUInt32BE(crc32(gamma.subarray(4, 12)), 12);
    const plain = png([[RED]]);
    expect(await bitmap('a.png', Buffer.concat([plain.subarray(0, 33), gamma, plain.subarray(33)]))).toEqual(RED);
  });

  it.each([
    [
      'a palette PNG',
      'a.png',
      () =>
        sharp(png([[RED]]))
          .png({ palette: true })
          .toBuffer(),
      RED,
    ],
    [
      'a 16-bit PNG',
      'a.png',
      () =>
        sharp(png([[RED]]))
          .toColourspace('rgb16')
          .png()
          .toBuffer(),
      RED,
    ],
    ['a greyscale PNG', 'a.png', () => encodePng({ width: 1, height: 1 }, Uint8Array.of(77), 1), [77, 77, 77, 255]],
    [
      'a GIF',
      'a.gif',
      () =>
        sharp([png([[RED]]), png([[WHITE]])], { join: { animated: true } })
          .gif()
          .toBuffer(),
      RED,
    ],
    [
      'a JPEG',
      'a.jpg',
      () =>
        sharp(png([[WHITE]]))
          .jpeg({ quality: 100 })
          .toBuffer(),
      WHITE,
    ],
  ])('can be %s', async (_, name, make, colour) => expect(await bitmap(name, await make())).toEqual(colour));

  it('can be a BMP, whose rows run upwards', async () => {
    const header = Buffer.alloc(54);
    header.write('BM');
    for (const [offset, value] of [
      [2, 62],
      [10, 54],
      [14, 40],
      [18, 1],
      [22, 2],
      [26, 0x180001],
    ])
      header.writeUInt32LE(value, offset);
    expect(await bitmap('a.bmp', Buffer.concat([header, Buffer.from([0, 0, 0, 0, 0, 0, 200, 0])]))).toEqual([
      ...RED,
      ...BLACK,
    ]);
  });

  it('may be wholly clear', async () => {
    const { sheet } = await packed({ 'image/a.png': png([[CLEAR, CLEAR]]) });
    expect(sheet('a')[':img:a.png']).toMatchObject({ area: { width: 0, height: 0 }, trimmed: [0, 0, 2, 1] });
  });
});

describe('Aseprite files', () => {
  const two = (top, topLayer = {}) => ({
    layers: [layer(), layer(topLayer)],
    frames: [[cel([[RED]]), { ...top, layer: 1 }]],
  });

  it("blend with the cel's opacity and the engine's rounding, and ignore the layer's", async () => {
    // Alpha is 128 + 127·127/255 = 191, and the colour (227, 128, 128) is then premultiplied.
    expect(await drawn(two(cel([[WHITE]], { opacity: 128 })))).toEqual([170, 96, 96, 191]);
    expect(await drawn(two(cel([[WHITE]]), { opacity: 10 }))).toEqual(WHITE);
    expect(await drawn(two(cel([[[50, 60, 70, 255]]]), { blendMode: 5 }))).toEqual([200, 60, 70, 255]);
  });

  it('skip a hidden layer, but not the children of a hidden group', async () => {
    expect(await drawn(two(cel(), { visible: false, blendMode: 1 }))).toEqual(RED);
    const layers = [layer({ isGroup: true, visible: false }), layer({ level: 1 })];
    expect(await drawn({ layers, frames: [[cel([[RED]], { layer: 1 })]] })).toEqual(RED);
  });

  it('read greyscale, and raw cels that hang over the edge', async () => {
    const frames = [
      [
        cel(
          [
            [
              [1, 255],
              [90, 255],
            ],
          ],
          { compressed: false, x: -1 },
        ),
      ],
    ];
    expect(await drawn({ depth: 16, frames })).toEqual([90, 90, 90, 255]);
  });

  it('take index 0 for clear whatever the header says, except on a background', async () => {
    const indexed = {
      depth: 8,
      transparentIndex: 1,
      palette: [rgba(...RED), rgba(...WHITE)],
      frames: [[cel([[0, 1]])]],
    };
    expect(await drawn(indexed)).toEqual(WHITE);
    expect(await drawn({ ...indexed, layers: [layer({ background: true })] })).toEqual([...RED, ...WHITE]);
  });

  it("give a linked cel its target's place, and share its rectangle", async () => {
    const frames = [[cel([[RED]], { x: 2, y: 1 })], [{ layer: 0, linkedFrame: 0 }]];
    const sheet = (await packed({ 'image/a.ase': aseprite({ frames }) })).sheet('a');
    expect(sheet.a_001.trimmed).toEqual([2, 1, 1, 2]);
    expect(sheet.a_001.area).toEqual(sheet.a_000.area);
  });

  it('make a sequence of each tag, forwards, and one of the untagged frames', async () => {
    const frames = [0, 1, 2, 3].map(() => [cel()]);
    const mod = await packed({
      'sprite/u/a.aseprite': aseprite({ frames, tags: [tag('run', 1, 2, 'reverse'), tag('hit', 3)] }),
    });
    const sequences = mod
      .animation('u/a')
      .sequences.map(({ name, frames }) => [name, frames.map((f) => `${f.sprite} ${f.duration}`)]);
    expect(sequences).toEqual([
      ['', ['a 100']],
      ['hit', ['a_hit 103']],
      ['run', ['a_run_000 101', 'a_run_001 102']],
    ]);
    expect(Object.keys(mod.sheet('u/a'))).toEqual([':img:u/a', 'a', 'a_hit', 'a_run_000', 'a_run_001']);
  });

  it('take directions from tags, and mirror the right one', async () => {
    const file = aseprite({ frames: [[cel()], [cel()]], tags: [tag('run:up', 0), tag('run:right', 1)] });
    const { sequences, directions } = (await packed({ 'image/a.ase': file })).animation('a');
    expect(sequences[0].frames).toEqual([{ sprite: 'a_run_%dir%', duration: 100 }]);
    expect(directions.map(Object.values)).toEqual([
      ['right', 'right', 0, false],
      ['up', 'up', 1, false],
      ['left', 'right', 0, true],
    ]);
  });

  it('name the layer whose blend mode the game lacks', async () => {
    const [error] = await errorsOf({ 'image/a.ase': aseprite(two(cel(), { name: 'Shade', blendMode: 1 })) });
    expect(error).toMatchObject({ file: 'assets_src/image/a.ase', message: expect.stringContaining('"Shade"') });
  });
});

describe('tile grids', () => {
  it('keep whole cells that are not clear, at full size', async () => {
    const rows = [[CLEAR, CLEAR, CLEAR, WHITE, WHITE]];
    const mod = await packed({
      'image/t.png': png(rows),
      'image/t.png.meta': 'tileWidth: 2\ntileHeight: 1\npivotX: 5',
    });
    expect(mod.sheet('t')).toEqual({
      ':img:t.png_1_0': expect.objectContaining({ pivot: { x: 0, y: 0 }, trimmed: [0, 0, 0, 0] }),
    });
    expect(await mod.texels('t', ':img:t.png_1_0')).toEqual([...CLEAR, ...WHITE]);
    expect(mod.animation('t').sequences[0].name).toBe('_1_0');
  });
});

describe('palettes', () => {
  const PALETTE = 'image/palettes/wargroove_palette.png';

  it('default to the stock colours, and give the column in any row', async () => {
    const mod = await packed({ 'image/units/a.png': png([[ARMY_RED, CLEAR, ARMY_BLUE, WHITE]]) });
    expect(await mod.texels('units/a', ':img:units/a.png')).toEqual([2, 0, 2, 33]);
    expect(mod.metadata('texture', 'units/a.png')).toMatchObject({ format: 'indexed', palette: PALETTE });
  });

  it("are the mod's own if it has one, which is packed only with overwritesPalette", async () => {
    const files = { [PALETTE]: png([[BLACK, CLEAR, RED]]), 'image/units/a.png': png([[RED, CLEAR, BLACK]]) };
    const kept = await packed(files);
    expect(await kept.texels('units/a', ':img:units/a.png')).toEqual([2, 1, 0]);
    expect([...kept.files.keys()]).toEqual(['mod.dat', 'modAssets.dat']);
    expect(kept.names('sheet')).toContain('palettes/wargroove_palette');

    const overwritten = await packed({ ...files, 'manifest.yaml': 'id: Test\noverwritesPalette: true' });
    expect(overwritten.entry).toMatchObject({
      overwritesPalette: 'true',
      files: ['Test/modAssets.dat', 'Test/modPalette.dat'],
    });
    expect(overwritten.contents.find('texture', 'palettes/wargroove_palette.png').pack).toBe('modPalette.dat');
  });

  it('name each stray colour, its frame and its first pixel', async () => {
    const frames = [
      [cel([[WHITE]])],
      [
        cel(
          [
            [WHITE, OFF_PALETTE, OFF_PALETTE],
            [[1, 2, 3, 4], WHITE, WHITE],
          ],
          { x: 1, y: 2 },
        ),
      ],
    ];
    const [{ message }] = await errorsOf({ 'image/units/a.ase': aseprite({ frames }) });
    expect(message).toContain('#e10131 in frame 2 at (2, 2); nearest is #e00031');
    expect(message).toContain('#01020304 in frame 2 at (1, 3); nearest is clear');
  });

  it.each([
    ['palette-duplicate', { [PALETTE]: png([[CLEAR, WHITE, WHITE]]), 'image/units/a.png': png() }],
    ['invalid-meta', { 'image/a.png': png(), 'image/a.png.meta': 'palette: image/none.png' }],
    [
      'atlas-palette',
      { 'image/ui/a.png': png(), 'image/ui/b.png': png(), 'image/ui/b.png.meta': `palette: ${PALETTE}` },
    ],
  ])('can fail with %s', async (rule, files) => expect(await errorsOf(files)).toMatchObject([{ rule }]));
});

describe('atlases', () => {
  it('let the later file keep an animation name, or the Aseprite file outside an atlas', async () => {
    const mod = await packed({
      'image/ui/a.ase': aseprite(),
      'image/ui/a.png': png(),
      'image/b.ase': aseprite(),
      'image/b.png': png(),
    });
    expect(mod.animation('ui/a').sequences[0].frames[0].sprite).toBe(':img:ui/a.png');
    expect(Object.keys(mod.sheet('b'))).toEqual([':img:b', 'b']);
    expect(mod.names('texture')).toEqual(['b.ase', 'b.png', 'ui_Test']);
    expect(mod.findings.map(({ file }) => file)).toEqual(['assets_src/image/b.png', 'assets_src/image/ui/a.ase']);
  });

  it('warn of two sprites with one name', async () => {
    const { findings } = await packed({ 'image/ui/x/a.ase': aseprite(), 'image/ui/y/a.ase': aseprite() });
    expect(findings).toMatchObject([{ rule: 'name-clash', severity: 'warning', file: 'assets_src/image/ui/x/a.ase' }]);
  });

  it('turn a sprite on its side when they are full', async () => {
    const tall = Buffer.alloc(2100 * 4000 * 4, Uint8Array.from(WHITE));
    tall.set(BLACK, 4);
    const mod = await packed({
      'image/units/map_a.png': solidPng(4096, 1900),
      'image/units/map_b.png': encodePng({ width: 2100, height: 4000 }, tall, 4),
    });
    expect(mod.sheet('units/map_units_Test')[':img:units/map_b.png'].rotated).toBe(true);
    expect((await mod.texels('units/map_units_Test', ':img:units/map_b.png')).slice(0, 3)).toEqual([33, 34, 33]);
  });

  it('name the largest sprites when they overflow', async () => {
    const [{ message }] = await errorsOf({ 'image/ui/small.png': png(), 'image/ui/wide.png': solidPng(4097, 2) });
    expect(message).toMatch(
      /"ui_Test" do not fit.*\nimage\/ui\/wide.png: 1 frame of up to 4097×2.*\nimage\/ui\/small.png/,
    );
  });
});

describe('metadata', () => {
  it('comes from the first matching item of the nearest _dir.meta, under the own .meta', async () => {
    const mod = await packed({
      '_dir.meta': '- data: {far: 1}',
      'data/_dir.meta': '- match: [zzz, "ta/x"]\n  data: {a: 1, b: 01}\n- data: {c: 3}',
      'data/x/one.bin': 'x',
      'data/x/one.bin.meta': 'a: own',
      'data/two.bin': 'x',
    });
    expect(mod.metadata('binary', 'data/x/one.bin')).toEqual({ a: 'own', b: '01' });
    expect(mod.metadata('binary', 'data/two.bin')).toEqual({ c: '3' });
  });

  it("follows the official templates when they are absent or another mod's, and not when edited", async () => {
    const art = {
      'image/ui/a.png': png(),
      'image/portraits/a.png': png(),
      'image/units/portrait_a.png': png(),
      'image/units/map_a.png': png(),
    };
    const standard = ['portraits_Test', 'ui_Test', 'units/map_units_Test'];
    expect((await packed(art)).names('texture')).toEqual(standard);
    expect((await packed({ ...art, 'image/ui/_dir.meta': '- data:\n    atlas: ui_Other' })).names('texture')).toEqual(
      standard,
    );
    expect((await packed({ ...art, 'image/ui/_dir.meta': '- data:\n    atlas: mine' })).names('texture')).toContain(
      'mine',
    );
  });

  it('is refused at its line when a pivot is no integer', async () => {
    const errors = await errorsOf({ 'image/a.png': png(), 'image/a.png.meta': 'pivotX: 1\npivotY: 2.5' });
    expect(errors).toMatchObject([
      { file: 'assets_src/image/a.png.meta', line: 2, column: 9, message: expect.stringContaining('"2.5"') },
    ]);
  });
});
