import { execFile, spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import fc from 'fast-check';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { bytesOf } from '../../app/formats/image/picture.ts';
import { encodePng } from '../../app/formats/image/png.ts';
import { DEFAULT_GAME } from '../../app/games/games.ts';
import { cacheOf } from '../../app/mod/environment.ts';
import { ModFolder } from '../../app/mod/mod-folder.ts';
import { openMod } from '../../app/mod/open-mod.ts';
import { DiskCache } from '../../app/support/disk-cache.ts';
import { packMod } from '../../app/workflows/pack-mod.ts';
import { BIN, groovebench, isolatedEnv } from '../helpers/cli.ts';
import { SAMPLE, copyOf, readFiles, tempFolder } from '../helpers/files.ts';
import { ARMY_RED, BLACK, OFF_PALETTE, WHITE, aseprite, cel, mapFile, png } from '../helpers/media.ts';
import { emptyHost, makeMod } from '../helpers/mods.ts';

afterEach(() => vi.restoreAllMocks());

function palette(swap) {
  const { picture } = DEFAULT_GAME.art.stockPalette();
  const pixels = picture.pixels.slice();
  if (swap) pixels.subarray(33, 35).reverse();
  return encodePng(picture, bytesOf(pixels), 4);
}

const sprites = [WHITE, BLACK, ARMY_RED, OFF_PALETTE].map((colour) =>
  aseprite({ frames: [[cel([[colour]], { compressed: false })]] }),
);
/** What each file can hold. Most of a file's versions have one size. */
const VERSIONS = {
  'manifest.yaml': ['A', 'B'].map((id) => `id: ${id}\nname: X\n`),
  'groovebench.yaml': ['game: wargroove-1', 'game: wargroove-2', 'rules: { unused-asset: off }'],
  'config/gameplay/a.yaml': [1, 2].map((range) => `unitClasses:\n  - id: a\n    moveRange: ${range}\n`),
  'lua/a.lua': ['return 1', 'return 2'],
  'maps/a.map': [1, 2].map((seed) => mapFile({ seed, owningMod: { id: 'A', versionHash: 'map0' } })),
  'image/units/map_a.ase': sprites,
  'image/units/map_b.ase': sprites,
  'image/units/map_a.ase.meta': ['pivotX: 1', 'pivotX: 2', 'atlas: other'],
  'image/ui/a.png': [png([[WHITE]]), png([[BLACK]])],
  'image/_dir.meta': ['- data: { trim: false }', '- data: { atlas: all }'],
  'image/palettes/wargroove_palette.png': [palette(false), palette(true)],
};
const anyFile = fc.constantFrom(...Object.keys(VERSIONS));
const step = fc.record({
  name: anyFile,
  action: fc.constantFrom('write', 'write', 'write', 'delete', 'rename', 'nothing'),
  version: fc.nat(3),
  keepsTime: fc.boolean(),
});

function take(root, { name, action, version, keepsTime }) {
  const file = path.join(root, name.includes('/') ? 'assets_src' : '', name);
  const before = fs.statSync(file, { throwIfNoEntry: false });
  if (action === 'write') {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, VERSIONS[name][version % VERSIONS[name].length]);
    if (keepsTime && before) fs.utimesSync(file, before.atime, before.mtime);
  } else if (before && name !== 'manifest.yaml') {
    if (action === 'delete') fs.rmSync(file);
    if (action === 'rename') fs.renameSync(file, path.join(path.dirname(file), `z${path.basename(file)}`));
  }
}

async function pack(folder, environment, out) {
  const { findings, packed } = await packMod(openMod(folder, environment), environment, { out });
  folder.rememberHashes();
  return { findings, files: packed && Object.values(readFiles(out)).map((bytes) => bytes.toString('base64')) };
}

// Files that were written just now are always read again. With the clock ahead, their stamps are trusted instead.
it.each([
  ['fresh files', 0],
  ['files that look settled', 60_000],
])('a cached pack is a cold one, byte for byte, over edits of %s', async (_, ahead) => {
  const { now } = Date;
  vi.spyOn(Date, 'now').mockImplementation(() => now() + ahead);
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 10 }), async (steps) => {
      const root = makeMod(Object.fromEntries(Object.entries(VERSIONS).map(([name, [first]]) => [name, first])));
      const [environment, out, watchedOut, watched] = [
        { host: emptyHost() },
        tempFolder(),
        tempFolder(),
        new ModFolder(root),
      ];
      for (const next of steps) {
        take(root, next);
        const cached = await pack(new ModFolder(root, cacheOf(environment)), environment, out);
        const cold = await pack(new ModFolder(root), { ...environment, cache: false }, tempFolder());
        expect(cached).toEqual(cold);
        expect(await pack(watched, environment, watchedOut)).toEqual(cold);
      }
    }),
    { numRuns: 12 },
  );
});

function coldPack(mod) {
  const [out, home] = [tempFolder(), tempFolder()];
  groovebench(['pack', mod, '--no-cache', '--out', out], { env: { GROOVEBENCH_HOME: home } });
  expect(readFiles(home)).toEqual({});
  return readFiles(out);
}

it('rebuilds a damaged cache, and damaged output, without a word', () => {
  const [mod, env] = [copyOf(SAMPLE), { GROOVEBENCH_HOME: tempFolder() }];
  groovebench(['pack', mod], { env });
  const { stdout } = groovebench(['pack', mod], { env });
  fs.writeFileSync(path.join(mod, 'assets/modAssets.dat'), 'damaged');
  expect(groovebench(['pack', mod], { env })).toMatchObject({ stdout, stderr: '' });
  expect(readFiles(path.join(mod, 'assets'))).toEqual(coldPack(mod));
  Object.entries(readFiles(env.GROOVEBENCH_HOME)).forEach(([name, bytes], index) => {
    bytes[bytes.length >> 1] ^= 1;
    fs.writeFileSync(path.join(env.GROOVEBENCH_HOME, name), index % 2 ? bytes : bytes.subarray(0, 2));
  });
  expect(groovebench(['pack', mod], { env })).toMatchObject({ stdout, stderr: '' });
  expect(readFiles(path.join(mod, 'assets'))).toEqual(coldPack(mod));
});

it('is not harmed by packs that run at once', async () => {
  const env = isolatedEnv({ GROOVEBENCH_HOME: tempFolder() });
  const outs = [1, 2, 3, 4].map(tempFolder);
  const run = (out) => promisify(execFile)(process.execPath, [BIN, 'pack', SAMPLE, '--out', out], { env });
  await Promise.all(outs.slice(1).map(run));
  await run(outs[0]);
  expect(outs.map(readFiles)).toEqual(Array(4).fill(coldPack(SAMPLE)));
});

it('stays within its size, and keeps the latest', () => {
  const cache = new DiskCache(tempFolder(), 1024 ** 2);
  for (let i = 0; i < 60; i++) cache.write(String(i), Buffer.alloc(50_000, i));
  expect(Buffer.concat(Object.values(readFiles(cache.folder))).length).toBeLessThanOrEqual(1024 ** 2);
  expect([cache.read('0'), cache.read('59')?.[0]]).toEqual([undefined, 59]);
});

it('--watch installs each change, and outlasts a mistake', async () => {
  const [mod, modsDir] = [makeMod({ 'config/a.yaml': 'a: 1' }), tempFolder()];
  const child = spawn(process.execPath, [BIN, mod, '--watch', '--mods-dir', modsDir], { env: isolatedEnv() });
  onTestFinished(() => void child.kill());
  let output = '';
  child.stdout.on('data', (data) => (output += data));
  for (const [text, expected] of [
    [undefined, 'Installed'],
    ['a: [', 'Not packed'],
    ['a: 2', 'Installed'],
  ]) {
    output = '';
    if (text) makeMod({ 'config/a.yaml': text }, mod);
    await expect.poll(() => output, { timeout: 20_000 }).toContain(expected);
  }
  expect(readFiles(path.join(modsDir, 'Test'))).toEqual(coldPack(mod));
});
