import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { exampleOf } from '../../app/mod/triggers/read.ts';
import { compileTriggers } from '../../app/mod/triggers/script.ts';
import { PLAIN_VOCABULARY } from '../../app/mod/triggers/vocabulary.ts';
import { PROJECT, readFiles } from '../helpers/files.ts';
import { MANIFEST, makeMod, open } from '../helpers/mods.ts';
import { GAME_DIR, RULE_SETS, needsGame, said, liveMatchFor } from '../helpers/play.ts';

const file = (yaml) => ({ 'triggers/a.yaml': yaml });
const MY_TURN = 'start_of_turn, player_turn: [current]';
/** A trigger "a" that runs once, as P1's first turn ends. */
const once = (actions, rest = '') =>
  file(`triggers:\n  - { id: a, recurring: once, players: [P1], when: [end_of_turn], do: [${actions}] }\n${rest}`);
const rounds = (count) => `for _ = 1, ${2 * count} do match:endTurn() end`;
const SOLDIERS = 'match:spawn("soldier", 0, 1, 1) match:spawn("knight", 0, 2, 2) match:spawn("soldier", 1, 5, 5)';

it("keeps each of the sample's four modes under 25 lines", () => {
  const modes = Object.values(readFiles(path.join(PROJECT, 'sample-mods/king-of-the-hill/triggers')));
  expect(modes.map((text) => String(text).split('\n').length < 25)).toEqual([true, true, true, true]);
});

describe.each(RULE_SETS)('on the %s rules', (_, gameDir) => {
  /** Plays the lines, and gives what the last one says. An earlier one must say nothing. */
  const after = async (files, ...lines) => {
    const live = await liveMatchFor(files, gameDir);
    for (const line of lines.slice(0, -1)) expect(said(live, `do ${line} end`)).toBe('');
    return said(live, lines.at(-1));
  };
  const value = (actions) => after(once(actions), SOLDIERS, 'match:endTurn()', 'match:variable("x")');

  it.each([
    ['7 / 2', 3],
    ['-7 / 2', -4],
    ['5 / 0', 0],
    ['7 % 4 + 2 * (1 + 2)', 9],
    ['0.29 * 100', 29],
    ['max(turn, 5) - min(player.number, 3)', 4],
    ['random(4, 4)', 4],
  ])('%s is %i', async (sum, result) => expect(await value(`set: [x, "${sum}"]`)).toBe(String(result)));

  it.each([
    ['any: [compare: [1, ">", 2], compare: [1, "<", 2]]', true],
    ['any: [compare: [1, ">", 2]]', false],
    ['all: [compare: [1, "<", 2], compare: [1, exactly, 2]]', false],
    ['not: [compare: [1, ">", 2], chance: [0]]', true],
    ['not: [compare: [1, ">", 2], chance: [100]]', false],
    ['unit_presence: [current, "==", 2, any_unit, anywhere]', true],
    ['unit_presence: [P3, "==", 0, any_unit, anywhere]', false],
    ['unit_presence: [current, "==", 0, any_unit, Nowhere]', false],
    ['lua: ["player.gold == 0 -- a comment"]', true],
  ])('%s is %s', async (condition, holds) =>
    expect(await value(`{ if: [${condition}], then: [set: [x, 1]], else: [set: [x, 2]] }`)).toBe(holds ? '1' : '2'),
  );

  it.each([
    ['each player', '{ for_each_player: [everyone], do: [increase: [x, player.number]] }', 3],
    ['each enemy', '{ for_each_player: [enemies], do: [increase: [x, player.number]] }', 2],
    ['each unit', '{ for_each_unit: [any_unit, current, anywhere], do: [increase: [x, unit.cost]] }', 700],
    ['each owner', '{ for_each_unit: [soldier, any, anywhere], do: [increase: [x, owner.number]] }', 3],
    ['here', '{ for_each_unit: [knight, any, anywhere], do: [count_units: [any_unit, any, here, x]] }', 1],
    ["the game's counters", 'set: [y, 4], modify_counter: [y, add, 2], counter_arithmetics: [x, y, times, y]', 36],
    ["the game's flags", 'toggle_map_flag: [y], { if: [check_map_flag: [y, on]], then: [set: [x, y + 1]] }', 2],
    ['Lua', 'lua: ["match.x = #Wargroove.getAllUnitIds()"]', 3],
  ])('goes through %s', async (_name, actions, result) => expect(await value(actions)).toBe(String(result)));

  it('changes only this unit', async () => {
    const hurt = '{ for_each_unit: [knight, any, anywhere], do: [modify_health: [this, anywhere, any, subtract, 30]] }';
    const healths = 'match:unit(match:at(1, 1)).health, match:unit(match:at(2, 2)).health';
    expect(await after(once(hurt), SOLDIERS, 'match:endTurn()', healths)).toBe('100\t70');
  });

  it.each([
    [100, '0\t1'],
    [99, '99\t2'],
  ])('takes 100 from a player with %i, or nothing', async (gold, result) => {
    const files = once('{ pay: [current, 100], then: [set: [x, 1]], else: [set: [x, 2]] }');
    expect(await after(files, `match:setGold(0, ${gold}) match:endTurn()`, 'match:gold(0), match:variable("x")')).toBe(
      result,
    );
  });

  it('fires as often as each kind of trigger says', async () => {
    const kinds = ['repeat', 'once', 'oncePerPlayer'];
    const files = file(`triggers:
${kinds.map((kind) => `  - { id: ${kind}, recurring: ${kind}, when: [${MY_TURN}, after_turns: [1]] }`).join('\n')}
  - { id: first, recurring: start_of_match }
  - { id: third, players: [P2], when: [${MY_TURN}, every_turns: [3]] }`);
    const counts = [...kinds, 'first', 'third'].map((id) => `match:fired("${id}")`).join(', ');
    expect(await after(files, rounds(3), 'match:reload()', rounds(3), counts)).toBe('11\t1\t2\t1\t2');
  });

  it('runs else only at its moment, and does not use up a trigger that fires once', async () => {
    const files = file(`triggers:
  - { id: a, recurring: once, players: [P1], when: [after_turns: [0], compare: [x, ">=", 2], ${MY_TURN}], do: [set: [y, turn]], else: [increase: [x, 1]] }`);
    expect(await after(files, rounds(4), 'match:variable("x"), match:variable("y")')).toBe('2\t3');
  });

  it('calls groups, and switches triggers', async () => {
    const files = once(
      'call: [begin]',
      `  - { id: b, enabled: false, when: [${MY_TURN}], do: [increase: [x, 1], { if: [compare: [x, "==", 3]], then: [disable: [b]] }] }
groups: [{ id: begin, do: [enable: [b]] }]`,
    );
    expect(await after(files, rounds(1), 'match:reload()', rounds(4), 'match:variable("x")')).toBe('3');
  });

  it('keeps the variables of the match, a player and a unit through saving and loading', async () => {
    const files = file(`triggers:
  - id: a
    when: [end_of_turn, player_turn: [current]]
    do:
      - increase: [x, -1]
      - increase: [player.x, player.number]
      - for_each_unit: [knight, current, anywhere]
        do: [increase: [unit.x2, 5], set: [age, unit.x2]]`);
    const all = 'match:variable("x"), match:variable("x", 0), match:variable("x", 1), match:variable("age")';
    expect(await after(files, SOLDIERS, rounds(1), 'match:reload()', rounds(1), all)).toBe('-4\t2\t4\t10');
  });

  it("works beside the map's triggers and a second mod's, with the same names", async () => {
    const counting = (step) =>
      file(
        `triggers: [{ id: a, when: [${MY_TURN}], players: [P2], do: [modify_counter: [x, add, ${step}], modify_gold: [P1, add, x]] }]`,
      );
    const second = compileTriggers(
      open(makeMod({ ...counting(100), 'manifest.yaml': MANIFEST.replace('Test', 'Second') })),
    );
    const files = {
      ...counting(1),
      [second.file.path.replace('assets_src/', '')]: second.file.bytes().toString().replace(/^.*/, ''),
    };
    const map = `match = Match.new { triggers = { { id = "a", recurring = "repeat", conditions = { { id = "end_of_turn" } },
      actions = { { id = "modify_gold", parameters = { "P2", 1, 5000 } } }, players = { 1, 0 } } } }`;
    expect(await after(files, map, rounds(2), 'match:gold(0), match:gold(1), match:variable("x")')).toBe(
      '303\t20000\t2',
    );
  });

  it('gives one seed the same chances, which differ from turn to turn', async () => {
    const files = file(`triggers: [{ id: a, when: [${MY_TURN}, chance: [50]] }]`);
    const [first, second] = [
      await after(files, rounds(30), 'match:fired("a")'),
      await after(files, rounds(30), 'match:fired("a")'),
    ];
    expect(first).toBe(second);
    expect(Math.abs(first - 30)).toBeLessThan(12);
  });

  const logOf = async (files, ...lines) => {
    const live = await liveMatchFor(files, gameDir);
    return lines.map((line) => live.enter(line).log).at(-1);
  };
  const messagesOf = async (files) =>
    (await logOf(files, 'match:endTurn()')).filter(({ kind }) => kind === 'message').map(({ text }) => text);

  it('shows variables in a message from the string table', async () => {
    const files = {
      ...once('set: [x, 21], message: [hello]'),
      'config/strings/en-GB.yaml': 'en-GB: { hello: "{x * 2} {0} {nobody}" }',
    };
    expect(await messagesOf(files)).toEqual(['42 {0} {nobody}']);
  });

  it('keeps any text a text', async () => {
    const texts = [
      '"); error("x") --',
      ']] .. \\',
      'a\nb',
      '%d ё 🙂',
      ...fc.sample(fc.string({ minLength: 1 }), 30),
    ].filter((text) => !text.includes('{'));
    expect(await messagesOf(once(texts.map((text) => `message: [${JSON.stringify(text)}]`).join(', ')))).toEqual(texts);
  });

  it("points an error at the trigger's line", async () => {
    const files = file(
      'triggers:\n  - id: a\n    when: [end_of_turn]\n    do:\n      - lua: |\n          local a\n          a.b = 1\n',
    );
    expect(await after(files, 'match:endTurn()')).toMatch(/^error triggers\/a.yaml:7: attempt to index a nil value/);
  });

  it('tells what fired, for whom and what changed, and why not', async () => {
    const files = file(`triggers:
  - id: tax
    when:
      - end_of_turn
      - check_funds: [current, ">=", 50]
    do: [modify_gold: [current, subtract, 50], increase: [player.paid, 1]]`);
    const log = await logOf(files, 'match:setGold(0, 70)', 'match:endTurn()');
    expect(log.filter(({ text }) => text.startsWith('tax'))).toEqual([
      {
        kind: 'trigger',
        text: 'tax, for Player 1 (red), fired: Player 1 (red): gold 70 → 20; Player 1 (red): paid 0 → 1',
        place: { file: 'triggers/a.yaml', line: 2 },
      },
      {
        kind: 'unfired',
        text: 'tax, for Player 2 (blue), did not fire: it needs that the current player has at least 50 gold (found 0)',
        place: { file: 'triggers/a.yaml', line: 5 },
      },
    ]);
  });

  it('tells of units by the names that players know', async () => {
    const files = once(
      'spawn_unit: [hq, anywhere, P2, on]',
      '  - { id: b, when: [end_of_turn, unit_presence: [P1, ">", 0, city, Camp]] }',
    );
    const log = (await logOf(files, 'match:endTurn()')).map(({ text }) => text).join('\n');
    expect(log).toContain('a new Stronghold (hq) for Player 2 (blue) at');
    expect(log).toContain('Player 1 has more than 0 of Village (city) at “Camp”');
  });

  it("runs the mod's own action", async () => {
    const files = {
      ...once('gift: [P2, 3 * 4]'),
      'config/gameplay/a.yaml':
        'triggerActions: [{ id: gift, parameters: [{ id: who, type: player }, { id: sum, type: integer }] }]',
      'lua/initialized/gift.lua': `local Wargroove = require "wargroove/wargroove"
        local function gift(context) Wargroove.changeMoney(context:getPlayerId(0), context:getInteger(1)) end
        return { init = function() require("wargroove/events").addToActionsList { populate = function(list) list.gift = gift end } end }`,
    };
    expect(await after(files, 'match:endTurn()', 'match:gold(1)')).toBe('12');
  });
});

describe.skipIf(!GAME_DIR)(`on the game's scripts${needsGame}`, () => {
  const terms = Object.values(PLAIN_VOCABULARY).flatMap((kind) =>
    [...kind.values()].filter(({ origin }) => origin === 'game'),
  );

  it.each(terms)('the $kind $id is compiled and run', async (term) => {
    const step = exampleOf(term).replaceAll('anywhere', 'Camp');
    const live = await liveMatchFor(once(term.kind === 'action' ? step : `if: [${step}]`), GAME_DIR);
    const script = fs.readFileSync(`${GAME_DIR}/lua/triggers/${term.kind}s.lua`, 'utf8');
    const [, name] = new RegExp(`dst\\["${term.id}"\\] = \\w+\\.(\\w+)`).exec(script);
    live.enter(`match = Match.new { namedLocations = { Camp = { { 1, 1 }, { 1, 2 } } } } ${SOLDIERS}`);
    live.enter(`local all = require "triggers/${term.kind}s" local run = all.${name} runs = 0
      all.${name} = function(context) runs = runs + 1 return run(context) end require("wargroove/events").populateTriggerList()`);
    expect(said(live, 'match:endTurn()')).not.toMatch(/error|refusal|inconclusive/);
    expect(said(live, 'match:fired("a"), runs > 0')).toBe('1\ttrue');
  });
});
