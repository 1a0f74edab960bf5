import { describe, expect, it } from 'vitest';
import { countAfter } from '../../renderer/playtest/seats.ts';
import { conditionsToTry, openingOf } from '../../renderer/playtest/steps.ts';
import { endingOf, firstBrokenStep, otherPrices, sideOf, storyOf } from '../../renderer/playtest/story.ts';
import { RULE_SETS, liveMatchFor } from '../helpers/play.ts';

const KNIGHT = { id: 'knight', name: 'Knight', cost: 600 };
const PIECES = {
  classes: [
    KNIGHT,
    { id: 'soldier', name: 'Swordsman', cost: 100 },
    { id: 'commander_mercia', name: 'Mercia', isCommander: true },
  ],
  verbs: [],
  terrains: [],
};
const UNITS = [
  { class: 'barracks', player: 0, x: 0, y: 0 },
  { class: 'soldier', player: 0, x: 3, y: 3 },
  { class: 'commander_mercia', player: 1, x: 5, y: 3, health: 1 },
];
const startWith = (prices = {}) => ({ setup: { units: UNITS, players: [{ gold: 800 }, {}], prices } });
const BARRACKS = { x: 0, y: 0 };
const RECRUIT = { type: 'order', unit: BARRACKS, verb: 'recruit', answers: ['soldier'], target: { x: 1, y: 0 } };
const ATTACK = { type: 'order', unit: { x: 3, y: 3 }, verb: 'attack', moveTo: { x: 4, y: 3 }, target: { x: 5, y: 3 } };

describe.each(RULE_SETS)('on the %s rules', (_, gameDir) => {
  it('tells an order in one entry without ids, and says why the match ended', async () => {
    const live = await liveMatchFor({}, gameDir);
    const [, recruit, attack] = live.goTo({ steps: [startWith(), RECRUIT, ATTACK] });
    const board = live.view();
    const told = ({ log }) => storyOf(log, PIECES, board.players).map(({ text }) => text);
    expect(told(recruit)).toEqual(['Player 1 (red) recruits a Swordsman at (1, 0). Gold 800 → 700']);
    expect(told(attack)[0]).toMatch(/^The Swordsman at \(4, 3\) deals \d+ to Mercia at .*\. Mercia at \(5, 3\) dies$/);
    expect(sideOf(attack.log)).toBe(0);
    expect(endingOf(board, attack.events, PIECES)).toEqual({
      result: 'Victory for Player 1 (red)',
      reason: 'Player 2 (blue) lost its commander, Mercia, in turn 1.',
    });
  });

  it('lists a unit that is too dear, and names the price that spoils a step', async () => {
    const live = await liveMatchFor({}, gameDir);
    const steps = [RECRUIT, { type: 'remove', unit: RECRUIT.target }];
    expect(firstBrokenStep(live.goTo({ steps: [startWith(), ...steps] }), PIECES)).toBeUndefined();
    const played = live.goTo({ steps: [startWith({ soldier: 900, knight: 600 }), ...steps] });
    expect(firstBrokenStep(played, PIECES)).toMatchObject({
      message: 'Step 2 no longer works. Swordsman costs 900 gold, and Player 1 (red) has 800.',
      hint: expect.stringContaining('1 later step'),
    });
    expect(live.menu(BARRACKS, BARRACKS).recruits).toContain('soldier');
    expect(otherPrices(live.view(), PIECES)).toEqual(['Swordsman costs 900 here, and 100 in the mod.']);
  });
});

it.each([
  ['undo', { 1: 'quick' }, 5, 2],
  ['undo', { 1: 'quick' }, 2, 1],
  ['redo', { 1: 'quick' }, 2, 5],
  ['redo', { 1: 'quick' }, 1, 2],
  ['undo', {}, 5, 4],
  ['undo', { 0: 'quick', 1: 'quick' }, 5, 4],
  ['redo', { 0: 'quick', 1: 'quick' }, 2, 3],
])('takes the %s with the computers %j from step %i to step %i', (direction, seats, count, expected) => {
  const played = [undefined, 0, 0, 1, 1, 0].map((player) => ({ player }));
  expect(countAfter(direction, { seats, played, count })).toBe(expected);
});

it('gives both sides the gold that the first lacks for the unit that is tried', () => {
  const arena = { recruits: ['knight'], gold: [500, 1400] };
  expect(conditionsToTry(KNIGHT, arena)).toEqual({ players: [{ gold: 600 }, { gold: 1500 }] });
  expect(conditionsToTry({ ...KNIGHT, cost: 500 }, arena)).toEqual({});
});

it('plays again from before the first order', () => {
  const opening = [startWith(), { type: 'setGold', player: 0, gold: 5 }];
  expect(openingOf([...opening, ATTACK, { type: 'endTurn' }])).toEqual(opening);
});
