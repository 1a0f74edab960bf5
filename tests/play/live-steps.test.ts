import { describe, expect, it } from 'vitest';
import { Snapshots } from '../../app/play/players/live/snapshots.ts';
import { stepAsLua } from '../../app/play/players/live/steps.ts';
import { motionOf } from '../../renderer/board/motion.ts';
import { actorsAt } from '../../renderer/board/poses.ts';
import { SAMPLE } from '../helpers/files.ts';
import { RULE_SETS, ZAP, executing, liveMatchFor } from '../helpers/play.ts';

const ARENA = {
  map: 'Arena: Crossroads',
  conditions: { prices: { soldier: 50 }, players: [{ bannedRecruits: ['dog'], commander: 'commander_mercia' }] },
};
const unit = (name, player, x, y, options) => ({ class: name, player, x, y, ...options });
const order = ([x, y], verb, details) => ({ type: 'order', unit: { x, y }, verb, ...details });
const textsOf = ({ log }) => log.map(({ text }) => text);

/** The computer's turns, entered as the board enters them. */
function playTurns(live, start, turns) {
  const steps = [start];
  live.goTo({ steps });
  for (let turn = 0; turn < turns; turn++) {
    const before = structuredClone(live.board());
    const { commands } = live.computerTurn(turn % 2 === 0 ? 'quick' : 'random');
    expect(live.board()).toEqual(before);
    for (const command of commands) expect(live.enter(command)).toMatchObject({ hasFailed: false });
    steps.push(...structuredClone(commands));
  }
  return steps;
}

describe.each(RULE_SETS)('on the %s rules', (_, gameDir) => {
  it("the computer's turns are commands, which lead to the same board as their Lua", async () => {
    const live = await liveMatchFor(SAMPLE, gameDir);
    const steps = playTurns(live, ARENA, 6);
    const board = structuredClone(live.board());
    expect(board).toMatchObject({ turn: 4, player: 0 });
    live.goTo({ steps: steps.map(stepAsLua) });
    expect(live.board()).toEqual(board);
  });

  it.each([false, true])('forecasts what an attack then does, with luck %s', async (luck) => {
    const live = await liveMatchFor({}, gameDir);
    const fights = [
      [unit('soldier', 0, 0, 0), unit('soldier', 1, 2, 0)],
      [unit('knight', 0, 0, 0), unit('dog', 1, 2, 0, { health: 20 })],
      [unit('soldier', 0, 0, 0, { health: 10 }), unit('knight', 1, 2, 0)],
      [unit('spearman', 0, 0, 0), unit('knight', 1, 2, 0), unit('spearman', 0, 1, 1)],
    ];
    const [moveTo, target] = [
      { x: 1, y: 0 },
      { x: 2, y: 0 },
    ];
    const forecasts = fights.map((units) => {
      live.goTo({ steps: [{ setup: { luck, units } }] });
      const [forecast] = live.forecasts({ x: 0, y: 0 }, moveTo, 'attack');
      const fight = live.enter(order([0, 0], 'attack', { moveTo, target })).events.find(({ type }) => type === 'fight');
      for (const [{ least, most }, lost] of [
        [forecast.defender, fight.dealt],
        [forecast.attacker, fight.taken],
      ])
        expect(luck ? Math.min(Math.max(lost, least), most) : [least, most]).toEqual(luck ? lost : [lost, lost]);
      return forecast;
    });
    expect(forecasts[0].defender.least < forecasts[0].defender.most).toBe(luck);
    expect([forecasts[1].defender.least, forecasts[2].attacker.least]).toEqual([20, 10]);
    expect(forecasts.map(({ defender }) => defender.isCritical)).toEqual([false, false, false, true]);
    expect(
      textsOf(live.playTo([{ setup: { units: fights[3] } }, order([0, 0], 'attack', { moveTo, target })]).outcomes[1]),
    ).toContainEqual(expect.stringMatching(/deals \d+ to the Knight at \(2, 0\) with a critical hit \(\d+ left\)/));
  });
});

it('tells only of the steps after a mark, and jumps to any of a long match', async () => {
  const live = await liveMatchFor();
  const steps = [{ setup: {} }, ...Array.from({ length: 200 }, (_, gold) => ({ type: 'setGold', player: 0, gold }))];
  const marks = live.goTo({ steps }).map(({ mark }) => mark);
  for (const index of [7, 199, 90, 89, 200, 1]) {
    expect(live.goTo({ after: marks[index], steps: [] })).toEqual([]);
    expect(live.board().players[0].gold).toBe(index - 1);
  }
  expect(live.goTo({ after: marks[50], steps: [{ type: 'endTurn' }] })).toMatchObject([{ lua: 'match:endTurn()' }]);
  expect(live.goTo({ after: marks[51], steps: [] })).toBeUndefined();
});

it('keeps snapshots of all of a long match, and most of them near the step that is shown', () => {
  const saved = { memory: { heap: new Uint8Array(1) } };
  const snapshots = new Snapshots(saved);
  for (let count = 1; count <= 1000; count++) Object.assign(snapshots, { focus: count }).add({ count, saved });
  const toReplay = Array.from({ length: 1001 }, (_, count) => count - snapshots.latestUpTo(count).count);
  expect(Math.max(...toReplay)).toBeLessThan(64);
  expect(Math.max(...toReplay.slice(-10))).toBeLessThan(8);
});

it('takes back a whole stroke that is refused, and says only why', async () => {
  const live = await liveMatchFor();
  live.enter({ setup: { width: 2 } });
  const stroke = [0, 1, 2].map((x) => ({ type: 'paint', terrain: 'forest', x, y: 0 }));
  expect(live.enter(stroke)).toMatchObject({
    isRefused: true,
    log: [{ text: expect.stringContaining('off the board') }],
  });
  expect(live.board().terrain).not.toContain('forest');
  expect(textsOf(live.enter(stroke.slice(0, 2)))).toEqual(['Forest is painted on (0, 0) and (1, 0)']);
});

it('shows a person in fog only what their side sees', async () => {
  const live = await liveMatchFor();
  const units = [
    unit('soldier', 0, 0, 0),
    unit('knight', 1, 7, 0),
    unit('soldier', 1, 11, 2),
    unit('trebuchet', 1, 4, 1),
  ];
  live.goTo({ steps: [{ setup: { fog: true, width: 12, height: 3, units } }, { type: 'endTurn' }] });
  expect([[1], [], [0, 1]].map((computers) => live.view(computers).units.length)).toEqual([1, 4, 4]);
  const seen = (step) => live.enter(step).seenBy[0];
  expect(textsOf(seen('print(1)'))).toEqual(['1']);
  expect(seen(order([11, 2], 'wait', { moveTo: { x: 10, y: 2 } }))).toEqual({ log: [], events: [] });
  const approach = seen(order([7, 0], 'wait', { moveTo: { x: 1, y: 0 } }));
  expect(textsOf(approach)).toEqual(['The Knight at (1, 0) is sighted']);
  expect(approach.events[0].path.map(({ x }) => x)).toEqual([4, 3, 2, 1]);
  const shot = seen(order([4, 1], 'attack', { target: { x: 0, y: 0 } }));
  expect(textsOf(shot)[0]).toMatch(/^The Swordsman \(soldier\) at \(0, 0\) loses \d+ health/);
  expect(JSON.stringify(shot)).not.toMatch(/trebuchet/i);
});

it('animates a run, a verb and a death in their order, and then leaves all to the board', async () => {
  const live = await liveMatchFor(executing('target.health = 0 Wargroove.updateUnit(target)'));
  live.enter({ setup: { units: [unit('soldier', 0, 0, 0), unit('soldier', 1, 3, 0, { health: 40 })] } });
  const { events } = live.enter(order([0, 0], 'zap', { moveTo: { x: 2, y: 0 }, target: { x: 3, y: 0 } }));
  const { cues, captions, duration } = motionOf(events);
  expect(cues.map(({ type }) => type)).toEqual(['run', 'use', 'hit', 'death']);
  expect(captions).toMatchObject([{ text: '−40', tile: { x: 3, y: 0 } }]);
  expect([...actorsAt(cues, cues[0].until / 2).values()]).toMatchObject([
    { pose: { tags: ['run'], offset: { x: 1, y: 0 } } },
    { unit: { health: 40 } },
  ]);
  expect(actorsAt(cues, duration).size).toBe(0);
  expect(motionOf(events, { speed: 4 }).duration).toBe(duration / 4);
});

it("tells of a script that freezes in the computer's turn, and leaves the match as it was", async () => {
  const live = await liveMatchFor(executing('Wargroove.waitTime(1e9)'));
  live.enter({ setup: { width: 2, height: 1, units: [unit('soldier', 0, 0, 0), unit('soldier', 0, 1, 0)] } });
  const before = structuredClone(live.board());
  const { commands, log } = live.computerTurn('quick');
  expect(live.board()).toEqual(before);
  const told = [...log, ...commands.flatMap((command) => live.enter(command).log)];
  expect(told).toContainEqual(expect.objectContaining({ kind: 'error', place: { file: ZAP, line: 3 } }));
});
