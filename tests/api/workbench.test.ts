import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { modStoreOf } from '../../app/edit/mod-store.ts';
import { SAMPLE, copyOf, tempFolder, writeFiles } from '../helpers/files.ts';
import { WHITE, png } from '../helpers/media.ts';
import { emptyHost, makeMod } from '../helpers/mods.ts';
import { cursor, opened } from '../helpers/workbench.ts';

const YAML = 'config/gameplay/a.yaml';
const API = 'local W = require "wargroove/wargroove"\n';

it.each([
  [YAML, 'unitCl|', 'unitClasses'],
  [YAML, 'unitClasses:\n  - |', 'id'],
  [YAML, 'unitClasses:\n  - id: a\n    mov|\n    cost: 1', 'moveRange'],
  [YAML, 'unitClasses:\n  - movement: |', 'walking'],
  [YAML, 'unitClasses:\n  - verbs: [load, k|]', 'kindle'],
  [YAML, 'unitClasses:\n  - isCommander: |', 'true'],
  [YAML, 'weapons:\n  - tagDamage:\n      sol|', 'soldier'],
  [YAML, 'units:\n  - mapAnimation: "units/l|"', 'units/lamplighter/map_lamplighter'],
  ['lua/a.lua', `${API}if W.get|`, 'getUnitAt'],
  ['lua/a.lua', 'local K = require "verbs/|', 'verbs/kindle'],
  ['lua/a.lua', 'local K = require "verbs/kindle"\nK:|', 'execute'],
  ['lua/a.lua', `${API}W.spawnUnit(f(1, 2), {x = 1, y = 2}, "|`, 'lamplighter'],
])('in %s, completes %j with %s', async (file, marked, label) => {
  const { options } = await opened(SAMPLE)('complete', cursor(file, marked));
  expect(options.map((option) => option.label)).toContain(label);
});

it.each([
  [YAML, 'unitClasses:\n  - co|st: 1', { body: expect.stringContaining('Gold') }],
  [
    YAML,
    'verbs:\n  - name: ui_unit|_verbs_kindle',
    { body: expect.stringContaining('“Kindle”'), definition: { path: 'assets_src/config/strings/en-GB.yaml' } },
  ],
  ['lua/a.lua', `${API}W.wait|Time(1)`, { title: 'waitTime(time)' }],
  [
    'lua/a.lua',
    'local K = require "verbs/kindle"\nK:get|Score()',
    { definition: { path: 'assets_src/lua/verbs/kindle.lua' } },
  ],
])('in %s, explains %j', async (file, marked, expected) =>
  expect(await opened(SAMPLE)('explain', cursor(file, marked))).toMatchObject(expected),
);

it('places findings and fixes in the text as an editor holds it', async () => {
  const call = opened(makeMod({ [YAML]: '# é\r\n\r\nunitClasses:\r\n  - id: soldier\r\n    Cost: 1\r\n' }));
  const { text } = await call('document', { path: `assets_src/${YAML}` });
  const { span, fix } = (await call('findings', { settled: true })).find(({ rule }) => rule === 'unknown-key');
  for (const { start, end } of [span, ...fix.edits]) expect(text.slice(start, end)).toBe('Cost');
});

it('keeps an edit that its encoding cannot hold, until it is saved as UTF-8', async () => {
  const folder = makeMod({ 'manifest.yaml': Buffer.from('id: A\nname: é\n', 'latin1') });
  const call = opened(folder);
  const file = { path: 'manifest.yaml' };
  await call('setDraft', { ...file, text: 'id: A\nname: 猫\n', base: (await call('document', file)).base });
  await expect(call('save')).rejects.toThrow('Windows-1252');
  await call('saveAsUtf8', file);
  expect(fs.readFileSync(path.join(folder, file.path), 'utf8')).toBe('id: A\nname: 猫\n');
});

it('opens what version 1 stored: unsaved edits, even of a file that is gone, and the history', async () => {
  const [folder, host] = [makeMod(), emptyHost()];
  const id = '001700000000000-abcdef';
  writeFiles(modStoreOf(host, folder), {
    'unsaved/0.json':
      '{"version":1,"path":"assets_src/lua/a.lua","base":"0a","text":"x = 1\\r\\n","encoding":{"name":"utf-8","bom":false}}',
    [`history/${id}/change.json`]:
      '{"title":"Delete b.lua","time":1700000000000,"files":[{"path":"assets_src/lua/b.lua","before":1}]}',
    [`history/${id}/0.before`]: 'b',
  });
  const call = opened(folder, { host });
  expect(await call('document', { path: 'assets_src/lua/a.lua' })).toMatchObject({
    text: 'x = 1\n',
    lineEnding: 'CRLF',
    conflict: {},
  });
  await call('undo', { id });
  expect(fs.readFileSync(path.join(folder, 'assets_src/lua/b.lua'), 'utf8')).toBe('b');
});

it('refuses a change that is no longer the one previewed', async () => {
  const folder = makeMod({ 'lua/a.lua': 'return 1' });
  const call = opened(folder);
  const request = { type: 'delete', path: 'assets_src/lua' };
  const { key } = await call('preview', { request });
  makeMod({ 'lua/b.lua': 'return 2' }, folder);
  await expect(call('apply', { request, key })).rejects.toThrow('changed since the preview');
});

it('installs nothing when a pack is cancelled', async () => {
  const modsDir = tempFolder();
  const call = opened(copyOf(SAMPLE), { host: emptyHost(), modsDir });
  const [result] = await Promise.all([call('pack'), call('cancelPack')]);
  expect([result, fs.readdirSync(modsDir)]).toEqual([{ state: 'cancelled' }, []]);
});

it('says which sprites use a colour, and exports the palette', async () => {
  const call = opened(makeMod({ 'image/units/a.png': png([[WHITE]]), 'image/ui/unswapped.png': png([[WHITE]]) }));
  expect(await call('paletteUsage')).toEqual([{ path: 'assets_src/image/units/a.png', columns: [33] }]);
  expect((await call('paletteGpl')).bytes).toMatch(/^GIMP Palette\nChannels: RGBA\n[^]*\n255 255 255 255\tfixed 33\n/);
});
