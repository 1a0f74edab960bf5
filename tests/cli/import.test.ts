import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { readAseprite } from '../../app/formats/aseprite/read.ts';
import { groovebench } from '../helpers/cli.ts';
import { SAMPLE, copyOf, readFiles, tempFolder, writeFiles } from '../helpers/files.ts';
import { mp3, png } from '../helpers/media.ts';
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

it.each([
  ['--frame', '16'],
  ['--tags', 'idle:0-2'],
  ['--tags', 'idle'],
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
