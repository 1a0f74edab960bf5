import { examples, gameplay } from '../helpers/check.ts';

const file = (yaml) => ({ 'triggers/a.yaml': yaml });
const at = (when, actions, rest = '') => file(`triggers:\n  - { id: a, when: [${when}], do: [${actions}] }\n${rest}`);
const doing = (actions, rest) => at('end_of_unit_turn', actions, rest);
const IF = 'if: [chance: [50]]';
const LIVING = 'for_each_unit: [any_unit, current, anywhere]';
const LOST = 'for_each_lost_unit: [any_unit, any, any]';
const COUNT_LOST = `{ ${LOST}, do: [wait: [1]] }`;
const REWARD = 'modify_gold: [killer, add, 1]';

examples('trigger-no-actions', {
  fails: {
    'an action beside its if': [doing(`${IF}, wait: [1]`), /^warning.*under "then".*"wait" is not inside it.*indented/],
    'an action beside its loop': [doing(`${LIVING}, wait: [1]`), /^warning.*under "do"/],
    'an inner loop with a blank do': [doing(`{ ${IF}, then: [{ for_each_player: [allies], do: }] }`), /^warning/],
    'a step that has just been added, gently': [doing(LIVING), /^info/],
    'a trigger with a blank do': [file('triggers:\n  - id: a\n    do:\n'), /^warning.*"a" has no actions/],
    'a group without a do': [file('groups: [{ id: g }]'), /"g" has no actions/],
  },
  passes: {
    "the composer's empty lists": doing(`{ ${IF}, then: [] }, wait: [1]`, '  - { id: b, do: [] }'),
    'only an else': doing(`{ ${IF}, else: [wait: [1]] }, wait: [1]`, '  - { id: b, else: [wait: [1]] }'),
    'a payment alone': doing('pay: [current, 5], wait: [1]'),
    'actions under a wrong key, which have an error': file('triggers: [{ id: a, actions: [wait: [1]] }]'),
  },
});

examples('trigger-deaths', {
  fails: {
    'a loop at the end of a turn': [at('end_of_turn', COUNT_LOST), /^warning.*"end_of_turn".*never hears/],
    'a condition at its start': [at('start_of_turn, unit_lost: [any_unit, current, anywhere]', ''), /^warning/],
    'a moment in an if': [at('', `{ if: [any: [start_of_turn, end_of_turn]], then: [${COUNT_LOST}] }`), /^warning/],
    'a group that is called late': [
      at('end_of_turn', 'call: [g]', `groups: [{ id: g, do: [${COUNT_LOST}] }]`),
      /^warn/,
    ],
    'gently, where a trigger kills': [
      at('end_of_turn', `modify_health: [any_unit, anywhere, current, subtract, 5], ${COUNT_LOST}`),
      /^info/,
    ],
    'gently, where a unit decays': [
      { ...at('start_of_turn', COUNT_LOST), ...gameplay('unitClasses: [{ id: ice, regeneration: -50 }]') },
      /^info/,
    ],
    'the killer of a living unit': [doing(`{ ${LIVING}, do: [${REWARD}] }`), /^warning.*living/],
    "that killer's variable": [doing(`{ ${LOST}, do: [{ ${LIVING}, do: [increase: [killer.n, 1]] }] }`), /living/],
  },
  passes: {
    'deaths after an order': doing(`{ ${LOST}, do: [${REWARD}] }`),
    'one moment among others': at('any: [end_of_turn, end_of_unit_turn]', COUNT_LOST),
    'deaths at any other moment': at('', `{ if: [end_of_turn], else: [${COUNT_LOST}] }`),
    "the killer's living units": doing(`{ ${LOST}, do: [{ for_each_unit: [any_unit, killer, anywhere], do: [] }] }`),
    'a group that is also called in time': at(
      'end_of_turn',
      'call: [g]',
      `  - { id: b, do: [call: [g]] }\ngroups: [{ id: g, do: [${COUNT_LOST}, call: [g]] }]`,
    ),
  },
});
