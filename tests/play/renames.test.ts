import { expect, it } from 'vitest';
import { renamedStep, renamesBetween } from '../../renderer/playtest/renames.ts';

const IDS = { classes: ['owl', 'hq'], verbs: ['owl', 'hoot'], terrains: ['ice'], weathers: ['hail'], maps: ['Bay'] };
const ORDER = 'match:order(match:at(1, 2), "owl", { answers = { "owl" } })';
const COMMAND = { type: 'order', unit: { x: 1, y: 2 }, verb: 'owl', answers: ['owl'] };
const startWith = (id) => ({
  map: 'Bay',
  conditions: { prices: { [id]: 5 }, players: [{ bannedRecruits: [id], commander: id }] },
});

it.each([
  [{ classes: ['hq', 'new'] }, 'match:spawn("owl", 0, 1, 2)', 'match:spawn("new", 0, 1, 2)'],
  [{ classes: ['hq', 'new'] }, ORDER, 'match:order(match:at(1, 2), "owl", { answers = { "new" } })'],
  [{ verbs: ['new', 'hoot'] }, ORDER, 'match:order(match:at(1, 2), "new", { answers = { "owl" } })'],
  [{ verbs: ['owl', 'new'] }, `local verb = 'hoot' print("a 'hoot'")`, `local verb = "new" print("a 'hoot'")`],
  [{ terrains: ['new'] }, 'match:paint("ice", 0, 0)', 'match:paint("new", 0, 0)'],
  [{ weathers: ['new'] }, 'Match.new { weather = "hail" }', 'Match.new { weather = "new" }'],
  [{ maps: ['New'] }, 'Match.load("Bay")', 'Match.load("New")'],
  [{ classes: ['hq', 'new'] }, COMMAND, { ...COMMAND, answers: ['new'] }],
  [{ verbs: ['new', 'hoot'] }, COMMAND, { ...COMMAND, verb: 'new' }],
  [{ terrains: ['new'] }, [{ type: 'paint', terrain: 'ice' }], [{ type: 'paint', terrain: 'new' }]],
  [{ terrains: ['new'] }, { setup: { paint: { ice: [] } } }, { setup: { paint: { new: [] } } }],
  [{ classes: ['hq', 'new'] }, startWith('owl'), startWith('new')],
  [{ maps: ['New'] }, startWith('owl'), { ...startWith('owl'), map: 'New' }],
  [{ classes: ['hq'] }, ORDER, ORDER],
  [{ classes: ['a', 'b'] }, ORDER, ORDER],
])('after %j, %j becomes %j', (changed, step, expected) => {
  expect(renamedStep(step, renamesBetween(IDS, { ...IDS, ...changed }))).toEqual(expected);
});
