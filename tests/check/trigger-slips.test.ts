// What is written in a trigger is read as it was meant, or said not to be.
import path from 'node:path';
import { expect, it } from 'vitest';
import { checkMods } from '../../app/workflows/check-mods.ts';
import { check, examples, gameplay, strings } from '../helpers/check.ts';
import { FIXTURES, readFiles, writeFiles } from '../helpers/files.ts';
import { emptyHost, errorsOf, makeMod, packed } from '../helpers/mods.ts';

const file = (yaml) => ({ 'triggers/a.yaml': yaml });
const doing = (actions) => file(`triggers:\n  - { id: a, when: [end_of_turn], do: [${actions}] }`);
const withKey = (line) => file(`triggers:\n  - id: a\n    ${line}\n    do: [wait: [1]]\n`);
const paying = (amount) => doing(`modify_gold: [P1, add, ${amount}]`);
const saying = (text) => doing(`increase: [player.score, 1], message: [${JSON.stringify(text)}]`);
const at = (location) => doing(`remove_units: [dog, ${location}, any]`);
const TRIGGER = 'triggers: [{ id: a, when: [end_of_turn], do: [wait: [1]] }]';

it('finds each of the silent values', async () =>
  expect(
    (await check(path.join(FIXTURES, 'trigger-cases/silent-values'))).map(
      ({ severity, rule }) => `${severity} ${rule}`,
    ),
  ).toEqual(
    ['stray-sources', 'trigger-text', 'trigger-text', 'trigger-text', 'trigger-value', 'trigger-value'].map(
      (rule) => `warning ${rule}`,
    ),
  ));

it.each([
  ...['When: [end_of_turn]', 'wehn: [end_of_turn]', 'conditions: [end_of_turn]', 'if: end_of_turn'].map(withKey),
  ...['Recurring: once', 'once: true', 'player: P1', 'disabled: true', 'paused: yes', 'ELSE: []'].map(withKey),
  ...['provided: [chance: [5]]', 'player_turn: [current]', '<<: { recurring: once }', 'do: [wait: [2]]'].map(withKey),
  file(TRIGGER.replace('triggers', 'Triggers')),
  file(TRIGGER.replace('triggers', 'mine')),
  file(`${TRIGGER}\nelse: []`),
  file(`${TRIGGER}\n---\n${TRIGGER}`),
  file(`${TRIGGER}\n${TRIGGER.replace('id: a', 'id: b')}`),
  file('groups: [{ id: a, when: [end_of_turn] }]'),
  doing('{ wait: [1], wait: [2] }'),
  doing('{ if: [end_of_turn], Then: [wait: [1]] }'),
])('does not pack %j, a part of which would be left out', async (files) =>
  expect(await errorsOf(files)).toMatchObject([{ rule: 'invalid-trigger' }]),
);

it('packs a trigger with remarks', async () =>
  expect((await packed(withKey('about: Pays out\n    tags: [gold, fun]'))).names('binary')).toHaveLength(1));

it('repairs keys, steps and words in another case', async () => {
  const right =
    'triggers:\n  - { id: a, recurring: oncePerPlayer, players: [P1], enabled: false, when: [end_of_turn], do: [{ if: [], then: [wait: [1]] }] }\n';
  const wrong =
    'Triggers:\n  - { ID: a, Recurring: once_per_player, players: [p1], enabled: No, When: [EndOfTurn], DO: [{ If: [], Then: [Wait: [1]] }] }\n';
  const root = makeMod(file(wrong));
  await checkMods([root], { host: emptyHost() }, { fix: true });
  expect(String(readFiles(root)['triggers/a.yaml'])).toBe(right);
});

examples('trigger-parameter', {
  fails: {
    'a comma in a number': [paying('1,000'), /write 1000, not 1,000/],
    'a comma in quotes': [paying('"1,000"'), /Write 1000\./],
    'a space in a number': [paying('1 000'), /Write 1000\./],
    'a percent sign': [doing('if: [chance: [25%]]'), /Write 25\./],
    'an exponent': [paying('1e3'), /Write 1000\./],
    'a list for a number': [paying('[1]'), /This is not a number/],
    'a switch for a number': [paying('true'), /is not a number/],
  },
  passes: {
    'words in any case': doing('set_unit_spent: [Any Unit, ANYWHERE, p1, Yes], modify_gold: [Current, Add, 010]'),
  },
});

examples('trigger-value', {
  fails: {
    'a chance as a fraction': [doing('if: [chance: [1/4]]'), /counts as 0.*write 25/],
    'a chance over 100': [doing('if: [chance: [250]]'), /always comes up/],
    'thousands with a point': [paying('2.500'), /write 2500/],
    'thousands in a formula': [paying('turn * 1.000'), /write 1000/],
    decimals: [doing('wait: [1.5]'), /counts as 1/],
    'too many digits': [paying('99999999999'), /too large/],
    'a misspelt mood': [doing('dialogue_box_simple: [hapy, mercia, Hello]'), /"happy"/],
    'a text that a # cuts off': [withKey('else:\n      - message: You are #1'), /do not see "#1"/],
    'no players': [withKey('players: []'), /never fires/],
  },
  passes: { 'a factor': paying('turn * 1.125'), 'a division': paying('100 / 3'), 'a whole 2.0': paying('2.0') },
});

examples('trigger-location', {
  fails: {
    everywhere: [at('everywhere'), /does nothing.*"anywhere"/],
    'a slip': [at('anywere'), /"anywhere"/],
    'this tile': [at('this tile'), /"here"/],
    "a slip in one of the game's": [at('last_recriut'), /"last_recruit"/],
    'one that the game does not keep': [at('last_victim'), /The game keeps last_unit/],
    'anywhere, where tiles are needed': [doing('location_copy: [Camp, anywhere]'), /stops with an error/],
    'an unknown number': [at('-6'), /number -6/],
    "anywhere, where only a map's will do": [doing('location_move: [anywhere, 1, 1]'), /map's editor/],
  },
  passes: Object.fromEntries(['Hill', 'Hero', 'Last Stand', 'Anywhere', '-5', '3'].map((name) => [name, at(name)])),
});

examples('trigger-variable', {
  fails: {
    'gold as a variable': [doing('increase: [gold, 100]'), /modify_gold/],
    "the game's number with a capital": [doing('set: [Turn, 1]'), /another variable than "turn"/],
    'two spellings': [doing('set: [score, 1], increase: [Score, 1]'), /"Score" is another variable than "score"/],
  },
  passes: { 'gold that is counted and read': doing('increase: [gold, 1], wait: [gold]') },
});

examples('trigger-text', {
  fails: {
    ...Object.fromEntries(
      ['{Player.score}', '{player.score', 'player.score}', '%player.score%', '$player.score', '[player.score]'].map(
        (text) => [text, [saying(`Now ${text}`), /is not filled in.*Did you mean "\{player.score\}"/]],
      ),
    ),
    ...Object.fromEntries(['{0}', '{}', '%d', '{my score}'].map((text) => [text, [saying(text), /is not filled in/]])),
    'one in the string table': [{ ...doing('message: [hi]'), ...strings('{ hi: "{P9.x}" }') }, /is not filled in/],
  },
  passes: { 'signs that are only text': saying('[slow]50% for $5, <3 [turn] {player.score}') },
});

examples('misplaced-file', {
  fails: { 'triggers among the config': [gameplay(TRIGGER), /never run/] },
  passes: {},
});

it.each([
  ['triggers/a.yaml.txt', 'warning'],
  ['triggers/deep/a.json', 'warning'],
  ['triggers/a', 'warning'],
  ['trigger/a.yaml', 'warning'],
  ['triggers.yaml', 'warning'],
  ['assets_src/triggers/a.yaml', 'warning'],
  ['triggers/a.yaml.bak', 'info'],
])('says that %s is not read', async (name, severity) =>
  expect(await check(writeFiles(makeMod(), { [name]: TRIGGER }))).toMatchObject([{ file: name, severity }]),
);

it.each(['triggers/a.yml', 'triggers/a.YAML', 'Triggers/deep/a.yaml'])('reads %s', async (name) =>
  expect((await packed(writeFiles(makeMod(), { [name]: TRIGGER }))).names('binary')).toHaveLength(1),
);
