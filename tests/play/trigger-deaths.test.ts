import { describe, expect, it } from 'vitest';
import { RULE_SETS, said, liveMatchFor } from '../helpers/play.ts';

// What the rule trigger-deaths says of the game.

const counting = (moment) => `
  - { id: ${moment}, players: [P1], when: [${moment}], do: [{ for_each_lost_unit: [any_unit, any, any], do: [increase: [${moment}, 1]] }] }`;
const MOMENTS = ['start_of_turn', 'end_of_turn', 'end_of_unit_turn'];
const ATTACK = 'match:order(match:spawn("giant", 0, 0, 0), "attack", { target = { 1, 0 } })';

describe.each(RULE_SETS)('on the %s rules', (_, gameDir) => {
  async function after(triggers, code, variables) {
    const live = await liveMatchFor({ 'triggers/a.yaml': `triggers:${triggers}` }, gameDir);
    expect(said(live, `do ${code} for _ = 1, 4 do match:endTurn() end end`)).toBe('');
    return variables.map((name) => Number(said(live, `match:variable("${name}")`)));
  }
  const counters = MOMENTS.map(counting).join('');

  it('a death in a fight is told only after the order', async () => {
    expect(await after(counters, `match:spawn("soldier", 1, 1, 0, { health = 1 }) ${ATTACK}`, MOMENTS)).toEqual([
      0, 0, 1,
    ]);
  });

  it("a death by a trigger is told at that trigger's moment", async () => {
    const killing =
      '\n  - { id: a, recurring: once, when: [end_of_turn], do: [modify_health: [soldier, anywhere, P2, set, 0]] }';
    expect(await after(killing + counters, 'match:spawn("soldier", 1, 1, 0)', MOMENTS)).toEqual([0, 1, 0]);
  });

  it('the killer of a living unit is nobody, or whoever last hurt it', async () => {
    const asking =
      '\n  - { id: a, when: [end_of_turn], do: [{ for_each_unit: [giant, P2, anywhere], do: [set: [x, killer.number]] }] }';
    const giant = 'match:spawn("giant", 1, 1, 0)';
    expect([await after(asking, giant, ['x']), await after(asking, `${giant} ${ATTACK}`, ['x'])]).toEqual([[0], [1]]);
  });
});
