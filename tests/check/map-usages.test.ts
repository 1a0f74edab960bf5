import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { ModWriter } from '../../app/edit/mod-writer.ts';
import { planRename } from '../../app/edit/rename/rename.ts';
import { planDeleteUnit } from '../../app/edit/units/delete-unit.ts';
import { findConflicts } from '../../app/workflows/conflicts.ts';
import { authoring, check, gameplay, strings } from '../helpers/check.ts';
import { MANIFEST, emptyHost, makeMod } from '../helpers/mods.ts';
import { asBinary, asText, one, trigger, units } from './map-forms.ts';

const OWN = {
  ...gameplay(`
unitClasses: [{ id: imp }]
terrains: [{ id: lava }]
commanders: [{ id: zed }]
triggerActions: [{ id: tax, parameters: [{ type: unit_class }, { type: string }] }]
triggerConditions: [{ id: rich }]`),
  ...strings('{greeting: Hi}'),
};

const MAP = `name: $greeting # as the list shows it
legend: { L: 'lava' }
terrain: |
  .L
players:
  - { commander: zed, bannedRecruits: [dog, "imp"], bannedCommanders: [zed] }
units:
  - { class: &small imp, player: P1, at: [0, 0] }
  - { class: *small, player: P1, at: [1, 0] }
triggers:
  - id: pay
    when:
      - rich
    do:
      - tax: [imp, "$greeting"]
      - "tax": { stored: [imp, Hello] }
      - play_groove_cutscene: zed
cutscenes:
  - name: Intro
    script:
      - { enter: a, class: imp }
      - { say: a, text: $greeting }
stored:
  keys:
    mods: [{ id: Test, versionHash: map1 }]
    owningMod: { id: Test, versionHash: map1 }
  conditions:
    rich: []
  actions:
    tax: [unit_class, string]
  terrains: [plains, lava]
  tiles: |
    0/-/-/- 0/1/-/-
`;

const CAMPAIGN = 'name: March\nparty: [zed]\nmaps: [{ map: a.map.yaml, stage: start, when: [rich] }]\n';

it.each([
  ['unitClass', 'imp'],
  ['terrain', 'lava'],
  ['commander', 'zed'],
  ['string', 'greeting'],
  ['triggerAction', 'tax'],
  ['triggerCondition', 'rich'],
  ['mod', 'Test'],
])('renames the %s %s all through a campaign, and changes nothing else', async (kind, name) => {
  const texts = { 'campaign.yaml': CAMPAIGN, 'a.map.yaml': MAP };
  const root = makeMod({ ...OWN, ...asText(texts) });
  new ModWriter(root, emptyHost()).apply(planRename(await authoring(root), kind, name, 'other'));
  for (const [file, text] of Object.entries(texts))
    expect(fs.readFileSync(path.join(root, 'maps/a', file), 'utf8')).toBe(text.replaceAll(name, 'other'));
});

it('asks about a word that only a script gives a meaning', async () => {
  const context = await authoring({ ...OWN, ...asText(one(trigger('tax: [dog, imp]'))) });
  expect(planRename(context, 'unitClass', 'imp', 'elf').notes).toMatchObject([
    { file: 'maps/a/a.map.yaml', message: expect.stringMatching(/^Not changed/) },
  ]);
});

it('refuses while a mistake in a map may hide the name', async () => {
  const context = await authoring({ ...OWN, ...asText(one(units('{ class: imp, player: P1 }'))) });
  expect(() => planRename(context, 'unitClass', 'imp', 'elf')).toThrow(/a.map.yaml may use "imp"/);
});

it('says which binary map is left behind, and how to export it', async () => {
  const context = await authoring({
    ...OWN,
    ...asBinary(one({ objective: '$greeting', ...units('{ class: imp, player: P1, at: [1, 1] }') })),
  });
  const plans = [
    planRename(context, 'unitClass', 'imp', 'elf'),
    planRename(context, 'string', 'greeting', 'hello'),
    planDeleteUnit(context, 'imp'),
  ];
  for (const { notes } of plans)
    expect(notes.at(-1).message).toMatch(
      /^The map "Duel" uses .*map export "assets_src\/maps\/a.map" --out maps\/duel.map.yaml$/,
    );
});

it('lists the lines of a text map that still name a deleted unit', async () => {
  const { notes } = planDeleteUnit(await authoring({ ...OWN, ...asText({ 'a.map.yaml': MAP }) }), 'imp');
  expect(notes.filter(({ file }) => file?.startsWith('maps/')).map(({ line }) => line)).toEqual([6, 8, 15, 16, 21]);
});

it("takes a text map's location for one, however like a word of ours it is", async () => {
  const triggers = {
    'triggers/a.yaml': 'triggers: [{ id: a, when: [start_of_turn], do: [centre_camera: [last_stand]] }]',
  };
  const rulesWith = async (keys) => (await check({ ...triggers, ...asText(one(keys)) })).map(({ rule }) => rule);
  expect(await rulesWith({})).toContain('trigger-location');
  expect(await rulesWith({ locations: '[{ name: last_stand }]' })).not.toContain('trigger-location');
});

it('finds that a text map and a binary one conflict, and gives their title', async () => {
  const texts = one({ uniqueId: 'a1' });
  const binary = { 'maps/skirmish/map-a1.map': asBinary(texts)['maps/a.map'] };
  const mods = [makeMod(asText(texts)), makeMod({ ...binary, 'manifest.yaml': MANIFEST.replace('Test', 'Other') })];
  expect(await findConflicts(mods, { host: emptyHost() })).toMatchObject([
    { kind: 'map', name: 'maps/skirmish/map-a1.map', title: 'Duel', mods: [{ file: 'maps/a/a.map.yaml' }, {}] },
  ]);
});
