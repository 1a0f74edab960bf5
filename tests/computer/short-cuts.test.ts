import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { replayAsLua } from '../../app/play/match/command-as-lua.ts';
import { behaviourOf } from '../../app/play/match/short-cuts/script-behaviour.ts';
import { SelfPlay } from '../../app/play/players/computer/self-play.ts';
import { LiveMatch } from '../../app/play/players/live/live-match.ts';
import { arenas } from '../../app/play/playset/arenas.ts';
import { PROJECT, copyOf, tempFolder } from '../helpers/files.ts';
import { GAME_DIR, INIT, RULE_SETS, executing, initializing, needsGame, playsetFor } from '../helpers/play.ts';

const planFor = (map, { seed = 1, mostTurns = 7, seats = [{ level: 'quick' }], ...conditions } = {}) => ({
  start: { map, conditions: { seed, ...conditions } },
  ...{ seats, mostTurns },
});

/** Plays each plan both ways, and gives the way with short cuts. */
function expectSameBothWays(playset, plans) {
  const [short, exact] = [new SelfPlay(playset), new SelfPlay(playset, true)];
  const records = plans.map((plan) => {
    const record = short.play(plan);
    expect(record.ending).not.toBe('interrupted');
    expect(record).toEqual(exact.play(plan));
    return record;
  });
  expect(short.slowScripts()).toEqual(exact.slowScripts());
  return { records, slowed: short.slowScripts() };
}

const CROSSROADS = 'Arena: Crossroads';

const wrapping = (module, name, before) =>
  initializing(
    `local it = require "${module}" local old = it.${name} it.${name} = function(...) ${before} return old(...) end`,
  );
const payIf = (condition) => `if ${condition} then Wargroove.changeMoney(0, 7) end`;

describe.each(RULE_SETS)('on the %s rules', (rules, gameDir) => {
  it('short cuts end on the same boards as the scripts, on every arena, and take nearly all orders', async () => {
    const plans = arenas().map(({ name }, seed) => planFor(name, { seed, mostTurns: seed === 0 ? 30 : 8 }));
    const { records } = expectSameBothWays(await playsetFor({}, gameDir), plans);
    for (const { scriptedOrders, orders } of records) expect(scriptedOrders).toBeLessThan(orders / 5);
  });

  it('they end a match as the scripts do', async () => {
    const playset = await playsetFor({}, gameDir);
    const seats = [{ level: 'quick' }, { level: 'random' }];
    const plans = [1, 2, 3].map((seed) => planFor(CROSSROADS, { seed, seats, mostTurns: 30 }));
    const { records } = expectSameBothWays(playset, plans);
    expect(records.map(({ players }) => players.map(({ outcome }) => outcome))).toEqual(
      plans.map(() => ['won', 'lost']),
    );
    expect(behaviourOf(playset).objectionToEndings()).toBeUndefined();
  });

  it("a script that has a hand in a player's defeat runs", async () => {
    const playset = await playsetFor(wrapping('wargroove/wargroove', 'eliminate', payIf('true')), gameDir);
    expectSameBothWays(playset, [
      planFor(CROSSROADS, { seats: [{ level: 'quick' }, { level: 'random' }], mostTurns: 30 }),
    ]);
    expect(behaviourOf(playset).objectionToEndings()).toBe(INIT);
  });

  it.each([
    ['fog', { fog: true }],
    ['luck', { luck: true }],
    ['wind', { weather: 'windy' }],
    ['a random player', { seats: [{ level: 'random' }, { level: 'quick' }] }],
    ['another price', { prices: { knight: 200 } }],
  ])('they do with %s', async (_, options) => {
    const { records } = expectSameBothWays(await playsetFor({}, gameDir), [planFor(CROSSROADS, options)]);
    expect(records[0].orders).toBeGreaterThan(30);
  });

  it.each(fs.readdirSync(path.join(PROJECT, 'sample-mods')))('they do for the sample %s', async (sample) => {
    const playset = await playsetFor(path.join(PROJECT, 'sample-mods', sample), gameDir);
    const added = [...playset.config.unitClass].filter(([, { isNew }]) => isNew);
    const [commander, unit] = [true, false].map(
      (is) => added.find(([, { value }]) => Boolean(value.isCommander) === is)?.[0],
    );
    const seats = [{ level: 'quick', favourite: unit && { class: unit, share: 0.4 } }];
    const plan = planFor(playset.maps[0]?.name ?? CROSSROADS, { seats, players: [commander ? { commander } : {}] });
    expect(expectSameBothWays(playset, [plan]).records[0].faults).toEqual([]);
  });

  const late = 'Wargroove.getTurnNumber() > 4';

  it.each([
    ['fights', wrapping('wargroove/combat', 'solveCombat', payIf(`${late} and select(5, ...) == "random"`))],
    ['wait', wrapping('verbs/wait', 'execute', payIf(late))],
    ['capture', wrapping('verbs/capture', 'execute', payIf(late))],
    ['recruit', wrapping('wargroove/wargroove', 'spawnUnit', payIf('select(3, ...) == "spearman"'))],
    ['triggers', wrapping('wargroove/events', 'reportUnitDeath', payIf(late))],
  ])('a script that has a hand in %s runs, however seldom it does anything, and is named', async (what, files) => {
    const { slowed } = expectSameBothWays(await playsetFor(files, gameDir), [planFor(CROSSROADS)]);
    expect(slowed).toContainEqual({ file: INIT, slows: expect.arrayContaining([what]) });
  });

  it("a verb that replaces one of the game's functions in mid-match ends the short cuts", async () => {
    const patching = executing(`target.health = 1 Wargroove.updateUnit(target)
local Wait = require "verbs/wait" function Wait:execute() Wargroove.changeMoney(0, 1) end`);
    const seats = [{ level: 'quick', favourite: { class: 'soldier', share: 0.5 } }];
    const { records } = expectSameBothWays(await playsetFor(patching, gameDir), [planFor(CROSSROADS, { seats })]);
    expect(records[0].players.some(({ verbs }) => verbs.zap > 0)).toBe(true);
  });

  it('a match is replayed by its Lua', async () => {
    const playset = await playsetFor({}, gameDir);
    const selfPlay = new SelfPlay(playset);
    const { replay } = selfPlay.play(planFor('Arena: Far Isles', { seats: [{ level: 'quick' }, { level: 'random' }] }));
    const live = new LiveMatch(playset, 0, true);
    expect(live.enter(replayAsLua(replay), 'replay.lua').hasFailed).toBe(false);
    expect(live.board()).toEqual(selfPlay.sandbox.matches[0].board);
  });

  it(`learns each critical hit from the ${rules} scripts, and a mod's too`, async () => {
    const ruleOf = (playset, id) => {
      const { circumstance, values, holdsForCounters } = behaviourOf(playset).criticalOf({ id }) ?? {};
      return circumstance && `${circumstance} ${[...values].join()}${holdsForCounters ? '' : ', not for counters'}`;
    };
    const game = await playsetFor({}, gameDir);
    expect(
      Object.fromEntries(
        ['knight', 'archer', 'dog', 'witch', 'dragon', 'commander_mercia'].map((id) => [id, ruleOf(game, id)]),
      ),
    ).toEqual({
      knight: 'runUp 6',
      archer: 'runUp 0, not for counters',
      dog: 'fellowBesideTarget true',
      witch: 'rivalBesideTarget false',
      dragon: 'terrainOfTarget road',
      commander_mercia: undefined,
    });
    const modded = initializing(
      'require("wargroove/passive_conditions"):getPassiveConditions().knight = function(it) return it.attacker.health > 97 end',
    );
    expect(ruleOf(await playsetFor(modded, gameDir), 'knight')).toBe('health 98,99,100');
  });
});

describe.skipIf(!GAME_DIR)(`another version of the game${needsGame}`, () => {
  it.each([
    ['wargroove/combat', /defencePerShield = 0\.10/, 'defencePerShield = 0.12'],
    ['verbs/recruit', /-uc\.cost/, '-uc.cost + 10'],
  ])('loses the short cut that its %s disagrees with', async (module, old, changed) => {
    const folder = copyOf(GAME_DIR, tempFolder());
    const file = path.join(folder, 'lua', `${module}.lua`);
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(old, changed));
    const { slowed } = expectSameBothWays(await playsetFor({}, folder), [planFor(CROSSROADS)]);
    expect(slowed.map((script) => script.file)).toContain(`game:${module}.lua`);
  });
});
