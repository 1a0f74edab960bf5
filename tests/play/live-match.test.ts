import { expect, it } from 'vitest';
import { SAMPLE, copyOf, writeFiles } from '../helpers/files.ts';
import { smallMap } from '../helpers/media.ts';
import { ZAP_A_SOLDIER, executing, played, said, liveMatchFor } from '../helpers/play.ts';

const STEPS = [
  'Match.new { terrain = "road" }',
  'local lamp = match:spawn("lamplighter", 0, 2, 2)',
  'match:spawn("soldier", 0, 3, 2, { health = 50 })',
  '1 + 1',
  'match:order(lamp, "kindle", { target = { 3, 2 } })',
];

it('rewinds to any step, and plays on to the same board', async () => {
  const live = await liveMatchFor(SAMPLE);
  const steps = [...STEPS, ...Array(12).fill('match:endTurn()')];
  const boards = steps.map((_, index) => structuredClone(live.playTo(steps.slice(0, index + 1)).board));
  for (const count of [16, 2, 17, 5, 4, 1]) expect(live.playTo(steps.slice(0, count)).board).toEqual(boards[count - 1]);
  expect([boards[3].units[1].health, boards[4].units[1].health]).toEqual([50, 70]);
});

it('asks what a unit can do, and what an order needs, without a trace', async () => {
  const live = await liveMatchFor(SAMPLE);
  const before = structuredClone(live.playTo(STEPS.slice(0, 3)));
  const at = { x: 2, y: 2 };
  expect([live.menu(at, at).verbs, live.menu(at, { x: 0, y: 2 }).verbs]).toEqual([['kindle', 'wait'], ['wait']]);
  expect(live.nextQuestion('match:order(lamp, "kindle")')).toEqual({ type: 'target', options: [{ x: 3, y: 2 }] });
  expect(live.nextQuestion(STEPS[4])).toBeUndefined();
  expect(live.playTo(STEPS.slice(0, 3))).toEqual(before);
});

it('takes back all of an entry that is refused', async () => {
  const live = await liveMatchFor();
  expect(said(live, 'match:spawn("soldier", 0, 0, 0) match:spawn("soldier", 0, 0, 0)')).toMatch(/^refusal: .*taken/);
  expect(said(live, '#match:units()')).toBe('0');
});

it.each([
  ['match:sp', ['spawn']],
  ['x = Wargroove.getUnitA', ['getUnitAt', 'getUnitAtXY']],
  ['match:spawn("lampl', ['lamplighter']],
])('completes %s', async (line, names) =>
  expect((await liveMatchFor(SAMPLE)).complete(line).names).toEqual(expect.arrayContaining(names.slice(0, 1))),
);

it('writes what was played as a test, which passes until the mod changes', async () => {
  const live = await liveMatchFor(SAMPLE);
  live.playTo(STEPS);
  const root = writeFiles(copyOf(SAMPLE), { 'tests/saved.lua': live.asTest('A "saved" match') });
  const run = async () => (await played(root, { explores: false, filter: 'saved' })).tests;
  expect(await run()).toMatchObject([{ name: 'A "saved" match', passed: true }]);
  writeFiles(root, {
    'assets_src/lua/initialized/weak.lua':
      'return { init = function() require("verbs/kindle").execute = function() end end }',
  });
  expect(await run()).toMatchObject([{ passed: false, message: 'the health of the soldier: expected 70, got 50' }]);
});

it('a saved test that met an error expects nothing of the broken board', async () => {
  const live = await liveMatchFor(executing('error("no")'));
  live.playTo(['Match.new()', ZAP_A_SOLDIER, 'match:endTurn()']);
  expect(live.asTest('Zap')).toBe(
    `test("Zap", function()\n    local match = Match.new()\n    ${ZAP_A_SOLDIER}\nend)\n`,
  );
});

it('plays a map, and tells its triggers as sentences', async () => {
  const { board } = (await liveMatchFor({ 'maps/small.map': smallMap() })).playTo(['Match.load("Small")']);
  expect(board).toMatchObject({ width: 3, height: 2, players: [{ gold: 350 }, { gold: 0 }] });
  expect(board.tiles.map(({ terrain }) => terrain).join(' ')).toBe('plains forest plains plains plains plains');
  expect(board.units).toMatchObject([{ unitClassId: 'soldier', playerId: 0, health: 40 }, { playerId: 1 }]);
  expect(board.triggers).toEqual([
    {
      id: 'Wages',
      scope: 'Once, for Player 1 (red)',
      when: ['Player 1 (red) has at least 1 of Swordsman (soldier) at “Camp”'],
      then: ['change the gold of Player 1 (red): add 50'],
    },
  ]);
});

it('takes back a refused step and no more, however many steps came since a snapshot', async () => {
  const live = await liveMatchFor({});
  const steps = [{ setup: {} }];
  for (let gold = 1; gold <= 9; gold++) {
    steps.push({ type: 'setGold', player: 0, gold }, [
      { type: 'setGold', player: 0, gold: 500 },
      { type: 'remove', unit: 99 },
    ]);
    const { outcomes, board } = live.playTo(steps);
    expect([outcomes.at(-1).isRefused, board.players[0].gold]).toEqual([true, gold]);
  }
});

it('lists the choices for an unknown word, where there are few', async () => {
  expect(said(await liveMatchFor({}), 'Match.new { weather = "tornado" }')).toMatch(/"tornado"; choose .*"windy"/);
});
