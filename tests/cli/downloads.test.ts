import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { systemUses } from '../../app/inspect/system-use.ts';
import { groovebench } from '../helpers/cli.ts';
import { SAMPLE, copyOf, readFiles, tempFolder, writeFiles } from '../helpers/files.ts';
import { makeMod, packed } from '../helpers/mods.ts';
import { corpusMod, hasShared, needsShared } from '../helpers/shared.ts';

function packOf(mod) {
  const [out, zip] = [tempFolder(), path.join(tempFolder(), 'mod.zip')];
  groovebench(['pack', mod, '--out', out, '--zip', zip]);
  return { out, zip };
}

function checked(target) {
  const { stdout, status } = groovebench(['check', target, '--format', 'json']);
  const [{ id, findings }] = JSON.parse(stdout).mods;
  return { id, status, problems: findings.filter(({ severity }) => severity !== 'info'), findings };
}

it('checks a packed folder and a zip, and finds none by searching', () => {
  const { out, zip } = packOf(SAMPLE);
  for (const target of [out, zip])
    expect(checked(target)).toMatchObject({ id: 'Lamplighter', status: 0, problems: [] });
  expect(groovebench(['check', path.dirname(zip)]).status).toBe(2);
});

it("finds a packed script's fault at its line, and changes nothing with --fix", () => {
  const { out } = packOf(makeMod({ 'lua/a.lua': 'local a = 1\nif a != 2 then end' }));
  const before = readFiles(out);
  expect(checked(out)).toMatchObject({
    status: 1,
    problems: [{ rule: 'lua-syntax', file: 'assets_src/lua/a.lua', line: 2 }],
  });
  groovebench(['check', out, '--fix']);
  expect(readFiles(out)).toEqual(before);
});

it('reports a zip that is damaged, and a pack that is listed and missing', () => {
  const { out, zip } = packOf(SAMPLE);
  fs.truncateSync(zip, 100);
  expect(checked(zip)).toMatchObject({ status: 1, problems: [{ message: expect.stringContaining('cut off') }] });
  fs.rmSync(path.join(out, 'modAssets.dat'));
  expect(checked(out).problems).toMatchObject([
    { rule: 'missing-pack', message: 'It lists modAssets.dat, which is missing.' },
  ]);
});

describe.skipIf(!hasShared)(`a published mod with maps${needsShared}`, () => {
  const official = () =>
    writeFiles(tempFolder(), readFiles(path.join(corpusMod('wargroove-1/age-of-wargroove'), 'official')));

  it('is clean as it was published', () => expect(checked(official()).problems).toEqual([]));

  it('is whole without its maps.dat, which the official packer does not list', () => {
    const folder = official();
    fs.rmSync(path.join(folder, 'maps.dat'));
    expect(checked(folder).problems).toEqual([]);
  });

  it("has another version's maps", () => {
    const folder = official();
    fs.cpSync(
      path.join(packOf(corpusMod('wargroove-1/age-of-wargroove')).out, 'maps.dat'),
      path.join(folder, 'maps.dat'),
    );
    expect(new Set(checked(folder).problems.map(({ rule }) => rule))).toEqual(new Set(['map-version']));
  });
});

it.each([
  ['io.open("a") os.execute("b") io.open("c")', ['io.open', 'os.execute']],
  ['local files = require "io" files.popen("a")', ['io.popen']],
  ['local system = os', ['os']],
  ['return _G["io"]', ['io']],
  ['\uFEFFos.remove("a")', ['os.remove']],
  ['os.exit( !', ['os']],
  ['\x1bLua', ['compiled code, which cannot be read']],
  ['-- io.open\nlocal os = { time = 1 } return os.time, "io.open", radio.open, a.io', undefined],
])('finds what %j uses of the system', async (script, uses) =>
  expect(systemUses((await packed({ 'lua/a.lua': script })).contents)[0]?.uses).toEqual(uses),
);

it('tells of io before it installs a pack, and goes on', () => {
  const { zip } = packOf(makeMod({ 'lua/a.lua': 'io.open("a", "w")' }));
  expect(groovebench(['install', zip, '--mods-dir', tempFolder()])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/start programs.*\n +lua\/a.lua uses io.open.\nInstalled/),
  });
  expect(checked(zip).findings).toContainEqual(expect.objectContaining({ rule: 'system-use' }));
});

it('tells of campaigns only when an install changes the version', () => {
  const [mod, modsDir] = [copyOf(SAMPLE), tempFolder()];
  const warnings = () =>
    groovebench([mod, '--mods-dir', modsDir]).stdout.match(/campaigns.*\n.*rollback Lamplighter/g)?.length ?? 0;
  expect([warnings(), warnings()]).toEqual([0, 0]);
  writeFiles(mod, { 'assets_src/lua/new.lua': 'return {}' });
  expect([warnings(), warnings()]).toEqual([1, 0]);
});
