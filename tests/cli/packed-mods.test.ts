import fs from 'node:fs';
import path from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { NO_METADATA } from '../../app/formats/assets.ts';
import { decodeBitmap } from '../../app/formats/image/bitmap.ts';
import { encodePack } from '../../app/formats/pack-file.ts';
import { DEFAULT_GAME } from '../../app/games/games.ts';
import { groovebench } from '../helpers/cli.ts';
import { SAMPLE, copyOf, readFiles, tempFolder, writeFiles } from '../helpers/files.ts';
import { png } from '../helpers/media.ts';

const built = tempFolder();
const zip = path.join(tempFolder(), 'lamplighter.zip');
groovebench(['pack', SAMPLE, '--out', built, '--zip', zip]);
const packs = readFiles(built);

const fileOf = (name, bytes) => path.join(writeFiles(tempFolder(), { [name]: bytes }), name);

describe('install', () => {
  function installed(source) {
    const modsDir = path.join(tempFolder(), 'mods');
    return {
      ...groovebench(['install', source, '--mods-dir', modsDir]),
      modsDir,
      files: readFiles(path.join(modsDir, 'Lamplighter')),
    };
  }

  it('a zip holds one folder, named for the mod', () => {
    expect(Object.keys(unzipSync(fs.readFileSync(zip)))).toEqual(['Lamplighter/mod.dat', 'Lamplighter/modAssets.dat']);
  });

  it.each([
    ['our zip', () => zip],
    ['a packed folder', () => built],
    ['a source mod', () => copyOf(SAMPLE)],
    ['a flat zip', () => fileOf('a.ZIP', zipSync(packs))],
    [
      'a zip from a Mac',
      () => fileOf('a.zip', zipSync({ a: { b: packs }, __MACOSX: { 'mod.dat': new Uint8Array(1) } })),
    ],
  ])('takes %s', (_, source) => expect(installed(source())).toMatchObject({ status: 0, files: packs }));

  it.each(['../outside.txt', '/outside.txt', 'C:/outside.txt', 'a\\..\\..\\outside.txt'])(
    'refuses a zip with %s',
    (name) => {
      const result = installed(fileOf('a.zip', zipSync({ ...packs, [name]: new Uint8Array(1) })));
      expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('would land outside') });
      expect(readFiles(path.dirname(result.modsDir))).toEqual({});
    },
  );

  it.each([
    [
      'a cut-off zip',
      () => fileOf('a.zip', fs.readFileSync(zip).subarray(0, 900)),
      /a\.zip is not a zip, or is cut off/,
    ],
    ['two mods', () => fileOf('a.zip', zipSync({ a: packs, b: packs })), /several mods/],
    [
      'a cut-off pack',
      () => writeFiles(tempFolder(), { ...packs, 'modAssets.dat': packs['modAssets.dat'].subarray(0, -9) }),
      /modAssets\.dat: .*cut off/,
    ],
  ])('refuses %s', (_, source, cause) =>
    expect(installed(source())).toMatchObject({ status: 1, stderr: expect.stringMatching(cause) }),
  );

  it('is undone by uninstall, and that by rollback', () => {
    const { modsDir } = installed(zip);
    const run = (...args) => groovebench([...args, '--mods-dir', modsDir]);
    expect(run('uninstall', 'Lamplighter').status).toBe(0);
    expect(run('list').stdout).toContain('No mods are installed');
    expect(run('uninstall', 'Lamplighter').status).toBe(1);
    expect(run('rollback', 'Lamplighter').status).toBe(0);
    expect(run('list').stdout).toMatch(/^Lamplighter/m);
  });
});

describe('inspect', () => {
  it('lists assets and sizes', () => {
    const { stdout } = groovebench(['inspect', built]);
    expect(stdout).toMatch(/^Lamplighter: Lamplighter by Groovebench\nFor Wargroove, version map\d+/);
    expect(stdout).toMatch(/binary +[\d.]+ KiB +lua\/verbs\/kindle.lua/);
  });

  it.each([
    ['an encrypted pack', Buffer.from(packs['mod.dat']).fill(1, 8, 24), /This pack is encrypted/],
    ['a save', 'HLLYSAVE....', /save folder. It is encrypted/],
    ['a renamed zip', fs.readFileSync(zip), /not a Wargroove pack/],
  ])('says what is wrong with %s', (_, bytes, cause) => {
    expect(groovebench(['inspect', fileOf('a.dat', bytes)])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(cause),
    });
  });
});

it('diff says what changed', () => {
  expect(groovebench(['diff', built, zip]).stdout).toBe('No differences.\n');
  const mod = writeFiles(copyOf(SAMPLE), {
    'assets_src/lua/new.lua': 'x',
    'assets_src/image/ui/icons/unit_action_icon_kindle.png': png(),
  });
  const unit = path.join(mod, 'assets_src/config/gameplay/units/lamplighter.yaml');
  fs.writeFileSync(unit, fs.readFileSync(unit, 'utf8').replace('cost: 250', 'cost: 300'));
  fs.rmSync(path.join(mod, 'assets_src/audio_event'), { recursive: true });
  groovebench(['pack', mod]);
  const { stdout } = groovebench(['diff', built, mod]);
  expect(stdout).toContain('+ binary lua/new.lua\n');
  expect(stdout).toContain('    unitClasses[lamplighter].cost: 250 → 300\n');
  expect(stdout).toContain('- event lamplighterKindle\n');
  expect(stdout).toContain(
    '~ sheet ui_Lamplighter\n    sprite ":img:ui/icons/unit_action_icon_kindle.png": changed\nAssets: 1 added, 1 removed, 3 changed.',
  );
});

describe('unpack', () => {
  it('recovers YAML, Lua, audio and sprites', async () => {
    const out = tempFolder();
    expect(groovebench(['unpack', zip, '--out', out]).status).toBe(0);
    const [recovered, original] = [readFiles(out), readFiles(SAMPLE)];
    for (const name of ['assets_src/lua/verbs/kindle.lua', 'assets_src/audio/sfx/lamplighterKindle.ogg']) {
      expect(recovered[name]).toEqual(original[name]);
    }
    expect(recovered['assets_src/audio_event/lamplighterKindle.yaml'].toString()).toContain('delay: 0.1\n');
    expect(recovered['assets_src/config/gameplay/units/lamplighter.yaml'].toString()).toContain('cost: 250\n');
    const portrait = 'assets_src/image/units/lamplighter/portrait_lamplighter_small.png';
    expect(await decodeBitmap(recovered[portrait])).toEqual(await decodeBitmap(original[portrait]));
    const frame = recovered['sprites/units/map_units_Lamplighter/map_lamplighter_run_002.png'];
    expect(await decodeBitmap(frame)).toMatchObject({ width: 24, height: 26 });
  });

  it('overwrites nothing', () => expect(groovebench(['unpack', zip, '--out', copyOf(SAMPLE)]).status).toBe(2));

  it('keeps within its folder, whatever the assets are named', () => {
    const asset = { kind: 'binary', name: '../../outside.txt', metadata: NO_METADATA, data: Buffer.from('x') };
    const parent = tempFolder();
    const result = groovebench([
      'unpack',
      fileOf('a.dat', encodePack([asset], DEFAULT_GAME.codec)),
      '--out',
      path.join(parent, 'out'),
    ]);
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('left out') });
    expect(readFiles(parent)).toEqual({});
  });
});
