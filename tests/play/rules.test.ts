import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { originalAssetsIn } from '../../app/mod/base/load.ts';
import { GAME_FUNCTIONS } from '../../app/play/match/native/natives.ts';
import { Autoplayer } from '../../app/play/players/explorer/autoplayer.ts';
import { openingFor } from '../../app/play/players/explorer/opening.ts';
import { Sandbox } from '../../app/play/match/sandbox.ts';
import { RecordedMatch } from '../../app/play/players/explorer/recorded-match.ts';
import { replayAsLua } from '../../app/play/match/command-as-lua.ts';
import { TriggerWriter } from '../../app/play/players/explorer/trigger-writer.ts';
import { Random } from '../../app/support/random.ts';
import { FIXTURES, PROJECT } from '../helpers/files.ts';
import { GAME_DIR, RULE_SETS, needsGame, played, playsetFor, said, liveMatchFor } from '../helpers/play.ts';
import { SHARED, hasShared, needsShared } from '../helpers/shared.ts';

const SAMPLES = path.join(PROJECT, 'sample-mods');

describe.each(RULE_SETS)('on the %s rules', async (rules, gameDir) => {
  const { tests } = await played(path.join(FIXTURES, 'play'), { gameDir, explores: false });

  it.each(tests)('$name', ({ file, passed, skipped, message }) => {
    const needsMore = rules === 'built-in' && file.endsWith('game_only.lua');
    expect(needsMore ? skipped : passed, message).toBe(true);
  });

  it.each(fs.readdirSync(SAMPLES))('the sample %s passes its tests, and exploring finds nothing', async (name) => {
    const report = await played(path.join(SAMPLES, name), {
      gameDir: name === 'long-watch' ? undefined : gameDir,
      playsWholeMatches: true,
    });
    expect(report.tests.length).toBeGreaterThan(0);
    expect(report.tests.filter(({ passed }) => !passed)).toEqual([]);
    expect(report.problems.filter(({ severity }) => severity !== 'info')).toEqual([]);
  });

  it.skipIf(!hasShared)(`attacks deal what the players' table says, plus luck${needsShared}`, async () => {
    const { damage } = JSON.parse(fs.readFileSync(`${SHARED}/base-game/wargroove-1-damage.json`, 'utf8'));
    const live = await liveMatchFor({}, gameDir);
    // Critical hits are switched off, and so is cover.
    const strike = `function strike(attacker, defender, terrain, luck)
      local match = Match.new { width = 12, height = 1, terrain = terrain, luck = luck }
      local unit, conditions = match:spawn(attacker, 0, 0, 0), require("wargroove/combat").passiveConditions
      local range = Wargroove.getUnitById(unit).unitClass.weapons[1].minRange
      local other = match:spawn(defender, 1, range, 0, { health = 100 })
      local api = Wargroove
      api.getTerrainDefenceAt, api.getTerrainByName = function() return 0 end, function() return { defence = 0 } end
      conditions[attacker] = nil
      if not pcall(match.order, match, unit, "attack", { target = { range, 0 } }) then return 0 end
      local left = match:unit(other)
      return left and left.playerId == 1 and 100 - left.health or 100
    end`;
    const wrong = Object.entries(damage).flatMap(([attacker, row]) =>
      Object.entries(row).flatMap(([defender, base]) => {
        const isAfloat =
          ['travelboat', 'turtle', 'harpoonship', 'warship'].includes(defender) ||
          (defender === 'merman' && ['turtle', 'harpoonship'].includes(attacker));
        live.playTo([strike]);
        const call = (luck) => `strike("${attacker}", "${defender}", "${isAfloat ? 'sea' : 'road'}", ${luck})`;
        const [even, lucky] = said(live, `${call(false)}, ${call(true)}`)
          .split('\t')
          .map(Number);
        const isWithin = (dealt, least, most) =>
          base === 0
            ? dealt === 0
            : dealt >= Math.min(Math.floor(base + least), 100) && dealt <= Math.ceil(base + most);
        return isWithin(even, 5, 5) && isWithin(lucky, 0, 10)
          ? []
          : `${attacker} ${defender}: ${base} ${even} ${lucky}`;
      }),
    );
    expect(wrong).toEqual([]);
  });
});

it('has 144 native functions', () => expect(GAME_FUNCTIONS.size).toBe(144));

describe.skipIf(!GAME_DIR)(`the game's scripts${needsGame}`, () => {
  it('call just the native functions that we have', () => {
    const source = fs.readFileSync(path.join(originalAssetsIn(GAME_DIR), 'lua/wargroove/wargroove.lua'), 'utf8');
    expect(new Set(source.match(/(?<=\bapi\.)\w+/g))).toEqual(new Set(GAME_FUNCTIONS.keys()));
  });

  it('give no finding without a mod, and all that they have is used', async () => {
    const { problems, faultsOfTheGame, explored } = await played(
      {},
      { gameDir: GAME_DIR, everything: true, playsWholeMatches: true },
    );
    expect([problems, faultsOfTheGame]).toEqual([[], []]);
    expect(explored.unused).toEqual({ verb: [], action: [], condition: [], map: [] });
  });

  it('lead to the same boards as the built-in rules, in the same seeded matches', async () => {
    const [ours, theirs] = [new Sandbox(await playsetFor()), new Sandbox(await playsetFor({}, GAME_DIR))];
    const { catalogue } = ours;
    const boardOf = ({ match: { board } }) => ({
      players: board.players,
      units: board.units.map(({ unitClassId, playerId, pos: { x, y }, health, hadTurn, grooveCharge }) => ({
        ...{ unitClassId, playerId, x, y, health, hadTurn, grooveCharge },
      })),
    });
    const hints = { classes: [], terrains: [], numbers: [], words: [] };
    let orders = 0;
    for (let seed = 0; seed < 200; seed++) {
      const random = new Random(String(seed));
      const stars = [...catalogue.classes.values()].filter((entry) => entry.isPlaceable && catalogue.canPlay(entry));
      const goal = { kind: 'unit', id: '', stars, scripts: [] };
      const { start } = openingFor(goal, new TriggerWriter([], catalogue, undefined, random), catalogue, hints, random);
      // Each set of rules rolls its own dice, and has an AI of its own.
      start.setup = {
        ...start.setup,
        luck: false,
        players: start.setup.players.map((one) => ({ ...one, isHuman: true })),
      };
      const recorded = new RecordedMatch(ours, start);
      const player = new Autoplayer(
        (command) => recorded.take(command),
        ours,
        recorded.match,
        goal,
        { aboutVerb: (id) => (id === 'wait' ? 0.1 : 1), aboutClass: () => 1 },
        random,
        hints,
      );
      player.open();
      for (let moves = 0; moves < 15 && recorded.canGoOn; moves++) player.move();
      if (recorded.interruption) continue;
      orders += recorded.replay.commands.filter(({ type }) => type === 'order').length;
      expect(boardOf(RecordedMatch.of(theirs, recorded.replay)), replayAsLua(recorded.replay)).toEqual(
        boardOf(recorded),
      );
    }
    expect(orders).toBeGreaterThan(500);
  });
});
