import { describe, expect, it } from 'vitest';
import {
  INIT,
  RULE_SETS,
  ZAP,
  brief,
  executing,
  faultsIn,
  initializing,
  played,
  said,
  liveMatchFor,
  withAction,
  withVerb,
} from '../helpers/play.ts';
import { smallMap } from '../helpers/media.ts';

const SECOND_TARGET = `function Zap:preExecute(unit) Wargroove.selectTarget() while Wargroove.waitingForSelectedTarget() do coroutine.yield() end
  return true, tostring(Wargroove.getSelectedTarget().x) end
function Zap:execute() end`;

describe.each(RULE_SETS)('on the %s rules, exploring', (_, gameDir) => {
  it.each([
    ['after a wait', executing('Wargroove.waitTime(1) error("late")'), `${ZAP}:3`],
    ['at the edge of the map', executing('if at.x == 0 then error("edge") end'), `${ZAP}:3`],
    ['without gold', executing('if Wargroove.getMoney(unit.playerId) == 0 then error("poor") end'), `${ZAP}:3`],
    ['on one terrain', executing('if Wargroove.getTerrainNameAt(at) == "mountain" then error("high") end'), `${ZAP}:3`],
    ['for one class', executing('if target.unitClassId == "witch" then error("hex") end'), `${ZAP}:3`],
    ['for a target that dies', executing('if target.health <= 10 then error("dead") end'), `${ZAP}:3`],
    ['in fog', executing('if not Wargroove.canPlayerSeeTile(0, { x = 0, y = 0 }) then error("fog") end'), `${ZAP}:3`],
    ['in a later turn', executing('if Wargroove.getTurnNumber() == 3 then error("later") end'), `${ZAP}:3`],
    ['when a second target is cancelled', withVerb(SECOND_TARGET), `${ZAP}:3`],
    [
      "in the AI's score",
      withVerb(`function Zap:execute() end function Zap:generateOrders(id) local at, orders = Wargroove.getUnitById(id).pos, {}
        for i, target in ipairs(self:getTargets(Wargroove.getUnitById(id), at, "")) do orders[i] = { movePosition = at, endPosition = at, targetPosition = target, strParam = "" } end return orders end
        function Zap:getScore(id, order) return { score = order.targetPos.x } end`),
      `${ZAP}:4`,
    ],
    ["in a trigger's action", withAction('return context:getInteger(1) + nil'), `${INIT}:3`],
    ['in init', initializing('error("early")'), `${INIT}:2`],
    [
      'in a strike back',
      initializing(`require("wargroove/passive_conditions"):getPassiveConditions().spearman = function(strike)
        return strike.isCounter and strike.nothing.here end`),
      `${INIT}:3`,
    ],
    [
      "on the mod's own map",
      initializing(
        'local setTurnInfo = Wargroove.setTurnInfo function Wargroove.setTurnInfo(...) setTurnInfo(...) assert(Wargroove.getMapSize().x ~= 3) end',
        {
          'maps/small.map': smallMap(),
        },
      ),
      `${INIT}:2`,
    ],
  ])('finds an error %s, once, with a replay that shows it', async (_name, files, place) => {
    const faults = faultsIn(await played(files, { gameDir }));
    expect(faults.map(brief)).toEqual([`error script-error ${place}`]);
    expect(said(await liveMatchFor(files, gameDir), faults[0].replay)).toContain(`error ${place}`);
    expect(faults[0].replay.match(/^match:/gm)?.length ?? 0).toBeLessThan(10);
  });

  it.each([
    ['an endless loop', executing('local n = 1\nwhile n > 0 do\nn = n % 5 + 1\nend'), `error endless-script ${ZAP}:4`],
    [
      'a verb that is never allowed',
      withVerb('function Zap:canExecuteAnywhere(unit) return unit.health > 100 end'),
      'warning unusable-verb assets_src/config/gameplay/zap.yaml:2',
    ],
    [
      'chance that differs between computers',
      executing('target.health = math.random(1, 99) Wargroove.updateUnit(target)'),
      `warning seen-desync ${ZAP}:3`,
    ],
    [
      'a choice that only the player who made it knows',
      withVerb(`function Zap:preExecute() Zap.amount = 50 return true, "" end
        function Zap:execute(unit) Wargroove.changeMoney(unit.playerId, Zap.amount or 0) end`),
      `warning seen-desync ${ZAP}:3`,
    ],
    [
      'state that loading loses',
      executing('Zap.uses = (Zap.uses or 0) + 1 Wargroove.changeMoney(unit.playerId, Zap.uses)'),
      `warning lost-on-load ${ZAP}:3`,
    ],
    ['a unit in place of its id', executing('Wargroove.removeUnit(target)'), `warning misread-argument ${ZAP}:3`],
  ])('finds %s', async (_name, files, found) =>
    expect(faultsIn(await played(files, { gameDir })).map(brief)).toEqual([found]),
  );

  it('finds nothing in a verb that is right, and says which lines it never reached', async () => {
    const report = await played(
      executing(`target.health = 1 + math.floor(98 * Wargroove.pseudoRandomFromString(tostring(target.id)))
        Wargroove.updateUnit(target)
        if target.health > 100 then
          print("never")
          print("ever")
        end`),
      { gameDir },
    );
    expect(faultsIn(report)).toEqual([]);
    expect(report.coverage).toMatchObject([{ file: ZAP, unreached: [[6, 7]] }]);
  });
});

it('an error that needs a value which exploring made up is only a warning', async () =>
  expect(faultsIn(await played(withAction('assert(context:getInteger(1) < 1000)'))).map(brief)).toEqual([
    `warning script-error ${INIT}:3`,
  ]));

it('counts lines as Lua does, whatever ends them', async () => {
  const lua = 'local M = {}\rfunction M.init() end\r\nfunction M.unused()\r  print(1)\rend\nreturn M';
  const { coverage } = await played({ 'lua/initialized/a.lua': lua });
  expect(coverage).toMatchObject([{ unreached: [[4, 4]] }]);
});

it('one seed gives one result, and another seed another', async () => {
  const files = executing('if target.health < 50 then error("weak") end');
  const [first, again, other] = [await played(files), await played(files), await played(files, { seed: 2 })];
  expect(again).toEqual(first);
  expect(other.problems[0].replay).not.toBe(first.problems[0].replay);
});
