import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { check } from '../helpers/check.ts';
import { groovebench } from '../helpers/cli.ts';
import { PROJECT, copyOf, readFiles, tempFolder, writeFiles } from '../helpers/files.ts';
import { errorsOf, makeMod, packed } from '../helpers/mods.ts';
import { editing, opened } from '../helpers/workbench.ts';

const HILL = path.join(PROJECT, 'sample-mods/king-of-the-hill');
const read = (root, name) => fs.readFileSync(path.join(root, name), 'utf8');

it('packs triggers as one script that the game starts', async () => {
  const { entry, names } = await packed(HILL);
  expect(JSON.stringify(entry)).toContain('initialized/triggers_KingOfTheHill');
  expect(names('binary').filter((name) => name.endsWith('.lua'))).toEqual([
    'lua/initialized/triggers_KingOfTheHill.lua',
  ]);
});

it('packs the same bytes with an empty file of triggers as with none', async () => {
  const files = { 'lua/a.lua': 'return {}' };
  expect((await packed({ ...files, 'triggers/a.yaml': 'triggers:\n' })).files).toEqual((await packed(files)).files);
});

it('does not pack a trigger that it cannot read', async () =>
  expect(await errorsOf({ 'triggers/a.yaml': 'triggers: [{ id: a, do: [jump] }]' })).toMatchObject([
    { rule: 'invalid-trigger', file: 'triggers/a.yaml', line: 1 },
  ]));

it('packs anew when only a trigger has changed', () => {
  const [root, out] = [copyOf(HILL), tempFolder()];
  const pack = () => (groovebench(['pack', root, '--out', out]), readFiles(out));
  const before = pack();
  writeFiles(root, { 'triggers/bounty.yaml': read(root, 'triggers/bounty.yaml').replace('/ 4', '/ 2') });
  expect(pack()).not.toEqual(before);
});

it('converts to a script that packs the same, passes the checks and the tests, and can be undone', async () => {
  const root = copyOf(HILL);
  expect(groovebench(['convert', root]).status).toBe(0);
  expect(await check(root)).toEqual([]);
  const alone = copyOf(root);
  fs.rmSync(path.join(alone, 'triggers'), { recursive: true });
  expect((await packed(alone)).files).toEqual((await packed(HILL)).files);
  expect(groovebench(['test', alone, '--no-explore']).stdout).toContain('6 tests passed');
  groovebench(['undo', '--mod', root]);
  expect(readFiles(root)).toEqual(readFiles(HILL));
});

const NAMING = `triggers:
  - id: first
    when: [end_of_turn]
    do:
      - call: [reward] # and so on
      - disable: [first]
      - message: ["score: {player.score + 1}"]
groups:
  - { id: reward, do: [increase: [player.score, 1]] }
`;

it.each([
  ['trigger', 'first', NAMING.replaceAll('first', 'other')],
  ['triggerGroup', 'reward', NAMING.replaceAll('reward', 'other')],
  ['variable', 'score', NAMING.replaceAll('.score', '.other')],
])('renames a %s wherever it is named', async (kind, from, renamed) => {
  const root = makeMod({ 'triggers/a.yaml': NAMING });
  await editing(root).apply({ type: 'rename', kind, from, to: 'other' });
  expect(read(root, 'triggers/a.yaml')).toBe(renamed);
});

it("follows a renamed unit into a trigger's parameters", async () => {
  const root = makeMod({
    'config/gameplay/a.yaml': 'unitClasses: [{ id: ogre }]',
    'triggers/a.yaml': 'triggers: [{ id: a, do: [remove_units: [ogre, ogre, any]] }]',
  });
  await editing(root).apply({ type: 'rename', kind: 'unitClass', from: 'ogre', to: 'troll' });
  expect(read(root, 'triggers/a.yaml')).toContain('[troll, ogre, any]');
});

const ask = (name, steps) => {
  const marked = `triggers:\n  - id: a\n    ${steps}`;
  return opened(HILL)(name, { path: 'triggers/new.yaml', text: marked.replace('|', ''), offset: marked.indexOf('|') });
};

it.each([
  ['an action', 'do:\n      - mod|', 'modify_gold', 'start_of_turn'],
  ['a condition inside an action', 'do:\n      - if:\n          - |', 'chance', 'modify_gold'],
  ['a player', 'do:\n      - modify_gold: [|]', 'current', 'add'],
  ['a unit class', 'do:\n      - spawn_unit: [sol|, anywhere]', 'soldier', 'any_unit'],
  ['a location that another trigger names', 'do:\n      - centre_camera: [|]', 'Hill', 'soldier'],
  ['a variable', 'do:\n      - wait: [1 + pla|]', 'player.score', 'Hill'],
  ['a key', 'rec|', 'recurring', 'id'],
])('completes %s', async (_, steps, offered, notOffered) => {
  const labels = (await ask('complete', steps)).options.map(({ label }) => label);
  expect(labels).toContain(offered);
  expect(labels).not.toContain(notOffered);
});

it('explains a step, and the parameter at the cursor', async () => {
  expect(await ask('explain', 'do: [vic|tory: [P1]]')).toMatchObject({
    title: 'Action victory',
    body: 'Let ‹player› win',
  });
  expect(await ask('signature', 'do:\n      - dialogue_box: [happy, mercia, "a, |b"]')).toMatchObject({
    name: 'dialogue_box',
    active: 2,
  });
});
