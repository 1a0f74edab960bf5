// Whom and what a trigger is about: the dead, their owners and killers, the players who are left, and locations.
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { FIXTURES } from '../helpers/files.ts';
import { packed } from '../helpers/mods.ts';
import { RULE_SETS, played, said, liveMatchFor } from '../helpers/play.ts';

const OLD = path.join(FIXTURES, 'triggers-version-1');
const CASES = ['death-counted-twice', 'lost-village-owner', 'eliminated-enemies', 'anywhere-capital', 'last-unit'];

const once = (id, actions) => `{ id: ${id}, recurring: once, players: [P1], when: [end_of_turn], do: [${actions}] }`;
const onLoss = (actions, whom = 'anything') =>
  `{ id: loss, players: [P1], do: [{ for_each_lost_unit: [${whom}, any, any], do: [${actions}] }] }`;
const variables = (...names) => names.map((name) => `match:variable("${name}")`).join(', ');
const strike = (victim) =>
  `victim = match:spawn("${victim}", 1, 2, 1, { health = 1 })
   match:order(match:spawn("soldier", 0, 1, 1), "attack", { target = { 2, 1 } })`;
const FOUR_TURNS = 'for _ = 1, 4 do match:endTurn() end';

it('packs the triggers of version 1', async () =>
  expect((await packed(OLD)).names('binary')).toEqual(['lua/initialized/triggers_OldTriggers.lua']));

describe.each(RULE_SETS)('on the %s rules', (_, gameDir) => {
  const after = async (triggers, play, question) => {
    const live = await liveMatchFor({ 'triggers/a.yaml': `triggers: [${triggers.join(', ')}]` }, gameDir);
    expect(said(live, `do ${play} end`)).toBe('');
    return said(live, question);
  };

  it.each([...CASES.map((name) => `trigger-cases/${name}`), 'triggers-version-1'])(
    '%s passes its tests',
    async (name) => {
      const { tests, problems } = await played(path.join(FIXTURES, name), { gameDir, explores: false });
      expect(tests.length).toBeGreaterThan(0);
      expect([tests.filter(({ passed }) => !passed), problems]).toEqual([[], []]);
    },
  );

  it('does not play on as if triggers that cannot be read were not there', async () => {
    const { problems } = await played(path.join(FIXTURES, 'trigger-cases/when-capital'), { gameDir, explores: false });
    expect(problems).toMatchObject([{ severity: 'error', file: 'triggers/t.yaml', line: 4 }]);
  });

  it('tells each trigger of a death once for each player, wherever it stands', async () => {
    const counting = (id) => `{ id: ${id}, when: [unit_lost: [dog, P1, anywhere]], do: [increase: [${id}, 1]] }`;
    const poison = `{ id: poison, do: [{ for_each_lost_unit: [dog, any, any], do: [increase: [own, 1]] },
      { if: [end_of_turn], then: [modify_health: [dog, anywhere, any, set, 0]] }] }`;
    const play = `match:spawn("dog", 0, 1, 1) ${FOUR_TURNS}`;
    expect(await after([counting('early'), poison, counting('late')], play, variables('early', 'own', 'late'))).toBe(
      '2\t2\t2',
    );
  });

  it("tells a map's own trigger of such a death twice, as the game does", async () => {
    const play = `match = Match.new { triggers = {
      { id = "poison", recurring = "once", conditions = { { id = "end_of_turn" } }, actions = { { id = "modify_health", parameters = { "dog", -1, "any", 0, 0 } } } },
      { id = "pay", recurring = "repeat", conditions = { { id = "unit_lost", parameters = { "dog", "current", -1 } } }, actions = { { id = "modify_gold", parameters = { "current", 1, 100 } } } } } }
      match:spawn("dog", 0, 1, 1) ${FOUR_TURNS}`;
    expect(await after([], play, 'match:gold(0)')).toBe('200');
  });

  it.each(['dog', 'city'])('knows a lost %s as it was', async (victim) => {
    const noting = onLoss(
      'set: [o, owner.number], set: [k, killer.number], set: [h, unit.health + 7], set: [at, unit.x]',
    );
    expect(await after([noting], strike(victim), variables('o', 'k', 'h', 'at'))).toBe('2\t1\t7\t2');
  });

  it('keeps a variable on a lost village, which stays neutral and whole', async () => {
    const question = 'match:state(victim, "Test/falls"), match:unit(victim).playerId, match:unit(victim).health';
    expect(await after([onLoss('increase: [unit.falls, 1]')], strike('city'), question)).toBe('"1"\t-1\t100');
  });

  it.each([
    ['kills', 'modify_health: [this, anywhere, any, set, 0]', '2'],
    ['removes', 'remove_units: [this, anywhere, any]', '2'],
    ['hands over', 'convert: [this, any, anywhere, P1]', '1'],
    ['hands over and removes', 'convert: [this, any, anywhere, P1], remove_units: [this, anywhere, any]', '1'],
  ])('knows the owner of a village that a loop %s', async (_deed, actions, owner) => {
    const loop = once('a', `{ for_each_unit: [city, any, anywhere], do: [${actions}, set: [o, owner.number]] }`);
    expect(await after([loop], 'match:spawn("city", 1, 2, 1) match:endTurn()', variables('o'))).toBe(owner);
  });

  it.skipIf(!gameDir)(
    "finds a passenger where its transport is, or was (only the game's rules can load one)",
    async () => {
      const riding = once(
        'a',
        '{ for_each_unit: [soldier, any, anywhere], do: [set: [rode, unit.x]] }, modify_health: [wagon, anywhere, any, set, 0]',
      );
      const play = `match:spawn("wagon", 0, 4, 1)
      match:order(match:spawn("soldier", 0, 3, 1), "load", { target = { 4, 1 } }) match:endTurn()`;
      const question = variables('rode', 'died');
      expect(await after([riding, onLoss('set: [died, unit.x]', 'soldier')], play, question)).toBe('4\t4');
    },
  );

  it('gives no killer to a unit that goes with its player', async () => {
    const play = `match = Match.new { players = { {}, {}, {} } } match:spawn("knight", 1, 2, 1)
      match:order(match:spawn("soldier", 0, 1, 1), "attack", { target = { 2, 1 } }) match:endTurn() match:endTurn()`;
    const triggers = [
      once('out', 'eliminate: [P2]'),
      onLoss('increase: [lost, 1], increase: [k, killer.number]', 'knight'),
    ];
    expect(await after(triggers, play, variables('lost', 'k'))).toBe('1\t0');
  });

  it.each([
    ['everyone', '4'],
    ['allies', '0'],
    ['enemies', '3'],
  ])('passes over those of %s who are out, also after loading', async (side, sum) => {
    const loop = `{ for_each_player: [${side}], do: [increase: [x, player.number]] }`;
    const play = `match = Match.new { players = { { team = 0 }, { team = 0 }, { team = 1 }, { team = 1 } } }
      match:act("eliminate", { "P2" }) match:act("eliminate", { "P4" }) match:reload() match:endTurn()`;
    expect(await after([once('a', loop)], play, variables('x'))).toBe(sum);
  });

  it.each([
    ['ANYWHERE', 3],
    ['Last Unit', 1],
    ['last_attacker', 1],
    ['lastDefender', 1],
    ['last_move_path', 1],
    ['last_recruit', 0],
    ['north_camp', 2],
  ])('counts the units at %s', async (location, count) => {
    const play = `match = Match.new { namedLocations = { ["North Camp"] = { { 2, 1 }, { 7, 7 } } } }
      match:spawn("knight", 1, 2, 1) match:spawn("dog", 1, 7, 7)
      match:order(match:spawn("knight", 0, 0, 1), "attack", { moveTo = { 1, 1 }, target = { 2, 1 } }) match:endTurn()`;
    const counting = once('a', `set: [x, 9], count_units: [Any_Unit, Any, ${location}, x]`);
    expect(await after([counting], play, variables('x'))).toBe(String(count));
  });

  it('draws a random number between bounds in either order', async () => {
    const drawing = '{ id: a, when: [end_of_turn], do: [set: [x, "max(x, random(9, 2))"]] }';
    expect(Number(await after([drawing], FOUR_TURNS, variables('x')))).toBeGreaterThan(2);
  });
});
