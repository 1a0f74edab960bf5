import fs from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { readAseprite } from '../../app/formats/aseprite/read.ts';
import { readClipInfo } from '../../app/formats/audio/ogg.ts';
import { commandFor } from '../../app/workbench/open-outside.ts';
import { USUAL_PLOT, tileAt } from '../../renderer/sprite/terrain-layout.ts';
import { check } from '../helpers/check.ts';
import { SAMPLE, copyOf, readFiles } from '../helpers/files.ts';
import { ARMY_RED, BLACK, CLEAR, WHITE, aseprite, cel, flac, layer, mp3, png, tag } from '../helpers/media.ts';
import { makeMod, packed } from '../helpers/mods.ts';
import { walkerFrames, walkerStrip } from '../helpers/walker.ts';
import { editing, upload } from '../helpers/workbench.ts';

const ART = 'assets_src/image/units/map_walker.ase';
const STRIP = [upload('walker.png', walkerStrip())];
const ranges = ({ tags }) => tags.map(({ name, from, to }) => `${name}:${from}-${to}`);

async function gifOf(frames, delay) {
  const raw = { width: 16, height: 16 * frames.length, channels: 4, pageHeight: 16 };
  return sharp(Buffer.from(frames.flat(3)), { raw })
    .gif({ delay, keepDuplicateFrames: true })
    .toBuffer();
}

describe('reading art', () => {
  const frames = walkerFrames();
  const grid = [0, 4].flatMap((first) =>
    frames[0].map((_, y) => frames.slice(first, first + 4).flatMap((frame) => frame[y])),
  );

  it.each([
    ['a grid', () => [upload('grid.png', png(grid))]],
    [
      'numbered pictures in any order',
      () => frames.map((rows, at) => upload(`walk${at + 5}.png`, png(rows))).toReversed(),
    ],
    ['a GIF', async () => [upload('walk.gif', await gifOf(frames, 100))]],
  ])('takes from %s the frames that a strip gives', async (_, files) => {
    const { api } = editing(makeMod());
    const [draft, strip] = [
      await api('artDraft', { path: ART, files: await files() }),
      await api('artDraft', { path: ART, files: STRIP }),
    ];
    expect([draft.canvas, draft.durations.length]).toEqual([{ width: 16, height: 16 }, 8]);
    expect(draft.pictures).toBe(strip.pictures);
  });

  it("keeps a GIF's timing", async () => {
    const files = [upload('a.gif', await gifOf(frames.slice(3, 6), [50, 200, 80]))];
    expect((await editing(makeMod()).api('artDraft', { path: ART, files })).durations).toEqual([50, 200, 80]);
  });

  it('guesses which ramp is the army, and which is skin', async () => {
    const { ramps } = await editing(makeMod()).api('artDraft', { path: ART, files: STRIP });
    expect(ramps.map(({ guess, shades }) => [guess, shades.length])).toEqual([
      ['army', 2],
      ['skin', 1],
      ['fixed', 1],
    ]);
  });

  it.each([
    [{ frame: { width: 15, height: 16 } }, /walker\.png.*128×16/],
    [{ tags: [{ name: 'idle', from: 0, to: 8 }] }, /frames 1 to 9, but the art has 8 frames/],
    [{ files: [upload('a.png', 'no picture')] }, /^a\.png/],
    [{ files: [...STRIP, upload('a.json', '{"frames": 3}')] }, /^a\.json/],
    [{ path: 'assets_src/lua/a.ase' }, /cannot be written/],
    [{ path: '../a.ase' }, /./],
  ])('refuses %j, and writes nothing', async (wrong, message) => {
    const root = makeMod();
    const before = readFiles(root);
    await expect(editing(root).apply({ type: 'importArt', path: ART, files: STRIP, ...wrong })).rejects.toThrow(
      message,
    );
    expect(readFiles(root)).toEqual(before);
  });
});

describe('colours', () => {
  async function sectionsWith(roles) {
    const root = makeMod();
    const { api, apply } = editing(root);
    await apply({ type: 'importArt', path: ART, files: STRIP, roles });
    const [{ layout }, [{ columns }]] = [await api('palette', {}), await api('paletteUsage', {})];
    const within = ({ first, last }) => columns.filter((column) => first <= column && column <= last).length;
    await packed(root);
    return { army: within(layout.army), skin: within(layout.skin) };
  }

  it('become army and skin colours only when asked', async () => {
    expect(await sectionsWith({})).toEqual({ army: 0, skin: 0 });
    expect(await sectionsWith({ '#58be48': 'army', '#2a783c': 'army', '#f0c49c': 'skin' })).toEqual({
      army: 2,
      skin: 1,
    });
  });

  it('of sprites follow a change of the palette', async () => {
    const root = makeMod({ 'image/units/a.ase': aseprite({ frames: [[cel([[ARMY_RED, WHITE]])]] }) });
    const before = await (await packed(root)).texels('units/a', ':img:units/a');
    await editing(root).apply({ type: 'setPaletteColour', row: 0, column: 2, colour: '#123457' });
    expect(await (await packed(root)).texels('units/a', ':img:units/a')).toEqual(before);
    expect(
      (await editing(root).api('palette', { path: 'assets_src/image/palettes/wargroove_palette.png' })).rows[0][2],
    ).toBe(0xff573412);
  });
});

describe('editing art that is there', () => {
  const OWN = 'assets_src/image/units/lamplighter/map_lamplighter.ase';

  it.each([[['png']], [['png', 'json']]])(
    'brings an exported %j back with its tags, timing and pivot',
    async (parts) => {
      const { api, apply } = editing(copyOf(SAMPLE));
      const state = async () => ({
        ...(await api('sprite', { path: OWN })),
        key: await api('frames', { path: OWN, from: 0, to: 999, snapped: false }),
      });
      const before = await state();
      const files = await Promise.all(
        parts.map(async (part) => upload(`a.${part}`, (await api('exportSheet', { path: OWN, part })).bytes)),
      );
      await apply({ type: 'importArt', path: OWN, files });
      expect(before.tags.length).toBeGreaterThan(3);
      expect(await state()).toEqual(before);
    },
  );

  it('changes tags and timing, and keeps the layers', async () => {
    const layers = [layer(), layer({ name: 'Sketch', visible: false })];
    const root = makeMod({
      'image/units/map_walker.ase': aseprite({ layers, frames: [[cel()], [cel([[BLACK]])]], tags: [tag('old')] }),
    });
    await editing(root).apply({
      type: 'importArt',
      path: ART,
      tags: [{ name: 'idle', from: 0, to: 1 }],
      durations: [30, 40],
    });
    const file = readAseprite(fs.readFileSync(path.join(root, ART)));
    expect([file.layers, ranges(file), file.frames.map(({ duration }) => duration)]).toMatchObject([
      layers,
      ['idle:0-1'],
      [30, 40],
    ]);
  });

  it('gives one faction art of its own', async () => {
    const root = copyOf(SAMPLE);
    const { api, apply } = editing(root);
    await apply({
      type: 'importArt',
      path: ART,
      files: STRIP,
      roles: {},
      slot: { unit: 'lamplighter', field: 'mapAnimation', faction: 'felheim' },
    });
    const { looks } = await api('unit', { id: 'lamplighter' });
    expect(looks.filter(({ art }) => art.mapAnimation.file.path === ART).map(({ faction }) => faction)).toEqual([
      'felheim',
    ]);
    expect((await check(root)).map(({ rule }) => rule)).toEqual(['missing-tag']);
  });
});

describe('a drop', () => {
  it('converts each sound, and one bad file stops no other', async () => {
    const root = makeMod();
    const files = [
      upload('a.mp3', await mp3()),
      upload('bad.wav', 'RIFF'),
      upload('b.flac', flac()),
      upload('c.exe', 'MZ'),
    ];
    const { paths, notes } = await editing(root).apply({ type: 'import', files });
    expect(paths).toEqual(['assets_src/audio/sfx/a.ogg', 'assets_src/audio/sfx/b.ogg']);
    for (const clip of paths)
      expect(readClipInfo(fs.readFileSync(path.join(root, clip)))).toMatchObject({ sampleRate: 48000 });
    expect(notes.map(({ message }) => message.slice(0, 5))).toEqual(['bad.w', 'c.exe']);
  });

  it('replaces its namesake, wherever that is', async () => {
    const { apply } = editing(makeMod({ 'image/ui/deep/badge.png': png() }));
    expect((await apply({ type: 'import', files: [upload('Badge.png', png([[BLACK]]))] })).paths).toEqual([
      'assets_src/image/ui/deep/badge.png',
    ]);
  });

  it('keeps every frame of a GIF', async () => {
    const { api, apply } = editing(makeMod());
    const { paths } = await apply({ type: 'import', files: [upload('flag.gif', await gifOf(walkerFrames(), 100))] });
    expect((await api('sprite', { path: paths[0] })).durations).toHaveLength(8);
  });
});

it('lays a tileset out by its adj', async () => {
  const root = makeMod({
    'image/tiles/path.png': png([[WHITE, BLACK, WHITE, CLEAR]]),
    'image/tiles/path.png.meta': 'tileWidth: 1\ntileHeight: 1\n',
    'config/gameplay/a.yaml': `tilesets:\n- id: path\n  biomes: [{ id: grass, spriteBase: ":img:tiles/path.png" }]\n  tiles: [{ x: 0, y: 0, adj: "" }, { x: 1, y: 0, adj: "n s" }, { x: 2, y: 0, adj: "n e s w", default: true }]\n`,
  });
  const [{ tiles }] = (await editing(root).api('sprite', { path: 'assets_src/image/tiles/path.png' })).tilesets;
  const columnAt = (x, y) => tileAt(USUAL_PLOT, x, y, tiles)?.area.x;
  expect([columnAt(0, 0), columnAt(11, 1), columnAt(11, 4), columnAt(8, 3), columnAt(1, 1)]).toEqual([
    undefined,
    0,
    1,
    2,
    2,
  ]);
});

it.each([
  ['win32', 'edit', 'D:\\m\\a.ase', ['C:\\Windows\\explorer.exe', 'D:\\m\\a.ase']],
  ['win32', 'edit', 'D:\\m\\a.lua', ['C:\\Windows\\System32\\notepad.exe', 'D:\\m\\a.lua']],
  ['win32', 'edit', 'D:\\m\\a.bat', ['C:\\Windows\\explorer.exe', '/select,', 'D:\\m\\a.bat']],
  ['darwin', 'edit', '/m/a.lua', ['open', '-t', '/m/a.lua']],
  ['linux', 'reveal', '/m/a.png', ['xdg-open', '/m']],
])('on %s, to %s %s runs nothing of the mod', (platform, opening, file, command) =>
  expect(commandFor(opening, file, { platform, env: {} }, () => false)).toEqual(command),
);
