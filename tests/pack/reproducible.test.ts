import path from 'node:path';
import { expect, it } from 'vitest';
import { SAMPLE, copyOf, readFiles, tempFolder, writeFiles } from '../helpers/files.ts';
import { png } from '../helpers/media.ts';
import { packed } from '../helpers/mods.ts';

const TEXT =
  'en-GB:\n  a: "café\n    it’s"\n  b: |\n    one\n\n    two\n  c: >\n    folded\n    text\n  d:\n  e: [1,\n2] # end\n';
const crlf = (text) => text.replaceAll('\n', '\r\n');
const withStrings = (bytes) => packed({ 'config/strings/en-GB.yaml': bytes });

it.each([
  ['a BOM', Buffer.from(`\ufeff${TEXT}`)],
  ['CRLF', Buffer.from(crlf(TEXT))],
  ['UTF-16 LE and CRLF', Buffer.from(`\ufeff${crlf(TEXT)}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
])('YAML with %s gives the same pack', async (_, bytes) => {
  const mod = await withStrings(bytes);
  expect(mod.files).toEqual((await withStrings(TEXT)).files);
  expect(mod.findings).toEqual([]);
});

it('Windows-1252 gives the same pack, with a warning at the first such character', async () => {
  const mod = await withStrings(Buffer.from(TEXT.replace('’', '\x92'), 'latin1'));
  expect(mod.files).toEqual((await withStrings(TEXT)).files);
  expect(mod.findings).toMatchObject([{ rule: 'legacy-encoding', severity: 'warning', line: 2, column: 10 }]);
});

it('a checkout with other line endings, in another folder, gives the same bytes', async () => {
  const converted = Object.entries(readFiles(copyOf(SAMPLE))).map(([name, bytes]) => [
    name,
    /\.(yaml|lua|meta)$/.test(name) ? crlf(bytes.toString()) : bytes,
  ]);
  const checkout = writeFiles(path.join(tempFolder(), 'Мои моды 測試'), Object.fromEntries(converted));
  expect((await packed(checkout)).files).toEqual((await packed(SAMPLE)).files);
});

it('accents in file names give the same bytes however the system stores them', async () => {
  const named = (form) => packed({ ['image/ui/é.png'.normalize(form)]: png() });
  expect((await named('NFD')).files).toEqual((await named('NFC')).files);
});

it('the version changes with anything that the game would notice, and not with a comment', async () => {
  const base = { 'config/a.yaml': 'a: 1', 'lua/a.lua': 'x', 'image/a.png': png() };
  const changes = [
    {},
    { 'config/a.yaml': 'a: 2' },
    { 'lua/a.lua': 'y' },
    { 'lua/b.lua': 'x' },
    { 'image/a.png': png([[[1, 2, 3, 255]]]) },
    { 'image/a.png.meta': 'pivotX: 1' },
    { 'manifest.yaml': 'id: Test' },
  ];
  const hashes = await Promise.all(changes.map(async (change) => (await packed({ ...base, ...change })).versionHash));
  expect(new Set(hashes).size).toBe(changes.length);
  expect((await packed({ ...base, 'config/a.yaml': '# why\na: 1' })).versionHash).toBe(hashes[0]);
});

it('the version of the same sources is the same in every release', async () => {
  const mod = await packed({ 'config/a.yaml': 'a: 1', 'lua/a.lua': 'x', 'image/units/a.png': png() });
  expect(mod.versionHash).toMatchInlineSnapshot(`"map6311597233918916297"`);
});
