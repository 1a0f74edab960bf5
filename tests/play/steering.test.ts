import { describe, expect, it } from 'vitest';
import { canStandOn } from '../../app/play/board/tiles.ts';
import { Duels } from '../../app/play/players/explorer/duels.ts';
import { Sandbox } from '../../app/play/match/sandbox.ts';
import { RecordedMatch } from '../../app/play/players/explorer/recorded-match.ts';
import { Random } from '../../app/support/random.ts';
import {
  INIT,
  RULE_SETS,
  ZAP,
  brief,
  executing,
  faultsIn,
  initializing,
  played,
  playsetFor,
  said,
  liveMatchFor,
  withVerb,
} from '../helpers/play.ts';

/** Names and numbers that lead exploring astray unless it reads the condition itself. */
const DECOYS =
  `local decoys = { "archer", "knight", "mage", "dog", "giant", "harpy", "dragon", "wagon", "ballista", "spearman",
  "road", "river", "beach", "bridge", "reef", "wall", "carpet", 11, 19, 23, 29, 31, 41, 43, 47, 53, 59, 61, 67, 71, 79 }`.replace(
    '\n',
    '',
  );

const action = (parameters) => ({
  'config/gameplay/gift.yaml': `triggerActions:\n  - { id: gift, parameters: [${parameters.map((type) => `{ type: ${type} }`).join()}] }`,
});
const registering = (body) =>
  `Events.addToActionsList({ populate = function(actions) function actions.gift(context) ${body} end end })`;

describe.each(RULE_SETS)('on the %s rules, steering', (_, gameDir) => {
  it.each([
    [
      'a class, a terrain and a health at once',
      executing(
        `${DECOYS} if target.unitClassId == "trebuchet" and Wargroove.getTerrainNameAt(unit.pos) == "mountain" and unit.health == 37 then error("met") end`,
      ),
      `error script-error ${ZAP}:3`,
    ],
    [
      'a sum of gold, in a late turn',
      executing(
        `${DECOYS} local gold = Wargroove.getMoney(unit.playerId) if Wargroove.getTurnNumber() == 9 then if gold == 4321 then error("met") end end`,
      ),
      `error script-error ${ZAP}:3`,
    ],
    [
      'a verb that an action must allow, beside a neutral unit',
      withVerb(
        `function Zap:canExecuteAnywhere(unit) return require("initialized/mod").mayZap(unit.playerId) end
        function Zap:canExecuteWithTarget(unit, _, at) local other = Wargroove.getUnitAt(at) return other ~= nil and other.unitClassId == "ballista" and Wargroove.isNeutral(other.playerId) end
        function Zap:execute() error("met") end`,
        {
          ...action(['player']),
          'lua/initialized/mod.lua': `local Events, Mod, allowed = require "wargroove/events", {}, {}
            function Mod.mayZap(player) return allowed[player] end
            function Mod.init() ${registering('allowed[context:getPlayerId(0)] = true')} end
            return Mod`,
        },
      ),
      `error script-error ${ZAP}:4`,
    ],
    [
      "a trigger's number and its unit",
      initializing(
        registering(
          `${DECOYS} for _, unit in ipairs(context:gatherUnits(0, 1, 2)) do if unit.unitClassId == "trebuchet" and context:getInteger(3) == 77 then error("met") end end`,
        ),
        action(['player', 'unit_class_star', 'location', 'integer']),
      ),
      // The number is one that the action may not be meant for.
      `warning script-error ${INIT}:2`,
    ],
  ])('reaches a branch that needs %s', async (_name, files, found) => {
    const faults = faultsIn(await played(files, { gameDir }));
    expect(faults.map(brief)).toEqual([found]);
    expect(said(await liveMatchFor(files, gameDir), faults[0].replay)).toContain('met');
  });

  it('has every class with a weapon attack on every terrain, if the mod changes combat', async () => {
    const sandbox = new Sandbox(await playsetFor(initializing('require "wargroove/combat"'), gameDir));
    const { catalogue } = sandbox;
    const duels = new Duels(catalogue, new Random('duels'));
    const fought = new Set();
    for (let match; (match = duels.next());) {
      const { commands } = RecordedMatch.of(sandbox, {
        start: { setup: match.setup },
        commands: match.commands,
      }).replay;
      duels.retryAllBut(commands);
      for (const { unit } of commands) {
        const attacker = match.setup.units.find(({ x, y }) => x === unit.x && y === unit.y).class;
        for (const [terrain, tiles] of Object.entries(match.setup.paint))
          if (tiles.some(({ x, y }) => x === unit.x && y === unit.y)) fought.add(`${attacker} ${terrain}`);
      }
    }
    const terrains = [...catalogue.terrains.values()].filter(({ isPlaceable }) => isPlaceable);
    const pairs = [...catalogue.classes.values()]
      .filter((one) => one.isPlaceable && one.hasTurn && catalogue.canPlay(one))
      .filter((one) => catalogue.verbsOf(one).some((verb) => verb.id === one.attackVerb && catalogue.hasScript(verb)))
      .flatMap(({ id }) =>
        terrains.flatMap((on) => (canStandOn('grass', catalogue.classes.get(id), on) ? `${id} ${on.id}` : [])),
      );
    expect(pairs.length).toBeGreaterThan(200);
    expect(pairs.filter((pair) => !fought.has(pair))).toEqual([]);
  });
});

it('a verb that only asks for some damage brings no duels', async () => {
  const sandbox = new Sandbox(await playsetFor(executing('require "wargroove/combat"')));
  expect(new Duels(sandbox.catalogue, new Random('duels')).next()).toBeUndefined();
});

it('sets apart the lines that nothing loads or calls, and no others', async () => {
  const { coverage } = await played(
    {
      'lua/initialized/a.lua': `local M, handlers = {}, {}
        local function onlyForUnused()
          print(1) end
        function M.unused()
          onlyForUnused() require "left_over" end
        function M.rare()
          require "late" end
        function handlers.byKey()
          print(2) end
        function M.init() if M.never then
          M.rare() handlers[M.never]() end end
        return M`,
      'lua/left_over.lua': 'print(3)',
      'lua/late.lua': 'print(4)',
    },
    { explores: false },
  );
  expect(Object.fromEntries(coverage.map(({ file, unused }) => [file.split('/').at(-1), unused.ranges]))).toEqual({
    'a.lua': [
      [3, 3],
      [5, 5],
    ],
    'late.lua': [],
    'left_over.lua': [[1, 1]],
  });
});
