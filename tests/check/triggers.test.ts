import { expect, it } from 'vitest';
import { exampleOf } from '../../app/mod/triggers/read.ts';
import { PLAIN_VOCABULARY } from '../../app/mod/triggers/vocabulary.ts';
import { authoring, check, examples, strings, summary } from '../helpers/check.ts';

const file = (yaml) => ({ 'triggers/a.yaml': yaml });
const doing = (actions, rest = '') => file(`triggers:\n  - { id: a, when: [end_of_turn], do: [${actions}] }\n${rest}`);
const when = (conditions, more = '') => file(`triggers: [{ id: a, when: [${conditions}], do: [wait: [1]]${more} }]`);
const termsOf = (kind) => [...PLAIN_VOCABULARY[kind].values()];

it.each([
  ['condition', 'triggerCondition', 23],
  ['action', 'triggerAction', 58],
])("knows each %s of the game, with the parameters of the game's config", async (kind, section, count) => {
  const { base } = (await authoring({})).symbols;
  const ours = termsOf(kind).filter(({ origin }) => origin === 'game');
  expect(ours).toHaveLength(count);
  for (const { id, types } of ours)
    expect(types, id).toEqual((base.entry(section, id).parameters ?? []).map(({ type }) => type));
});

it('offers each step in a form that has no error', async () => {
  const steps = [
    ...termsOf('action').map(exampleOf),
    ...termsOf('condition').map((term) => `if: [${exampleOf(term)}]`),
  ];
  const findings = await check(
    doing(steps.join(', '), '  - { id: trigger, recurring: once }\ngroups: [{ id: group }]'),
  );
  // Each stands alone here, without actions or a fitting moment.
  const ofSteps = findings.filter(({ rule }) => !['trigger-no-actions', 'trigger-deaths'].includes(rule));
  expect(ofSteps.filter(({ severity }) => severity !== 'info').map(summary)).toEqual([]);
});

examples('invalid-trigger', {
  fails: {
    'a misspelt action': [doing('modify_gld: [P1, add, 1]'), /no action .modify_gld.*Did you mean .modify_gold/],
    'a condition among the actions': [doing('start_of_turn'), /is a condition, and an action belongs here/],
    'two steps after one dash': [doing('{ wait: [1], show_objective: [] }'), /is no part of/],
    'an id that is used twice': [doing('', '  - { id: a }'), /has a trigger .a. already/],
    'a trigger without an id': [file('triggers: [{ do: [] }]'), /has no id/],
    'a later format': [file('version: 2'), /later version/],
    'a file that is a list': [file('- id: a'), /has no "triggers:"/],
  },
  passes: { 'an empty file': file(''), 'a file without triggers': file('version: 1\ntriggers:\n') },
});

examples('trigger-parameter', {
  fails: {
    'too few': [doing('modify_gold: [P1, 5]'), /takes 3 parameters .*, and has 2.*- modify_gold: \[current, add, 1\]/],
    'too many': [doing('show_objective: [1]'), /takes no parameters/],
    'a word of another kind': [doing('modify_gold: [soldier, add, 1]'), /is not a player/],
    'a wildcard where one class is needed': [doing('spawn_unit: [any_unit, anywhere, P1, off]'), /is not a unit class/],
    'Lua in a formula': [doing('wait: ["os.exit()"]'), /is not a number or a formula/],
    'setting what is the game’s': [doing('set: [player.gold, 1]'), /can only be read/],
    'Lua that ends its function': [doing('lua: ["end) print(function()"]'), /^error/],
  },
  passes: {
    "the game's own wildcards": doing('remove_units: ["*unit", any, any]'),
    'one without brackets': doing('wait: 5'),
  },
});

examples('unknown-reference', {
  fails: {
    "a trigger's unit class": [doing('spawn_unit: [solider, anywhere, P1, off]'), /solider/],
    'a class by the name that players know': [doing('remove_units: [village, anywhere, any]'), /"city"/],
    'a group that does not exist': [doing('call: [nothing]'), /nothing/],
  },
  passes: {},
});

examples('unset-variable', {
  fails: {
    'a misspelt one': [doing('set: [score, scoer + 1]'), /^error .*scoer.*always 0.*score/],
    "a player's that is set for the match": [doing('set: [score, player.score]'), /player\.score/],
    'one in a message': [doing('message: ["{score}"]'), /^warning/],
  },
  passes: {
    'one that a step of the game sets': doing('count_units: [any_unit, any, anywhere, n], wait: [n]'),
    'one that Lua may set': doing('lua: ["match.n = 1"], wait: [n]'),
  },
});

examples('trigger-contradiction', {
  fails: {
    'two moments': [when('start_of_turn, end_of_turn'), /never be met together/],
    'two turns': [when('end_of_turn, player_turn: [P1], player_turn: [P2]'), /turn of Player 1.*turn of Player 2/],
    'ranges that do not meet': [when('end_of_turn, current_turn_number: ["<", 3], after_turns: [5]'), /never be met/],
    'a condition and its opposite': [when('end_of_turn, not: [end_of_turn]'), /never be met/],
    'a turn at the start of the match': [when('end_of_turn', ', recurring: start_of_match'), /never tried/],
  },
  passes: {
    'either moment': when('any: [start_of_turn, end_of_turn]'),
    'a range': when('end_of_turn, check_funds: [P1, ">", 3], check_funds: [P1, "<", 5], check_funds: [P2, "<", 1]'),
  },
});

examples('trigger-no-moment', {
  fails: { "a trigger for a player's whole turn": [when('player_turn: [current]'), /fires at every check/] },
  passes: {
    'one that fires once': when('', ', recurring: once'),
    'one that ends the match': file('triggers: [{ id: a, when: [after_turns: [9]], do: [victory: [P1]] }]'),
  },
});

examples('trigger-recursion', {
  fails: {
    'a group that calls itself': [file('groups: [{ id: a, do: [call: [a]] }]'), /calls itself\./],
    'two that call each other': [
      file('groups: [{ id: a, do: [call: [b]] }, { id: b, do: [call: [a]] }]'),
      /through .b/,
      /through .a/,
    ],
  },
  passes: { 'one that is called twice': file('groups: [{ id: a, do: [call: [b], call: [b]] }, { id: b }]') },
});

const AGEING = 'groups: [{ id: age, do: [increase: [unit.age, 1]] }]';

examples('trigger-no-unit', {
  fails: {
    'this unit outside a loop': [doing('remove_units: [this, anywhere, any]'), /there is none here/],
    'a group that needs one': [doing('call: [age]', AGEING), /^error 2:/],
  },
  passes: {
    'a group called in a loop': doing('{ for_each_unit: [any_unit, any, anywhere], do: [call: [age]] }', AGEING),
  },
});

examples('trigger-any-player', {
  fails: { 'gold for any player': [doing('modify_gold: [any, add, 1]'), /for_each_player/] },
  passes: { 'the units of any player': doing('remove_units: [dog, anywhere, any]') },
});

examples('trigger-text', {
  fails: {
    'a key that is missing': [doing('message: [hill_taken]'), /players see this key/],
    'a translation': [
      { ...doing('message: [hi]'), ...strings('{ hi: Hi }'), ...strings('{ hi: Salut }', 'fr-FR') },
      /^info/,
    ],
  },
  passes: { 'plain words': doing('message: [Well done]') },
});

examples('triggers-converted', {
  fails: {
    'a script that differs': [{ ...doing(''), 'lua/initialized/triggers_Test.lua': 'return {}' }, /packed in place/],
  },
  passes: { 'triggers alone': doing('') },
});
