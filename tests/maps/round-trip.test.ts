import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import YAML from 'yaml';
import { decodeConfigFile, encodeConfigFile } from '../../app/formats/config/binary.ts';
import { deflateFramed } from '../../app/formats/deflate.ts';
import { decodeMapFile } from '../../app/formats/map-file.ts';
import { groovebench } from '../helpers/cli.ts';
import { PROJECT, tempFolder, writeFiles } from '../helpers/files.ts';
import { builtMap, exportedMap, treeOfMap } from '../helpers/maps.ts';
import { makeMod } from '../helpers/mods.ts';
import { SHARED, hasShared, needsShared } from '../helpers/shared.ts';

const STORED = path.join(PROJECT, 'tests/fixtures/maps-version-1');
const textsIn = (folder) =>
  Object.fromEntries(
    fs
      .readdirSync(folder)
      .sort()
      .map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8')]),
  );
const MARCH = textsIn(path.join(STORED, 'march'));
const GATE = MARCH['gate.map.yaml'].replace('Gate open', '0');
const inflated = (bytes) => Buffer.from(decodeMapFile(bytes).bytes);

describe.skipIf(!hasShared)(`published maps${needsShared}`, () => {
  const corpus = path.join(SHARED, 'corpus');
  const files = hasShared
    ? fs.readdirSync(corpus, { recursive: true }).filter((name) => /\.(map|cmp)$/.test(name))
    : [];

  it.each(files)('%s comes back as the same file', async (name) => {
    const bytes = fs.readFileSync(path.join(corpus, name));
    expect((await builtMap(await exportedMap(bytes))).equals(bytes)).toBe(true);
  });
});

it.each(['march', 'exported'])('builds the texts of version 1 in %s as they were built then', async (folder) => {
  const built = await builtMap(textsIn(path.join(STORED, folder)));
  expect(built.equals(fs.readFileSync(path.join(STORED, 'march.cmp')))).toBe(true);
});

it('writes triggers in words, and a cutscene as a script', async () => {
  const [text] = (await exportedMap(await builtMap(GATE))).values();
  expect(text).toContain('- unit_presence: [P1, ">=", 1, any_commander, Bridge]');
  expect(text).toContain('- modify_counter: [Tolls, add, 1]');
  expect(text).toContain('- play_cutscene: [Arrival]');
  expect(text).toContain('- { say: soldier 1, text: "Halt: who goes there?" }');
  expect(text).not.toContain('stored');
});

const int = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.integer());
const float = fc.oneof(fc.constantFrom(0, -0, 1, 0.5), fc.float({ noNaN: true }));
const text = fc.oneof(
  fc.constantFrom(
    '',
    '1',
    '007',
    '1.0',
    'true',
    'null',
    '~',
    'here',
    'owner',
    'anywhere',
    'Bridge',
    'bridge',
    '$float',
    ' a ',
    'a: b',
    '#',
    '"\\',
  ),
  fc.string({ unit: 'binary', maxLength: 5 }),
);
const { node: anyNode } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 2 },
    text.map((value) => ({ type: 'string', value })),
    text.map((value) => ({ type: 'string', value })),
    int.map((value) => ({ type: 'int', value })),
    int.map((value) => ({ type: 'int', value })),
    float.map((value) => ({ type: 'float', value })),
    fc.tuple(int, int).map((value) => ({ type: 'int2', value })),
    fc.tuple(float, float).map((value) => ({ type: 'float2', value })),
    fc.constantFrom({ type: 'null' }, { type: 'bool', value: true }, { type: 'int64', value: 2n ** 60n }),
    fc.constantFrom(
      { type: 'bytes', value: Buffer.from([1, 2]) },
      { type: 'string', value: '', raw: Buffer.from([0xe9]) },
    ),
    fc.array(tie('node'), { maxLength: 2 }).map((value) => ({ type: 'list', value })),
    fc
      .array(fc.tuple(text, tie('node')), { maxLength: 2 })
      .map((entries) => ({ type: 'map', value: new Map(entries) })),
  ),
}));

/** Every key of the tree, but those that say where the tiles are. Of the cells, two stand for all. */
function keysIn(node, key = '') {
  if (node.type === 'list') return node.value.slice(0, key === 'cells' ? 2 : undefined).flatMap((item) => keysIn(item));
  return node.type !== 'map'
    ? []
    : [...node.value].flatMap(([inner, value]) => [
        ...(['size', 'cells', 'terrains', 'properties'].includes(inner) ? [] : [[node.value, inner]]),
        ...keysIn(value, inner),
      ]);
}

it.each(['wargroove-1', 'wargroove-2'])('loses nothing of a map of %s, whatever is changed in it', async (game) => {
  const original = inflated(await builtMap(`game: ${game}\n${GATE}`));
  const change = fc.tuple(fc.nat(), fc.constantFrom('set', 'set', 'set', 'delete', 'add'), anyNode, text);
  await fc.assert(
    fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 12 }), async (changes) => {
      const file = decodeConfigFile(original);
      const keys = keysIn(file.root);
      for (const [at, how, node, name] of changes) {
        const [owner, key] = keys[at % keys.length];
        if (how === 'delete') owner.delete(key);
        else owner.set(how === 'add' ? name : key, node);
      }
      const bytes = encodeConfigFile(file);
      expect(inflated(await builtMap(await exportedMap(deflateFramed(bytes)))).equals(bytes)).toBe(true);
    }),
    { numRuns: 150 },
  );
});

it('keeps its meaning through another writer of YAML', async () => {
  const texts = textsIn(path.join(STORED, 'exported'));
  const rewritten = Object.entries(texts).map(([name, own]) => [name, YAML.stringify(YAML.parse(own))]);
  expect((await builtMap(new Map(rewritten))).equals(await builtMap(texts))).toBe(true);
});

it('lets a changed field win over what was stored for it', async () => {
  const unit = '{ class: soldier, player: P1, at: [0, 0], stored: { facing: { $absent: true }, luck: 3 } }';
  const unitsOf = async (written) => treeOfMap(await builtMap(`name: A\nterrain: ".."\nunits: [${written}]`)).units;
  expect(await unitsOf(unit)).toEqual([{ type: 'soldier', army: 0, pos: [0, 0], luck: 3 }]);
  expect(await unitsOf(unit.replace('stored', 'facing: left, stored'))).toMatchObject([{ facing: 3, luck: 3 }]);
});

it('keeps a whole number that no float can hold, where a float is usual', async () => {
  const file = decodeConfigFile(inflated(await builtMap(GATE)));
  file.root.value.get('properties').value.set('incomeMultiplier', { type: 'int', value: 22_412_035 });
  const texts = await exportedMap(deflateFramed(encodeConfigFile(file)));
  expect(treeOfMap(await builtMap(texts)).properties.incomeMultiplier).toBe(22_412_035);
});

it('refuses to export what would not come back', async () => {
  const file = decodeConfigFile(inflated(await builtMap(GATE)));
  file.root.line = 7;
  await expect(exportedMap(deflateFramed(encodeConfigFile(file)))).rejects.toThrow('exporting would change it');
});

describe('the command line', () => {
  it('exports a campaign to a folder and builds it again, and replaces no text unasked', () => {
    const [cwd, original] = [tempFolder(), path.join(STORED, 'march.cmp')];
    const run = (...args) => groovebench(['map', ...args], { cwd });
    expect(run('export', original, '--out', 'text').stdout).toContain(
      'Exported the campaign "The Short March" (2 maps)',
    );
    expect(run('build', 'text', '--out', 'back.cmp').status).toBe(0);
    expect(fs.readFileSync(path.join(cwd, 'back.cmp')).equals(fs.readFileSync(original))).toBe(true);

    const edited = path.join(cwd, 'text/02-the-keep.map.yaml');
    fs.appendFileSync(edited, 'colour: red\n');
    expect(run('export', original, '--out', 'text')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--force'),
    });
    expect(run('build', 'text', '--out', 'new.cmp')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/02-the-keep.map.yaml:\d+:1: error/),
    });
    expect(fs.existsSync(path.join(cwd, 'new.cmp'))).toBe(false);
    expect(run('build', 'text/01-the-gate.map.yaml', '--out', edited).stderr).toContain('is no map');
    expect(fs.readFileSync(edited, 'utf8')).toContain('colour: red');
  });

  it('builds a map with a misspelt unit off the board, and warns of both', () => {
    const cwd = writeFiles(tempFolder(), {
      'a.map.yaml': 'name: A\nterrain: ".."\nunits: [{ class: soldeir, player: P1, at: [5, 0] }]',
    });
    const { status, stdout } = groovebench(['map', 'build', 'a.map.yaml', '--out', 'a.map'], { cwd });
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/a.map.yaml:3:\d+: warning[^]*"soldier"[^]*a.map.yaml:3:\d+: warning/),
    ]);
  });

  it("writes a mod's own steps in words, and builds them without the mod", async () => {
    const bytes = await builtMap(GATE.replace('- play_cutscene: [Arrival]', '- bless: [0, "*commander"]'));
    const root = makeMod({
      'config/gameplay/a.yaml':
        'triggerActions: [{ id: bless, parameters: [{ type: location }, { type: unit_class_star }] }]',
      'maps/skirmish/a.map': bytes,
    });
    const cwd = writeFiles(tempFolder(), {});
    groovebench(['map', 'export', path.join(root, 'assets_src/maps/skirmish/a.map'), '--out', 'a.map.yaml'], { cwd });
    const exported = fs.readFileSync(path.join(cwd, 'a.map.yaml'), 'utf8');
    expect(exported).toContain('- bless: [Bridge, any_commander]');
    expect((await builtMap(exported)).equals(bytes)).toBe(true);
  });
});
