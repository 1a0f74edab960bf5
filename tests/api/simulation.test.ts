import { expect, it } from 'vitest';
import { gameplay } from '../helpers/check.ts';
import { writeFiles } from '../helpers/files.ts';
import { makeMod } from '../helpers/mods.ts';
import { png } from '../helpers/media.ts';
import { editing } from '../helpers/workbench.ts';

const duel = (name) => ({
  'maps/duel.map.yaml': `name: ${JSON.stringify(name)}
terrain: |
  .....
  .....
players: [{ commander: mercival, gold: 300 }, { commander: mercival, gold: 300 }]
units:
  - { class: commander_mercival, player: P1, at: [1, 0] }
  - { class: barracks, player: P1, at: [0, 1] }
  - { class: commander_mercival, player: P2, at: [3, 1] }
  - { class: barracks, player: P2, at: [4, 0] }
`,
});
const CHEAP_KNIGHT = gameplay('modifyingUnitClasses: [{ id: knight, replace: { cost: 150 } }]');

/** `until` follows the status, as the window does. */
function simulating(files) {
  const root = makeMod(files);
  const { api, apply } = editing(root);
  const until = async (holds) => {
    for (let status = await api('status', { after: -1 }); !(await holds(status));)
      status = await api('status', { after: status.tick });
  };
  const simulate = async (request) => {
    await api('simulate', request);
    await until((status) => !status.simulating);
    return api('simulation');
  };
  return { root, api, apply, until, simulate };
}

it("offers the mod's units before the game's, and plays nothing until it is asked", async () => {
  const { api, apply } = simulating(duel('Duel'));
  await apply({ type: 'add', kind: 'unit', id: 'zealot', name: 'Zealot', from: 'spearman' });
  const { units, commanders, maps, arenas } = await api('simulationChoices');
  expect(units[0]).toEqual({ id: 'zealot', name: 'Zealot', cost: 250 });
  expect(units.map(({ id }) => id)).toContain('knight');
  expect(units.map(({ id }) => id)).not.toContain('barracks');
  expect(commanders.map(({ id }) => id)).toContain('commander_mercia');
  expect({ maps, arena: arenas[0] }).toEqual({ maps: ['Duel'], arena: 'Arena: Crossroads' });
  expect(await api('simulation')).toBeUndefined();
});

it('keeps the last verdict on each unit, and says when the mod has changed since', async () => {
  const { root, api, apply, simulate } = simulating({ ...duel('Duel'), ...CHEAP_KNIGHT });
  await simulate({ maps: ['Duel'], matches: 2 });
  await simulate({ commanders: ['commander_mercia'], maps: ['Duel'], matches: 2 });
  expect(await api('simulation', { unit: 'commander_mercia' })).toMatchObject({ id: 2, runs: [{ id: 2 }, { id: 1 }] });
  expect(await api('simulation', { unit: 'dog' })).toBeUndefined();
  const ofKnight = () => api('simulation', { unit: 'knight' });
  expect(await ofKnight()).toMatchObject({ id: 1, isOutdated: false, report: { verdicts: [{ cost: 150 }] } });

  writeFiles(root, { 'assets_src/image/a.png': png() });
  const change = await apply({ type: 'setCost', id: 'knight', cost: 500 });
  expect(await ofKnight()).toMatchObject({ isOutdated: true, report: { verdicts: [{ cost: 500, playedCost: 150 }] } });
  expect((await api('simulationPage', { run: 1 })).bytes).toContain('The mod has changed since');
  await api('undo', { id: change.id });
  expect((await ofKnight()).isOutdated).toBe(false);
});

it('keeps what it has found when it is stopped, and can add to that', async () => {
  const { api, until } = simulating(duel('Duel'));
  await api('simulate', { maps: ['Duel'], matches: 1_000_000 });
  await until(async () => (await api('simulation')).report?.matches > 0);
  await api('stopSimulating');
  const run = await api('simulation');
  expect(run).toMatchObject({ isRunning: false, failure: undefined, report: { isComplete: false } });
  expect(run.report.matches).toBeGreaterThan(0);
  expect((await api('status', { after: -1 })).simulating).toBeUndefined();

  await api('simulateMore', { run: run.id });
  await until(async () => (await api('simulation')).report.matches > run.report.matches);
  await api('stopSimulating');
  expect(await api('simulation')).toMatchObject({ failure: undefined, runs: [{ id: run.id }] });
});

it('says why a simulation cannot start', async () => {
  const { failure } = await simulating().simulate({ units: ['knigth'] });
  expect(failure).toMatchObject({ message: 'There is no unit class "knigth".' });
});

it('lists the matches a page at a time, and plays any of them again', async () => {
  const { api, simulate } = simulating(duel('Duel'));
  const { id: run } = await simulate({ units: [], commanders: [], maps: ['Duel'], matches: 6 });
  const list = (filter, from = 0) => api('simulatedMatches', { run, filter, from, count: 4 });
  const { total, matches } = await list({ purpose: { kind: 'map', id: 'Duel' } }, 4);
  expect({ total, numbers: matches.map(({ number }) => number) }).toEqual({ total: 6, numbers: [5, 6] });
  const byScore = await Promise.all([0, 0.5, 1].map((score) => list({ score })));
  expect(byScore.reduce((sum, page) => sum + page.total, 0)).toBe(6);
  expect((await list({ search: 'crossroads' })).total).toBe(0);

  const { start, commands } = await api('simulatedReplay', { run, key: matches[1].key });
  expect(start).toEqual(matches[1].plan.start);
  expect(commands.length).toBeGreaterThan(0);
});

it("writes a page that needs no other file, in which the mod's text stays text", async () => {
  const name = '<img src=x> & "Sons"';
  const { api, simulate } = simulating({ ...duel(name), ...CHEAP_KNIGHT });
  const { id: run } = await simulate({ maps: [name], matches: 4 });
  const { bytes: page } = await api('simulationPage', { run });
  expect(page).toContain('<strong>&lt;img src=x&gt; &amp; &quot;Sons&quot;</strong>');
  expect(page).toMatch(/<strong>Knight<.*<svg [^>]*aria-label="The side that buys it scores/s);
  expect(page).toContain('no proof of how people will play');
  expect(page).toContain(':root[data-theme=dark]');
  expect(page).not.toMatch(/<(script|img|link)|href=|url\(|@import/);
});
