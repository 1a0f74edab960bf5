import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { Findings } from '../../app/play/findings/findings.ts';
import { Sandbox } from '../../app/play/match/sandbox.ts';
import { SelfPlay } from '../../app/play/players/computer/self-play.ts';
import { Investigator } from '../../app/play/players/explorer/investigator.ts';
import { RecordedMatch } from '../../app/play/players/explorer/recorded-match.ts';
import { WholeMatchPlans } from '../../app/play/players/explorer/whole-match-plans.ts';
import { Catalogue } from '../../app/play/playset/catalogue.ts';
import { Random } from '../../app/support/random.ts';
import { PROJECT } from '../helpers/files.ts';
import {
  executing,
  faultsIn,
  played,
  INIT,
  RULE_SETS,
  ZAP,
  brief,
  initializing,
  liveMatchFor,
  playsetFor,
  said,
  withVerb,
} from '../helpers/play.ts';

const START = { map: 'Arena: Crossroads', conditions: { seed: 1 } };

/** Runs as each turn starts, on line 2. */
const eachTurn = (body, others) =>
  initializing(
    `local setTurnInfo = Wargroove.setTurnInfo function Wargroove.setTurnInfo(turn, player) setTurnInfo(turn, player) ${body} end`,
    others,
  );

function investigated(playset, record) {
  const [findings, sandbox] = [new Findings(playset), new Sandbox(playset, { seed: 1 })];
  const investigator = new Investigator(sandbox, findings);
  investigator.lookIntoComputerMatch(record);
  const { spent } = sandbox.machine;
  investigator.lookIntoComputerMatch(record);
  return { findings, fuelOfSecondLook: sandbox.machine.spent - spent };
}

describe.each(RULE_SETS)('on the %s rules, a failure in a match of the computer', (_, gameDir) => {
  it.each([
    [
      'that needs an army',
      eachTurn(
        'local sum = 0 for _, unit in ipairs(Wargroove.getAllUnitsForPlayer(player, true)) do sum = sum + unit.health end assert(turn == 1 or sum < 850)',
      ),
      `${INIT}:2`,
      3,
    ],
    ['that needs a turn', eachTurn('assert(turn < 4)'), `${INIT}:2`, 6],
    [
      'that needs all that came before',
      initializing(
        `local count, spawnUnit = 0, Wargroove.spawnUnit function Wargroove.spawnUnit(...) count = count + 1 assert(count < 5) spawnUnit(...) end`,
      ),
      `${INIT}:2`,
      Infinity,
    ],
    ['in a menu', withVerb('function Zap:canExecuteAnywhere(unit) return unit.nothing.here end'), `${ZAP}:2`, 1],
  ])('%s is one error, with a replay that shows it', async (_name, files, place, mostCommands) => {
    const playset = await playsetFor(files, gameDir);
    const record = new SelfPlay(playset).play({ start: START, seats: [{ level: 'random' }], mostTurns: 6 });
    const { findings, fuelOfSecondLook } = investigated(playset, record);
    expect(findings.all().map(brief)).toEqual([`error script-error ${place}`]);
    const [{ replay, recording }] = findings.all();
    expect(said(await liveMatchFor(files, gameDir), replay)).toContain(`error ${place}`);
    expect(recording.commands.length).toBeLessThanOrEqual(mostCommands);
    expect(fuelOfSecondLook).toBe(0);
  });
});

it('a failure that no command shows again is only a warning', async () => {
  const [failing, sound] = [await playsetFor(eachTurn('assert(turn < 2)')), await playsetFor(eachTurn(''))];
  const endTurn = { type: 'endTurn' };
  const record = RecordedMatch.of(new Sandbox(failing), { start: START, commands: [endTurn, endTurn] });
  expect(investigated(sound, record).findings.all()).toMatchObject([{ severity: 'warning', replay: undefined }]);
});

describe.each(RULE_SETS)('on the %s rules, testing', (_, gameDir) => {
  it('finds a failure that only a whole match reaches', async () => {
    const files = eachTurn(
      'print(({ "band", "host" })[1 + #Wargroove.getAllUnitsForPlayer(player, true) // 9]:upper())',
    );
    expect(faultsIn(await played(files, { gameDir }))).toEqual([]);
    const report = await played(files, { gameDir, playsWholeMatches: true });
    expect(faultsIn(report).map(brief)).toEqual([`error script-error ${INIT}:2`]);
    expect(said(await liveMatchFor(files, gameDir), faultsIn(report)[0].replay)).toContain(`error ${INIT}:2`);
    expect(report.explored.computerMatches).toBe(1);
  });
});

describe('whole matches', () => {
  const plansFor = async (files) => {
    const plans = new WholeMatchPlans(new Catalogue(await playsetFor(files)), new Random('plans'));
    return [plans.next(), plans.next()];
  };
  const sample = (name) => path.join(PROJECT, 'sample-mods', name);

  it("have the mod's commanders, and recruit its units", async () => {
    const [[led], [recruiting]] = [await plansFor(sample('beekeeper')), await plansFor(sample('lamplighter'))];
    expect(led.start.conditions.players[0].commander).toBe('commander_melissa');
    expect(recruiting.seats[0].favourite.class).toBe('lamplighter');
  });

  it("take turns between the mod's maps and the arenas", async () =>
    expect((await plansFor(sample('king-of-the-hill'))).map(({ start }) => start.map)).toEqual([
      'Windy Hill',
      expect.stringMatching(/^Arena: /),
    ]));

  it.each([
    ['only config', { 'config/gameplay/a.yaml': 'modifyingUnitClasses: [{ id: soldier, set: { cost: 50 } }]' }],
    [
      'a verb that no unit has',
      { ...executing(''), 'config/gameplay/zap.yaml': 'verbs: [{ id: zap, scriptName: verbs/zap }]' },
    ],
  ])('are left out for a mod with %s', async (_name, files) =>
    expect(await plansFor(files)).toEqual([undefined, undefined]),
  );
});
