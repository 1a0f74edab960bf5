import { expect, it } from 'vitest';
import { check } from '../helpers/check.ts';
import { OFF_PALETTE, png } from '../helpers/media.ts';

/** One finding of each rule that must know what other files hold. */
const FAULTY = {
  'lua/initialized/toll.lua': `local Wargroove = require "wargroove/wargroove"
    local prices = { bridge = 1 }
    return { init = function() print(bridgeFee, prices.brigde, Wargroove.getMony(0)) end }`,
  'lua/spare.lua': 'return {}',
  'image/fx/spare.png': png([[OFF_PALETTE]]),
  'config/gameplay/a.yaml': 'unitClasses: [{ id: ogre, verbs: [smash] }]\ntriggerActions: [{ id: gift }]',
  'config/strings/en-GB.yaml': 'en-GB: { farewell_text: Bye }',
  'config/strings/de-DE.yaml': 'de-DE: { farewel_text: Ade }',
  'triggers/a.yaml': 'triggers: [{ id: a, when: [end_of_turn], do: [wait: [scoer], message: [no_such_key]] }]',
};
const RULES = [
  ...['undefined-global', 'misspelt-field', 'unknown-function', 'unused-script', 'unused-asset', 'incomplete-unit'],
  ...['unregistered-trigger', 'misspelt-string', 'unset-variable', 'trigger-text', 'unknown-reference'],
];

const found = async (files) =>
  (await check({ ...FAULTY, ...files })).map(({ file, rule, message }) => `${rule} ${file} ${message}`);
const rulesIn = (findings) => findings.map((finding) => finding.split(' ')[0]);

it.each([
  ['lua/initialized/b.lua', 'if'],
  ['config/gameplay/b.yaml', 'a: ['],
  ['config/strings/fr-FR.yaml', 'a: ['],
  ['config/art/colours.yaml', 'a: ['],
  ['triggers/b.yaml', 'a: ['],
  ['triggers/b.yaml', 'triggers: [{ id: b, do: [jump] }]'],
  ['audio_event/b.yaml', 'a: ['],
  ['image/fx/b.png', 'no picture'],
  ['image/fx/_dir.meta', 'a: ['],
  ['maps/b.map', 'no map'],
  ['groovebench.yaml', 'a: ['],
  ['manifest.yaml', 'a: ['],
])('a broken %s hides nothing in other files', async (name, text) => {
  const before = await found({});
  expect(rulesIn(before)).toEqual(expect.arrayContaining(RULES));
  expect(await found({ [name]: text })).toEqual(expect.arrayContaining(before));
});

it.each([
  ['undefined-global', 'lua/initialized/b.lua', 'bridgeFee = 1 if'],
  ['unknown-function', 'lua/initialized/b.lua', 'function Wargroove.getMony() if'],
  ['misspelt-field', 'lua/initialized/b.lua', 'prices.brigde = 1 if'],
  ['unused-script', 'lua/initialized/b.lua', 'require "spare" if'],
  ['unused-asset', 'lua/initialized/b.lua', 'show("fx/" .. name) if'],
  ['unregistered-trigger', 'lua/initialized/b.lua', 'dst.gift = run if'],
  ['unknown-reference', 'config/gameplay/b.yaml', 'verbs: [{ id: smash }'],
  ['unset-variable', 'triggers/b.yaml', 'triggers: [{ id: b, do: [st: [scoer, 1]] }]'],
  ['trigger-text', 'config/strings/more.yaml', 'en-GB: { no_such_key: Hi'],
])('%s holds back for a name that a broken file may give', async (rule, name, text) =>
  expect(rulesIn(await found({ [name]: text }))).not.toContain(rule),
);
