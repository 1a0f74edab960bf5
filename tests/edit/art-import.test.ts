import fs from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { readAseprite } from '../../app/formats/aseprite/read.ts';
import { seriesOf } from '../../app/formats/image/frame-names.ts';
import { SAMPLE, copyOf } from '../helpers/files.ts';
import { BLACK, CLEAR, WHITE, aseprite, cel, layer, png, solidPng, tag } from '../helpers/media.ts';
import { makeMod, packed } from '../helpers/mods.ts';
import { apng, enlarged, filled, onBackdrop, sheetOf, spriteIn } from '../helpers/sheets.ts';
import { walkerFrames } from '../helpers/walker.ts';
import { editing, upload } from '../helpers/workbench.ts';

const EFFECT = 'assets_src/image/fx/a.ase';
const UNIT = 'assets_src/image/units/map_a.ase';
const [RED, BLUE, MAGENTA] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
  [255, 0, 255, 255],
];
const WALKER = walkerFrames();

async function imported(files, { path: to = EFFECT, mod = makeMod(), ...request } = {}) {
  const uploads = Object.entries(files).map(([name, bytes]) => upload(name, bytes));
  const { notes } = await editing(mod).apply({ type: 'importArt', path: to, files: uploads, ...request });
  return { ...(await spriteIn(mod, to)), notes: notes.map(({ message }) => message).join('\n') };
}

function animated(frames, type, delay = 100) {
  const raw = { width: frames[0][0].length, height: frames.flat().length, channels: 4, pageHeight: frames[0].length };
  const image = sharp(Buffer.from(frames.flat(3)), { raw });
  return image[type]({ delay, lossless: true, keepDuplicateFrames: true }).toBuffer();
}

/** A frame of one pixel, whose red is its number. */
const dot = (number) => [[[number, 0, 0, 255]]];
const numbersOf = ({ frames }) => frames.map(([[[red, , , alpha]]]) => (alpha ? red : null));
const DOTS = png(sheetOf([...Array(12).keys()].map(dot)));
const place = (x, more) => ({ frame: { x, y: 0, w: 1, h: 1 }, ...more });
/** As text, since an object would sort its keys. */
const hash = (entries, meta = {}) =>
  `{"frames": {${entries.map(([name, frame]) => `"${name}": ${JSON.stringify(frame)}`).join()}}, "meta": ${JSON.stringify(meta)}}`;
const timed = (names) => names.map((name, x) => [name, place(x, { duration: 50 })]);

describe('a sheet with JSON', () => {
  const withJson = (json, sheet = DOTS) => imported({ 'a.png': sheet, 'a.json': json });

  it.each([
    ['keys that are numbers', hash(timed(['2', '0', '1'])), [0, 1, 2], ''],
    ['equal keys', hash(timed(['a', 'a', 'a'])), [0, 1, 2], ''],
    ['the order that frames fitted in', hash([10, 2, 1].map((x) => [`w-${x}.png`, place(x)])), [1, 2, 10], ''],
    [
      'several animations',
      hash(['idle/1', 'idle/10', 'idle/2', 'run/1'].map((name, x) => [`${name}.png`, place(x)])),
      [0, 2, 1, 3],
      'idle:1-3,run:4-4',
    ],
    [
      "PixiJS's lists",
      JSON.stringify({ frames: { a: place(0), b: place(1) }, animations: { hit: ['b', 'a', 'b'] } }),
      [1, 0, 1],
      'hit:1-3',
    ],
    [
      "Phaser's textures",
      JSON.stringify({ textures: [{ frames: [2, 1].map((x) => place(x, { filename: `w${x}` })) }] }),
      [1, 2],
      '',
    ],
    [
      'split tags',
      hash(timed(['k #run 0.ase', 'k #run 1.ase', 'k #hit 0.ase']), { frameTags: [tag('run', 4, 5), tag('hit', 5)] }),
      [0, 1, 2],
      'run:1-2,hit:3-3',
    ],
    [
      'empty frames left out',
      hash(timed(['k 0.ase', 'k 2.ase', 'k 3.ase']), { frameTags: [tag('run', 2, 3)] }),
      [0, null, 1, 2],
      'run:3-4',
    ],
  ])('is read in order with %s', async (_, json, numbers, tags) => {
    const sprite = await withJson(json);
    expect([numbersOf(sprite), sprite.tags]).toEqual([numbers, tags]);
  });

  it.each([
    [{ direction: 'pingpong_reverse' }, [2, 1, 0, 1]],
    [{ direction: 'pingpong', repeat: '2' }, [0, 1, 2, 1, 0]],
    [{ direction: 'reverse', repeat: '2' }, [2, 1, 0, 2, 1, 0]],
  ])('plays a tag with %j as Aseprite does', async (how, played) => {
    const sprite = await withJson(
      hash(timed(['0', '1', '2', '3']), { frameTags: [{ ...tag('a', 0, 2), ...how }, tag('b', 3)] }),
    );
    const after = played.length + 1;
    expect([numbersOf(sprite), sprite.tags]).toEqual([[...played, 3], `a:1-${played.length},b:${after}-${after}`]);
  });

  it('leaves alone the frames that a reversed tag shares', async () => {
    const sprite = await withJson(hash(timed(['0', '1']), { frameTags: [tag('a', 0, 1, 'reverse'), tag('b', 0, 1)] }));
    expect([numbersOf(sprite), sprite.tags]).toEqual([[0, 1, 1, 0], 'a:3-4,b:1-2']);
  });

  it.each([
    ['in the order of its layers', RED, {}, RED],
    ['that Aseprite has faded', [255, 0, 0, 128], { opacity: 128 }, [128, 0, 127, 255]],
    ['that are yet to be faded', RED, { opacity: 128 }, [128, 0, 127, 255]],
    ['by z-index', RED, { cels: [{ frame: 0, zIndex: -1 }] }, BLUE],
    ['without hidden ones', RED, { visible: false }, BLUE],
  ])('puts split layers together, %s', async (_, top, settings, result) => {
    const layers = [{ name: 'body' }, { name: 'a hat', ...settings }];
    const sprite = await withJson(hash(timed(['a hat_0', 'body_0']), { layers }), png([[top, BLUE]]));
    expect(sprite.frames).toEqual([[[result]]]);
  });

  it('says what it cannot honour', async () => {
    const { notes } = await withJson(
      hash(timed(['k (a) 0.ase', 'k (b) 0.ase']), {
        layers: [{ name: 'a' }, { name: 'b', blendMode: 'multiply' }],
        frameTags: [{ ...tag('x', 0, 0, 'sideways'), repeat: '500' }],
        related_multi_packs: ['b.json'],
      }),
    );
    expect(notes).toMatch(/"multiply"[^]*b\.json[^]*"sideways"[^]*500 repeats/);
  });

  it.each([[{ w: 1, h: 2 }], [{ w: 2, h: 1 }]])(
    'turns back a trimmed frame whose size is given as %j',
    async (size) => {
      const frame = { frame: { x: 0, y: 0, ...size }, rotated: true, sourceSize: { w: 2, h: 2 } };
      const json = hash([['a', { ...frame, spriteSourceSize: { x: 1, y: 0, w: 1, h: 2 } }]]);
      expect((await withJson(json, png([[BLUE, RED]]))).frames).toEqual([
        [
          [CLEAR, RED],
          [CLEAR, BLUE],
        ],
      ]);
    },
  );
});

it("lays out an Aseprite file's ping-pong, with its layers and links", async () => {
  const mod = makeMod();
  const frames = [[cel(dot(0))], [cel(dot(1), { layer: 1 })], [{ layer: 0, linkedFrame: 0 }], [cel(dot(3))]];
  const file = aseprite({ layers: [layer(), layer()], frames, tags: [tag('a', 0, 3, 'ping-pong reverse')] });
  const sprite = await imported({ 'a.ase': file }, { mod });
  expect([numbersOf(sprite), sprite.durations]).toEqual([
    [3, 0, 1, 0, 1, 0],
    [103, 102, 101, 100, 101, 102],
  ]);
  expect(readAseprite(fs.readFileSync(path.join(mod, EFFECT)))).toMatchObject({
    layers: { length: 2 },
    tags: [tag('a', 0, 5)],
  });
});

describe('an animated picture', () => {
  const BLENDED = apng(
    [
      { rows: [[RED, RED]], delay: [1, 20] },
      { rows: [[CLEAR, BLUE]], blend: 1, dispose: 2, delay: [7, 0] },
      { rows: [[WHITE]], x: 1, dispose: 1 },
      { rows: [[[0, 0, 255, 128]]], blend: 1 },
      { rows: [[CLEAR]] },
    ],
    [[BLACK, BLACK]],
  );

  it('as an APNG is blended and disposed of, without its still picture', async () => {
    const { frames, durations } = await imported({ 'a.png': BLENDED });
    expect(frames.flat()).toEqual([
      [RED, RED],
      [RED, BLUE],
      [RED, WHITE],
      [[127, 0, 128, 255], CLEAR],
      [CLEAR, CLEAR],
    ]);
    expect(durations).toEqual([50, 70, 100, 100, 100]);
  });

  it('is refused if it is cut off', () =>
    expect(imported({ 'a.png': BLENDED.subarray(0, -70) })).rejects.toThrow(/a\.png.*cut off/));

  it('as a WebP has its frames and timing', async () => {
    const frames = WALKER.slice(3, 6);
    const durations = [50, 200, 80];
    expect(await imported({ 'a.webp': await animated(frames, 'webp', durations) })).toMatchObject({
      frames,
      durations,
    });
  });

  it('becomes a file that the game reads when it is dropped', async () => {
    const files = [upload('a.png', BLENDED), upload('b.webp', await animated([WALKER[0]], 'webp'))];
    const { paths } = await editing(makeMod()).apply({ type: 'import', files });
    expect(paths).toEqual(['assets_src/image/a.ase', 'assets_src/image/b.png']);
  });
});

describe('numbered pictures', () => {
  it.each([
    [['walk_01', 'walk_02', 'walk_10']],
    [['walk-9', 'Walk-10']],
    [['1_walk', '2_walk', '10_walk']],
    [['walk', 'walk (2)', 'walk (10)']],
    [['walk_9@2x', 'walk_10@2x']],
    [['walk_2_32x32', 'walk_11_32x32']],
    [['walk_0000_stand', 'walk_0001_Layer-7']],
    [['frame_00_delay-0.1s', 'frame_01_delay-0.25s']],
    [
      ['attack1_1', 'attack1_2'],
      ['attack2_1', 'attack2_2'],
    ],
    [['hero_32x32'], ['hero_64x64']],
  ])('sorts %j', (...expected) => {
    const series = seriesOf(
      expected.flatMap((names) => names.toReversed()),
      (name) => `${name}.png`,
    );
    expect(series.map(({ items }) => items)).toEqual(expected);
  });

  it('of several animations, with a GIF and a strip, become tags that the game knows', async () => {
    const sprite = await imported(
      {
        'Knight Idle 1.png': png(WALKER[0]),
        'Knight Idle 3.png': png(WALKER[1]),
        'knight-run-up.png': png(sheetOf(WALKER.slice(4))),
        'knight_hit.gif': await animated(WALKER.slice(3, 5), 'gif', [70, 70]),
      },
      { path: UNIT },
    );
    expect(sprite.tags).toBe('idle:1-2,hit:3-4,run_up:5-8');
    expect(sprite.frames).toEqual([0, 1, 3, 4, 4, 5, 6, 7].map((at) => WALKER[at]));
    expect(sprite.durations[2]).toBe(70);
    expect(sprite.notes).toContain('skip after Knight Idle 1.png');
  });
});

describe('a sheet with gaps', () => {
  it.each([
    { spacing: [1, 0] },
    { spacing: [3, 0], margin: 5 },
    { margin: 4 },
    { columns: 4, margin: 1, spacing: [3, 1] },
    { columns: 4, spacing: [4, 4] },
    { columns: 2, margin: 3, spacing: [2, 2] },
    { columns: 4, margin: 1, spacing: [1, 1], gaps: BLACK },
    { columns: 3, spacing: [2, 2], gaps: MAGENTA },
  ])('is cut at %j, with or without the size of a frame', async (layout) => {
    const frames = layout.columns === 3 ? WALKER.slice(2) : WALKER;
    const files = { 'a.png': png(sheetOf(frames, layout)) };
    expect((await imported(files)).frames).toEqual(frames);
    expect((await imported(files, { frame: { width: 16, height: 16 } })).frames).toEqual(frames);
  });

  it('is noted when the size that was given cuts through the figures', async () => {
    const notesAt = async (width) =>
      (await imported({ 'a.png': png(sheetOf(WALKER)) }, { frame: { width, height: 16 } })).notes;
    expect([await notesAt(16), await notesAt(8)]).toEqual(['', expect.stringContaining('cut through')]);
  });

  it('is cut as told, and what that leaves out is said', async () => {
    const files = { 'a.png': png([[WHITE, RED, BLACK, BLUE]]) };
    const gap = { x: 1, y: 0 };
    expect(await imported(files, { frame: { width: 1, height: 1 }, margin: gap, spacing: gap })).toMatchObject({
      frames: [[[RED]], [[BLUE]]],
      notes: expect.stringContaining('left out: 2 pixels'),
    });
  });
});

describe('a backdrop', () => {
  const sheetOn = (colour, frames = WALKER) => ({ 'a.png': png(onBackdrop(sheetOf(frames, { columns: 3 }), colour)) });

  it.each([[MAGENTA], [[0, 128, 128, 255]], [WHITE]])('of %j goes with a snap', async (colour) => {
    const snapped = (files) => imported(files, { path: 'assets_src/image/units/a.ase', roles: {} });
    expect((await snapped(sheetOn(colour))).frames).toEqual((await snapped(sheetOn(CLEAR))).frames);
  });

  it('of white leaves white eyes', async () => {
    const frames = WALKER.map((rows) => rows.with(7, rows[7].with(6, WHITE)));
    expect((await imported(sheetOn(WHITE, frames), { backdrop: 'clear' })).frames).toEqual(frames);
  });

  it('stays elsewhere, with a note', async () => {
    const { frames, notes } = await imported(sheetOn(MAGENTA));
    expect([frames.length, frames[0][0][0], notes]).toEqual([8, MAGENTA, expect.stringContaining('--backdrop clear')]);
  });
});

describe('size', () => {
  it.each([
    [3, (frames) => png(sheetOf(frames, { columns: 4, margin: 3, spacing: [3, 3] }))],
    [4, (frames) => animated(frames, 'gif')],
  ])('of art at %i× is noted, and taken back without loss', async (times, fileOf) => {
    const files = { a: await fileOf(WALKER.map((rows) => enlarged(rows, times))) };
    expect((await imported(files)).notes).toContain(`exported at ${times}×`);
    expect((await imported(files, { scale: 'fit' })).frames).toEqual(WALKER);
  });

  it.each([
    ['units/lamplighter/portrait_lamplighter_small.png', '17×17'],
    ['units/lamplighter/portrait_lamplighter_medium.png', '24×24'],
    ['portraits/commanders/small/a.png', '36×36'],
    ['portraits/commanders/big/a.ase', '200×200'],
    ['ui/icons/unit_action_icon_a.png', '8×10'],
  ])('of a large picture for %s is noted, and fitted to %s', async (file, size) => {
    const [files, to] = [{ 'a.png': solidPng(600, 800) }, `assets_src/image/${file}`];
    expect((await imported(files, { path: to })).notes).toContain(`--scale fit makes it ${size}`);
    expect(await imported(files, { path: to, scale: 'fit' })).toMatchObject({
      size,
      notes: expect.not.stringContaining('--scale'),
    });
  });

  it('goes by what config names the picture as, also when it is dropped', async () => {
    const mod = makeMod({ 'config/gameplay/a.yaml': 'commanders:\n- { id: a, portrait: { sad: me.png } }\n' });
    const { notes } = await editing(mod).apply({ type: 'import', files: [upload('me.png', solidPng(60, 80))] });
    expect(notes[0].message).toContain("A commander's face is 36×36");
  });

  it('of a painting comes with few enough colours to choose for', async () => {
    const rows = filled(100, 100).map((row, y) => row.map((_, x) => [x, y, 7, 255]));
    const source = { path: 'assets_src/image/portraits/a.png', files: [upload('a.png', png(rows))] };
    const { ramps, remarks } = await editing(makeMod()).api('artDraft', source);
    expect(ramps.flatMap(({ shades }) => shades)).toHaveLength(7 * 7);
    expect(remarks).toEqual([expect.stringContaining('nearly alike')]);
  });

  it('keeps the shape of what is scaled', async () => {
    const { frames } = await imported({ 'a.png': png(filled(3, 7, RED)) }, { scale: { width: 3, height: 2 } });
    expect(frames).toEqual([Array(2).fill([CLEAR, RED, CLEAR])]);
  });
});

describe('art as one tag', () => {
  it('leaves the other tags, the layers and the pivot of a unit, and packs', async () => {
    const [mod, to] = [copyOf(SAMPLE), 'assets_src/image/units/lamplighter/map_lamplighter.ase'];
    const state = async () => {
      const { frames } = await spriteIn(mod, to);
      const { layers, tags } = readAseprite(fs.readFileSync(path.join(mod, to)));
      const played = Object.fromEntries(tags.map(({ name, from, to }) => [name, frames.slice(from, to + 1)]));
      return { layers, played, meta: fs.readFileSync(path.join(mod, `${to}.meta`), 'utf8') };
    };
    const before = await state();
    await imported({ 'a.gif': await animated(WALKER.slice(3), 'gif') }, { mod, path: to, asTag: 'run', roles: {} });
    const after = await state();
    expect(after.played.run).toHaveLength(5);
    expect(after.played).toEqual({ ...before.played, run: after.played.run });
    expect([after.layers.slice(0, before.layers.length), after.meta]).toEqual([before.layers, before.meta]);
    await packed(mod);
  });

  it('grows an indexed sprite around its pivot, and keeps what links to a frame that goes', async () => {
    const mod = makeMod({
      'image/fx/a.ase.meta': 'pivotX: 1\npivotY: 1\n',
      'image/fx/a.ase': aseprite({
        ...{ width: 1, height: 1, depth: 8, palette: [0, 0xff0000ff] },
        frames: [[cel([[1]])], [{ layer: 0, linkedFrame: 0 }]],
        tags: [tag('a', 0, 0, 'reverse'), tag('b', 1)],
      }),
    });
    const sprite = await imported(
      { 'a.png': apng([{ rows: [[BLUE, WHITE, BLUE]] }]) },
      { mod, asTag: 'a', frame: { width: 3, height: 1 } },
    );
    expect(sprite).toMatchObject({ frames: [[[CLEAR, RED, CLEAR]], [[BLUE, WHITE, BLUE]]], tags: 'a:2-2,b:1-1' });
    expect(fs.readFileSync(path.join(mod, `${EFFECT}.meta`), 'utf8')).toBe('pivotX: 2\npivotY: 1\n');
  });

  it('needs a sprite to join', () =>
    expect(imported({ 'a.png': png() }, { asTag: 'run' })).rejects.toThrow(/no animation that a tag can be added to/));
});

it('says that a pivot in the middle is not taken', async () => {
  const json = hash([['a_1', place(0, { pivot: { x: 0.5, y: 0.5 } })]]);
  expect((await imported({ 'a.png': DOTS, 'a.json': json })).notes).toContain('The pivot in the JSON is not taken');
});
