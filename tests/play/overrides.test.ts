// What a mod can change of a verb or a weapon must count on both sets of rules alike.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import index from '../../app/games/wargroove-1/base-index.json' with { type: 'json' };
import { check } from '../helpers/check.ts';
import { GAME_DIR, RULE_SETS, needsGame, said, liveMatchFor, withVerb } from '../helpers/play.ts';

const methodsOf = (module) => Object.keys(index.lua.modules[module].members).filter((name) => !name.startsWith('__'));

/** Each method prints its name and the types of its arguments, and then does as before. */
const tracing = (parent, unit) => ({
  'config/gameplay/zap.yaml': `verbs:
  - { id: zap, scriptName: verbs/zap, targetted: true, hasResourceCost: true, splashOutlineColour: target }
modifyingUnitClasses:
  - { id: ${unit}, add: { verbs: [zap] } }`,
  'lua/verbs/zap.lua': `local Parent = require "${parent}"
    local Zap = Parent:new { getTargetType = function() return "unit" end, getMaximumRange = function() return 1 end }
    for _, name in ipairs { ${[...new Set([...methodsOf('wargroove/verb'), ...(parent.includes('groove') ? methodsOf(parent) : [])])].map((name) => `"${name}"`)} } do
      local usual = Zap[name]
      Zap[name] = function(...)
        local types = {}
        for at = 2, select("#", ...) do types[at - 1] = type((select(at, ...))) end
        print(name .. " " .. table.concat(types, " "))
        return usual(...)
      end
    end
    return Zap`,
});

async function callsOf([parent, unit], gameDir) {
  const live = await liveMatchFor(tracing(parent, unit), gameDir);
  const lines = said(
    live,
    `match = Match.new { width = 3, height = 1 } match:spawn("soldier", 1, 2, 0)
    local id = match:spawn("${unit}", 0, 0, 0, { grooveCharge = 100 })
    match:reach(id, "zap") match:order(id, "zap", { moveTo = { 1, 0 }, target = { 2, 0 } })`,
  );
  return lines.split('\n');
}

const PARENTS = [
  ['wargroove/verb', 'soldier'],
  ['wargroove/groove_verb', 'commander_mercia'],
  ['verbs/attack', 'soldier'],
];
const NOT_IN_AN_ORDER = ['new', 'generateOrders', 'getScore', 'getMaximumRangeEntry'];

const armed = (...weapons) => ({
  'config/gameplay/a.yaml': JSON.stringify({
    weapons: weapons.map((weapon, at) => ({
      id: `gun${at}`,
      baseDamage: { land: 0.3 + at / 10 },
      rangeMin: 1,
      ...weapon,
    })),
    unitClasses: [
      {
        id: 'gunner',
        movement: 'walking',
        moveRange: 1,
        tags: ['soldier'],
        weapons: weapons.map((_, at) => `gun${at}`),
      },
    ],
  }),
});

const SURROUNDED = `function surrounded(facing)
  match = Match.new { width = 5, height = 5, paint = { forest = { { 2, 0 }, { 4, 2 } } } }
  for _, at in ipairs { { 2, 0 }, { 4, 2 }, { 2, 4 }, { 0, 2 }, { 3, 3 } } do match:spawn("gunner", 1, at[1], at[2], { facing = at[1] % 4 }) end
  return match:spawn("gunner", 0, 2, 2, { facing = facing })
end`;

describe.each(RULE_SETS)('on the %s rules', (_, gameDir) => {
  it.each(PARENTS.slice(0, 2))('an order asks every method of %s that a script can override', async (...parent) => {
    const called = new Set((await callsOf(parent, gameDir)).map((line) => line.split(' ')[0]));
    const expected = [...methodsOf('wargroove/verb'), ...methodsOf(parent[0])];
    expect(expected.filter((name) => !called.has(name) && !NOT_IN_AN_ORDER.includes(name))).toEqual([]);
  });

  it.each([
    ['omni', '2,0 0,2 4,2 3,3 2,4'],
    ['forward', '4,2'],
    ['backwards', '0,2'],
    ['sideways', '2,0 2,4'],
  ])('a weapon that fires %s, facing right, hits %s', async (directionality, expected) => {
    const files = armed({ rangeMax: 2, directionality });
    const live = await liveMatchFor(files, gameDir);
    const targets = `${SURROUNDED} local id = surrounded(1) for _, at in ipairs(match:targets(id, "attack")) do print(at.x .. "," .. at.y) end`;
    expect(said(live, targets).replaceAll('\n', ' ')).toBe(expected);
    expect((await check(files)).filter(({ message }) => message.includes('directionality'))).toEqual([]);
  });

  it('ipairs does not ask __ipairs', async () => {
    const list = 'setmetatable({ 7 }, { __ipairs = function() error("asked") end })';
    const files = withVerb(`for _, item in ipairs(${list}) do print(item) end`);
    expect(
      said(await liveMatchFor(files, gameDir), `require "verbs/zap" for _, item in ipairs(${list}) do print(item) end`),
    ).toBe('7\n7');
  });
});

describe.skipIf(!GAME_DIR)(`the built-in rules are as the game's scripts${needsGame}`, () => {
  it.each(PARENTS)('in the methods of %s that they call, and their order', async (...parent) =>
    expect(await callsOf(parent)).toEqual(await callsOf(parent, GAME_DIR)),
  );

  it('in the targets and fights of any weapons', async () => {
    const weapon = fc.record({
      rangeMax: fc.integer({ min: 1, max: 3 }),
      directionality: fc.constantFrom('omni', 'omni', 'forward', 'backwards', 'sideways'),
      canMoveAndAttack: fc.boolean(),
      horizontalAndVerticalOnly: fc.boolean(),
      terrainExclusion: fc.subarray(['forest']),
    });
    const fights = (facing) => `${SURROUNDED}
      for _, place in ipairs(match:moves(surrounded(${facing}))) do
        local id = surrounded(${facing})
        local isOffered = match:verbs(id, place)[1] == "attack"
        for _, at in ipairs(isOffered and match:targets(id, "attack", place) or {}) do
          surrounded(${facing}) match:order(id, "attack", { moveTo = place, target = at })
          print(place, at, match:unit(id).pos, match:unit(id).health, match:unit(match:at(at.x, at.y)).health)
        end
      end`;
    await fc.assert(
      fc.asyncProperty(fc.array(weapon, { minLength: 1, maxLength: 2 }), fc.nat(3), async (weapons, facing) => {
        const [ours, theirs] = [await liveMatchFor(armed(...weapons)), await liveMatchFor(armed(...weapons), GAME_DIR)];
        expect(said(ours, fights(facing))).toBe(said(theirs, fights(facing)));
      }),
      { numRuns: 30 },
    );
  });
});
