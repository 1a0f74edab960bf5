import fs from 'node:fs';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { planDamage, planOverride } from '../../app/edit/base-entries.ts';
import { ModWriter } from '../../app/edit/mod-writer.ts';
import { planStringImport, stringsAsCsv } from '../../app/edit/strings/csv.ts';
import { translationsOf } from '../../app/mod/strings.ts';
import { balanceView } from '../../app/workbench/tables/balance-view.ts';
import { browseEntries } from '../../app/workbench/tables/base-browser.ts';
import { stringsView } from '../../app/workbench/tables/strings-view.ts';
import { authoring, check, gameplay, strings } from '../helpers/check.ts';
import { PROJECT } from '../helpers/files.ts';
import { emptyHost, makeMod, open } from '../helpers/mods.ts';
import { SHARED, hasShared, needsShared } from '../helpers/shared.ts';

const view = async (make, files, ...args) => {
  const { mod, symbols } = await authoring(files);
  return make(mod, symbols, ...args);
};
const apply = (root, changes) => new ModWriter(root, emptyHost()).apply(changes);

it('shows each unit with the mod beside the original', async () => {
  const units = Object.fromEntries(
    (await view(browseEntries, `${PROJECT}/sample-mods/hold-the-line`, 'unitClass')).map((entry) => [entry.id, entry]),
  );
  expect(units.knight).toMatchObject({
    status: 'modified',
    original: { cost: 600 },
    value: { cost: 700 },
    recruiters: ['barracks'],
  });
  expect([
    units.spearman.value.tags.at(-1),
    units.mage.value.verbs.includes('capture'),
    units.mage.original.verbs.includes('capture'),
  ]).toEqual(['tall', false, true]);
  expect(['dog', 'dragon', 'soldier'].map((id) => units[id].status)).toEqual(['overridden', 'removed', undefined]);
  expect([units.harpy.recruiters, units.commander_mercia.recruiters]).toEqual([['tower'], []]);
});

it.each([
  ['unitClass', 'knight'],
  ['weapon', 'lance'],
  ['verb', 'capture'],
  ['aiProfile', 'balanced'],
])('overrides the %s %s with an equal copy', async (kind, id) => {
  const root = makeMod();
  apply(root, planOverride(await authoring(root), kind, id));
  const { status, value, original } = (await view(browseEntries, root, kind)).find((entry) => entry.id === id);
  expect([status, value, await check(root)]).toEqual(['overridden', original, []]);
});

describe('balance', () => {
  const cellOf = ({ attackers, defenders }, attacker, defender) =>
    attackers.find(({ id }) => id === attacker).cells[defenders.findIndex(({ id }) => id === defender)];

  it("edits a cell through its weapon, and keeps the game's value beside it", async () => {
    const root = makeMod();
    const before = await view(balanceView, root);
    expect([cellOf(before, 'soldier', 'spearman'), cellOf(before, 'soldier', 'dragon').damage]).toEqual([
      { weapon: 'sword', damage: 0.35, original: 0.35 },
      0,
    ]);
    for (const [defender, damage] of [
      ['spearman', 0.5],
      ['dragon', 0.1],
    ])
      apply(root, planDamage(await authoring(root), 'soldier', defender, damage));
    const after = await view(balanceView, root);
    expect(['spearman', 'dragon'].map((defender) => cellOf(after, 'soldier', defender))).toMatchObject([
      { damage: 0.5, original: 0.35 },
      { damage: 0.1, original: 0 },
    ]);
    expect(await check(root)).toEqual([]);
  });

  it.skipIf(!hasShared)(`gives the players' published table${needsShared}`, async () => {
    const { damage } = JSON.parse(fs.readFileSync(`${SHARED}/base-game/wargroove-1-damage.json`, 'utf8'));
    const table = await view(balanceView, {});
    const percent = (attacker, defender) => Number((cellOf(table, attacker, defender).damage * 100).toFixed(1));
    const mapped = (record, valueOf) => Object.fromEntries(Object.keys(record).map((key) => [key, valueOf(key)]));
    expect(mapped(damage, (attacker) => mapped(damage[attacker], (id) => percent(attacker, id)))).toEqual(damage);
  });

  it.each([
    ['soldier', 'hq', 0.175],
    ['soldier', 'crystal', 1],
    ['soldier', 'turtle', 0],
    ['soldier', 'merman', 0.55],
    ['turtle', 'crystal', 0],
  ])('has %s deal %s %d', async (attacker, defender, damage) =>
    expect(cellOf(await view(balanceView, {}), attacker, defender).damage).toBe(damage),
  );

  it('multiplies the listed tags, and sets a cell to just what was asked for', async () => {
    const root = makeMod(
      gameplay('unitClasses: [{ id: centaur, movement: riding, tags: [soldier, knight], damageMultiplier: 2 }]'),
    );
    expect(cellOf(await view(balanceView, root), 'soldier', 'centaur').damage).toBeCloseTo(0.55 * 0.15 * 2);
    for (const defender of ['centaur', 'hq', 'crystal', 'turtle']) {
      apply(root, planDamage(await authoring(root), 'soldier', defender, 0.3));
      expect(cellOf(await view(balanceView, root), 'soldier', defender).damage).toBeCloseTo(0.3, 3);
    }
  });

  it('says who carries and uses a tag, and flags a unit that nothing can attack or recruit', async () => {
    const { tags, stranded } = await view(
      balanceView,
      gameplay('unitClasses:\n  - { id: ghost, movement: walking, tags: [spirit], damageMultiplier: 0 }'),
    );
    expect(tags.find(({ tag }) => tag === 'spirit')).toMatchObject({ carriers: ['ghost'], weapons: [] });
    expect(tags.find(({ tag }) => tag === 'type.air').recruiters).toEqual(['tower']);
    expect(stranded.filter(({ id }) => ['ghost', 'soldier', 'dragon', 'warship', 'hq'].includes(id))).toEqual(
      ['attack', 'recruit'].map((problem) => ({ id: 'ghost', problem })),
    );
  });
});

it("lists missing and unused strings, with examples for a trigger's sentence", async () => {
  const files = {
    ...gameplay('triggerActions:\n  - { id: pay, parameters: [{ type: player }, { type: integer }] }'),
    ...strings('{ trigger_action_name_pay: a, trigger_action_readable_pay: b, spare: c, in_lua: d }'),
    'lua/a.lua': 'print("in_lua")',
  };
  expect((await view(stringsView, files)).rows.map(({ key, state, examples }) => [key, state ?? examples])).toEqual([
    ['trigger_action_description_pay', 'missing'],
    ['trigger_action_name_pay', undefined],
    ['trigger_action_readable_pay', ['Player 1', '3']],
    ['spare', 'unused'],
    ['in_lua', undefined],
  ]);
});

describe('CSV', () => {
  const textsOf = (root) =>
    Object.fromEntries(
      translationsOf(open(root)).map(({ language, key, value }) => [`${language} ${key}`, value.text]),
    );
  it('reads a table typed with a space after each comma, and accents as a Mac may save them', () => {
    expect(imported('key, de-DE\na, Sanita\u0308ter')).toEqual({ 'de-DE a': 'Sanitäter' });
    expect(imported('key,de-DE\na, b')).toEqual({ 'de-DE a': ' b' });
  });

  it('refuses a key that the game could never ask for', () => {
    expect(() => imported('key,de-DE\na\tb,c')).toThrow(/row 2: the key .* has an invisible character/);
  });

  function imported(bytes, root = makeMod()) {
    apply(root, planStringImport(open(root), 'a.csv', Buffer.from(bytes)));
    return textsOf(root);
  }

  it('comes back as it went, and a formula stays text', () => {
    const texts = ['=1+1', "'=quoted", '-5%', '@home', 'a, "b"; c', 'two\nlines', ' 猫 ', "'tis"];
    const root = makeMod(
      strings(JSON.stringify({ ...texts.reduce((all, text, index) => ({ ...all, [`k${index}`]: text }), {}) })),
    );
    const csv = stringsAsCsv(open(root));
    expect(String(csv)).toMatch(/^\ufeffkey,en-GB,de-DE,.*\r\nk0,'=1\+1,/);
    expect(imported(csv)).toEqual(textsOf(root));
    expect(planStringImport(open(root), 'a.csv', csv).files).toEqual([]);
  });

  it.each([
    ['semicolons', 'key;de-DE\r\na;Grün, ja\r\n'],
    ['a separator line', 'sep=;\nkey;de-DE\na;Grün, ja'],
    ['UTF-16 with tabs', Buffer.from('\ufeffkey\tde-DE\r\na\tGrün, ja\r\n', 'utf16le')],
    ['Windows-1252', Buffer.from('key,de-DE\na,"Grün, ja"', 'latin1')],
    ['a title, notes and empty rows', 'Strings,,\n\nNotes, DE_de ,Key\n,,\nhello,"Grün, ja", a \n'],
  ])('reads %s', (_, bytes) => expect(imported(bytes)).toEqual({ 'de-DE a': 'Grün, ja' }));

  it.each([
    ['ja-JP', 'shift_jis', '能力'],
    ['ko-KR', 'euc-kr', '똠방각하'],
    ['zh-Hant', 'big5', '許功蓋'],
    ['zh-Hans', 'gbk', '早上好'],
    ['ru-RU', 'windows-1251', 'Умение'],
  ])('reads a column of %s as %s', (language, codePage, text) =>
    expect(imported(iconv.encode(`key;en-GB;de-DE;${language}\r\na;A;;${text}\r\n`, codePage))).toEqual({
      'en-GB a': 'A',
      [`${language} a`]: text,
    }),
  );

  it('keeps the texts that a spreadsheet has turned into question marks', () => {
    const root = makeMod(strings('{ a: 猫です, b: 犬, c: 鳥 }', 'ja-JP'));
    expect(imported('key,ja-JP\na,???\nb,?\nc,Who?', root)).toEqual({
      'ja-JP a': '猫です',
      'ja-JP b': '犬',
      'ja-JP c': 'Who?',
    });
  });

  it.each([
    ['gbk', 'ja-JP', 'ともす', 'zh-Hans', '点燃'],
    ['shift_jis', 'ru-RU', 'Зажечь огонь', 'ja-JP', '点火'],
  ])('tells %s from the code page of another column', (codePage, first, one, second, other) =>
    expect(imported(iconv.encode(`key,${first},${second}\na,${one},${other}`, codePage))).toEqual({
      [`${first} a`]: one,
      [`${second} a`]: other,
    }),
  );

  it('adds no text that is only question marks, unless the original is', () =>
    expect(imported('key,en-GB,ru-RU\na,Light,??????\nb,???,???')).toEqual({
      'en-GB a': 'Light',
      'en-GB b': '???',
      'ru-RU b': '???',
    }));

  it('changes and adds many strings, and nothing else of the file', () => {
    const root = makeMod({ 'config/strings/en-GB.yaml': "# Top\r\nen-GB:\r\n  a: 'x' # One\r\n  b:\r\n  c: z\r\n" });
    imported('key,en-GB\ne,Five\nc,Three\na,One\nb,Two\nd,Four', root);
    expect(fs.readFileSync(`${root}/assets_src/config/strings/en-GB.yaml`, 'utf8')).toBe(
      "# Top\r\nen-GB:\r\n  a: 'One' # One\r\n  b: Two\r\n  c: Three\r\n  e: Five\r\n  d: Four\r\n",
    );
  });

  it.each([
    ['a,b\n1,2', 'no row of headings'],
    ['key,de-DE\na,x\na,y', 'row 3: "a" has another'],
    ['key,de-DE\na,x, y', 'row 2: it has more cells'],
    ['key,de-DE\na,"x\nb,y', 'a quote is not closed'],
  ])('refuses %j', (text, message) => expect(() => imported(text)).toThrow(message));
});
