import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { readAseprite } from '../../app/formats/aseprite/read.ts';
import { groovebench } from '../helpers/cli.ts';
import { PROJECT, SAMPLE, copyOf, readFiles, tempFolder, writeFiles } from '../helpers/files.ts';
import { mp3, png } from '../helpers/media.ts';
import { spriteIn } from '../helpers/sheets.ts';
import { walkerFrames, walkerStrip } from '../helpers/walker.ts';

const TO = 'assets_src/image/units/lamplighter/map_lamplighter.ase';
const written = (mod) => readAseprite(fs.readFileSync(path.join(mod, TO)));
const given = (files) => path.join(writeFiles(tempFolder(), files), Object.keys(files)[0]);

it('imports a strip with tags, so that the mod packs, and undoes it', () => {
  const mod = copyOf(SAMPLE);
  const before = readFiles(mod);
  const args = ['--mod', mod, '--to', TO, '--frame', '16x16', '--tags', 'idle:1-4,run:5-8,hit:2', '--snap'];
  expect(groovebench(['import', given({ 'a.png': walkerStrip() }), ...args])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('run_up'),
  });
  expect(written(mod).tags.map(({ name, from, to }) => [name, from, to])).toEqual([
    ['idle', 0, 3],
    ['run', 4, 7],
    ['hit', 1, 1],
  ]);
  expect(groovebench(['pack', mod, '--out', tempFolder()]).status).toBe(0);
  groovebench(['undo', '--mod', mod]);
  expect(readFiles(mod)).toEqual(before);
});

it('takes numbered pictures from the first of them', () => {
  const mod = copyOf(SAMPLE);
  const first = given(Object.fromEntries(walkerFrames().map((rows, at) => [`walk_${at + 1}.png`, png(rows)])));
  groovebench(['import', first, '--mod', mod, '--to', TO]);
  expect(written(mod).frames).toHaveLength(8);
});

describe('art as other programs write it', () => {
  async function imported(name, file, ...flags) {
    const mod = copyOf(path.join(PROJECT, 'tests/fixtures/cases', `art-${name}`));
    const to = `assets_src/image/${flags.includes('--snap') ? 'units' : 'fx'}/a.ase`;
    const { status, stdout } = groovebench(['import', path.join(mod, file), '--mod', mod, '--to', to, ...flags]);
    expect(status).toBe(0);
    return { ...(await spriteIn(mod, to)), stdout };
  }

  // All cases show one figure, whose coat is greener in each frame.
  let figure;
  const figureFrames = async (order) => {
    figure ??= (await imported('json-hash-order', 'num.json')).frames;
    return order.map((at) => figure[at]);
  };
  const upTo = (count) => [...Array(count).keys()];

  it("keeps the file's order of keys", async () => {
    const greens = (await figureFrames(upTo(12))).map((rows) => rows[18][16][1]);
    expect(greens).toEqual([...new Set(greens)].sort((a, b) => a - b));
  });

  it.each([
    [['json-alphabetical', 'tp.png'], upTo(12)],
    [
      ['json-pingpong', 'pp.json'],
      [0, 1, 2, 1, 5, 4, 3],
    ],
    [['json-pingpong', 'pp.json', '--tags', 'idle:1-6'], upTo(6)],
    [['json-rotated', 'tr.json'], upTo(6)],
    [['apng', 'ap.png'], upTo(6)],
    [['numbered-names', 'in/walk (1).png'], upTo(3)],
    [['sheet-spacing', 'gapa.png'], upTo(6)],
    [['sheet-spacing', 'gapc.png', '--frame', '32x32'], upTo(12)],
    [['sheet-spacing', 'gapc.png', '--margin', '2', '--spacing', '2x2'], upTo(12)],
    [['upscaled', 'twice.png', '--scale', '50%'], upTo(6)],
    [['backdrop-snap', 'mag.png', '--backdrop', 'clear'], upTo(6)],
  ])('takes from %j the frames %j', async (args, order) =>
    expect((await imported(...args)).frames).toEqual(await figureFrames(order)),
  );

  it('puts layers together', async () =>
    expect(await imported('json-layers', 'lay.json')).toMatchObject({ frames: { length: 6 }, tags: 'idle:1-6' }));

  it('clears a backdrop with --snap', async () =>
    expect((await imported('backdrop-snap', 'mag.png', '--snap')).frames[0][0][0]).toEqual([0, 0, 0, 0]));

  it('says so when a frame is taken without the others', async () =>
    expect((await imported('numbered-names', 'in/walk (2).png')).stdout).toContain('name walk (1).png'));
});

it.each([
  ['--frame', '16'],
  ['--tags', 'idle:0-2'],
  ['--tags', 'idle'],
  ['--scale', '0'],
  ['--move', '1,1'],
])('calls %s %s a wrong call', (...flag) =>
  expect(groovebench(['import', 'a.png', '--mod', SAMPLE, '--to', TO, ...flag]).status).toBe(2),
);

it('alone, packs a mod in a folder named import', () => {
  const cwd = tempFolder();
  copyOf(SAMPLE, path.join(cwd, 'import'));
  expect(groovebench(['import', '--mods-dir', path.join(cwd, 'mods')], { cwd }).status).toBe(0);
  expect(fs.readdirSync(path.join(cwd, 'mods'))).toEqual(['Lamplighter']);
});

it('adds a sound from an MP3', async () => {
  const mod = copyOf(SAMPLE);
  expect(groovebench(['add', 'sound', 'ping', '--from', given({ 'a.mp3': await mp3() }), '--mod', mod]).status).toBe(0);
  expect(groovebench(['check', mod, '--strict']).status).toBe(0);
});
