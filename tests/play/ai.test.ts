import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { groovebench } from '../helpers/cli.ts';
import { PROJECT, SAMPLE } from '../helpers/files.ts';
import { makeMod } from '../helpers/mods.ts';
import { RULE_SETS, said, liveMatchFor, withVerb } from '../helpers/play.ts';

const NUMBERED = withVerb(`function Zap:getTargetType() return nil end
function Zap:generateOrders(id) local at, orders = Wargroove.getUnitById(id).pos, {}
  for n = 1, 500 do orders[n] = { movePosition = at, endPosition = at, targetPosition = at, strParam = tostring(n) } end return orders end
function Zap:getScore(_, order) return { score = order.strParam ~= "1" and -math.abs(order.strParam - 137) or nil } end`);

const TIMID = { 'config/gameplay/ai.yaml': 'aiProfiles:\n  - { id: timid, attackBias: 0.25, braveryBonus: -2 }' };

describe.each(RULE_SETS)('on the %s rules', (_, gameDir) => {
  const asked = async (files, code) => said(await liveMatchFor(files, gameDir), code);

  it('match:ai scores every order, or as many as it is told', async () =>
    expect(
      await asked(
        NUMBERED,
        'local id = match:spawn("soldier", 0, 0, 0) local all = match:ai(id, "zap") return #all, all[1].strParam, #match:ai(id, "zap", false, 10)',
      ),
    ).toBe('500\t"137"\t10'));

  it.each([
    ['soldier', 100, '1\t0.5'],
    ['dragon', 100, `${(12.5 ** 0.5).toFixed(2)}\t${(12.5 ** 0.5 / 2).toFixed(2)}`],
    ['commander_mercia', 30, '3\t5'],
  ])('a %s with %i health has its value on the scale of the game', async (name, health, expected) =>
    expect(
      await asked(
        {},
        `local id, at = match:spawn("${name}", 0, 0, 0, { health = ${health} }), { x = 0, y = 0 }
        print(("%.3g\\t%.3g"):format(Wargroove.getAIUnitValue(id, at), Wargroove.getAIUnitValueWithHealth(id, at, 50)))`,
      ),
    ).toBe(expected),
  );

  it.each([
    ['Match.new()', '1.5\t0'],
    ['Match.new { players = { { aiProfile = "aggressive" }, {} } }', '1.5\t0.5'],
    ['Match.new() Wargroove.setAIProfile(0, "timid")', '0.25\t-2'],
    ['Match.new() Wargroove.setAIProfile(0, "timid") match:endTurn()', '1.5\t0'],
  ])('after %s, the bias and the bravery are those of the profile', async (start, expected) =>
    expect(await asked(TIMID, `${start} return Wargroove.getAIAttackBias(), Wargroove.getAIBraveryBonus()`)).toBe(
      expected,
    ),
  );

  const scoreOf = (verb, actor, side) =>
    `match:spawn("soldier", ${side}, 1, 0, { health = 50 }) print(("%.2f"):format(match:ai(match:spawn("${actor}", 0, 0, 0, { grooveCharge = 100 }), "${verb}")[1].score))`;

  it("the samples score a share of a soldier's health as that share of 1", async () =>
    expect([
      await asked(SAMPLE, scoreOf('kindle', 'lamplighter', 0)),
      await asked(path.join(PROJECT, 'sample-mods/beekeeper'), scoreOf('groove_melissa', 'commander_melissa', 1)),
    ]).toEqual(['0.20', '0.35']));

  it.each([
    [['--effect', 'damage', '--amount', '40'], '0.40'],
    [['--effect', 'spawn', '--spawns', 'soldier', '--cost', '100'], '0.50'],
  ])('and so does a verb that is added with %s', async (flags, expected) => {
    const root = makeMod();
    expect(groovebench(['add', 'verb', 'poke', '--mod', root, '--unit', 'dog', ...flags]).status).toBe(0);
    expect(await asked(root, `match:setGold(0, 100) ${scoreOf('poke', 'dog', 1)}`)).toBe(expected);
  });
});
