// Scripts that are wrong without failing.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { FIXTURES, writeFiles } from '../helpers/files.ts';
import { makeMod } from '../helpers/mods.ts';
import {
  GAME_DIR,
  INIT,
  RULE_SETS,
  ZAP,
  ZAP_A_SOLDIER,
  brief,
  executing,
  faultsIn,
  initializing,
  needsGame,
  played,
  liveMatchFor,
  withAction,
  withVerb,
} from '../helpers/play.ts';

const caseAt = (name) => path.join(FIXTURES, 'cases', name);

const ordering = (body, more = '') =>
  withVerb(`function Zap:generateOrders(id, canMove) local unit = Wargroove.getUnitById(id) local here = unit.pos
  local function order(move, target) return { movePosition = move, endPosition = move, targetPosition = target, strParam = "" } end
  ${body} end ${more}`);

const ASK_THE_AI =
  'match:spawn("soldier", 1, 1, 0) match:ai(match:spawn("soldier", 0, 0, 0), "zap", false, nil, CAN_MOVE)';
const IN_FOG =
  'Match.new { fog = true, paint = { forest = { { 2, 0 } } } } match:spawn("soldier", 1, 2, 0) match:spawn("soldier", 1, 0, 1) match:verbs(match:spawn("soldier", 0, 0, 0))';
const SPAWN_EFFECT = 'Wargroove.spawnUnitEffect(target.id, "fx/heal_unit", "idle", "", true)';

async function loggedBy(files, code, gameDir) {
  const { log } = (await liveMatchFor(files, gameDir)).enter(code);
  return log
    .filter(({ kind }) => ['warning', 'error', 'refusal', 'inconclusive'].includes(kind))
    .map(({ text, place }) => `${place?.line}: ${text}`);
}

describe.each(RULE_SETS)('on the %s rules', (_, gameDir) => {
  const found = async (files, options) => faultsIn(await played(files, { gameDir, ...options }));
  const logged = (files, code = ZAP_A_SOLDIER) => loggedBy(files, code, gameDir);
  const telling = (line, words) => [expect.stringMatching(new RegExp(`^${line}: .*${words}`))];

  it.each([
    ['two-on-a-tile', 'stacked-units', 19, 'two units on the tile'],
    ['spawn-on-bad-terrain', 'unit-cannot-stand', 15, 'where it cannot stand'],
    ['ai-illegal-order', 'impossible-ai-order', 10, 'cannot be carried out'],
    ['effect-id-after-load', 'effect-is-gone', 10, 'saved and loaded'],
    ['map-without-triggers', 'needs-default-triggers', 10, 'attempt to index a nil value'],
    ['fog-leak', 'fog-leak', 14, 'which fog hides'],
  ])('%s is found, and its replay shows it', async (name, rule, line, words) => {
    const findings = await found(caseAt(name));
    expect(findings).toMatchObject([{ rule, line, severity: 'warning', message: expect.stringContaining(words) }]);
    expect((await logged(caseAt(name), findings[0].replay)).slice(0, 1)).toEqual(telling(line, words));
  });

  it.each([1, 2])('a menu that minds enemies nearby gives hidden ones away, with seed %i', async (seed) => {
    const wary = `function Zap:getTargetType() end function Zap:canExecuteAt(unit, at)
      for _, tile in ipairs(Wargroove.getTargetsInRange(at, 3, "unit")) do
        if Wargroove.areEnemies(Wargroove.getUnitAt(tile).playerId, unit.playerId) then return false end
      end return not Wargroove.isAnybodyElseAt(unit, at) end`;
    const mod = withVerb(wary);
    mod['config/gameplay/zap.yaml'] = mod['config/gameplay/zap.yaml'].replace('targetted: true', 'targetted: false');
    expect(await found(mod, { seed })).toMatchObject([{ rule: 'fog-leak', line: 2 }]);
  });

  it('query-changes-state is a desync', async () =>
    expect(await found(caseAt('query-changes-state'))).toMatchObject([{ rule: 'seen-desync', line: 23 }]));

  it.each([
    ['target.pos = unit.pos\nWargroove.updateUnit(target)', 4, 'two units'],
    [
      'unit.pos = { x = at.x, y = at.y }\nWargroove.updateUnit(unit)\nunit.pos = { x = 0, y = 0 } target.pos = unit.pos Wargroove.updateUnit(target)',
      5,
      'two units',
    ],
    [
      'target.pos = { x = 0, y = 0 } Wargroove.updateUnit(target)\nunit.pos = at Wargroove.updateUnit(unit)',
      4,
      'onPostUpdateUnit',
    ],
    ['target.pos = { x = -1, y = 0 }\nWargroove.updateUnit(target)', 4, 'over the edge'],
    ['target.unitClassId = "warship"\nWargroove.updateUnit(target)', 4, 'on Plains, where it cannot stand\\.'],
    ['end\nfunction Zap:onPostUpdateUnit(unit, at)\nunit.pos = at\nlocal done = true', 5, 'two units'],
    [
      `local id = ${SPAWN_EFFECT} Wargroove.deleteUnitEffect(id, "")\nWargroove.deleteUnitEffect(tostring(id), "")`,
      4,
      'already been deleted',
    ],
    [
      `local id = ${SPAWN_EFFECT} Wargroove.removeUnit(target.id)\nWargroove.deleteUnitEffect(id, "")`,
      4,
      'went with its unit',
    ],
  ])('the board blames the line in: %s', async (body, line, words) =>
    expect(await logged(executing(body))).toEqual(telling(line, words)),
  );

  it.each([
    [
      'a swap',
      'target.pos = { x = 0, y = 0 } Wargroove.updateUnit(target) end function Zap:onPostUpdateUnit(unit, at) unit.pos = at',
    ],
    ['units parked off the map', 'for _ = 1, 2 do Wargroove.spawnUnit(0, { x = -9, y = -9 }, "turtle", true) end'],
    [
      'a unit in place of a dead one',
      'target:setHealth(0, unit.id) Wargroove.updateUnit(target) Wargroove.spawnUnit(0, at, "dog", true)',
    ],
    ['a passenger', 'target.pos, target.inTransport = unit.pos, true Wargroove.updateUnit(target)'],
    ['an invisible marker', 'Wargroove.setVisibleOverride(Wargroove.spawnUnit(0, at, "turtle", true), false)'],
    [
      'two effects of one name',
      `local a, b = ${SPAWN_EFFECT}, ${SPAWN_EFFECT} Wargroove.deleteUnitEffect(a, "") Wargroove.deleteUnitEffect(b, "")`,
    ],
  ])('%s is no fault', async (_name, body) => expect(await logged(executing(body))).toEqual([]));

  it("a mod's wrapper of spawnUnit is blamed neither for a test's unit nor for a verb's", async () => {
    const wrapper = initializing(
      'local spawn = Wargroove.spawnUnit function Wargroove.spawnUnit(...) local id = spawn(...) return id end',
    );
    const files = executing('\nWargroove.spawnUnit(0, at, "dog", true)', wrapper);
    expect(await logged(files, `match:spawn("turtle", 0, 5, 5) ${ZAP_A_SOLDIER}`)).toEqual(telling(4, 'two units'));
  });

  const PUSH = 'local to = { x = 2 * at.x - unit.pos.x, y = 2 * at.y - unit.pos.y }';
  it.each([
    ['stacked-units', 'Wargroove.canStandAt(target.unitClassId, to)'],
    ['unit-cannot-stand', 'not Wargroove.getUnitAt(to)'],
  ])('exploring finds %s in a push that asks only %s', async (rule, guard) =>
    expect(
      (await found(executing(`${PUSH} if ${guard} then target.pos = to Wargroove.updateUnit(target) end`))).map(brief),
    ).toEqual([`warning ${rule} ${ZAP}:3`]),
  );

  it.each([
    ['integer', ['stacked-units', 'unit-cannot-stand']],
    ['location', ['stacked-units']],
  ])('an action that spawns is judged, but not for the ground that a map may choose: %s', async (type, rules) => {
    const mod = withAction(
      'local first = Wargroove.getUnitsAtLocation()[1] if first then Wargroove.spawnUnit(0, first.pos, "turtle", true) end',
      { 'config/gameplay/gift.yaml': `triggerActions: [{ id: gift, parameters: [{ type: ${type} }] }]` },
    );
    expect((await found(mod)).map(brief)).toEqual(rules.map((rule) => `warning ${rule} ${INIT}:3`));
  });

  it('a written test passes, and the warning is at the line of the mod', async () => {
    const root = makeMod(executing('Wargroove.spawnUnit(0, at, "dog", true)'));
    writeFiles(root, { 'tests/zap.lua': `test("zap", function() ${ZAP_A_SOLDIER} end)` });
    const report = await played(root, { gameDir, explores: false });
    expect([report.tests[0].passed, faultsIn(report).map(brief)]).toEqual([true, [`warning stacked-units ${ZAP}:3`]]);
  });

  it.each([
    ['return order(here, here)', 'not a list of orders'],
    ['return { { movePos = here, targetPosition = here, endPosition = here } }', 'it has no movePosition'],
    ['return { order(here, { 1, 0 }) }', 'its targetPosition is not a position'],
    ['return { order(here, unit) }', 'its targetPosition is not a position'],
    ['return { order({ x = -1, y = 0 }, here) }', 'off the map'],
    ['return { order({ x = 1, y = 0 }, here) }', 'taken by Swordsman'],
    ['return { order({ x = 7, y = 7 }, here) }', 'its move range is 4'],
    ['return { order(here, { x = 5, y = 5 }) }', 'beyond getMaximumRange'],
    ['return { order(here, { x = 0, y = 1 }) }', 'canExecuteWithTarget refuses'],
    ['return { order({ x = 1, y = 1 }, { x = 1, y = 0 }) }', 'although canMove is false', false],
  ])('the AI cannot follow: %s', async (body, words, canMove = true) =>
    expect(await logged(ordering(body), ASK_THE_AI.replace('CAN_MOVE', canMove))).toEqual(telling(2, words)),
  );

  it("canExecuteAt counts against an order if it is the verb's own, and not if the mod gives it to all verbs", async () => {
    const [body, ask] = ['return { order(here, { x = 1, y = 0 }) }', ASK_THE_AI.replace('CAN_MOVE', true)];
    expect(await logged(ordering(body, 'function Zap:canExecuteAt() return false end'), ask)).toEqual(
      telling(2, 'canExecuteAt does not let'),
    );
    const forAll = initializing('require("wargroove/verb").canExecuteAt = function() return false end');
    expect(await logged({ ...ordering(body), ...forAll }, ask)).toEqual([]);
  });

  it("a tile in range that has a target need not be reachable, as in the game's verbs", async () =>
    expect(
      await logged(
        ordering('return { order({ x = 1, y = 1 }, { x = 1, y = 0 }) }'),
        `match:paint("sea", 1, 1) ${ASK_THE_AI.replace('CAN_MOVE', true)}`,
      ),
    ).toEqual([]));

  const FAR = 'function Zap:getMaximumRange() return 3 end';
  it.each([
    [`${FAR}\nfunction Zap:canExecuteWithTarget() return true end`, 3],
    ['\n\nfunction Zap:canExecuteAt() return #Wargroove.getAllUnitIds() > 2 end', 4],
    ['\nfunction Zap:getMaximumRange() return #Wargroove.getAllUnitIds() - 2 end', 3],
    ['\nfunction Zap:getTargets(unit, at) return Wargroove.getTargetsInRange(at, 3, "unit") end', 3],
    ['\nfunction Zap:getSplashTargets(at) return Wargroove.getTargetsInRange(at, 3, "unit") end', 3],
  ])('fog leaks through: %s', async (functions, line) =>
    expect(await logged(withVerb(functions), IN_FOG)).toEqual(telling(line, 'gives away the Swordsman')),
  );

  it('and through a verb for one sort of unit, which exploring hides for it', async () =>
    expect(
      (
        await found(
          withVerb(
            `${FAR}\nfunction Zap:canExecuteWithTarget(_, _, at) return (Wargroove.getUnitAt(at) or {}).unitClassId == "harpy" end`,
          ),
        )
      ).map(brief),
    ).toEqual([`warning fog-leak ${ZAP}:3`]));

  it('but not through a verb that asks canSeeTarget', async () =>
    expect(await logged(withVerb(FAR), IN_FOG)).toEqual([]));

  it('a search for a default trigger that never ends is a warning', async () =>
    expect(
      await found(
        initializing(
          'local get = Wargroove.getMapTriggers function Wargroove.getMapTriggers() local all = get()\nwhile not all[1] do end return all end',
        ),
      ),
    ).toMatchObject([{ rule: 'needs-default-triggers', severity: 'warning', line: 3 }]));
});

describe.skipIf(!GAME_DIR)(`with the game's scripts${needsGame}`, () => {
  it('an unchanged copy of one of its verbs gets no warning for what the game does too', async () => {
    const copy = fs.readFileSync(path.join(GAME_DIR, 'lua/verbs/bypass_gate.lua'), 'utf8');
    const code = `match:spawn("gate", 0, 3, 0) match:paint("sea", 4, 0) local thief = match:spawn("thief", 0, 0, 0)
match:ai(thief, "bypass_gate") match:order(thief, "bypass_gate", { moveTo = { 2, 0 }, target = { 3, 0 } })`;
    const logged = (source) => loggedBy({ 'lua/verbs/bypass_gate.lua': source }, code, GAME_DIR);
    expect(await logged(copy)).toEqual([]);
    expect(await logged(copy.replace(/generateOrders.*/, '$&\nlocal changed'))).toHaveLength(2);
  });
});
