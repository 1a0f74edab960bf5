import { expect, it } from 'vitest';
import { renamedStep, renamesBetween } from '../../renderer/playtest/renames.ts';

const IDS = { classes: ['owl', 'hq'], verbs: ['owl', 'hoot'], terrains: ['ice'], weathers: ['hail'], maps: ['Bay'] };
const ORDER = 'match:order(match:at(1, 2), "owl", { answers = { "owl" } })';

it.each([
  [{ classes: ['hq', 'new'] }, 'match:spawn("owl", 0, 1, 2)', 'match:spawn("new", 0, 1, 2)'],
  [{ classes: ['hq', 'new'] }, ORDER, 'match:order(match:at(1, 2), "owl", { answers = { "new" } })'],
  [{ verbs: ['new', 'hoot'] }, ORDER, 'match:order(match:at(1, 2), "new", { answers = { "owl" } })'],
  [{ verbs: ['owl', 'new'] }, `local verb = 'hoot' print("a 'hoot'")`, `local verb = "new" print("a 'hoot'")`],
  [{ terrains: ['new'] }, 'match:paint("ice", 0, 0)', 'match:paint("new", 0, 0)'],
  [{ weathers: ['new'] }, 'Match.new { weather = "hail" }', 'Match.new { weather = "new" }'],
  [{ maps: ['New'] }, 'Match.load("Bay")', 'Match.load("New")'],
  [{ classes: ['hq'] }, ORDER, ORDER],
  [{ classes: ['a', 'b'] }, ORDER, ORDER],
])('after %j, %s becomes %s', (changed, code, expected) => {
  expect(renamedStep(code, renamesBetween(IDS, { ...IDS, ...changed }))).toBe(expected);
});
