import fs from 'node:fs';
import path from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { DEFAULT_GAME } from '../../app/games/games.ts';
import { ModsFolder } from '../../app/install/mods-folder.ts';
import { groovebench } from '../helpers/cli.ts';
import { readFiles, tempFolder, writeFiles } from '../helpers/files.ts';
import { mapFile } from '../helpers/media.ts';
import { packed } from '../helpers/mods.ts';

const version = async (files) => ({ origin: 'test', files: (await packed(files)).files });
const [older, old, fresh] = [
  await version({ 'lua/a.lua': '0' }),
  await version({ 'lua/a.lua': '1', 'maps/a.map': mapFile({}) }),
  await version({ 'lua/a.lua': '2' }),
];
const filesOf = (source) =>
  Object.fromEntries([...source.files].map(([name, bytes]) => [`Test/${name}`, Buffer.from(bytes)]));

function modsFolderWith(sources, platform = 'linux') {
  const folder = new ModsFolder(path.join(tempFolder(), 'mods'), DEFAULT_GAME, platform);
  for (const source of sources) folder.install(source);
  return folder;
}

const systemError = (code) => Object.assign(new Error(code), { code, syscall: 'test' });

afterEach(() => vi.restoreAllMocks());

describe('installing', () => {
  it('replaces the whole mod, and puts nothing else in the mods folder', () => {
    const folder = modsFolderWith([old, fresh]);
    expect(readFiles(folder.path)).toEqual(filesOf(fresh));
  });

  it('can be rolled back, and forward again', () => {
    const folder = modsFolderWith([older, old, fresh, fresh]);
    folder.rollback('test');
    expect(readFiles(folder.path)).toEqual(filesOf(old));
    folder.rollback('Test');
    expect(readFiles(folder.path)).toEqual(filesOf(fresh));
  });

  it('can be undone, and that rolled back', () => {
    const folder = modsFolderWith([old]);
    folder.uninstall('Test');
    expect([folder.list(), folder.restorable()]).toEqual([[], ['Test']]);
    folder.rollback('Test');
    expect(readFiles(folder.path)).toEqual(filesOf(old));
  });

  it('rolls back to a copy kept in the first version of the store', () => {
    const folder = modsFolderWith([]);
    writeFiles(`${folder.path}.groovebench/v1/test/previous`, filesOf(old));
    folder.rollback('Test');
    expect(readFiles(folder.path)).toEqual(filesOf(old));
  });

  it('replaces a folder whose name differs only by case, and keeps other files in it', () => {
    const folder = modsFolderWith([]);
    writeFiles(folder.path, { 'TEST/MOD.DAT': 'x', 'TEST/notes.txt': 'mine' });
    folder.install(fresh);
    expect(readFiles(folder.path)).toEqual({ ...filesOf(fresh), 'Test/notes.txt': Buffer.from('mine') });
  });

  it("never replaces or removes a mod's sources", () => {
    const folder = modsFolderWith([]);
    writeFiles(folder.path, { 'Test/assets_src/lua/a.lua': 'work' });
    expect(() => folder.install(fresh)).toThrow(/holds a mod's sources/);
    expect(() => folder.uninstall('Test')).toThrow(/holds a mod's sources/);
  });

  it.each(['..', '../mods', 'a\\b', 'aux'])('refuses the id %s', (id) => {
    expect(() => modsFolderWith([old]).uninstall(id)).toThrow(/no safe folder name/);
  });

  it('refuses a mod that lacks a pack that it lists', () => {
    const files = new Map([...fresh.files].filter(([name]) => name === 'mod.dat'));
    expect(() => modsFolderWith([{ origin: 'here', files }])).toThrow('here lacks modAssets.dat');
  });

  it('lists what the game could not load, with the reason', () => {
    const folder = modsFolderWith([fresh]);
    writeFiles(folder.path, { 'Broken/mod.dat': 'x', 'Renamed/mod.dat': fresh.files.get('mod.dat') });
    expect(folder.list().map(({ problem }) => problem)).toEqual([
      'mod.dat: This is not a Wargroove pack.',
      'Its folder must be named "Test".',
      undefined,
    ]);
  });
});

describe('a failing install', () => {
  const CHANGES = ['mkdirSync', 'writeFileSync', 'renameSync', 'rmSync'];

  it.each(['ENOSPC', 'EBUSY'])('leaves the old version or the new, with %s at any step', (code) => {
    const outcomes = new Set();
    for (let step = 1, calls = 0; calls >= step - 1; step++) {
      const folder = modsFolderWith([older, old]);
      calls = 0;
      for (const name of CHANGES) {
        const real = fs[name];
        vi.spyOn(fs, name).mockImplementation((...args) => {
          if (++calls === step) throw systemError(code);
          return real(...args);
        });
      }
      let outcome = 'installed';
      try {
        folder.install(fresh);
      } catch (error) {
        expect(error.code).toBe(code);
        outcome = 'failed';
      }
      vi.restoreAllMocks();
      outcomes.add(outcome);
      expect(readFiles(folder.path)).toEqual(filesOf(outcome === 'failed' ? old : fresh));
      folder.rollback('Test');
      expect(readFiles(folder.path)).toEqual(filesOf(outcome === 'failed' ? older : old));
    }
    expect([...outcomes]).toEqual(['failed', 'installed']);
  });

  it('notices files that read back wrong', () => {
    const folder = modsFolderWith([old]);
    const real = fs.writeFileSync;
    vi.spyOn(fs, 'writeFileSync').mockImplementation((file, data) => real(file, data.slice(1)));
    expect(() => folder.install(fresh)).toThrow(/did not read back/);
    expect(readFiles(folder.path)).toEqual(filesOf(old));
  });

  it('waits out a brief lock on Windows', () => {
    const folder = modsFolderWith([old], 'win32');
    vi.spyOn(fs, 'renameSync').mockImplementationOnce(() => {
      throw systemError('EPERM');
    });
    folder.install(fresh);
    expect(readFiles(folder.path)).toEqual(filesOf(fresh));
  });

  it('is never a mix when killed at any step, and is put right by the next command', () => {
    const source = path.join(writeFiles(tempFolder(), filesOf(fresh)), 'Test');
    const nodeArgs = ['--import', new URL('../helpers/kill-at-step.js', import.meta.url).href];
    let kills = 0;
    for (let status = null; status !== 0; kills++) {
      const folder = modsFolderWith([older, old]);
      ({ status } = groovebench(['install', source, '--mods-dir', folder.path], {
        nodeArgs,
        env: { KILL_AT_STEP: String(kills + 1) },
      }));
      expect([filesOf(old), filesOf(fresh), {}]).toContainEqual(readFiles(folder.path));
      folder.list();
      expect([filesOf(old), filesOf(fresh)]).toContainEqual(readFiles(folder.path));
      expect(kills).toBeLessThan(40);
    }
    expect(kills).toBeGreaterThan(8);
  });
});
