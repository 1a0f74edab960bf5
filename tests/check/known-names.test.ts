import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadBaseGame } from '../../app/mod/base/load.ts';
import { allNamed, namedOf } from '../../app/mod/known-names.ts';
import { Symbols } from '../../app/mod/symbols/symbols.ts';
import { allCalled, matchesSearch, nameAndId } from '../../app/pure/names.ts';
import { playerLabel } from '../../app/pure/players.ts';
import { withArticle } from '../../app/pure/wording.ts';
import { check, gameplay, strings } from '../helpers/check.ts';
import { groovebench } from '../helpers/cli.ts';
import { emptyHost, makeMod, open } from '../helpers/mods.ts';

async function opened(files = {}) {
  const mod = open(makeMod(files));
  const symbols = new Symbols(mod, await loadBaseGame(mod.game, { host: emptyHost() }));
  return { mod, symbols, label: (kind, id) => nameAndId(namedOf(mod, symbols, kind, id)) };
}

describe('the names that players know', () => {
  test.each([
    ['unitClass', 'city', 'Village (city)'],
    ['unitClass', 'hq', 'Stronghold (hq)'],
    ['unitClass', 'soldier', 'Swordsman (soldier)'],
    ['unitClass', 'commander_darkmercia', 'Dark Mercia (commander_darkmercia)'],
    ['unitClass', 'constructor', 'Constructor (constructor)'],
    ['terrain', 'ocean', 'Deep Sea (ocean)'],
    ['verb', 'groove_heal_aura', 'Healing Aura (groove_heal_aura)'],
  ])('%s %s is %s', async (kind, id, expected) => {
    expect((await opened()).label(kind, id)).toBe(expected);
  });

  test('each is of an id that the game has', async () => {
    const { mod, symbols } = await opened();
    const strays = Object.entries(mod.game.knownNames).flatMap(([kind, names]) =>
      Object.keys(names).filter((id) => !symbols.exists(kind, id)),
    );
    expect(strays).toEqual([]);
  });

  test("the mod's strings come first, and the game's name still finds the thing", async () => {
    const { mod, symbols, label } = await opened({
      'config/gameplay/units.yaml': `
unitClasses:
  - { id: commander_ida, name: unit_class_name_commander, isCommander: true }
commanders:
  - { id: ida, name: character_ida_name, unitClassId: commander_ida }
`,
      'config/strings/en-GB.yaml': `
en-GB:
  structure_name_city: Hamlet
  unit_class_name_commander: Hero
  character_ida_name: Queen Ida
`,
    });
    expect(label('unitClass', 'city')).toBe('Hamlet (city)');
    expect(label('unitClass', 'commander_ida')).toBe('Queen Ida (commander_ida)');
    expect(label('unitClass', 'commander_mercia')).toBe('Mercia (commander_mercia)');
    expect(allCalled('village', allNamed(mod, symbols, 'unitClass'))).toMatchObject([{ id: 'city' }]);
  });

  test('a search finds by the id or by any name', () => {
    const witch = { id: 'witch', name: 'Sorcière', otherNames: ['Sky Rider'] };
    for (const search of ['', 'WIT', 'sorciere', 'rider sky', 'skyrider', 'Sorcière (witch)'])
      expect(matchesSearch(witch, search), search).toBe(true);
    expect(matchesSearch(witch, 'sky dragon')).toBe(false);
  });
});

describe('a name in place of an id', () => {
  const changing = (id) => gameplay(`modifyingUnitClasses: [{ id: ${id}, replace: { cost: 1 } }]`);
  const unknownIn = async (files) => (await check(files)).filter(({ rule }) => rule === 'unknown-reference');

  test.each([
    ['village', '"city" (Village)'],
    ['Villages', '"city" (Village)'],
    ['vilage', '"city" (Village)'],
    ['STRONGHOLD', '"hq" (Stronghold)'],
    ['swordsmen', '"soldier" (Swordsman)'],
    ['water_village', '"water_city" (Water Village)'],
    ['sky rider', '"witch" (Sky Rider)'],
    ['mercia', '"commander_mercia" (Mercia)'],
    ['villagers', '"villager"'],
    ['soldeir', '"soldier"'],
  ])('%s is taken for %s', async (written, meant) => {
    expect(await unknownIn(changing(written))).toMatchObject([
      { hint: expect.stringContaining(`Did you mean ${meant}?`), fix: { certain: false } },
    ]);
  });

  test.each([
    ['a tag', gameplay('weapons: [{ id: pin, tagDamage: { swordsman: 0.5 } }]'), '"soldier" (Swordsman)'],
    ...[
      ['village', '"structure"? Village (city) has that tag, like'],
      ['vilage', '"structure"? Village (city)'],
      ['stronghold', '"structure"? Stronghold (hq)'],
      ['Mercia', '"commander"? Mercia'],
      ['villagers', '"villager"?'],
      ['comander', '"commander"?'],
    ].map(([tag, meant]) => [`the tag ${tag}`, gameplay(`weapons: [{ id: pin, tagDamage: { ${tag}: 0.5 } }]`), meant]),
    ...Object.entries({ commander: 'any_commander', any: 'any_unit', Buildings: 'any_structure' }).map(
      ([word, meant]) => [
        `${word} in a trigger`,
        { 'triggers/a.yaml': `triggers: [{ id: a, do: [remove_units: [${word}, any, any]] }]` },
        `Did you mean "${meant}"?`,
      ],
    ),
    ['a terrain', gameplay('weapons: [{ id: pin, terrainExclusion: [deep_sea] }]'), '"ocean" (Deep Sea)'],
    ['a groove', gameplay('unitClasses: [{ id: ida, grooveId: inspire }]'), '"second_wind" (Inspire)'],
    ["a mod's name", { ...changing('hamlet'), ...strings('{ structure_name_city: Hamlet }') }, '"city" (Hamlet)'],
  ])('%s is found too', async (_, files, meant) => {
    expect((await unknownIn(files)).map(({ hint }) => hint)).toContainEqual(expect.stringContaining(meant));
  });

  test('a script that compares with a name gets a warning', async () => {
    const files = { 'lua/a.lua': 'return function(unit) return unit.unitClassId == "village" end' };
    expect(await unknownIn(files)).toMatchObject([{ severity: 'warning', hint: expect.stringContaining('"city"') }]);
  });

  test('--fix leaves it, and add names the id', () => {
    const folder = makeMod(changing('village'));
    groovebench(['check', folder, '--fix']);
    expect(fs.readFileSync(path.join(folder, 'assets_src/config/gameplay/a.yaml'), 'utf8')).toContain('id: village,');
    const added = groovebench(['add', 'unit', 'fort', '--from', 'stronghold', '--mod', makeMod()]);
    expect(added.stderr).toContain('Did you mean "hq" (Stronghold)?');
  });
});

test.each([
  'a Village',
  'an Alchemist',
  'an hq',
  'a unit',
  'an undead',
  'an hour',
  'a harpy',
  'a Sky Rider',
  'an Éclair',
])('the article of "%s"', (expected) => {
  expect(withArticle(expected.replace(/^an? /, ''))).toBe(expected);
});

test('players are counted from 1, with their colour', () => {
  const players = [{ colour: 'red' }, { colour: 'blue' }];
  expect([1, -1, -2, 2].map((id) => playerLabel(id, players))).toEqual([
    'Player 2 (blue)',
    'Neutral',
    'Neutral',
    'Player 3',
  ]);
});
