import { describe, expect, it } from 'vitest';
import { Findings } from '../../app/play/findings/findings.ts';
import { Sandbox } from '../../app/play/match/sandbox.ts';
import { SelfPlay } from '../../app/play/players/computer/self-play.ts';
import { Investigator } from '../../app/play/players/explorer/investigator.ts';
import { RecordedMatch } from '../../app/play/players/explorer/recorded-match.ts';
import {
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

function investigated(playset, played) {
  const [findings, sandbox] = [new Findings(playset), new Sandbox(playset, { seed: 1 })];
  const investigator = new Investigator(sandbox, findings);
  investigator.lookIntoComputerMatch(played);
  const { spent } = sandbox.machine;
  investigator.lookIntoComputerMatch(played);
  return { findings, fuelOfSecondLook: sandbox.machine.spent - spent };
}

describe.each(RULE_SETS)('on the %s rules, a failure in a match of the computer', (_, gameDir) => {
  it.each([
    [
      'that needs an army',
      eachTurn('assert(turn == 1 or #Wargroove.getAllUnitsForPlayer(player, true) < 9)'),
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
    const played = new SelfPlay(playset).play({ start: START, seats: [{ level: 'random' }], mostTurns: 6 });
    const { findings, fuelOfSecondLook } = investigated(playset, played);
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
  const played = RecordedMatch.of(new Sandbox(failing), { start: START, commands: [endTurn, endTurn] });
  expect(investigated(sound, played).findings.all()).toMatchObject([{ severity: 'warning', replay: undefined }]);
});
