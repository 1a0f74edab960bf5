import { expect, it } from 'vitest';
import { said, liveMatchFor } from '../helpers/play.ts';

it.each([
  ['match:spawn("village", 0, 0, 0)', '"city" (Village)'],
  ['match:paint("deep sea", 0, 0)', '"ocean" (Deep Sea)'],
  ['match:order(match:spawn("mage", 0, 0, 0), "heal")', '"spell_heal" (Heal)'],
])('%s is refused, with the id that goes with the name', async (code, meant) => {
  expect(said(await liveMatchFor(), `match = Match.new {} ${code}`)).toContain(`did you mean ${meant}?`);
});
