// What `test` makes of a fault that it has met: how grave it is, where it lies, and what its replay holds.
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { parameterReaches } from '../../app/play/players/explorer/parameter-flow.ts';
import { groovebench } from '../helpers/cli.ts';
import { FIXTURES, writeFiles } from '../helpers/files.ts';
import { makeMod } from '../helpers/mods.ts';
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

const caseAt = (name) => path.join(FIXTURES, 'cases', name);

const withParameters = (types, body) =>
  withAction(body, {
    'config/gameplay/gift.yaml': `triggerActions:\n  - { id: gift, parameters: [${types.map((type) => `{ type: ${type} }`)}] }`,
  });

const HIDDEN_SOLDIER = {
  'config/gameplay/ghost.yaml':
    'unitClasses:\n  - { id: ghost, isHidden: true, movement: walking, moveRange: 3, verbs: [zap] }',
};

describe.each(RULE_SETS)('on the %s rules', (_, gameDir) => {
  const found = async (files, options) => faultsIn(await played(files, { gameDir, ...options }));

  it('a freeze on loading is an error, with an empty match as its replay', async () =>
    expect(await found(caseAt('freeze-on-load'))).toMatchObject([
      { rule: 'endless-script', severity: 'error', line: 5, replay: 'local match = Match.new {}\n' },
    ]));

  it('a verb without its script is an error, and counts as not used', async () => {
    const report = await played(caseAt('verb-script-missing'), { gameDir });
    expect(faultsIn(report)).toMatchObject([
      { severity: 'error', message: 'The verb "salute" was not played: there is no script lua/drill/salute.lua.' },
    ]);
    expect(report.explored.unused.verb).toEqual(['salute']);
  });

  it('so is a death verb without its script', async () =>
    expect(
      await found({
        'config/gameplay/a.yaml':
          'verbs:\n  - { id: pop, scriptName: verbs/pop }\nunitClasses:\n  - { id: bubble, movement: walking, deathVerbId: pop }',
      }),
    ).toMatchObject([{ severity: 'error', line: 2, message: expect.stringContaining('"pop" was not played') }]));

  it.each(['engine-verb-restated', 'online-is-no-desync', 'free-action'])('%s has no finding', async (name) => {
    const { problems, tests, explored } = await played(caseAt(name), { gameDir });
    expect([problems, tests.filter(({ passed }) => !passed), explored.unused.verb]).toEqual([[], [], []]);
  });

  it("a verb that pays the local player alone is a desync, whoever's it is", async () =>
    expect(
      (await found(executing('if Wargroove.isLocalPlayer(1) then Wargroove.changeMoney(1, 10) end'))).map(brief),
    ).toEqual([`warning seen-desync ${ZAP}:3`]));

  it('chance in preExecute is none, if it is passed on', async () =>
    expect(
      await found(
        withVerb(`function Zap:preExecute() return true, tostring(math.random(1000)) end
          function Zap:execute(unit, _, gold) Wargroove.changeMoney(unit.playerId, tonumber(gold)) end`),
      ),
    ).toEqual([]));

  it('a replay holds only what the fault needs', async () => {
    const files = executing(
      'if target.unitClassId == "witch" and Wargroove.getMoney(unit.playerId) > 0 then error("hex") end',
    );
    const [{ replay }] = await found(files);
    expect(replay.match(/class = "\w+"/g).sort()).toEqual(['class = "soldier"', 'class = "witch"']);
    expect(replay).not.toMatch(/seed|luck|fog|weather|defeat|health|triggers|locations|verbs\(/);
    expect(said(await liveMatchFor(files, gameDir), replay)).toContain('hex');
  });

  it.each([
    ['a freeze, beside a hidden class', executing('while true do end', HIDDEN_SOLDIER), `endless-script ${ZAP}:3`],
    [
      'for any unit that a wildcard picks',
      withParameters(
        ['unit_class_star', 'player_star', 'location_star'],
        'for _, unit in ipairs(context:gatherUnits(1, 0, 2)) do error("any") end',
      ),
      `script-error ${INIT}:3`,
    ],
    [
      'beside some text',
      withParameters(
        ['string', 'integer'],
        'Wargroove.showMessage(context:getString(0)) local none\nreturn context:getInteger(1) + none',
      ),
      `script-error ${INIT}:4`,
    ],
    [
      'of a name that nothing sets, for a large number',
      withAction('if context:getInteger(1) > 5 then celebrate() end'),
      `script-error ${INIT}:3`,
    ],
    [
      'of a missing argument, on the text',
      withParameters(['string'], 'return context:getString(0).upper()'),
      `script-error ${INIT}:3`,
    ],
    [
      'of + for .., on the text',
      withParameters(['string'], 'return context:getString(0) + " gold"'),
      `script-error ${INIT}:3`,
    ],
    [
      'of a local without a value, for a large number',
      withAction('local bonus\nif context:getInteger(1) > 5 then return 1 + bonus end'),
      `script-error ${INIT}:4`,
    ],
    ['a script that requires itself', withVerb('require "verbs/zap"'), `script-error ${ZAP}:2`],
  ])('it is an error: %s', async (_name, files, expected) =>
    expect((await found(files)).map(brief)).toEqual([`error ${expected}`]),
  );

  it('it is a warning where made-up text may be the cause', async () => {
    const files = withParameters(['string'], 'local x = context:getString(0):match("(%d+),")\nreturn x + 1');
    expect(await found(files)).toMatchObject([
      { severity: 'warning', line: 4, hint: expect.stringContaining('Exploring gave gift') },
    ]);
  });

  it('an action that always fails needs no play in its replay', async () => {
    const [{ replay }] = await found(withAction('error("always")'));
    expect(replay).not.toMatch(/^match:|units|players/m);
  });

  it('an action that no script adds is said to be so, and counts as not used', async () => {
    const report = await played(withAction('', { 'config/gameplay/gift.yaml': 'triggerActions:\n  - { id: gifts }' }), {
      gameDir,
    });
    expect(faultsIn(report)).toMatchObject([{ message: expect.stringContaining('"gifts" was not played') }]);
    expect(report.explored.unused.action).toEqual(['gifts']);
  });

  it('a score that is a bare number is a warning at its line', async () => {
    const files =
      withVerb(`function Zap:getTargetType() end function Zap:generateOrders(id) local at = Wargroove.getUnitById(id).pos
      return { { movePosition = at, endPosition = at, targetPosition = at, strParam = "" } } end
      function Zap:getScore() return 5 end`);
    expect((await found(files)).map(brief)).toEqual([`warning misread-argument ${ZAP}:4`]);
  });

  it.each([
    ['"soldier", "anywhere", "P1", "set", 20', '20'],
    ['"any_unit", "Camp", "current", "subtract", 30', '70'],
    ['"soldier", -1, "P1", 0, 20', '20'],
    [
      '"swordsman", -1, "P1", 0, 20',
      'refusal: there is no unit class "swordsman"; did you mean "soldier" (Swordsman)?',
    ],
    ['"soldier", "Cmap", "P1", 0, 20', 'refusal: there is no location "Cmap"; did you mean "Camp"?'],
    ['"soldier", -1, "P1", "halve", 20', 'refusal: "halve" is not a change; it takes set, add or subtract'],
  ])('match:act with %s gives %s', async (parameters, expected) =>
    expect(
      said(
        await liveMatchFor({}, gameDir),
        `Match.new { namedLocations = { Camp = { { 1, 1 } } } } local id = match:spawn("soldier", 0, 1, 1)
        match:act("modify_health", { ${parameters} }) return match:unit(id).health`,
      ),
    ).toBe(expected),
  );

  it('a line that fails in two ways is one finding', async () =>
    expect(
      (
        await found(
          executing(
            'if target.playerId == unit.playerId then Wargroove.getUnitAt(nil) else Wargroove.isAnybodyElseAt(unit, 1) Wargroove.getUnitState(nil, "a") end',
          ),
        )
      ).map(brief),
    ).toEqual([`error script-error ${ZAP}:3`]));
});

it.each([
  ['local n = context:getInteger(1)', 'return n + 1', false],
  ['local text = context:getString(0) print(text)', 'return context:getInteger(1) + 1', false],
  ['local a = context:getString(0) local b = a .. "x"', 'return #b', true],
  ['local list = {} table.insert(list, context:getString(0))', 'return list[1].x', true],
  ['local n if context:getString(0) == "a" then n = 1 end', 'return n + 1', true],
  ['if KNOWN[context:getString(0)] then return end', 'error("unknown")', true],
  ['chosen = context:getString(0)', 'useChosen()', true],
  ['local found = lookUp(context)', 'return found.x', true],
])('the first parameter, after %s, reaches %s: %s', (first, second, expected) =>
  expect(parameterReaches(`function act(context)\n${first}\n${second}\nend`, 3, 0)).toBe(expected),
);

describe('the command', () => {
  const tested = (files) => {
    const { status, stdout } = groovebench(['test', makeMod(files), '--format', 'json']);
    return { status, findings: JSON.parse(stdout).mods[0].findings };
  };

  it('makes one finding of a line, and keeps the other in its hint', () =>
    expect(
      tested(executing('return Wargroove.getUnitById(Wargroove.spawnUnit(0, at, "sol" .. "der", false)).pos')),
    ).toMatchObject({
      status: 1,
      findings: [{ rule: 'script-error', line: 3, hint: expect.stringMatching(/Also here: .*"solder"/) }],
    }));

  it.each([
    ['config', { 'config/gameplay/a.yaml': 'verbs: [' }, 'yaml-syntax'],
    ['a trigger', { 'triggers/a.yaml': 'triggers:\n  - { id: a, when: [no_such_moment], do: [] }' }, 'invalid-trigger'],
    ['a map', { 'maps/a.map': 'not a map' }, 'invalid-map'],
  ])('fails if %s could not be read, and so was not played', (_, files, rule) => {
    const { status, findings } = tested(files);
    expect([status, findings.map((finding) => finding.rule)]).toEqual([1, expect.arrayContaining([rule])]);
  });
});

it('an error that always comes first does not hide a slip of the pen behind it', async () => {
  const files = executing('Wargroove.getUnitAtt(at)', initializing('error("early")'));
  expect(faultsIn(await played(files)).map(brief)).toEqual([
    `error script-error ${INIT}:2`,
    `error script-error ${ZAP}:3`,
  ]);
});

it('says what it had no time to try', async () =>
  expect((await played(executing(''), { seconds: 0 })).problems).toMatchObject([
    { rule: 'inconclusive', message: expect.stringContaining('the verb zap') },
  ]));

it('refuses to read a variable that no trigger has', async () =>
  expect(said(await liveMatchFor(), 'match:variable("score")')).toBe(
    `refusal: the mod's triggers have no variable "score"`,
  ));

it('says that a test file with a hidden ending is not run, and that a filter found nothing', () => {
  const root = writeFiles(makeMod(), { 'tests/a.lua.txt': 'test("a", print)' });
  expect(groovebench(['test', root, '--filter', 'b'])).toMatchObject({
    stdout: expect.stringContaining('tests/a.lua.txt is not run'),
    stderr: expect.stringContaining('No test has "b"'),
  });
});
