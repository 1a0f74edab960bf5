import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ModWriter } from '../../app/edit/mod-writer.ts';
import { planRename } from '../../app/edit/rename/rename.ts';
import { authoring, check, gameplay } from '../helpers/check.ts';
import { PROJECT, SAMPLE, copyOf, readFiles, writeFiles } from '../helpers/files.ts';
import { mapFile } from '../helpers/media.ts';
import { emptyHost, makeMod, packed } from '../helpers/mods.ts';
import { ModFolder } from '../../app/mod/mod-folder.ts';
import { openMod } from '../../app/mod/open-mod.ts';
import { runChecks } from '../../app/workflows/run-checks.ts';
import { corpusMod, hasShared, needsShared } from '../helpers/shared.ts';

async function renamed(root, ...args) {
  const changes = planRename(await authoring(root), ...args);
  new ModWriter(root, emptyHost()).apply(changes);
  return { notes: changes.notes, text: (name) => String(readFiles(root)[`assets_src/${name}`]) };
}

it('renames a unit with its implied string, its icon and its file', async () => {
  const root = copyOf(SAMPLE);
  const { text } = await renamed(root, 'unitClass', 'lamplighter', 'torch');
  expect(text('config/gameplay/units/torch.yaml')).toMatch(/id: torch\n[^]*class: torch\n/);
  expect(text('config/strings/en-GB.yaml')).toContain('unit_description_torch:');
  expect((await packed(root)).sheet('ui_Lamplighter')).toHaveProperty('unit_icons_torch');
  expect(await check(root)).toEqual([]);
});

it("follows into the mod's tests, where the name is of that kind", async () => {
  const lua = `local imp = match:spawn("imp", 0, 1, 1)\nmatch:order(imp, "imp")\nprint("imp")\n`;
  const root = makeMod({ ...gameplay('unitClasses:\n  - id: imp\n'), '../tests/a.lua': lua });
  const { notes } = await renamed(root, 'unitClass', 'imp', 'elf');
  expect(String(readFiles(root)['tests/a.lua'])).toBe(lua.replace('spawn("imp"', 'spawn("elf"'));
  expect(notes.map(({ file, line }) => `${file}:${line}`)).toEqual(['tests/a.lua:3']);
});

it.each([
  'Wargroove.canStandAt("imp", p)',
  'Wargroove.spawnUnit(0, { x = 1, y = 1 }, "felheim:imp")',
  'Wargroove.getWeapon("bow", "imp")',
  'Wargroove.canPlayerRecruit(0, "imp")',
  'print(u.unitClassId == "imp")',
])("follows a class into %s, in a test and in a trigger's Lua", async (lua) => {
  const files = { 'tests/a.lua': lua, 'triggers/a.yaml': `triggers: [{ id: a, do: [lua: ['${lua}']] }]` };
  const root = writeFiles(makeMod(gameplay('unitClasses:\n  - id: imp\n')), files);
  expect((await renamed(root, 'unitClass', 'imp', 'elf')).notes).toEqual([]);
  for (const [path, text] of Object.entries(files))
    expect(String(readFiles(root)[path])).toBe(text.replace('imp', 'elf'));
});

it('changes the Lua that it is sure of, and lists the rest with the maps', async () => {
  const lua = `local W = require "wargroove/wargroove"\nW.spawnUnit(0, p, 'felheim:imp')\nif u.unitClassId == "imp" then end\nprint("imp", "simple")\nconditions.imp = f\n`;
  const root = makeMod({
    ...gameplay('unitClasses:\n  - id: "imp" # small\n'),
    'lua/a.lua': lua,
    'maps/a.map': mapFile({ units: [{ type: 'imp' }] }),
    'maps/b.map': mapFile({ units: [{ type: 'imps' }] }),
  });
  const { text, notes } = await renamed(root, 'unitClass', 'imp', 'elf');
  expect(text('config/gameplay/a.yaml')).toBe('unitClasses:\n  - id: "elf" # small\n');
  expect(text('lua/a.lua')).toBe(lua.replace(':imp', ':elf').replace('== "imp"', '== "elf"'));
  expect(notes.map(({ file, line }) => `${file}:${line}`).sort()).toEqual([
    'assets_src/lua/a.lua:4',
    'assets_src/lua/a.lua:5',
    'assets_src/maps/a.map:undefined',
  ]);
});

it('renames a key that is given twice in both places', async () => {
  const { text } = await renamed(
    makeMod({ 'config/strings/a.yaml': 'en-GB:\r\n  a_b: x\r\n  a_b: y\r\n' }),
    'string',
    'a_b',
    'c',
  );
  expect(text('config/strings/a.yaml')).toBe('en-GB:\r\n  c: x\r\n  c: y\r\n');
});

it.each([
  [['unitClass', 'soldier', 'a'], "is the game's"],
  [['unitClass', 'lamplighter', 'knight'], 'already'],
  [['verb', 'kindl', 'a'], 'has no verb'],
  [['verb', 'kindle', 'a: b'], 'will not do'],
  [['mod', 'Lamplighter', 'CON'], 'will not do'],
  [['clip', 'sfx/lamplighterKindle.ogg', 'sfx/a.wav'], 'must end in .ogg'],
  [['script', 'verbs/kindle', '../../a'], 'cannot be the name'],
])('refuses %j', (args, message) => expect(renamed(copyOf(SAMPLE), ...args)).rejects.toThrow(message));

/** Renames some of a mod's own names, each there and back. No problem may appear, and no byte may differ. */
async function roundTrips(source, most) {
  const [root, environment] = [copyOf(source), { host: emptyHost(), cache: false }];
  const folder = new ModFolder(root);
  const look = () => runChecks(openMod(folder, environment), environment);
  const problems = ({ findings }) =>
    findings
      .filter(({ severity }) => severity !== 'info')
      .map(({ rule }) => rule)
      .sort();
  const [original, start] = [readFiles(root), await look()];
  const { symbols, mod } = start.context;
  const own = symbols.definitions.filter(
    ({ kind, name }) =>
      !symbols.base.has(kind, name) &&
      !symbols.base.has('art', name) &&
      !['sheet', 'gridColour', 'colour'].includes(kind) &&
      !name.startsWith('palettes/') &&
      !name.includes('unit_icons'),
  );
  const byKind = [...new Set(own.map(({ kind }) => kind))].flatMap((kind) =>
    fc
      .sample(
        fc.shuffledSubarray(
          own.filter((other) => other.kind === kind),
          { minLength: 1 },
        ),
        1,
      )[0]
      .slice(0, most),
  );
  for (const { kind, name } of [{ kind: 'mod', name: mod.id }, ...byKind]) {
    const other = name.replace(/(?=(\.(png|gif|ogg))?$)/, '_x');
    new ModWriter(root, environment.host).apply(planRename((await look()).context, kind, name, other));
    const between = await look();
    // A key that the game builds from an id is needed under its old name, and maps are never changed.
    const isExpected = (rule) =>
      rule.startsWith('map-') || (kind === 'string' && /^miss(ing|pelt)-string$/.test(rule)) || rule === 'name-clash';
    expect(
      problems(between).filter((rule) => !isExpected(rule)),
      `${kind} ${name}`,
    ).toEqual(problems(start).filter((rule) => !isExpected(rule)));
    new ModWriter(root, environment.host).apply(planRename(between.context, kind, other, name));
    const after = readFiles(root);
    expect(
      Object.keys({ ...after, ...original }).filter((file) => !after[file]?.equals(original[file] ?? Buffer.alloc(0))),
      `${kind} ${name}`,
    ).toEqual([]);
  }
}

it.each(['lamplighter', 'beekeeper', 'heather-moor'])('renaming there and back restores the sample %s', (name) =>
  roundTrips(`${PROJECT}/sample-mods/${name}`, 3),
);

it.skipIf(!hasShared).each(['wargroove-1/ragnarok', 'wargroove-1/age-of-wargroove'])(
  `renaming there and back restores %s byte for byte${needsShared}`,
  (name) => roundTrips(corpusMod(name), Number(process.env.RENAMES ?? 1)),
  600_000,
);

it('takes along the test that is named for a unit, and no other of that name', async () => {
  const lua = 'test("a", function() match:spawn("imp", 0, 0, 0) end)';
  const files = { ...gameplay('unitClasses:\n  - id: imp\nweapons:\n  - id: imp\n'), '../tests/imp.lua': lua };
  const testsAfter = async (kind) => {
    const root = makeMod(files);
    await renamed(root, kind, 'imp', 'elf');
    return Object.keys(readFiles(root)).filter((name) => name.startsWith('tests/'));
  };
  expect([await testsAfter('unitClass'), await testsAfter('weapon')]).toEqual([['tests/elf.lua'], ['tests/imp.lua']]);
});

it('follows an id through the variables of a script', async () => {
  const lua = `local W = require "wargroove/wargroove"
local function isImp(class) return class == "imp" end
local spawn = W.spawnUnit
if isImp(W.getUnitById(1).unitClass.id) then spawn(0, { x = 0, y = 0 }, "imp") end print("imp")`;
  const root = makeMod({ ...gameplay('unitClasses: [{id: imp}]'), 'lua/a.lua': lua });
  const { text } = await renamed(root, 'unitClass', 'imp', 'elf');
  expect(text('lua/a.lua')).toBe(lua.replace('"imp"', '"elf"').replace('"imp"', '"elf"'));
});
