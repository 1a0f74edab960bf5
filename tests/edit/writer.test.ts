import fs from 'node:fs';
import path from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { Changes } from '../../app/edit/changes.ts';
import { ModWriter } from '../../app/edit/mod-writer.ts';
import { planMove } from '../../app/edit/rename/files.ts';
import { authoring } from '../helpers/check.ts';
import { readFiles } from '../helpers/files.ts';
import { emptyHost, makeMod, open } from '../helpers/mods.ts';

afterEach(() => vi.restoreAllMocks());

function prepared() {
  const root = makeMod({ 'lua/a.lua': 'a', 'lua/deep/b.lua': 'b', 'lua/c.lua': 'c' });
  const changes = new Changes(open(root));
  changes.write('assets_src/lua/a.lua', 'changed');
  changes.move('assets_src/lua/deep/b.lua', 'assets_src/lua/new/b.lua');
  changes.write('assets_src/lua/c.lua', 'changed');
  const host = emptyHost();
  return { root, host, before: readFiles(root), changes: changes.finish('Test'), writer: new ModWriter(root, host) };
}

it('undoes and redoes a change to several files', () => {
  const { root, before, changes, writer } = prepared();
  const id = writer.apply(changes);
  const after = readFiles(root);
  const undone = writer.apply(writer.planUndo(id));
  expect(readFiles(root)).toEqual(before);
  writer.apply(writer.planUndo(undone));
  expect(readFiles(root)).toEqual(after);
  expect(writer.history.list().map(({ title }) => title)).toEqual(['Test', 'Undo: Test', 'Test']);
});

it('touches nothing if one of the files has changed meanwhile', () => {
  const { root, changes, writer } = prepared();
  const edited = readFiles(makeMod({ 'lua/c.lua': 'theirs' }, root));
  expect(() => writer.apply(changes)).toThrow('c.lua has changed');
  expect(readFiles(root)).toEqual(edited);
});

it('takes all back when the last file is locked', () => {
  const { root, before, changes, writer } = prepared();
  const rename = fs.renameSync;
  vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (to.endsWith('c.lua')) throw Object.assign(new Error('locked'), { code: 'EBUSY', syscall: 'rename' });
    rename(from, to);
  });
  expect(() => writer.apply(changes)).toThrow(/c\.lua: it is in use .* Nothing was changed/);
  expect([readFiles(root), writer.history.list()]).toEqual([before, []]);
});

it('leaves a file that was edited after a crash, and says so', () => {
  const { root, host, before, changes, writer } = prepared();
  const id = writer.history.record(changes);
  makeMod({ 'lua/a.lua': 'changed', 'lua/c.lua': 'theirs' }, root);
  expect(new ModWriter(root, host).recover()).toMatch(/"Test" was cut off.* edited since: assets_src\/lua\/c\.lua/);
  expect(readFiles(root)).toEqual({ ...before, 'assets_src/lua/c.lua': Buffer.from('theirs') });
  expect(String(writer.history.read(id).files.at(-1).before)).toBe('c');
});

it.each([
  ['a truncated side', '0.before', () => ''],
  ['a side with other bytes', '0.before', () => 'x'],
  ['a record of null', 'change.json', () => 'null'],
  ['a truncated record', 'change.json', (text) => text.slice(0, 40)],
  ['a null among its files', 'change.json', (text) => text.replace('"files":[', '"files":[null,')],
  ['a record without a title', 'change.json', (text) => text.replace('"title":"Test"', '"title":null')],
  ['a record that has lost a size', 'change.json', (text) => text.replace('"before":1,', '')],
])('refuses to undo from %s', (_, name, damage) => {
  const { changes, writer } = prepared();
  const id = writer.apply(changes);
  const file = path.join(writer.store, 'history', id, name);
  fs.writeFileSync(file, damage(fs.readFileSync(file, 'utf8')));
  expect(() => writer.planUndo(id)).toThrow(`${file} is damaged`);
});

it('never takes what it only remembers for a change that was cut off', () => {
  const { root, before, writer } = prepared();
  const discarded = { path: 'assets_src/lua/a.lua', before: Buffer.from('unsaved'), after: Buffer.from('a') };
  vi.spyOn(writer.history, 'settle').mockImplementation(() => undefined);
  writer.remember({ title: 'Discard', files: [discarded] });
  expect([writer.recover(), readFiles(root)]).toEqual([undefined, before]);
});

it('renames a file with its .meta, also by case alone', async () => {
  const root = makeMod({ 'image/a.png': 'x', 'image/a.png.meta': 'pivotX: 1' });
  new ModWriter(root, emptyHost()).apply(
    planMove(await authoring(root), 'assets_src/image/a.png', 'assets_src/image/A.png'),
  );
  expect(fs.readdirSync(path.join(root, 'assets_src/image'))).toEqual(['A.png', 'A.png.meta']);
});

it.each([
  ['B.LUA', 'exists already'],
  ['con.lua', 'Windows keeps that name'],
  ['Thumbs.db', 'packing skips'],
])('refuses the new name %s', async (name, reason) => {
  const mod = await authoring(makeMod({ 'lua/a.lua': 'a', 'lua/b.lua': 'b' }));
  expect(() => planMove(mod, 'assets_src/lua/a.lua', `assets_src/lua/${name}`)).toThrow(reason);
});
