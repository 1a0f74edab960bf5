import fs from 'node:fs';
import { expect, it } from 'vitest';
import { check, examples, gameplay, script, strings } from '../helpers/check.ts';
import { tempFolder, writeFiles } from '../helpers/files.ts';
import { aseprite } from '../helpers/media.ts';
import { MANIFEST, makeMod } from '../helpers/mods.ts';

const codex = (animation) => gameplay(`codex:\n- id: a\n  pages: [{layoutType: animation, animation: ${animation}}]`);
const structure = (garrison, look = '') =>
  gameplay(
    `unitClasses: [{id: barn, ${garrison}}]\nunits: [{class: barn, faction: neutral, structureImage: {}, ${look}}]`,
  );

examples('known-crash', {
  fails: {
    'a codex animation': [{ ...codex('fx/a'), 'image/fx/a.ase': aseprite() }, /^warning 3:\d+ .*it is 4×4/],
    'a battle screen that is asked for': [structure('garrisonUnit: ""', 'hasBattleScreen: true'), /"barn"/],
    "one of the game's structures": [
      gameplay('modifyingUnitClasses: [{id: city, replace: {garrisonUnit: ""}}]'),
      /"city".*Give it "units" entries/,
    ],
  },
  passes: {
    "the game's animation": codex('ui/codex/content/unit_soldiercrit'),
    'one of the size that published mods use': {
      ...codex('fx/a'),
      'image/fx/a.ase': aseprite({ width: 113, height: 179 }),
    },
    'Wargroove 2': { ...codex('fx/a'), 'image/fx/a.ase': aseprite(), 'groovebench.yaml': 'game: wargroove-2' },
    'no battle screen': structure('garrisonUnit: ""', 'hasBattleScreen: false'),
    'the usual garrison': structure('cost: 1'),
  },
});

const withScout = (...looks) => ({
  ...gameplay(`unitClasses: [{id: scout, name: scout_name}]\nunits: [${looks.map((look) => `{${look}}`).join()}]`),
  ...strings('{scout_name: Scout, guard_name: Guard}'),
  'image/scout/map.ase': aseprite(),
});
const SCOUT = 'class: scout, faction: floran, mapAnimation: units/soldier/floran/map_soldier_floran';

examples('pasted-class', {
  fails: {
    'every entry': [withScout('class: soldier, faction: floran, name: scout_name'), /write "class: scout"/],
    "the class's art": [withScout(SCOUT, 'class: soldier, faction: felheim, mapAnimation: scout/map'), /"felheim"/],
  },
  passes: {
    'an override with a name of its own': withScout(SCOUT, 'class: soldier, faction: felheim, name: guard_name'),
    "an override that shares the game's art": withScout(
      SCOUT,
      SCOUT.replace('scout, faction: floran', 'soldier, faction: felheim'),
    ),
    'a class that has that faction': withScout(SCOUT, 'class: soldier, faction: floran, name: scout_name'),
  },
});

const modifying = (change) => gameplay(`modifyingUnitClasses: [{id: knight, ${change}}]`);

examples('ineffective-remove', {
  fails: { 'a flag': [modifying('remove: {isRecruitable: true, verbs: [load]}'), /"isRecruitable" is no list/] },
  passes: { 'a list': modifying('remove: {tags: [knight]}'), 'a replacement': modifying('replace: {cost: 1}') },
});

examples('percent-for-factor', {
  fails: {
    'a whole table': [gameplay('weapons: [{id: w, tagDamage: {soldier: 55, giant: 5}}]'), /0\.55/, /0\.05/],
    'a multiplier of a class': [modifying('replace: {passiveMultiplier: 150}'), /"passiveMultiplier" is a .*1\.5/],
  },
  passes: {
    'a strong and a deadly weapon': gameplay('weapons: [{id: w, tagDamage: {soldier: 2.5, giant: 999}}]'),
    "a copy of the game's": gameplay('weapons: [{id: w, tagDamage: {dragon: 100}}]'),
  },
});

const EMOTE = gameplay('units: [{class: dog, faction: floran, emotes: {rolling1: idle}}]');

examples('misspelt-string', {
  fails: {
    "an emote's label": [{ ...EMOTE, ...strings('{ui_cutscene_emotes_rolling1: A}') }, /"ui_cutscene_emote_rolling1"/],
    'a translation': [
      { ...strings('{farewell: A}'), ...strings('{farwell: B}', 'de-DE') },
      /"farewell", which is in en-GB and de-DE lacks/,
    ],
  },
  passes: {
    'no label': EMOTE,
    'a numbered sibling': { ...EMOTE, ...strings('{ui_cutscene_emote_rolling2: A}') },
    'a spare beside the label': {
      ...EMOTE,
      ...strings('{ui_cutscene_emote_rolling1: A, ui_cutscene_emote_roling1: B}'),
    },
  },
});

examples('misspelt-id', {
  fails: {
    'a list': [script('return {"plains", "forrest", "road"}'), /no terrain "forrest".*"forest"/],
    'keys set one by one': [script('local t = {}\nt.dog = 1\nt["mage"] = 2\nt.arhcer = 3'), /^warning 4:3 .*"archer"/],
  },
  passes: {
    'a word that is near no id': script('return {dog = 1, mage = 2, knight = 3, default = 0}'),
    'a table of other things': script('return {dog = 1, mage = 2, night = 3, day = 4, dusk = 5}'),
    "the mod's own": { ...gameplay('unitClasses: [{id: mags}]'), ...script('return {"dog", "knight", "mags"}') },
  },
});

const STATE = 'local W = require "wargroove/wargroove"\n';

examples('misspelt-field', {
  fails: {
    'a function of its own module': [
      script('local M = {}\nfunction M.refund() end\nfunction M.f() M.refudn() end\nreturn M'),
      /"refund"/,
    ],
    'a function of another': [
      { ...script('local M = {}\nfunction M.refund() end\nreturn M', 'b'), ...script('require("b").Refund()') },
      /"refund"/,
    ],
    'a table that is also walked': [
      script('local t = {payments = 1}\nfor k in pairs(t) do end\nprint(t.paymnets)'),
      /"payments"/,
    ],
    'tables within tables': [
      script(
        'local C = {prices = {bridge = 1}}\nC.settings = {bonusGold = 5}\nprint(C.prices.brigde, C.settings.bonusGlod)',
      ),
      /"bridge"/,
      /"bonusGold"/,
    ],
    'a space where it is set': [script('local t = {[" toll"] = 1}\nprint(t.toll)'), /^warning 1:13 .*leading space/],
    "a space in a unit's state": [
      script(`${STATE}W.setUnitState(u, "ammo", 1)\nW.getUnitState(u, "ammo ")`),
      /trailing/,
    ],
  },
  passes: {
    'a field that another script sets': {
      ...script('local t = {count = 1}\nfill(t)\nprint(t.counts)'),
      ...script('function fill(x) x.counts = {} end', 'b'),
    },
    'a key that is computed': script(
      'local t = {count = 1}\nfor _, k in ipairs {"counts"} do t[k] = 0 end\nprint(t.counts)',
    ),
    'a parameter with a default': script('return function(t) t = t or 1\nt = {count = 1}\nprint(t.counts) end'),
    'a space on both sides': script('local t = {["a "] = 1, a = 2}\nprint(t["a "], t.a)'),
  },
});

examples('undefined-global', {
  fails: {
    'unpack alone': [script('print(unpack {1})'), /"unpack"/],
    'a typo after "or"': [script('local first, health = 1, 2\nprint(first or helath)'), /"health"/],
  },
  passes: {
    'the fallbacks of portable scripts': script(
      'local a = (table.unpack or unpack)({})\nlocal b = load or loadstring\nlocal c = _VERSION == "Lua 5.1" and unpack or table.unpack\nlocal d = _ENV or getfenv',
    ),
    'a probe': script('if type(unpack) == "function" then print(unpack {}) end'),
  },
});

examples('odd-space', {
  fails: {
    'the only line of a map': [
      gameplay('modifyingUnitClasses:\n- id: dog\n  replace:\n    cost:\u00a0150'),
      /^error 4:10 .*no-break/,
    ],
    'a number': [modifying('replace: {cost: \u00a0150}'), /no-break/],
    'an indentation': [gameplay('verbs:\n- id: a\n\u3000name: b'), /full-width space/],
    'the end of a name': [gameplay('verbs: [{id: a\u200b}]'), /zero-width space.*Delete it/],
  },
  passes: { prose: strings('\n  a: Attention\u00a0!\n  b: "\u3000猫\uff1a"', 'fr-FR') },
});

examples('yaml-syntax', {
  fails: {
    'a no-break space before a quote': [strings('\n  a: b\n  c:\u00a0"d"'), /^error 3:5 This is a no-break space/],
    'one after a dash': [gameplay('verbs:\n  - id: a\n  -\u00a0id: b\n'), /^error 3:4 .*no-break/],
    'a full-width colon': [strings('\n  a\uff1a猫\n  b: 犬'), /^error 2:4 .*full-width colon/],
    'another fault near prose that has one': [strings('\n  a: Oui\u00a0!\n b: c'), /does not line up/],
  },
  passes: {},
});

examples('lua-syntax', {
  fails: {
    'a no-break space': [script('x =\u00a01'), /no-break space/],
    'a backslash that nobody typed': [script(Buffer.from('print("\x95\\\x8e\xa6")', 'latin1')), /^error .*Shift-JIS/],
    'curly quotes': [script('print(“a”)'), /straight quotes/],
  },
  passes: {},
});

const secondGame = (actions, files = {}) => ({
  ...gameplay(`triggerActions: [${actions.map((id) => `{id: ${id}}`).join()}]`),
  'groovebench.yaml': 'game: wargroove-2',
  ...files,
});

examples('unregistered-trigger', {
  fails: {
    "Wargroove 2: an action of the mod's own": [secondGame(['give_crown']), /^warning/],
    "Wargroove 2: what may be a copy of the game's list": [
      secondGame(['victory', 'newer', 'mine'], strings('{trigger_action_name_mine: Mine}')),
      /^info .*"victory"/,
      /^info .*"newer"/,
      /^warning .*"mine"/,
    ],
  },
  passes: {},
});

it.each([
  ['no sources at all', {}, /has no folder assets_src/],
  ['a folder of almost that name', { 'asset_src/lua/a.lua': 'x' }, /Rename it to assets_src/],
  ['config beside the manifest', { 'Config/gameplay/a.yaml': '' }, /Move it to assets_src\/config/],
])('stray-sources finds %s', async (_, files, pattern) => {
  const findings = await check(writeFiles(tempFolder(), { 'manifest.yaml': MANIFEST, ...files }));
  expect(findings.map(({ rule, message, hint }) => `${rule} ${message} ${hint}`)).toEqual([
    expect.stringMatching(pattern),
  ]);
});

it("stray-sources accepts a README's picture, the game's scripts, and a mod that only removes", async () => {
  const beside = { 'image/banner.png': '', 'lua/wargroove/wargroove.lua': '', 'config/editor.yaml': '' };
  expect(await check(writeFiles(makeMod(), beside))).toEqual([]);
  const removing = makeMod({ 'manifest.yaml': `${MANIFEST}remove: {commander: [mercia]}` });
  fs.rmdirSync(`${removing}/assets_src`);
  expect(await check(removing)).toEqual([]);
});
