import { expect, it } from 'vitest';
import { builtMap, readMap, treeOfMap } from '../helpers/maps.ts';

const CROSSING = `name: Crossing
legend: { ".": plains, "=": road, F: forest, M: mountain, "~": river, "#": bridge }
terrain: |
  ..F~...
  ===#===
  ...~F..
players:
  - { commander: mercia, gold: 100, bannedRecruits: [wagon] }
  - { commander: valder, gold: 200 }
units:
  - { class: hq, player: P1, at: [0, 0] }
  - { class: commander_mercia, player: P1, at: [1, 1], health: 80 }
  - { class: city, player: neutral, at: [2, 2] }
locations:
  - { name: Ford, tiles: [[3, 1]] }
`;
const withSteps = (when, then = 'victory: [current]') =>
  `${CROSSING}triggers:\n  - id: a\n    when:\n      - ${when}\n    do:\n      - ${then}\n`;

it('takes all but the name and the terrain from the blank map', async () => {
  const tree = treeOfMap(await builtMap('name: Bare\nterrain: |\n  ...\n  ...\n'));
  expect(tree).toMatchObject({
    version: 17,
    properties: {
      name: 'Bare',
      size: [3, 2],
      category: 'skirmish',
      biome: 'grass',
      visibility: 'clear',
      sRankTurns: 13,
    },
    players: [
      {
        control: 'human',
        commander: 'mercia',
        colour: 'red',
        team: 0,
        initialMoney: 100,
        childOf: -1,
        aiProfile: 'balanced',
      },
      { commander: 'valder', colour: 'blue', team: 1 },
    ],
  });
  expect(tree.properties.uniqueId).toMatch(/^[\da-f]{32}$/);
  expect(tree.terrains).toHaveLength(14);
  expect(tree.triggers).toHaveLength(4);
  expect(tree.triggers[0]).toEqual({
    name: '$trigger_default_defeat_no_units',
    recurring: 'oncePerPlayer',
    default: 1,
    players: [1, 1, 1, 1, 1, 1, 1, 1],
    conditions: [
      {
        id: 'unit_presence',
        parameters: [{ str: 'current' }, { int: 0 }, { int: 0 }, { str: '*unit_structure' }, { int: -1 }],
      },
    ],
    actions: [{ id: 'eliminate', parameters: [{ str: 'current' }] }],
  });
});

it("stores steps as the game's editor does, after the standard triggers", async () => {
  const { triggers, units } = treeOfMap(
    await builtMap(withSteps('unit_presence: [p2, At Least, 1, any_unit, ford]', 'message: 5')),
  );
  expect(triggers.slice(4)).toMatchObject([
    {
      ...{ name: 'a', recurring: 'repeat', default: 0 },
      conditions: [{ parameters: [{ str: 'P2' }, { int: 4 }, { int: 1 }, { str: '*unit' }, { int: 0 }] }],
      actions: [{ parameters: [{ str: '5' }] }],
    },
  ]);
  expect(units.slice(1)).toEqual([
    { type: 'commander_mercia', army: 0, pos: [1, 1], facing: 0, initialHealth: 80 },
    { type: 'city', army: -1, pos: [2, 2], facing: 0 },
  ]);
});

it.each([
  ['standardTriggers: false', []],
  ['standardTriggers: [victory]', ['$trigger_default_victory']],
  [
    'standardTriggers: [defeat_hq, victory]\ntriggers: [{ id: $trigger_default_defeat_hq }]',
    ['$trigger_default_victory', '$trigger_default_defeat_hq'],
  ],
])('has the triggers that %j asks for', (text, ids) => {
  expect(readMap(CROSSING + text).value.triggers.map(({ id }) => id)).toEqual(ids);
});

it('stores what is switched off so that the first game never runs it', async () => {
  const text = withSteps('end_of_turn', 'victory: [current]\n        enabled: false\n    enabled: false');
  expect(treeOfMap(await builtMap(text)).triggers[4]).toMatchObject({ players: [0, 0, 0, 0, 0, 0, 0, 0], actions: [] });
});

const withScript = (line) => `${CROSSING}cutscenes: [{ name: A, script: [${line}] }]`;
const inGrid = (change) => CROSSING.replace(/(?<=\|\n)(.*\n){3}/, change);

it.each([
  ['CRLF', CROSSING.replaceAll('\n', '\r\n')],
  ['a byte order mark', `\ufeff${CROSSING}`],
  ['trailing spaces and tabs', CROSSING.replaceAll('\n', ' \t \n')],
  ['spaces between the marks', inGrid((rows) => rows.replace(/\S/g, '$& '))],
  ['tabs between the marks', inGrid((rows) => rows.replace(/\S/g, '$&\t'))],
  ['empty lines around the rows', inGrid((rows) => `\n${rows}\n\n`)],
  ['a comment below the rows', inGrid((rows) => `${rows}# A ford\n`)],
  ['a comment after the bar', CROSSING.replace('|', '| # rows')],
  ['">" for "|"', CROSSING.replace('|', '>')],
  ['rows in quotes', CROSSING.replace(/\|\n(.*\n){3}/, '"..F~...\\n===#===\\n...~F.."\n')],
  ['a "~" without quotes in the legend', CROSSING.replace('"~"', '~')],
  ['no legend', CROSSING.replace(/legend.*\n/, '')],
  ['an emoji', CROSSING.replace('F: forest', '🌲: forest').replaceAll(/F(?!ord)/g, '🌲')],
  ['an emoji of several parts', CROSSING.replace('F: forest', '"👩‍🌾": forest').replaceAll(/F(?!ord)/g, '👩‍🌾')],
  ['an emoji that is typed in two ways', CROSSING.replace('F: forest', '⛰\ufe0f: forest').replaceAll(/F(?!ord)/g, '⛰')],
  [
    'an accent that is typed in two ways',
    CROSSING.replace('F: forest', '\u00e9: forest').replaceAll(/F(?!ord)/g, 'e\u0301'),
  ],
])('reads the same with %s', async (_, text) => {
  expect((await builtMap(text)).equals(await builtMap(CROSSING))).toBe(true);
});

it.each(
  [
    [inGrid((rows) => rows.replace('..F', '.F')), '4:3', 'This row has 6 tiles, and the others have 7'],
    [inGrid((rows) => rows.replace('#', 'X')), '5:6', '"X" is not in the legend'],
    [inGrid((rows) => rows.replace('#===', '#=== # a road')), '5:3', 'A comment cannot stand among the rows'],
    [inGrid((rows) => `${rows}#..~...\n`), '7:1', 'not indented far enough'],
    ['name: A\nterrain: |\n  ..F\n...\n', '4:1', 'not indented far enough'],
    [inGrid((rows) => rows.replaceAll('  ', '')), '4:1', 'Start each row with 2 spaces'],
    [inGrid((rows) => rows.replaceAll('  ', '\t')), '4:1', 'indented with a tab'],
    [CROSSING.replace('"#"', '#'), '2:71', 'Put it in quotes'],
    ['name: A\nlegend:\n  #: sea\nterrain: "##"', '3:3', 'Put it in quotes'],
    [inGrid((rows) => rows.replace('  =', '\t=')), '5:1', /tab/i],
    [CROSSING.replace('terrain: |\n  ..F~...\n  ===#', 'terrain:\n  ..F~...\n  ===='), '3:1', 'joins these rows'],
    [CROSSING.replace('F:', 'FF:'), '2:35', 'Use one letter, sign or emoji'],
    [CROSSING.replace('M:', 'F:'), '2:46', 'given twice'],
    [CROSSING.replace('name: Crossing\n', ''), '1:1', 'A map needs "name"'],
    [CROSSING.replace('units', 'Units'), '10:1', 'Did you mean "units"?'],
    [CROSSING.replace('player: P1, at: [0', 'at: [0'), '11:5', 'A unit needs "player"'],
    [CROSSING.replace('P1, at: [0', '1, at: [0'), '11:26', 'Write P1 to P8, or neutral'],
    [CROSSING.replace('[0, 0]', '[0]'), '11:34', 'is not a position'],
    [CROSSING.replace('200', '"2,000"'), '9:32', 'is not a whole number'],
    [CROSSING.replace('name', 'Name'), '1:1', 'Did you mean "name"?'],
    [CROSSING.replace('200', '2,000'), '9:34', 'A comma ends a value'],
    [inGrid((rows) => ` ${rows}`), '4:1', 'indented further than the others'],
    [withScript('{ enter: a, x: 1 }'), '16:33', 'needs "class"'],
    [withScript('{ enter: a, class: dog, from: top }'), '16:63', 'Write teleport, left, right or fade'],
    [withScript('{ enter: a, class: dog, run: false }'), '16:62', 'is not an animation'],
    [withScript('{ attack: 0 }'), '16:33', 'needs "target"'],
    [`version: 2\n${CROSSING}`, '1:10', 'a later version'],
    [withSteps('player_turn: [P1, P2]'), '19:9', 'takes 1 parameter'],
    [withSteps('unit_lost: [hq, P1, Frod]'), '19:29', 'Did you mean "Ford"?'],
    [withSteps('unit_lost: [this, P1, Ford]'), '19:21', 'means nothing in a map'],
    [withSteps('chance: [50]'), '19:9', 'Put this trigger in the folder triggers'],
    [withSteps('check_map_flag: [Done, on]'), '19:26', 'Add it under "flags"'],
    [withSteps('end_of_turn', 'modify_gold: [P1, add, turn * 2]'), '21:32', 'formulas work only'],
    [withSteps('end_of_turn', 'play_cutscene: [Intro]'), '21:25', 'There is no cutscene "Intro"'],
    [
      withSteps('unit_lost: [hq, P1, Ford]').replace('locations:', 'locations:\n  - { name: Ford }'),
      '20:29',
      'write the id: 0 or 1',
    ],
    [`${withSteps('end_of_turn')}    else: []\n`, '22:5', 'has no "else"'],
    [`${CROSSING}cutscenes: [{ name: A, script: [{ say: bob, text: Hi }] }]`, '16:40', 'Nobody enters as "bob"'],
    [`${CROSSING}stored: { terrains: [plains], tiles: "0/x" }`, '16:38', 'tiles are damaged'],
    [`name: A\nterrain: |\n${'  .\n'.repeat(101)}`, '103:3', 'over the limit of 100'],
    [`name: A\nterrain: |\n  ${'🌲'.repeat(500_000)}\n`, '3:3', 'over the limit of 100'],
  ].map(([text, place, words]) => [words, place, text]),
)('says %s at %s', (words, place, text) => {
  const { findings } = readMap(text);
  expect(findings.map(({ severity, line, column }) => `${severity} ${line}:${column}`)).toEqual([`error ${place}`]);
  expect(`${findings[0].message} ${findings[0].hint}`).toMatch(words);
});

it('warns of a text that a "#" cuts short', () => {
  expect(readMap(CROSSING.replace('Crossing', 'Map #2')).findings).toMatchObject([{ severity: 'warning', line: 1 }]);
});

it('takes digits in quotes for a name, and bare ones for an id', () => {
  const locationOf = (written) =>
    readMap(withSteps(`unit_lost: [hq, P1, ${written}]`).replace('Ford', '"1"')).value.triggers[4].when[0]
      .parameters[2];
  expect(['"1"', '1'].map(locationOf)).toEqual([0, 1]);
});

it('takes a map of 100 by 100', () => {
  expect(readMap(`name: A\nterrain: |\n${`  ${'.'.repeat(100)}\n`.repeat(100)}`)).toMatchObject({
    value: { width: 100, height: 100 },
    findings: [],
  });
});
