import fc from 'fast-check';
import { expect, it } from 'vitest';
import { makeMod } from '../helpers/mods.ts';
import { cursor, opened } from '../helpers/workbench.ts';

const HEAD = `local W = require "wargroove/wargroove"
local Own = require("own")
local V = require("wargroove/verb"):new()
`;
const OWN = `local W = require "wargroove/wargroove"
local Own = {}
-- Finds the one
-- in front.
function Own.ahead(from, steps) return W.getUnitAt(from) end
function Own:log(level, ...) if level then
return Own`;

function asker(files = {}) {
  const call = opened(makeMod({ 'lua/own.lua': OWN, ...files }));
  return (name, marked) => call(name, cursor('lua/a.lua', HEAD + marked));
}
const labels = async (marked) => (await asker()('complete', marked))?.options.map(({ label }) => label) ?? [];

it.each([
  ['W.spawnUnit(|', 'spawnUnit', 'playerId'],
  ['W.spawnUnit(0, |)', 'spawnUnit', 'pos'],
  ['W.spawnUnit(0|, p)', 'spawnUnit', 'playerId'],
  ['if a then\n  W.spawnUnit(0,\n    p, |\nend', 'spawnUnit', 'unitType'],
  ['W.spawnUnit(0, |\nfunction V:execute() end', 'spawnUnit', 'pos'],
  ['W.spawnUnit(f(1, 2), { x = 1, y = |', 'spawnUnit', 'pos'],
  ['W.spawnUnit(0, p, "a, \\" (b|', 'spawnUnit', 'unitType'],
  ['W.spawnUnit([=[ ]], ) ]=], --[[ , ) ]] -- , (\n |', 'spawnUnit', 'pos'],
  ['W.spawnUnit(0, W.getUnitAtXY(1, |', 'getUnitAtXY', 'y'],
  ['W.spawnUnit(0, W.getUnitAtXY(1, 2).pos, |', 'spawnUnit', 'unitType'],
  ['W.spawnUnit(0, math.max(1, 2, |', 'spawnUnit', 'pos'],
  ['W.spawnUnit(function(a, b) return a, b end, |', 'spawnUnit', 'pos'],
  ['W.spawnUnit(a != b, |', 'spawnUnit', 'pos'],
  ['W.waitTime(1, |', 'waitTime', undefined],
  ['W:changeMoney(|', 'changeMoney', 'delta'],
  ['local pay = W.changeMoney\npay(0, |', 'changeMoney', 'delta'],
  ['unit:setHealth(50, |', 'setHealth', 'attackerId'],
  ['unit.setHealth(|', 'setHealth', 'self'],
  ['context:gatherUnits(0, |', 'gatherUnits', 'unitClassIndex'],
  ['function V:execute() self:getTargets(a, |', 'getTargets', 'endPos'],
  ['function V:execute() self:later(1, |) end\nfunction V:later(a, b) end', 'later', 'b'],
  ['local function near(a, b) end\nnear(1, |', 'near', 'b'],
  ['Own.ahead(p, |', 'ahead', 'steps'],
  ['Own:log(1, 2, 3, |', 'log', '...'],
])('in %j, shows %s at %s', async (marked, name, parameter) => {
  const signature = await asker()('signature', marked);
  expect([signature.name, signature.parameters[signature.active]]).toEqual([name, parameter]);
});

it.each([
  'W.waitTime(1)|',
  'W.waitTime|(1)',
  '-- W.waitTime(|',
  'x = "W.waitTime(|"',
  'W.waitTime(1\nlocal a = |',
  'W.waitTime(function() a = | end)',
  'function V:execute(|',
  'W.constructor(|',
])('shows no signature in %j', async (marked) => expect(await asker()('signature', marked)).toBeNull());

it.each([
  ['function V:execute(me) me.|', 'health'],
  ['function V.execute(self, me, at) at.| end', 'facing'],
  ['V.canExecuteAt = function(self, me) return me.| end', 'health'],
  ['function V:execute(me) if a then elseif b then else end me.| end', 'health'],
  ['local G = require("wargroove/groove_verb"):new()\nfunction G:execute(a, b, c, d) d[#d].|', 'x'],
  ['local a = W.getUnitAt(p)\nif a and a.in| then end', 'inTransport'],
  ['local a\nif b then a = b and W.getUnitById(1) or nil end\na.|\nx = 1', 'health'],
  ['W.getUnitAt(p).unitClass.|', 'moveRange'],
  ['local a = Own.ahead(p)\na.pos.|', 'y'],
  ['for _, a in ipairs(W.getAllUnitsForPlayer(0, true)) do a:|', 'setHealth'],
  ['local all = context:gatherUnits(0, 1, 2)\nfor _, a in pairs(all) do a.|', 'playerId'],
  ['local units = {}\nfor _, a in ipairs(units) do a.|', 'playerId'],
  ['for _, a in ipairs(unit.unitClass.weapons) do a.|', 'maxRange'],
  ['unit.unitClass.weapons[1].|', 'minRange'],
  ['local function f(targetUnit) targetUnit.|', 'health'],
  ['function Own.run(context) context:|', 'getPlayerId'],
  ['context:getLocation(0).|', 'positions'],
  ['function V:|', 'canExecuteWithTarget'],
])('completes %j with %s', async (marked, label) => expect(await labels(marked)).toContain(label));

it.each([
  'local unit = 5\nunit.|',
  'for _, unit in ipairs(transport.loadedUnits) do unit.|',
  'function V:getScore(unit) unit.|',
  'function V:execute(me) end\nme.|',
  'local a = W.getUnitAt(p)\nlocal function f(a) a.|',
  '-- unit.|',
  'x = "unit.|',
  'x = unit..|',
  'a = b\nb = a\na.|',
  'local t = {}\nt.ne|w = 1',
])('offers nothing in %j', async (marked) => expect(await labels(marked)).toEqual([]));

it('offers only methods after a colon, and trusts an origin over a name', async () => {
  expect(await labels('unit:|')).toEqual(['setHealth', 'setGroove']);
  expect(await labels('local target = W.getSelectedTarget()\ntarget.|')).toEqual(['x', 'y', 'facing']);
});

it.each([
  ['W.waitTime', 'waitTime(time)', "only in a verb's execute"],
  ['unit:setHealth', 'setHealth(health, attackerId)', 'updateUnit'],
  ['Own.ahead', 'ahead(from, steps)', 'Finds the one in front.'],
  ['function V:execute(me) end\nV:execute', 'execute(me)', 'what the verb does'],
])('describes %j in completion, hover and signature help', async (code, title, words) => {
  const ask = asker();
  const described = expect.stringContaining(words);
  const { options } = await ask('complete', `${code}|`);
  expect(options.find(({ label, detail }) => label + detail === title).info).toEqual(described);
  expect(await ask('explain', `${code}|(`)).toMatchObject({ title, body: described });
  expect(await ask('signature', `${code}(|`)).toMatchObject({ description: described });
});

it('explains a field where it is set, without taking that for its definition', async () => {
  const { title, body, definition } = await asker()('explain', 'unit.hea|lth = 1');
  expect([title, body, definition]).toEqual(['health: number', expect.stringContaining('updateUnit'), undefined]);
});

it('tells the type of a variable', async () =>
  expect(await asker()('explain', 'function V:execute(a, b, c, d) print(|d) end')).toMatchObject({
    title: 'd: a list of positions',
  }));

it("keeps the meaning of a game's module that the mod replaces", async () => {
  const ask = asker({ 'lua/wargroove/wargroove.lua': 'local W = {}\nfunction W.getUnitAt(tile) end\nreturn W' });
  expect(await ask('signature', 'W.getUnitAt(|')).toMatchObject({
    parameters: ['tile'],
    description: expect.any(String),
  });
  expect(await ask('explain', 'W.getUnitAt(p).i|d')).toMatchObject({ title: 'id: number' });
});

it('still helps with scripts that are nested, chained or required without end', async () => {
  const ask = asker({ 'lua/loop.lua': 'return require "loop"' });
  expect(await ask('signature', `W.waitTime(|) x = ${'('.repeat(50_000)}`)).toMatchObject({ name: 'waitTime' });
  expect(await ask('complete', `x${'.a'.repeat(50_000)}.|`)).toBeNull();
  expect(await ask('complete', 'require("loop").|')).toBeNull();
});

it('finds a call after any broken code', async () => {
  const ask = asker();
  const pieces = 'a . : , ( ) { } [ ] = - .. "x" 1 function end if then else for in do local return \n'.split(' ');
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' }), async (before) => {
      expect(await ask('signature', `${before.join(' ')};\nW.changeMoney(0, |`)).toMatchObject({ active: 1 });
    }),
  );
});
