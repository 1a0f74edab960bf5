import { setImmediate } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { SimulationRun } from '../../app/play/reports/balance/simulation-run.ts';
import { Random } from '../../app/support/random.ts';
import { briefOf } from '../../app/workflows/simulate-brief.ts';
import { PROJECT } from '../helpers/files.ts';
import { emptyHost, makeMod, open } from '../helpers/mods.ts';
import { initializing, withVerb } from '../helpers/play.ts';

// What is played, and what is made of it. The outcomes here are made up, so that the right answers are known.

const WORTH = 520;

/** A favourite is worth `WORTH`. Without one, the first seat wins three times in four. */
function madeUp({ start, seats }, scriptedOrders) {
  const { seed, prices = {} } = start.conditions ?? start.setup;
  const buyer = seats.findIndex(({ favourite }) => favourite);
  const [[id, price] = []] = Object.entries(prices);
  const chance = buyer < 0 ? 0.75 : 1 / (1 + (price / WORTH) ** (buyer === 0 ? 2 : -2));
  const winner = Number(!new Random(String(seed)).chance(chance));
  const players = Array.from({ length: Math.max(seats.length, 2) }, (_, seat) => ({
    ...{ outcome: seat === winner ? 'won' : 'lost', verbs: {}, armyLeft: 0 },
    recruited: seat === buyer ? { [id]: 3 } : {},
  }));
  return { players, ending: 'commander', turns: 12, orders: 300, scriptedOrders, digest: String(seed), faults: [] };
}

async function simulated(files, { scriptedOrders = 0, delays, more = [], ...options } = {}) {
  const mod = open(typeof files === 'string' ? `${PROJECT}/sample-mods/${files}` : makeMod(files));
  const brief = await briefOf(mod, { host: emptyHost() }, { seed: 1, ...options });
  const plans = [];
  const run = new SimulationRun(brief, async (plan) => {
    plans.push(plan);
    for (let ticks = delays?.between(0, 3) ?? 0; ticks > 0; ticks--) await setImmediate();
    return { record: madeUp(plan, scriptedOrders), slowScripts: [] };
  });
  await run.play(options.matches);
  for (const name of more) await run.playMore(name);
  return { ...run.result(), skirmishPlans: plans.filter(({ start }) => start.setup) };
}

const config = (text) => ({ 'config/gameplay/mod.yaml': text });
const newUnit = (id, cost, more = 'tags: [soldier, type.ground.light]') =>
  config(
    `unitClasses:\n  - { id: ${id}, cost: ${cost}, movement: walking, moveRange: 4, weapons: [{ id: sword }], ${more} }`,
  );
const judgedIn = ({ verdicts, commanders }) => [...verdicts, ...commanders].map((judged) => judged.class);
const mapsIn = ({ played }, kind) => [
  ...new Set(played.filter(({ purpose }) => purpose.kind === kind).map(({ plan }) => plan.start.map)),
];

const mapWith = (players, more = '') => ({
  'maps/field.map.yaml': `name: Field
terrain: |
  ........
  ........
players:
${'  - { commander: mercia }\n'.repeat(players)}units:
${Array.from({ length: players }, (_, seat) => `  - { class: commander_mercia, player: P${seat + 1}, at: [${seat * 2}, 0] }\n`).join('')}${more}`,
});

describe('what is judged', () => {
  it.each([
    ['a new unit', newUnit('pikeman', 150), ['pikeman']],
    ['a changed cost', config('modifyingUnitClasses:\n  - { id: knight, replace: { cost: 500 } }'), ['knight']],
    ['a cost set to what it was', config('modifyingUnitClasses:\n  - { id: knight, replace: { cost: 600 } }'), []],
    ['a changed weapon', config('weapons:\n  - { id: bite, baseDamage: { land: 2 } }'), ['dog']],
    ['a new verb', withVerb(''), ['soldier']],
    ["a verb's script", { 'lua/verbs/spell_hex.lua': 'return {}' }, ['witch']],
    ['a commander', 'beekeeper', ['commander_melissa']],
  ])('follows from %s', async (_, files, classes) => {
    expect(judgedIn(await simulated(files, { matches: 2 }))).toEqual(classes);
  });

  it('is only what is named, by id, class or name', async () => {
    const options = { matches: 2, units: ['Knight', 'knight'], commanders: ['mercia', 'commander_koji'] };
    expect(judgedIn(await simulated('lamplighter', options))).toEqual(['knight', 'commander_mercia', 'commander_koji']);
  });

  it.each([
    [{ units: ['knigt'] }, 'Did you mean "knight"?'],
    [{ commanders: ['mercya'] }, 'Did you mean "mercia"?'],
    [{ maps: ['Crosroads'] }, 'Did you mean "Crossroads"?'],
  ])('must exist: %o', async (options, hint) => {
    await expect(simulated({}, options)).rejects.toMatchObject({ hint: expect.stringContaining(hint) });
  });

  it('may be nothing, and then it tells how matches go', async () => {
    const { lengths, notes } = await simulated({}, { matches: 4 });
    expect([lengths.matches, lengths.turns.median, notes[0]]).toEqual([4, 12, expect.stringContaining('no unit')]);
  });
});

describe('a unit', () => {
  it('is worth the same, whatever its name and its price tag', async () => {
    const [{ verdicts: cheap }, { verdicts: dear }] = [
      await simulated(newUnit('pikeman', 150)),
      await simulated(newUnit('guard', 2000)),
    ];
    expect(cheap[0]).toMatchObject({ judgement: 'too-cheap', fairCost: dear[0].fairCost, isSettled: true });
    expect(dear[0].judgement).toBe('too-dear');
    expect(Math.abs(cheap[0].fairCost - WORTH)).toBeLessThan(60);
  });

  it('is bought by one side and barred from the other, and then the seats are swapped', async () => {
    const [first, second] = (await simulated({}, { units: ['knight'], matches: 2 })).played.map(({ plan }) => plan);
    expect(first.seats.map(({ favourite }) => favourite?.class)).toEqual(['knight', undefined]);
    expect(first.start.conditions.players).toEqual([{}, { bannedRecruits: ['knight'] }]);
    expect(second.seats).toEqual(first.seats.toReversed());
    expect(second.start).toMatchObject({ map: first.start.map, conditions: { prices: first.start.conditions.prices } });
  });

  it('counts as freely bought only where no side had to buy it', async () => {
    const { units, freelyBought } = await simulated({}, { units: ['knight'], matches: 20 });
    expect([units.length, freelyBought]).toEqual([1, []]);
  });

  it('plays only where it can be recruited', async () => {
    const report = await simulated({}, { units: ['warship'], matches: 60 });
    expect(mapsIn(report, 'unit').sort()).toEqual(['Arena: Far Isles', 'Arena: Twin Bays']);
  });

  it('that no building recruits is unclear, with the reason', async () => {
    const { verdicts, matches } = await simulated(newUnit('hermit', 100, 'tags: [soldier]'), { matches: 4 });
    expect([matches, verdicts]).toMatchObject([
      4,
      [{ judgement: 'unclear', fairCost: null, advice: expect.stringContaining('recruitTags') }],
    ]);
  });

  it('meets armies of about its own price in small fights', async () => {
    const { skirmishPlans } = await simulated({}, { units: ['knight'], matches: 200 });
    const armies = skirmishPlans.map(({ start }) => start.setup.units.map((unit) => unit.class).join(' '));
    expect(armies).toContain(`${'knight '.repeat(3)}${'dog '.repeat(12)}`.trim());
  });
});

describe('the number of matches', () => {
  it.each([1, 2, 7, 45])('is exactly %d if so many are asked for', async (matches) => {
    const report = await simulated('hold-the-line', { matches });
    expect([report.matches, report.boards.length, report.verdicts.length]).toEqual([matches, matches, 4]);
  });

  it('falls as more orders go through scripts', async () => {
    const [light, heavy] = [await simulated('lamplighter'), await simulated('lamplighter', { scriptedOrders: 300 })];
    expect(heavy.matches).toBeLessThan(light.matches / 4);
  });

  it('goes to the first few of many units, if it would not do for all', async () => {
    const units = ['soldier', 'dog', 'spearman', 'mage', 'archer', 'knight', 'giant', 'harpy', 'dragon'];
    const { verdicts } = await simulated({}, { units, scriptedOrders: 2000 });
    expect([verdicts[0].matches > 0, verdicts[8].summary]).toEqual([true, expect.stringContaining('time ran out')]);
  });

  it('grows for the unit of which more are asked for, and the earlier ones stay', async () => {
    const options = { units: ['knight', 'dog'], matches: 20, scriptedOrders: 300 };
    const [before, after] = [await simulated({}, options), await simulated({}, { ...options, more: ['Knight'] })];
    expect(before).toMatchObject({ unfinished: ['Knight', 'Battlepup'], verdicts: [{ fairCost: null }, {}] });
    const [knight, dog] = before.verdicts.map(({ matches }) => matches);
    expect(after.boards.slice(0, knight)).toEqual(before.boards.slice(0, knight));
    expect(after.verdicts).toMatchObject([{ fairCost: expect.any(Number) }, { matches: dog }]);
  });

  it('and all else are the same in whatever order the matches end', async () => {
    const reportWith = async (seed) => ({
      ...(await simulated('long-watch', { scriptedOrders: 200, delays: new Random(seed) })),
      skirmishPlans: [],
    });
    expect(await reportWith('one')).toEqual(await reportWith('another'));
  });
});

describe('a map', () => {
  it("of the mod's is judged by its first seat", async () => {
    const { maps } = await simulated(mapWith(2));
    expect(maps).toMatchObject([{ name: 'Field', evenScore: 0.5, judgement: 'first-seat-ahead' }]);
    expect(maps[0].advice).toContain('more gold');
  });

  it('of four players has a score for each seat', async () => {
    const [{ evenScore, seats }] = (await simulated(mapWith(4), { maps: ['maps/field.map.yaml'], matches: 20 })).maps;
    expect([evenScore, seats.length, seats[0].score + seats[1].score]).toEqual([0.25, 4, 1]);
  });

  it('of one player is passed over, or refused if it is named', async () => {
    expect((await simulated(mapWith(1), { matches: 2 })).notes[0]).toBe(
      '"Field" was not played, since it has only one player.',
    );
    await expect(simulated(mapWith(1), { maps: ['Field'] })).rejects.toThrow('only one player');
  });

  it('may be a file outside the mod, or an arena by its short name', async () => {
    const maps = [`${makeMod(mapWith(2))}/maps/field.map.yaml`, 'far isles', 'two-fords'];
    expect(mapsIn(await simulated({}, { maps, matches: 6 }), 'map')).toEqual([
      'Field',
      'Arena: Far Isles',
      'Arena: Two Fords',
    ]);
  });
});

it('plays a commander against each that players may pick', async () => {
  const [{ against }] = (await simulated({}, { commanders: ['mercia'], matches: 100 })).commanders;
  const opponents = against.map(({ commander }) => commander);
  expect(opponents).toEqual(expect.arrayContaining(['koji', 'twins']));
  expect(opponents.filter((id) => ['mercia', 'orla', 'vesper_boss'].includes(id))).toEqual([]);
});

it('sets a game mode beside the game without the mod', async () => {
  const { lengths, withoutMod } = await simulated(initializing(''), { matches: 40 });
  expect([lengths.matches + withoutMod.matches, withoutMod.turns.median]).toEqual([40, 12]);
});

it('gives a game mode as many matches as its map, although they are slow', async () => {
  const { lengths, maps } = await simulated('king-of-the-hill', { scriptedOrders: 300 });
  expect(lengths.matches).toBeGreaterThanOrEqual(maps[0].matches);
});

it('plays nothing for a unit that has no price', async () => {
  expect(await simulated({}, { units: ['hq'] })).toMatchObject({
    matches: 0,
    verdicts: [{ judgement: 'unclear', summary: expect.stringContaining('structure') }],
  });
});

it('says which arenas a mod has taken something from', async () => {
  const manifest = (classes) => ({ 'manifest.yaml': `id: Test\nname: Test\nremove:\n  unitClass: [${classes}]\n` });
  const { notes, matches } = await simulated(manifest('port'), { matches: 2 });
  expect([matches, notes[0]]).toEqual([2, '"Arena: Far Isles" was not played, since there is no unit class "port".']);
  expect(await simulated(manifest('hq'))).toMatchObject({
    matches: 0,
    notes: expect.arrayContaining([expect.stringContaining('No arena')]),
  });
});
