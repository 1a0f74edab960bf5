import { describe, expect, it } from 'vitest';
import { GAME } from '../../app/play/match/match.ts';
import { GAME_FUNCTIONS } from '../../app/play/match/native/natives.ts';
import { unitTable } from '../../app/play/match/native/units.ts';
import { Sandbox } from '../../app/play/match/sandbox.ts';
import { RULE_SETS, liveMatchFor, playsetFor, said } from '../helpers/play.ts';

const UNITS = [
  { class: 'barracks', player: 0, x: 0, y: 0 },
  { class: 'soldier', player: 0, x: 1, y: 0 },
  { class: 'archer', player: 1, x: 5, y: 5 },
];

function ask(match, name, ...args) {
  match.call(GAME, 'clearCaches');
  return match.call(GAME, name, ...args);
}

function expectUnitsAsOnTheBoard(match) {
  const { units } = match.board;
  expect(ask(match, 'getAllUnitIds')).toEqual(units.map(({ id }) => id));
  for (const unit of units)
    expect(ask(match, 'getUnitById', unit.id)).toEqual({ ...unitTable(match, unit), canBeAttacked: true });
}

/** Each changes one value somewhere inside it, in place. */
function* changesOf(holder, keys = Object.keys(holder)) {
  for (const key of keys) {
    const value = holder[key];
    if (typeof value === 'object') yield* changesOf(value);
    else if (typeof value === 'string') yield () => (holder[key] = value === 'knight' ? 'soldier' : 'knight');
    else yield () => (holder[key] = typeof value === 'number' ? value + 1 : !value);
  }
}

describe.each(RULE_SETS)('on the %s rules, scripts see', (_, gameDir) => {
  const started = async (setup = {}) => {
    const sandbox = new Sandbox(await playsetFor({}, gameDir), { compilesAhead: false });
    return { sandbox, match: sandbox.start({ setup: { units: UNITS, ...setup } }) };
  };

  it('each change that the host makes to a unit in place', async () => {
    const { match } = await started();
    const [barracks] = match.board.units;
    const additions = [
      () => barracks.barredRecruits.push('soldier'),
      () => (barracks.barredRecruits[0] = 'dog'),
      () => barracks.loadedUnits.push(2),
      () => barracks.state.push({ key: 'mood', value: '"é"\n' }),
    ];
    for (const changes of [additions, changesOf(barracks, Object.keys(barracks).toReversed().slice(0, -1))])
      for (const change of changes) {
        change();
        expectUnitsAsOnTheBoard(match);
      }
  });

  it('the units of their own match, through removals, restores and a reload', async () => {
    const { sandbox, match } = await started();
    const other = sandbox.start({ setup: { units: UNITS.slice(1) } });
    const first = sandbox.save();
    const removed = match.board.units.splice(1, 1)[0];
    match.board.units[1].health = 7;
    const steps = [
      () => expect(ask(match, 'getUnitById', removed.id)).toBeNull(),
      () => match.board.units.unshift(removed),
      () => sandbox.restore(first),
      () => (match.board.units[2].health = 7),
      () => sandbox.restore(first),
      () => sandbox.apply(match, { type: 'reload' }),
      () => other.board.units.reverse(),
    ];
    for (const step of steps) {
      step();
      [match, other].forEach(expectUnitsAsOnTheBoard);
    }
  });

  it("the host's answers of today", async () => {
    const { match } = await started();
    const { board } = match;
    const tile = { x: 5, y: 5 };
    const questions = [
      ['getCurrentWeather', [], () => (board.weather = 'wind')],
      ['getMoney', [1], () => (board.players[1].gold = 70)],
      ['getPlayerTeam', [1], () => (board.players[1].team = 5)],
      ['canPlayerRecruit', [0, 'dog'], () => board.players[0].bannedRecruits.push('dog')],
      ['getNumberOfOpponents', [0], () => (board.players[1].outcome = 'lost')],
      ['isRNGEnabled', [], () => (board.luck = true)],
      ['canPlayerSeeTile', [0, tile], () => (board.fog = true)],
      ['canPlayerSeeTile', [0, tile], () => Object.assign(board.units[1].pos, { x: 4, y: 5 })],
      ['getTerrainNameAt', [tile], () => (board.terrain = board.terrain.map(() => 'sea'))],
    ];
    for (const [name, args, change] of questions) {
      const before = ask(match, name, ...args);
      change();
      expect(ask(match, name, ...args), name).toEqual(GAME_FUNCTIONS.get(name)(match, ...args));
      expect(ask(match, name, ...args), name).not.toEqual(before);
    }
    expect(ask(match, 'getUnitClass', 'soldier').cost).toBe(100);
    board.prices = { soldier: 130 };
    expect(ask(match, 'getUnitClass', 'soldier').cost).toBe(130);
  });

  it('the older of two units on a tile, and none that is carried', async () => {
    const { match } = await started();
    const [, soldier, archer] = match.board.units;
    const at = (...args) => ask(match, 'getUnitIdAtXY', ...args);
    expect([at(1, 0), at('1', 0), at(0, 1), at(-1, 1), at(5, 5)]).toEqual([soldier.id, soldier.id, -1, -1, archer.id]);
    archer.pos = { ...soldier.pos };
    expect([at(1, 0), at(5, 5)]).toEqual([soldier.id, -1]);
    soldier.inTransport = true;
    expect(at(1, 0)).toBe(archer.id);
  });

  it('the same through the API of before a reload', async () => {
    const script = `local id, old = match:spawn("soldier", 0, 0, 0), Wargroove
      match:reload()
      match:setGold(0, 55)
      print(old.getMoney(0), Wargroove.getMoney(0), Wargroove.getUnitIdAtXY(0, 0) == id)`;
    expect(said(await liveMatchFor({}, gameDir), script)).toBe('55\t55\ttrue');
  });

  it('fresh tables, and what a test changes between two of their calls', async () => {
    const script = `local W = Wargroove
      local id = match:spawn("barracks", 0, 0, 0, { state = { mood = "calm" } })
      local unit, gold = W.getUnitById(id), W.getMoney(0)
      unit.pos.x, unit.state[1].value, unit.recruits[1], unit.unitClass.tags[1], W.getAllUnitIds()[1] = 7, "cross"
      match:setGold(0, 55)
      W.clearCaches()
      unit = W.getUnitById(W.getAllUnitIds()[1])
      print(unit.pos.x, unit.state[1].value, unit.recruits[1], unit.unitClass.tags[1] ~= nil, gold, W.getMoney(0))`;
    expect(said(await liveMatchFor({}, gameDir), script)).toBe('0\tcalm\tsoldier\ttrue\t0\t55');
  });
});
