import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { groovebench } from '../helpers/cli.ts';
import { SAMPLE, copyOf, readFiles, tempFolder, writeFiles } from '../helpers/files.ts';
import { mapFile } from '../helpers/media.ts';
import { makeMod } from '../helpers/mods.ts';

const newModsDir = () => path.join(tempFolder(), 'mods');
const versionIn = ({ stdout }) => /version (\w+)/.exec(stdout)[1];

describe('groovebench <mod>', () => {
  it('packs, installs, and leaves the sources alone', () => {
    const [mod, modsDir] = [copyOf(SAMPLE), newModsDir()];
    const sources = readFiles(path.join(mod, 'assets_src'));
    expect(groovebench(['--mods-dir', modsDir, mod])).toMatchObject({ status: 0, stderr: '' });
    expect(Object.keys(readFiles(modsDir))).toEqual(['Lamplighter/mod.dat', 'Lamplighter/modAssets.dat']);
    expect(readFiles(path.join(modsDir, 'Lamplighter'))).toEqual(readFiles(path.join(mod, 'assets')));
    expect(readFiles(path.join(mod, 'assets_src'))).toEqual(sources);
  });

  it('still packs without a game, and says where the files are and how to name the folder', () => {
    const mod = makeMod();
    const { status, stdout } = groovebench([mod], { cwd: tempFolder() });
    expect(status).toBe(0);
    expect(stdout).toContain(path.join(mod, 'assets'));
    expect(stdout).toContain('--mods-dir');
  });

  it('uses a saved mods folder until it is unset', () => {
    const [modsDir, env] = [newModsDir(), { GROOVEBENCH_HOME: tempFolder() }];
    groovebench(['config', 'mods-dir', modsDir], { env });
    groovebench([makeMod()], { env });
    expect(groovebench(['list'], { env }).stdout).toMatch(/^Test +Test +map\d+/m);
    groovebench(['config', 'mods-dir', '--unset'], { env });
    expect(groovebench(['list'], { env })).toMatchObject({ status: 1, stderr: expect.stringContaining('not found') });
  });
});

describe('pack', () => {
  it('shows each problem at its line, and writes nothing', () => {
    const mod = makeMod({ 'config/a.yaml': 'a: 1\nb: "x\\q"\n', 'lua/a.lua': '' });
    const { status, stdout } = groovebench(['pack', '.'], { cwd: mod });
    expect(status).toBe(1);
    expect(stdout).toMatch(/a\.yaml:2:6: error: .*\n +2 \| b: "x\\q"\n +\| {6}\^\n {2}hint: /);
    expect(stdout).toContain('Not packed: 2 errors');
    expect(fs.existsSync(path.join(mod, 'assets'))).toBe(false);
  });

  it('removes pack files that the mod no longer produces, and only those', () => {
    const mod = makeMod({ 'maps/a.map': mapFile({}) });
    const out = writeFiles(tempFolder(), { 'mine.dat': 'x' });
    groovebench(['pack', mod, '--out', out]);
    expect(fs.readdirSync(out)).toContain('maps.dat');
    fs.rmSync(path.join(mod, 'assets_src/maps'), { recursive: true });
    groovebench(['pack', mod, '--out', out]);
    expect(fs.readdirSync(out).sort()).toEqual(['mine.dat', 'mod.dat', 'modAssets.dat']);
  });

  it("keeps the installed mod's version when asked", () => {
    const [mod, modsDir] = [makeMod({ 'lua/a.lua': 'return 1' }), newModsDir()];
    const first = versionIn(groovebench([mod, '--mods-dir', modsDir]));
    makeMod({ 'lua/a.lua': 'return 2' }, mod);
    expect(versionIn(groovebench([mod, '--mods-dir', modsDir, '--keep-version']))).toBe(first);
    expect(versionIn(groovebench([mod, '--mods-dir', modsDir]))).not.toBe(first);
  });

  it('colours only when asked, and never with NO_COLOR', () => {
    const coloured = (env) => groovebench(['pack', makeMod()], { env }).stdout.includes('\x1b[');
    expect([{}, { FORCE_COLOR: '1' }, { FORCE_COLOR: '1', NO_COLOR: '1' }].map(coloured)).toEqual([false, true, false]);
  });
});

it.each([
  [[]],
  [['pakc']],
  [['pack']],
  [['pack', 'nowhere']],
  [['pack', SAMPLE, '--fast']],
  [['pack', SAMPLE, '--game', 'chess']],
  [['pack', SAMPLE, '--out', path.join(SAMPLE, 'assets_src/out')]],
  [['unpack', SAMPLE]],
])('the wrong call %j exits with 2', (args) => {
  expect(groovebench(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/\w/) });
});
