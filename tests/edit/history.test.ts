import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { ModWriter } from '../../app/edit/mod-writer.ts';
import { checkMods } from '../../app/workflows/check-mods.ts';
import { readFiles } from '../helpers/files.ts';
import { emptyHost, makeMod } from '../helpers/mods.ts';

const changing = (from, to) => ({
  title: 'Test',
  files: [{ path: 'assets_src/lua/a.lua', before: Buffer.from(from), after: Buffer.from(to) }],
});

it('makes all rounds of repairs as one change', async () => {
  const [root, host] = [
    makeMod({ 'config/gameplay/a.yaml': 'unitClasses: [{ id: z, CanBeCaptured: True }]' }),
    emptyHost(),
  ];
  const before = readFiles(root);
  const [{ fixed }] = await checkMods([root], { host }, { fix: true });
  const writer = new ModWriter(root, host);
  expect([fixed.length, writer.history.list().length]).toEqual([2, 1]);
  expect(String(readFiles(root)['assets_src/config/gameplay/a.yaml'])).toContain('canBeCaptured: true');
  writer.apply(writer.planUndo(writer.history.newest()));
  expect(readFiles(root)).toEqual(before);
});

const rewriting = (name, change) => (entry) =>
  fs.writeFileSync(path.join(entry, name), change(fs.readFileSync(path.join(entry, name), 'utf8')));

it.each([
  ['a copy with other bytes', rewriting('0.after', () => 'x'), /"Test" was cut off.*assets_src\/lua\/a.lua/],
  ['a lost copy', (entry) => fs.rmSync(path.join(entry, '0.after')), /"Test" was cut off/],
  ['a record of zeros', rewriting('change.json', () => '\0\0\0'), /A change was cut off/],
  ['a path that is no source', rewriting('change.json', (text) => text.replace('assets_src', 'asset')), /was cut off/],
  [
    'a lost record',
    (entry) => ['change.json', 'pending'].forEach((name) => fs.rmSync(path.join(entry, name))),
    /lost its record/,
  ],
])('sets aside an entry with %s, loses nothing, and goes on', (_, damage, news) => {
  const root = makeMod({ 'lua/a.lua': 'a' });
  const writer = new ModWriter(root, emptyHost());
  const entry = path.join(writer.store, 'history', writer.apply(changing('a', 'b')));
  fs.writeFileSync(path.join(entry, 'pending'), '');
  damage(entry);
  const [mod, kept] = [readFiles(root), readFiles(entry)];

  const told = writer.recover();
  expect(told).toMatch(news);
  expect(told).toContain(`${entry}-damaged`);
  writer.history.prune(Infinity);
  expect([readFiles(root), readFiles(`${entry}-damaged`), writer.recover()]).toEqual([mod, kept, undefined]);
  expect(writer.apply(changing('b', 'c'))).toBeDefined();
});
