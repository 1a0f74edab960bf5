import { expect, it } from 'vitest';
import { RULE_SETS, ZAP_A_SOLDIER, executing, liveMatchFor } from '../helpers/play.ts';

const linesOf = (live, code) => live.enter(code).log.map(({ text }) => text);

it.each(RULE_SETS)('tells in words who lost and why, by the %s rules', async (_, gameDir) => {
  const live = await liveMatchFor({}, gameDir);
  live.enter(`Match.new { defeat = true, units = { { class = "knight", player = 0, x = 0, y = 0 },
    { class = "soldier", player = 1, x = 1, y = 0, health = 1 } } }`);
  const lines = linesOf(live, 'match:order(match:at(0, 0), "attack", { target = { 1, 0 } })');
  expect(lines.filter((line) => /Default|Player|\$/.test(line))).toEqual([
    'Default: lose with no units left',
    'Player 2 (blue) loses',
    'Default: win with no opponents left',
    'The match is over; Player 1 (red) wins',
  ]);
});

it('says that losing with no units is off, where it is', async () => {
  const live = await liveMatchFor();
  const ruleIn = (setup) => live.playTo([`Match.new { ${setup} }`]).board.triggers[0];
  expect(ruleIn('')).toMatchObject({ scope: expect.stringContaining('off in this match'), when: [] });
  expect(ruleIn('defeat = true').when).toEqual([expect.stringContaining('exactly 0')]);
});

it('tells what a verb did, to whom', async () => {
  const live = await liveMatchFor(
    executing(`target.health = 60 Wargroove.updateUnit(target) Wargroove.changeMoney(0, 25)
      Wargroove.playUnitAnimation(unit.id, "groove")
      Wargroove.spawnUnit(0, { x = 2, y = 2 }, "commander_mercia", false)`),
  );
  expect(linesOf(live, `match:setGold(0, 5) ${ZAP_A_SOLDIER}`)).toEqual(
    expect.arrayContaining([
      'The Swordsman (soldier) at (1, 0): health 100 → 60',
      'Player 1 (red): gold 5 → 30',
      'groove of the Swordsman (soldier) at (0, 0)',
      expect.stringMatching(/^Mercia .*appears at \(2, 2\)/),
    ]),
  );
});

it.each([
  [
    'after_turns: 1',
    'it waits until 1 turn has passed (this is turn 1; a turn has passed once every player has played it)',
  ],
  ['player_turn: current', 'it waits until it is the turn of Player 2 (blue), and Player 1 (red) is playing'],
  ['every_turns: 2', 'it needs that the turn number is a multiple of 2 (this is turn 1)'],
  ['number_of_opponents: [P1, ">", 1]', 'it needs that Player 1 has more than 1 opponent (found 1)'],
  ['any: [every_turns: 2, compare: [7, "<", 3]]', '7 is less than 3) (found 7; this is turn 1)'],
])('tells why %s did not hold', async (condition, reason) => {
  const live = await liveMatchFor({
    'triggers/a.yaml': `triggers:\n  - { id: a, when: [start_of_turn, ${condition}] }`,
  });
  expect(live.playTo(['Match.new {}']).board.triggers[0].trials[1]).toContain(reason);
});

it('tells of a placed unit in a sentence, and leaves other results as they are', async () => {
  const live = await liveMatchFor();
  const told = (step) => live.enter(step).log.at(-1).text;
  live.enter({ setup: {} });
  expect(told({ type: 'spawn', class: 'hq', player: 1, x: 2, y: 3 })).toMatch(
    /^A Stronghold \(hq\) appears at \(2, 3\), for Player 2/,
  );
  expect(told('match:at(2, 3)')).toMatch(/^\d+$/);
});

it("names a map's cutscenes, and looks up its $keys", async () => {
  const live = await liveMatchFor({
    'config/strings/en-GB.yaml': 'en-GB:\n  greeting: Well met',
    'maps/a.map.yaml': `name: Gate
terrain: |
  ..
players: [{}, {}]
cutscenes: [{ name: Arrival, id: cutscene-12.cutscene }]`,
  });
  live.enter({ map: 'Gate', conditions: {} });
  const code = 'Wargroove.playCutscene("cutscene-12.cutscene") Wargroove.showMessage("$greeting")';
  expect(linesOf(live, code)).toEqual(['the cutscene "Arrival"', 'Well met']);
});
