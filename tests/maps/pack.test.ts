import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { decodeMapFile, versionsOf } from '../../app/formats/map-file.ts';
import { textMapFindings } from '../../app/mod/maps/mod-maps.ts';
import { withVersions } from '../../app/mod/mod-folder.ts';
import { Mod } from '../../app/mod/mod.ts';
import { SourceFile } from '../../app/mod/source-file.ts';
import { groovebench } from '../helpers/cli.ts';
import { builtMap, exportedMap, treeOfMap } from '../helpers/maps.ts';
import { writeFiles } from '../helpers/files.ts';
import { build, errorsOf, makeMod, open, packed } from '../helpers/mods.ts';

const MAP = 'name: Ford\nterrain: |\n  ..~..\n  ==#==\n';
const ID = 'a'.repeat(32);
const brief = ({ severity, file, line, message }) => `${severity} ${file}:${line} ${message}`;

it('packs a text as a skirmish map of the mod, under an id that edits do not change', async () => {
  const first = await packed({ 'maps/ford.map.yaml': MAP, 'maps/other.map.yaml': MAP });
  const names = first.names('binary');
  const edited = await packed({ 'maps/ford.map.yaml': MAP.replace('Ford', 'Crossing').replace('..~', 'F.~') });
  const [name] = edited.names('binary');
  const { properties, owningMod, mods } = treeOfMap(edited.bytes('binary', name));

  expect(names).toHaveLength(2);
  expect(names).toContain(name);
  expect(name).toBe(`maps/skirmish/map-${properties.uniqueId}.map`);
  expect(edited.contents.find('binary', name).pack).toBe('maps.dat');
  expect([owningMod, ...mods]).toEqual(Array(2).fill({ id: 'Test', versionHash: edited.versionHash }));
});

it('makes a new version for a changed tile, and not for a comment', async () => {
  const versionOf = async (text) => (await packed({ 'maps/a.map.yaml': text })).versionHash;
  expect(await versionOf(`# A note.\n${MAP}`.replaceAll('\n', '\r\n'))).toBe(await versionOf(MAP));
  expect(await versionOf(MAP.replace('..~', 'F.~'))).not.toBe(await versionOf(MAP));
});

it("packs a campaign's folder, with each map stamped", async () => {
  const mod = await packed({
    'maps/march/campaign.yaml': `name: March\nuniqueId: ${ID}\nmaps: [{ map: A.map.yaml }]`,
    'maps/march/a.map.yaml': MAP,
    'maps/march/b.map.yaml': MAP,
  });
  expect(mod.names('binary')).toEqual([`campaigns/campaign-${ID}.cmp`]);
  const [inner] = decodeMapFile(mod.bytes('binary', mod.names('binary')[0])).maps.values();
  expect(versionsOf(inner, 'Test')).toEqual([mod.versionHash, mod.versionHash]);
  expect(mod.findings.map(brief)).toEqual([expect.stringMatching(/^warning maps\/march\/b.map.yaml:1 .* not packed/)]);
});

it('packs an exported text in place of its original, and says so', async () => {
  const original = await builtMap(`uniqueId: ${ID}\n${MAP}`);
  const [text] = (await exportedMap(original)).values();
  const mod = await packed({ 'maps/skirmish/old.map': original, 'maps/a.map.yaml': text.replace('Ford', 'New') });
  expect(mod.names('binary').map((name) => treeOfMap(mod.bytes('binary', name)).properties.name)).toEqual(['New']);
  expect(mod.findings.map(brief)).toEqual([
    expect.stringMatching(/^warning assets_src\/maps\/skirmish\/old.map.* left out/),
  ]);
});

it("leaves the mod's version as it was when a map becomes a text", async () => {
  const others = { 'lua/a.lua': 'return {}', 'notes/a.txt': 'a' };
  const first = await packed({ 'maps/a.map.yaml': MAP, ...others });
  const name = first.names('binary').find((own) => own.startsWith('maps/'));
  const binary = await packed({ [name]: first.bytes('binary', name), ...others });
  const [text] = (await exportedMap(binary.bytes('binary', name))).values();
  expect((await packed({ 'maps/b.map.yaml': text, ...others })).versionHash).toBe(binary.versionHash);
});

it.each([
  [{ 'maps/a.map.yaml': `${MAP}uniqueId: x`, 'maps/b.map.yaml': `${MAP}uniqueId: X` }, /b.map.yaml:5 .* same uniqueId/],
  [{ 'maps/a.map.yaml': `${MAP}uniqueId: ../x` }, /:5 .* part of a file's name/],
  [{ 'maps/a.map.yaml': `${MAP}units: 3` }, /:5 .* not a list/],
  [{ 'maps/a.map.yaml': MAP, 'groovebench.yaml': 'game: wargroove-2' }, /:3 .* pictures of Wargroove 2/],
])('stops the pack for %j', async (files, expected) => {
  expect((await errorsOf(files)).map(brief)).toEqual([expect.stringMatching(expected)]);
});

it("renames a terrain's tileset with it, so that its tiles still join", async () => {
  const root = makeMod({
    'config/gameplay/a.yaml': `terrains: [{ id: lava, placeable: true, tilesets: { 0: plains, 1: lava } }]
tilesets: [{ id: lava, primaryConnect: [lava], tiles: [{ x: 3, y: 0, adj: e }, { x: 4, y: 0, default: true }] }]`,
    'maps/a.map.yaml': 'name: A\nlegend: { L: lava }\nterrain: LL',
  });
  const cellsOf = (mod) => treeOfMap(mod.bytes('binary', mod.names('binary')[0])).cells;
  const before = cellsOf(await packed(root));
  expect(groovebench(['rename', 'terrain', 'lava', 'magma', '--mod', root]).status).toBe(0);
  expect(fs.readFileSync(path.join(root, 'assets_src/config/gameplay/a.yaml'), 'utf8')).not.toContain('lava');
  expect(cellsOf(await packed(root))).toEqual(before);
});

it("packs the same after a map's file, a campaign's map and its folder are renamed", async () => {
  const root = makeMod({
    'maps/a.map.yaml': MAP,
    'maps/march/campaign.yaml': 'name: March\nmaps: [{ map: "01.map.yaml" }]\n',
    'maps/march/01.map.yaml': MAP,
  });
  const { versionHash } = await packed(root);
  const rename = (from, to) => groovebench(['rename', 'file', `maps/${from}`, `maps/${to}`, '--mod', root]).status;
  expect([
    rename('a.map.yaml', 'b.map.yaml'),
    rename('march/01.map.yaml', 'march/x.map.yaml'),
    rename('march', 'walk'),
  ]).toEqual([0, 0, 0]);
  expect(rename('walk/x.map.yaml', 'x.map.yaml')).toBe(1);
  expect(await packed(root)).toMatchObject({ versionHash, findings: [] });
});

it("takes a campaign's map for listed when it is saved as it was typed", () => {
  const mod = open(
    makeMod({ 'maps/m/campaign.yaml': 'name: M\nmaps: [{ map: a.map.yaml }]', 'maps/m/a.map.yaml': MAP }),
  );
  const saved = new Mod(withVersions(mod.snapshot, [SourceFile.ofText('maps/m/a.map.yaml', MAP)]), mod.game, '');
  expect([mod, saved].flatMap(textMapFindings)).toEqual([]);
});

it('takes a mod for one of the game that its text maps name', () => {
  expect(open(makeMod({ 'maps/a.map.yaml': `game: wargroove-2\n${MAP}` })).game.id).toBe('wargroove-2');
});

it('names the texts that it does not read, and binary maps beside them', async () => {
  const strays = ['a.map.yaml', 'maps/b.yaml', 'maps/c.map.yaml.txt', 'maps/campaign.yaml'];
  const root = writeFiles(
    makeMod(),
    Object.fromEntries([...strays, 'maps/d.map', 'maps/d.png'].map((name) => [name, MAP])),
  );
  expect((await build(root)).findings.map(({ rule, file }) => `${rule} ${file}`)).toEqual(
    [...strays, 'maps/d.map'].map((name) => `stray-sources ${name}`),
  );
});
