import fs from 'node:fs';
import path from 'node:path';
import { Ajv } from 'ajv';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { PLAY_RULES } from '../../app/mod/play-rules.ts';
import { checkMod } from '../../app/check/check.ts';
import { RULES, RULE_CATALOGUE } from '../../app/check/rules.ts';
import { DEFAULT_GAME } from '../../app/games/games.ts';
import { loadBaseGame } from '../../app/mod/base/load.ts';
import { SCHEMA_FILES } from '../../app/mod/schema/files.ts';
import { isKind } from '../../app/mod/symbols/kinds.ts';
import { check, gameplay, script } from '../helpers/check.ts';
import { PROJECT, SAMPLE, readFiles, tempFolder, writeFiles } from '../helpers/files.ts';
import { emptyHost, makeMod, open } from '../helpers/mods.ts';

describe('the schemas', () => {
  const onDisk = Object.entries(readFiles(path.join(PROJECT, 'schemas'))).map(([name, bytes]) => [
    name,
    JSON.parse(bytes),
  ]);

  it('are all loaded', () => expect(SCHEMA_FILES).toEqual(Object.fromEntries(onDisk)));

  it('name only kinds that exist', () => {
    const kinds = Array.from(
      JSON.stringify(SCHEMA_FILES).matchAll(/"x-(?:refers|defines)":"(\w+)"/g),
      ([, kind]) => kind,
    );
    expect(kinds.length).toBeGreaterThan(100);
    expect(kinds.filter((kind) => !isKind(kind))).toEqual([]);
  });

  it('work as they are in a standard validator, as editors use them', () => {
    const ajv = new Ajv({ strict: false });
    for (const [name, schema] of onDisk) ajv.addSchema(schema, `file:///schemas/${name}`);
    for (const [name] of onDisk) expect(ajv.getSchema(`file:///schemas/${name}`)).toBeTypeOf('function');
    const unit = fs.readFileSync(path.join(SAMPLE, 'assets_src/config/gameplay/units/lamplighter.yaml'), 'utf8');
    expect(
      [unit, unit.replace('cost:', 'price:')].map((text) => ajv.validate('file:///schemas/gameplay.json', parse(text))),
    ).toEqual([true, false]);
  });
});

describe("the user's copy of the game", () => {
  const gameDir = writeFiles(tempFolder(), {
    'modpacker_bin/original_assets/config/gameplay/new.yaml': 'weapons: [{id: laser}]',
    'modpacker_bin/original_assets/lua/wargroove/wargroove.lua':
      'local W = {}\nfunction W.newer(unitType) end\nreturn W',
  });
  const mod = {
    ...gameplay('modifyingUnitClasses: [{id: dog, add: {weapons: [{id: laser}, {id: sword}]}}]'),
    ...script('require("wargroove/wargroove").newer("dgo")'),
  };
  const problems = async (options) =>
    (await check(mod, options)).filter(({ severity }) => severity !== 'info').map(({ message }) => message);

  it('is known beside the shipped index', async () => {
    expect(await problems({})).toEqual([expect.stringContaining('"laser"'), expect.stringContaining('"newer"')]);
    expect(await problems({ gameDir })).toEqual(['There is no unit class "dgo".']);
  });

  it('must be there if it is named', () =>
    expect(problems({ gameDir: tempFolder() })).rejects.toThrow(/has no modpacker_bin/));
});

it('one file that does not parse gives one finding, and not one for each use of what it defines', async () => {
  const findings = await check({
    ...gameplay('modifyingUnitClasses: [{id: dog, add: {verbs: [pet]}}]'),
    'config/gameplay/b.yaml': 'verbs: [{id: pet',
  });
  expect(findings.map(({ rule }) => rule)).toEqual(['yaml-syntax']);
});

it('a rule that fails is reported, and the others go on', async () => {
  const failing = { id: 'failing', check: () => JSON.parse('{') };
  const base = await loadBaseGame(DEFAULT_GAME, { host: emptyHost() });
  const { findings } = await checkMod(open(makeMod(gameplay('bogus: 1'))), base, { rules: [failing, ...RULES] });
  expect(findings.map(({ rule }) => rule)).toEqual(['unknown-key', 'check-failed']);
});

it('the docs have an entry for each rule, and for no other', () => {
  const entries = fs.readFileSync(path.join(PROJECT, 'docs/rules.md'), 'utf8').matchAll(/^\| `([a-z-]+)` \|/gm);
  expect(Array.from(entries, ([, id]) => id).sort()).toEqual(
    [...RULE_CATALOGUE.map(({ id }) => id), ...Object.keys(PLAY_RULES)].sort(),
  );
});
