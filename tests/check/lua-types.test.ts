import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check, gameplay, script, summary } from '../helpers/check.ts';

const RULES =
  /^(unknown-(field|function)|misspelt-field|wrong-(argument|value)|constant-condition|maybe-nil|check-failed)$/;
const HEAD = 'local W = require "wargroove/wargroove" local V = require("wargroove/verb"):new() local M = {} ';

async function findingsIn(code, others = {}) {
  const verb = { ...gameplay('verbs: [{id: v, scriptName: a}]'), ...script(`${HEAD}${code}\nreturn V`) };
  return (await check({ ...verb, ...others })).filter(({ rule }) => RULES.test(rule));
}

/** Code without a function of its own stands in a verb's `execute`, whose parameters have names that say nothing. */
const whole = (code) =>
  /^(local )?function|^V\./.test(code) ? code : `function V:execute(me, at, text, way) ${code} end`;

function cases(rule, { finds, accepts }) {
  describe(rule, () => {
    it.each(finds)('finds %s', async (code, pattern) => {
      const findings = await findingsIn(whole(code));
      expect(findings.map((finding) => `${finding.rule} ${summary(finding)}`)).toEqual([
        expect.stringMatching(pattern),
      ]);
      expect(findings[0].rule).toBe(rule);
    });
    it.each(accepts)('accepts %s', async (code) => expect((await findingsIn(whole(code))).map(summary)).toEqual([]));
  });
}

const ACTION =
  'function M.init() require("wargroove/events").addToActionsList(M) end function M.populate(to) to.go = M.go end ';

cases('unknown-field', {
  finds: [
    ['print(me.helth)', /"me.health"/],
    ['print(me.x)', /"me.pos.x"/],
    ['if not me.isStructure then end', /"me.unitClass.isStructure"/],
    ['print(me.position)', /"me.pos"/],
    ['print(at.health)', /A unit has that field/],
    ['print(way.x)', /way\[1\]/],
    ['print(way.length)', /#way/],
    ['for _, it in ipairs(me.unitClass.weapons) do print(it.range) end', /"it.minRange" or "it.maxRange"/],
    ['local all = {} table.insert(all, me) for _, it in pairs(all) do print(it.cost) end', /unitClass.cost/],
    ['local kept = { who = me } print(kept.who.facing)', /pos.facing/],
    ['local tile = { x = 1, y = 2 } print(tile.pos.x)', /no field "pos"/],
    [
      'local all = {} all[1] = { pos = at, far = 1 } table.sort(all, function(a, b) return a.x < b.pos.x end)',
      /"a.pos.x"/,
    ],
    ['print(W.getGizmosAtLocation(nil)[1].x)', /pos.x/],
    ['for key in pairs(at) do me[key] = 1 end print(me.x)', /pos.x/],
    ['me.hadturn = true', /setting it does nothing.*"hadTurn"/],
    ['me.groove = 0', /"grooveCharge"/],
    ['function V:getMaxRange() return 1 end', /"getMaximumRange"/],
    ['assert(type(me) == "table") print(me.hp)', /"me.health"/],
    ['print(me.state.ammo)', /getUnitState/],
    ['me.x = at.x', /"pos.x"/],
    ['function M.first(list) return list[1] end function V:execute(a, b, c, d) print(M.first(d).z) end', /a position/],
    ['local function f(a) return a.health + a.x end function V:execute(me) f(me) end', /"a.pos.x"/],
    ['function V:Execute(me) end', /never calls this one.*"execute"/],
    ['function V:getScore(id, order) return { score = order.target.x } end', /targetPosition/],
    [
      'function V:generateOrders() local all = {} table.insert(all, { movePositon = 1, strParam = "" }) return all end',
      /"movePosition"/,
    ],
    [`${ACTION}function M.go(c) for _, it in ipairs(c:gatherUnits(0, 1, 2)) do print(it.owner) end end`, /"owner"/],
    [
      'function M.f(a, b) return b.helth end require("wargroove/combat").getBaseDamage = function(self, a, b) return M.f(a, b) end',
      /health/,
    ],
    [
      'function M.crit(it) return it.attackerpos end require("wargroove/combat").passiveConditions.dog = M.crit',
      /attackerPos/,
    ],
  ],
  accepts: [
    'me.mood = 1 print(W.getUnitById(2).mood)',
    'local function mark(anything) anything.seen = true end M.mark = mark print(me.seen)',
    'local function f(unit) return unit.x end function V:execute(me, at) f(at) end',
    'local function f(unit) return unit.x end',
    'local function f(it) if it.pos then return it.pos.x end return it.x end function V:execute(me, at) f(me) end',
    'print((at.pos or at).x, me.x or me.pos.x)',
    'local function tileOf(it) return it.pos or it end function V:execute(me, at) tileOf(me) tileOf(at) end',
    'local function f(it) if type(it) == "table" then return it.x end end function V:execute(me) f(me) end',
    'local options = { loud = true } if options.colour then print(options.colour.red) end',
    'local t = { a = 1 } t[text] = {} print(t.b.c)',
    'function V:executeAll() end function V:execute() self:executeAll() end',
    'print(W.getGroove(me.grooveId).maxCharge)',
    'function M:new() self.__index = self return setmetatable({ size = {} }, self) end function M:f() return self.size.x end',
  ],
});

cases('unknown-function', {
  finds: [
    ['self:canSeeTargets(at)', /"canSeeTarget"/],
    ['me:sethealth(1, -1)', /"setHealth"/],
    ['print(math.round(1))', /math.floor/],
    ['print(text:split(","))', /no function "split"/],
    ['way:insert(at)', /a list of positions/],
    ['function M.a() end function M.b() M.missing() end', /no function "missing"/],
    [`${ACTION}function M.go(c) c:getPlayer(0) end`, /^\S+ \w+ .*getPlayerId/],
    ['me.setHealth(50, me.id)', /colon/],
    [
      'local C = require "wargroove/combat" local old = C.getFacing function C:getFacing(a, b) return old(a, b) end',
      /Put "self"/,
    ],
    [
      'local C = require "wargroove/combat" M.old = C.getFacing function C:getFacing(a, b) return M.old(a, b) end',
      /Put "self"/,
    ],
    ['self.canSeeTarget(at)', /colon/],
    ['function M:near(a) return a end function M.f(x) return M.near(x) end', /colon/],
    ['function M.near(a) return a end function M.f(x) return M:near(x) end', /dot/],
    ['function M.alert(a, b) if b then print(a) end end function V:execute(me) M.alert(me) M:alert(me) end', /dot/],
    ['function V.execute(me, at) print(me.health) end', /Declare it with a colon/],
    [`${ACTION}function M:go(c) print(c) end`, /Declare it with a dot/],
  ],
  accepts: [
    'function V:execute(...) require("wargroove/verb").execute(self, ...) end',
    'function V.execute(self, me) print(me.health) end',
    'function V.execute(_, me, at, text, way) print(me.health) end',
    'function V.getTargetType() return "unit" end',
    'print(require("wargroove/passive_conditions").getPassiveConditions())',
    'function M.size(list) return #list end print(M:size())',
    'string.trim = print print(("a"):trim())',
    'if W.summonDragon then W.summonDragon() end',
    'function M:f() return self:canSeeTarget() end for name, f in pairs(M) do V[name] = f end',
  ],
});

cases('wrong-argument', {
  finds: [
    ['W.changeMoney(100)', /too few arguments: it needs "playerId" and "delta"/],
    ['W.setUnitState(me, "ammo")', /"value"/],
    ['me:setHealth(50)', /"attackerId"/],
    ['W.updateUnit(me.id)', /Did you mean me\?/],
    ['W.removeUnit(me)', /me\.id/],
    ['W.getUnitAt(me)', /me\.pos/],
    ['W.getUnitAt({ 1, 2 })', /a position/],
    ['W.changeMoney(me.id, 100)', /me\.playerId/],
    ['W.changeMoney(100, me.playerId)', /Swap it with "me.playerId"/],
    ['W.changeMoney(-me.unitClass.cost, me.playerId)', /Swap it/],
    ['local function f(a) W.getUnitAt(a) end function V:execute(me) f(me) f(me) end', /"a" is a unit.*a\.pos/],
    ['W.canStandAt(me.unitClass, at)', /me\.unitClassId/],
    ['W.getTargetsInRange(at, 1, "units")', /Did you mean "unit"/],
    ['W.updateUnits(me)', /a list of units/],
    ['W.updateUnit(W.spawnUnit(0, at, "dog", false))', /Wargroove.getUnitById/],
    ['W.spawnUnit(0, at, "dog", "false")', /true or false/],
    ['for _ in ipairs(me.health) do end', /a table/],
    ['print(math.max(way))', /a number/],
    ['local function far(a, b) return a.x - b.x end function V:execute(me, at) far(at) end', /it needs "a" and "b"/],
    ['local function far(a, b) return a.x - b.x end function V:execute(me, at) far(at, at) far(me, at) end', /me\.pos/],
    ['local function hurt(a) W.updateUnit(a) end function V:execute(me) hurt(me.id) end', /needs a unit/],
  ],
  accepts: [
    'W.spawnUnit(0, { x = 1, y = 2 }, "dog") W.spawnMapAnimation(at, 0, "fx/a")',
    'W.setUnitState(me, "ammo", nil) table.insert(way, nil)',
    'W.changeMoney(table.unpack({ 0, 1 }))',
    'W.deleteUnitEffect(W.getUnitState(me, "effect"), "")',
    'local tile = {} tile.x = 1 tile.y = 2 W.getUnitAt(tile)',
    'W.getWeaponDamageForceGround("sword", { unitClassId = "dog", pos = at })',
    'local function f(a, b) b = b or 1 return a + b end f(1)',
    'local function f(a, b) if a then return b.x end end f(false)',
    'function W.changeMoney(player, amount) print(player, amount or 100) end W.changeMoney(0)',
    'local id function M.f() if id then W.removeUnit(id) end end',
  ],
});

cases('wrong-value', {
  finds: [
    ['print(W.getUnitState(me, "ammo") > 0)', /tonumber/],
    ['print("health: " + me.health)', /\.\./],
    ['print("at " .. at)', /cannot be joined/],
    ['print("spent: " .. me.hadTurn)', /tostring/],
    ['print(0 < at.x < 5)', /a < b and b < c/],
    ['print(#me)', /no length/],
    ['print(me.health())', /cannot be called/],
    ['print(W.getTurnNumber + 1)', /W.getTurnNumber\(\)/],
    ['print(way[0])', /count from 1/],
    ['for _, id in ipairs(me.loadedUnits) do print(id.health) end', /Wargroove.getUnitById\(id\)/],
    ['for tile in ipairs(way) do print(tile.x) end', /for _, tile in/],
    ['for _, tile in way do end', /ipairs\(way\)/],
    ['me.hadTurn = "false"', /true or false/],
    ['me.pos = W.getUnitById(1)', /must be a position/],
    ['local function f() print(1) end print(f() + 1)', /returns nothing/],
    ['function V:getTargetType() return "units" end', /Did you mean "unit"/],
    ['function V:getScore() return 5 end', /introspection/],
    ['function V:canExecuteWithTarget(me) local fits = me.health > 0 end', /never returns/],
  ],
  accepts: [
    'print(W.getUnitState(me, "ammo") + 1, "10" + 1, text < "m", #text)',
    'local n = W.getUnitState(me, "ammo") n = tonumber(n) print(n > 0)',
    'local sum = setmetatable({}, { __add = print }) + 1 print(sum.x)',
    'local all = W.getAllUnitIds() for i, id in ipairs(all) do all[i] = W.getUnitById(id) end print(all[1].health)',
    'M.__add = print print((setmetatable(at, M) + me.pos):len(), at + 1)',
    'local get = W.getUnitState function W.getUnitState(a, b) return tonumber(get(a, b)) end print(W.getUnitState(me, "n") > 1)',
    'local found = false for _, tile in ipairs(way) do found = tile end print(found.x)',
    'function V:canExecuteWithTarget(me, _, at) return W.getUnitAt(at) end',
  ],
});

cases('constant-condition', {
  finds: [
    ['print(me.unitClass == "wagon")', /never holds.*me.unitClassId/],
    ['print(W.getUnitAt(at) ~= me.id)', /always holds/],
    ['print(me.id == W.getCurrentPlayerId())', /a unit id.*a player id/],
    ['print(me.pos == at)', /their x and their y/],
    [
      'for _, tile in ipairs(W.getTargetsInRange(at, 1, "all")) do print(tile ~= way[1]) end',
      /tile.x ~= way\[1\].x or/,
    ],
    ['if W.getUnitsAtLocation(nil) then end', /empty/],
    [
      'local all = { me.pos } for _, a in pairs(all) do for _, b in pairs(W.getTargetsInRange(a, 1, "all")) do print(a == b) end end',
      /two tables/,
    ],
    ['print(way == {})', /#list/],
    ['print(W.getUnitState(me, "ammo") == 0)', /tonumber/],
    ['print(W.getUnitState(me, "lit") == true)', /"true"/],
    ['local n = W.getUnitState(me, "n") if n == true then n = true end', /"true"/],
    ['local n = W.getUnitState(me, "n") n = tonumber(n) print(n == "1")', /quotes/],
    ['print(me.playerId == "0")', /quotes/],
    ['print(type(text) == "string" or type(text) == "nubmer")', /"number"/],
    ['print(not me.health == 0)', /"not" applies/],
    ['print(W.getUnitIdAt(at) == nil)', /-1/],
    ['print(W.isWater(at) ~= nil)', /false/],
    ['print(me.pos.x == me.pos.x)', /both sides/],
    ['print(#way >= 0)', /never below 0/],
    ['if W.getUnitIdAt(at) then end', /~= -1/],
    ['if not #way then end', /> 0/],
    ['if W.isSimulating then end', /isSimulating\(\)/],
    ['if me.unitClassId == "dog" or "knight" then end', /compared with nothing/],
    ['if me.unitClassId == ("dog" or "knight") then end', /brackets/],
    ['if text ~= "a" or text ~= "b" then end', /always holds.*"and"/],
    ['if at.x < 0 and at.x > 9 then end', /never hold/],
    ['if way ~= nil or #way > 0 then end', /guards nothing/],
    ['local it = M.f and W.getUnitById(1) if it == nil and it.health > 0 then end', /guards nothing/],
    ['local it = W.getUnitById(1) if it.health > 0 and it ~= nil then end', /test first/],
    ['local it = W.getUnitById(1) if not it then print(it.health) end', /only if "it" is nil/],
    [`${ACTION}function M.go(c) print(c.state == "startofturn") end`, /"startOfTurn"/],
  ],
  accepts: [
    'print(W.getUnitAt(at) == me, W.getUnitById(1) == nil, me.hadTurn == false, not me.hadTurn == false)',
    'if way and #way > 0 and me.health then end if way == nil or #way == 0 then end',
    'local id = W.getUnitIdAt(at) if id ~= nil and id ~= -1 then end',
    'local n = W.getUnitState(me, "n") print(n == 5 or n == "5")',
    'for _, tile in ipairs(way) do print(tile ~= way[#way]) for _, other in ipairs(way) do print(tile == other) end end',
    'local best = me.pos for _, tile in ipairs(way) do best = tile end print(best == me.pos)',
    'local old = me.pos M.move(me) print(me.pos ~= old) table.sort(way, function(a, b) return a == b end)',
    'local all = W.getTargetsInRange(at, 1, "all") table.insert(all, me.pos) for _, it in ipairs(all) do print(it == me.pos) end',
    'local mode = "easy" if mode == "hard" then end local n = 0 / 0 print(n ~= n)',
    'local side = at.x > 0 and "right" or "left" print(text or "none", at.x > 0 and at.x < 9, at.x < 0 or at.x > 9)',
    'local it = W.getUnitById(1) if not it then it = me print(it.health) end',
    'local n = "a" for _ = 1, 2 do print(n == 1) n = 1 end',
    'local n = "a" local function set() n = 1 end n = "b" set() print(n == 1)',
    'local n = "a" ::again:: if n ~= 1 then n = 1 goto again end',
    'local n = 1 if text then n = "a" end print(n == 1)',
    'local function f(count) if count then return count end end f(1)',
  ],
});

const ANYWHERE = 'function V:getTargetType() return "all" end ';

cases('maybe-nil', {
  finds: [
    ['print(W.getUnitAt({ x = 0, y = 0 }).health)', /the tile is empty/],
    ['local it = W.getUnitAtXY(at.x + 1, at.y) it:setHealth(0, -1)', /if it ~= nil/],
    ['for _, tile in ipairs(W.getTargetsInRange(at, 1, "all")) do print(W.getUnitAt(tile).id) end', /empty/],
    [`${ANYWHERE}function V:canExecuteWithTarget(me, to, at) return W.getUnitAt(at).health > 0 end`, /empty/],
    ['print(W.getUnitAt(at).health)', /empty/],
    [
      `${ACTION}function M.go(c) for _, it in ipairs(c:getLocation(0).positions) do print(W.getUnitAt(it).id) end end`,
      /empty/,
    ],
    ['print(W.getSelectedTarget().x)', /cancels/],
  ],
  accepts: [
    'print(W.getUnitById(1).health, W.getUnitAt(me.pos).health)',
    'function V:getTargetType() return "unit" end function V:execute(me, at) print(W.getUnitAt(at).health) end',
    `${ANYWHERE}function V:canExecuteWithTarget() return true end function V:execute(me, at) print(W.getUnitAt(at).id) end`,
    'for _, tile in ipairs(W.getTargetsInRange(at, 1, "unit")) do print(W.getUnitAt(tile).id) end',
    'local tile = { x = 0, y = 0 } if W.getUnitIdAt(tile) ~= -1 then print(W.getUnitAt(tile).id) end',
    'local all = W.getTargetsInRange(at, 1, "all") table.remove(all) for _, it in ipairs(all) do print(W.getUnitAt(it).id) end',
    'if not W.getSelectedTarget() then return end local tile = W.getSelectedTarget() print(tile.x)',
    'pcall(function() print(W.getUnitAtXY(0, 0).id) end)',
    'local it = W.getUnitAt({ x = 0, y = 0 }) if it then print(it.id) end',
  ],
});

it("follows values through the mod's other scripts, and through one that replaces the game's", async () => {
  const others = {
    ...script('local B = {} function B.owner(of) return of.playerID end return B', 'b'),
    ...script('local G = {} function G.getUnitById(id) return find(id) end return G', 'wargroove/wargroove'),
  };
  const findings = await findingsIn('require("b").owner(W.getUnitById(1))', others);
  expect(findings).toMatchObject([{ file: 'assets_src/lua/b.lua', rule: 'unknown-field', severity: 'warning' }]);
});

it('gives only notes in a script that nothing loads', async () =>
  expect(await findingsIn('', script('print("a" + 1)', 'b'))).toMatchObject([{ severity: 'info' }]));

it('holds back where a script that does not parse may set the field', async () =>
  expect(await findingsIn(whole('print(me.mood, require("b").any.thing)'), script('x.mood = = 1', 'b'))).toEqual([]));

it('finds a state that is read under a near miss of its key', async () =>
  expect(await findingsIn(whole('W.setUnitState(me, "charges", 1) W.getUnitState(me, "charge")'))).toMatchObject([
    { rule: 'misspelt-field', hint: 'Did you mean "charges"?' },
  ]));

it('gets through chains and circles without end', async () => {
  const aliases = Array.from({ length: 3000 }, (_, n) => `a${n + 1} = a${n}`).join('\n');
  const code = `a0 = a3000 ${aliases} x = M${'.a'.repeat(20_000)} y = 1${' + 1'.repeat(20_000)} M.a = M M.__index = M setmetatable(M, M)`;
  expect(await findingsIn(code)).toEqual([]);
});

it('never fails on valid Lua', async () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('me', 'at', 'W', 'M', 'V', 'self', 'nil', '1', '"a"', '{}', 'way', 'pairs', 'table'),
      fc
        .tuple(tie('value'), fc.constantFrom('.pos', '.new', '.insert', '[1]', '()', ':new()', '.__index'))
        .map(([a, b]) => `(${a})${b}`),
      fc
        .tuple(tie('value'), fc.constantFrom('==', 'or', 'and', '..', '<'), tie('value'))
        .map((parts) => parts.join(' ')),
      fc
        .tuple(fc.constantFrom('setmetatable', 'W.getUnitAt', 'M.new', 'table.insert'), tie('value'), tie('value'))
        .map(([f, a, b]) => `${f}(${a}, ${b})`),
      tie('value').map((it) => `function(me) return ${it} end`),
    ),
  }));
  const statement = fc.tuple(
    fc.constantFrom('M.new', 'M', 'me', 'V.execute', 'W.getUnitAt', 'M.__index', 'way[1]'),
    value,
  );
  await fc.assert(
    fc.asyncProperty(fc.array(statement, { minLength: 8, maxLength: 12 }), async (statements) => {
      const findings = await findingsIn(whole(statements.map((sides) => sides.join(' = ')).join(';')));
      expect(findings.filter(({ rule }) => rule === 'check-failed')).toEqual([]);
    }),
    { numRuns: 60 },
  );
});
