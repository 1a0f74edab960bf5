import { describe, expect, it } from 'vitest';
import { toLua } from '../../app/formats/lua/literal.ts';
import {
  GAME_DIR,
  RULE_SETS,
  executing,
  initializing,
  liveMatchFor,
  needsGame,
  said,
  withVerb,
} from '../helpers/play.ts';

const THINKING = ['quick', 'strong'];
const TERRAIN = { '.': 'plains', '=': 'road', F: 'forest', M: 'mountain', s: 'sea', b: 'beach', W: 'wall' };

/** A unit is [class, player, x, y, options]. */
function boardOf(rows, units, more = {}) {
  const paint = {};
  for (const [y, row] of rows.entries())
    for (const [x, mark] of [...row].entries()) (paint[TERRAIN[mark]] ??= []).push([x, y]);
  const placed = units.map(([id, player, x, y, options]) => ({ class: id, player, x, y, ...options }));
  return `Match.new ${toLua({ width: rows[0].length, height: rows.length, paint, units: placed, ...more })}`;
}

const open = (width, height, mark = '=') => new Array(height).fill(mark.repeat(width));

const playing = (live) => (start, code) => {
  expect(said(live, start)).toBe('');
  return said(live, code);
};

describe.each(RULE_SETS)('on the %s rules', async (_, gameDir) => {
  const after = playing(await liveMatchFor({}, gameDir));

  describe.each(THINKING)('%s', (level) => {
    const turn = `match:computerTurn("${level}")`;

    it('ends its turn, also with nothing to do', () =>
      expect(after('Match.new()', `${turn} return match:player()`)).toBe('1'));

    it('captures a free building', () =>
      expect(
        after(
          boardOf(open(8, 3), [
            ['soldier', 0, 0, 1],
            ['city', -1, 5, 1],
          ]),
          `${turn} return match:unit(match:at(5, 1)).playerId`,
        ),
      ).toBe('0'));

    it('recruits what can hit the enemy', () => {
      const flyers = [5, 6, 7].map((x) => ['dragon', 1, x + 10, 0]);
      const start = boardOf(open(20, 3), [['barracks', 0, 0, 1], ...flyers], { players: [{ gold: 900 }, {}] });
      expect(after(start, `${turn} return match:units(0)[2].unitClassId`)).toMatch(/^"(mage|ballista)"$/);
    });

    it("runs up for a knight's critical hit", () => {
      const start = boardOf(open(9, 5), [
        ['knight', 0, 0, 2],
        ['knight', 1, 5, 2],
      ]);
      const runUp = 'local pos = match:units(0)[1].pos return pos.x + math.abs(pos.y - 2)';
      expect(after(start, `${turn} ${runUp}`)).toBe('6');
    });

    it('does not die of a counter-attack for a scratch', () => {
      const start = boardOf(open(12, 3), [
        ['knight', 0, 4, 1, { health: 20 }],
        ['spearman', 1, 5, 1],
      ]);
      expect(after(start, `${turn} return #match:units(0)`)).toBe('1');
    });

    it('kills a commander with three blows, and passes over an easier prey', () => {
      const own = [1, 2, 3].map((y) => ['spearman', 0, 2, y]);
      const start = boardOf(open(8, 5), [
        ...own,
        ['commander_valder', 1, 4, 2, { health: 40 }],
        ['trebuchet', 1, 1, 2, { health: 30 }],
      ]);
      expect(after(start, `${turn} return match:winner()`)).toBe('0');
    });

    it('clears the way to the stronghold', () => {
      const rows = ['WWWWWWW', '=======', 'WWWWWWW'];
      const units = [
        ['knight', 0, 0, 1],
        ['archer', 0, 1, 1],
        ['soldier', 1, 3, 1, { health: 20 }],
        ['hq', 1, 6, 1, { health: 30 }],
      ];
      expect(after(boardOf(rows, units), `${turn} return match:winner()`)).toBe('0');
    });

    it('takes its commander out of reach, although there is something to kill', () => {
      const enemies = [
        ['knight', 1, 13, 1],
        ['knight', 1, 13, 3],
        ['soldier', 1, 8, 2, { health: 10 }],
      ];
      const start = boardOf(open(15, 5), [['commander_mercia', 0, 6, 2, { health: 35 }], ...enemies]);
      expect(after(start, `${turn} match:computerTurn("strong") return match:winner() == nil`)).toBe('true');
    });

    it('kills the one who would take its stronghold, and not the richer prey', () => {
      const units = [
        ['hq', 0, 0, 1, { health: 10 }],
        ['knight', 0, 5, 1],
        ['soldier', 1, 3, 0],
        ['trebuchet', 1, 11, 1],
      ];
      expect(
        after(boardOf(open(13, 3), units), `${turn} match:computerTurn("strong") return match:winner() == nil`),
      ).toBe('true');
    });

    it('recruits a unit that costs nothing', () => {
      const start = boardOf(
        open(9, 3),
        [
          ['barracks', 0, 0, 1],
          ['soldier', 1, 8, 1],
        ],
        { prices: { knight: 0 } },
      );
      expect(after(start, `${turn} return match:units(0)[2].unitClassId`)).toBe('"knight"');
    });

    it.each(['forward', 'backwards', 'sideways'])('lines up a weapon that fires %s', async (way) => {
      const weapon = `weapons: [{ id: ray, directionality: ${way}, rangeMin: 2, rangeMax: 3, baseDamage: { land: 1 } }]
modifyingUnitClasses: [{ id: knight, replace: { weapons: [ray] } }]`;
      const start = boardOf(open(8, 7), [
        ['knight', 0, way === 'forward' ? 0 : 3, 3],
        ['commander_valder', 1, 5, 3, { health: 5 }],
      ]);
      const aiming = playing(await liveMatchFor({ 'config/gameplay/lance.yaml': weapon }, gameDir));
      expect(aiming(start, 'return #match:targets(1, "attack")')).toBe(way === 'sideways' ? '1' : '0');
      expect(aiming(start, `${turn} return match:winner()`)).toBe('0');
    });

    it('plays the same whatever the fog hides', () => {
      const moves = [
        [],
        [
          ['giant', 1, 11, 0],
          ['giant', 1, 11, 4],
        ],
      ].map((hidden) =>
        after(
          boardOf(open(14, 5, '.'), [['soldier', 0, 0, 2], ['city', -1, 9, 2], ['hq', 1, 13, 2], ...hidden], {
            fog: true,
          }),
          `${turn} return match:units(0)[1].pos`,
        ),
      );
      expect(moves[0]).toBe(moves[1]);
      expect(moves[0]).toContain('x = 4');
    });
  });

  it('even armies without buildings do not face each other for ever', () => {
    const units = [0, 1].flatMap((player) => [1, 2, 3].map((y) => ['knight', player, player * 14, y]));
    const play = 'for _ = 1, 30 do if #match:units() == 6 then match:computerTurn("quick") end end';
    expect(after(boardOf(open(15, 5, '.'), units), `${play} return #match:units() < 6`)).toBe('true');
  });

  it('strong blocks the way to its stronghold', () => {
    const rows = ['WWWWWWWWWW', '==========', '=====WWWWW'];
    const units = [
      ['hq', 0, 0, 1, { health: 10 }],
      ['spearman', 0, 2, 2],
      ['knight', 1, 7, 1],
      ['city', -1, 0, 2],
    ];
    expect(
      after(
        boardOf(rows, units),
        'match:computerTurn("strong") match:computerTurn("strong") return match:winner() == nil',
      ),
    ).toBe('true');
  });

  it('strong takes both tiles beside its stronghold, against a flyer that it cannot hurt', () => {
    const units = [
      ['hq', 0, 0, 0, { health: 60 }],
      ['soldier', 0, 3, 2],
      ['soldier', 0, 0, 1],
      ['dragon', 1, 4, 1],
      ['city', -1, 9, 6],
    ];
    const blocked = 'return match:at(1, 0) ~= nil and match:at(0, 1) ~= nil';
    expect(after(boardOf(open(10, 7), units), `match:computerTurn("strong") ${blocked}`)).toBe('true');
  });

  it('strong recruits the unit that makes a winning blow critical', () => {
    const units = [
      ['spearman', 0, 5, 1],
      ['barracks', 0, 6, 3],
      ['commander_mercia', 1, 3, 3, { health: 30 }],
    ];
    const start = boardOf(open(8, 5), units, { players: [{ gold: 250 }, {}] });
    expect(after(start, 'match:computerTurn("strong") return match:winner()')).toBe('0');
  });

  it("strong keeps its commander from a mod's verb that would kill it", async () => {
    const zapping = executing('target:setHealth(target.health - 40, unit.id) Wargroove.updateUnit(target)');
    const units = [
      ['commander_mercia', 0, 4, 0, { health: 30 }],
      ['city', -1, 6, 0],
      ['soldier', 1, 10, 0, { health: 5 }],
    ];
    const play = 'match:computerTurn("strong") match:computerTurn("strong") return match:winner() == nil';
    expect(playing(await liveMatchFor(zapping, gameDir))(boardOf(open(11, 1), units), play)).toBe('true');
  });

  it('refuses a level that there is not, and a match that is over', () => {
    expect(after('Match.new()', 'match:computerTurn("hard")')).toMatch(
      /^refusal: level: .*"random"\|"quick"\|"strong"/,
    );
    expect(after('Match.new()', 'match:act("victory", { "P1" }) match:computerTurn("quick")')).toBe(
      'refusal: the match is over',
    );
  });

  it.each([
    ['nil', '2'],
    ['false', '1'],
  ])('with a preExecute of recruit that gives %s, has %s units afterwards', async (verdict, count) => {
    const live = await liveMatchFor(
      initializing(`require("verbs/recruit").preExecute = function() return ${verdict} end`),
      gameDir,
    );
    const start = boardOf(
      open(9, 3),
      [
        ['barracks', 0, 0, 1],
        ['soldier', 1, 8, 1],
      ],
      { players: [{ gold: 900 }, {}] },
    );
    expect(playing(live)(start, 'match:computerTurn("quick") return #match:units(0)')).toBe(count);
  });

  describe("a mod's verb", () => {
    const duel = boardOf(open(6, 3), [
      ['soldier', 0, 1, 1],
      ['giant', 1, 3, 1],
      ['soldier', 0, 1, 0, { hadTurn: true }],
    ]);
    const health = (x, y) => `(match:at(${x}, ${y}) and match:unit(match:at(${x}, ${y})).health)`;

    it.each(THINKING)('is judged by %s by what it does to the board', async (level) => {
      const hurting = playing(
        await liveMatchFor(executing('target.health = target.health - 60 Wargroove.updateUnit(target)'), gameDir),
      );
      expect(hurting(duel, `match:computerTurn("${level}") return ${health(3, 1)}, ${health(1, 0)}`)).toBe('40\t100');
    });

    it('is used as its generateOrders and getScore say', async () => {
      const advising = withVerb(`function Zap:execute(unit, at, strParam) print(strParam) end
function Zap:getTargetType() return nil end
function Zap:generateOrders(id) local at, orders = Wargroove.getUnitById(id).pos, {}
  for n = 1, 3 do orders[n] = { movePosition = at, endPosition = at, targetPosition = at, strParam = "way " .. n } end return orders end
function Zap:getScore(_, order) return { score = order.strParam == "way 2" and 9 or 1 } end`);
      expect(playing(await liveMatchFor(advising, gameDir))(duel, 'match:computerTurn("quick")')).toBe('way 2');
    });

    it('is played if its script fails, so that the modder hears of it', async () => {
      const failing = playing(await liveMatchFor(executing('error("ouch")'), gameDir));
      expect(failing(duel, 'match:computerTurn("quick")')).toBe('error assets_src/lua/verbs/zap.lua:3: ouch');
    });
  });
});

describe.skipIf(!GAME_DIR)(`with the game's transports and grooves${needsGame}`, async () => {
  const after = playing(await liveMatchFor({}, GAME_DIR));
  const rounds = (level, count) => `for _ = 1, ${count} do match:computerTurn("${level}") match:endTurn() end`;

  it.each(
    THINKING.flatMap((level) => [
      [level, 'travelboat', 4],
      [level, 'balloon', 2],
    ]),
  )('%s crosses the sea by %s', (level, carrier, x) => {
    const start = boardOf(new Array(3).fill('..bsssssb...'), [
      ['soldier', 0, 0, 1],
      [carrier, 0, x, 0],
      ['city', -1, 11, 1],
    ]);
    expect(after(start, `${rounds(level, 7)} return match:unit(match:at(11, 1)).playerId`)).toBe('0');
  });

  it.each(THINKING)('%s heals with a groove', (level) => {
    const hurt = [0, 2].map((y) => ['knight', 0, 1, y, { health: 30, hadTurn: true }]);
    const start = boardOf(open(5, 3), [['commander_mercia', 0, 1, 1, { grooveCharge: 100 }], ...hurt]);
    expect(after(start, `match:computerTurn("${level}") return match:unit(match:at(1, 0)).health`)).toBe('80');
  });

  it.each(THINKING)('%s wins by letting a unit act again', (level) => {
    const units = [
      ['commander_caesar', 0, 3, 2, { grooveCharge: 150, health: 5 }],
      ['knight', 0, 3, 3],
      ['commander_valder', 1, 4, 3, { health: 45 }],
    ];
    expect(after(boardOf(open(6, 5), units), `match:computerTurn("${level}") return match:winner()`)).toBe('0');
  });

  it('strong wins with a unit that its groove raises', () => {
    const units = [
      ['commander_valder', 0, 9, 3, { grooveCharge: 50 }],
      ['commander_mercia', 1, 1, 3, { health: 15 }],
    ];
    expect(after(boardOf(open(12, 7), units), 'match:computerTurn("strong") return match:winner()')).toBe('0');
  });

  it('strong carries a unit to where it makes a winning blow critical', () => {
    const units = [
      ['spearman', 0, 5, 3],
      ['spearman', 0, 10, 3],
      ['wagon', 0, 10, 4],
      ['commander_mercia', 1, 1, 3, { health: 30 }],
    ];
    expect(after(boardOf(open(12, 7), units), 'match:computerTurn("strong") return match:winner()')).toBe('0');
  });

  it('strong keeps its commander from a charged groove', () => {
    const units = [
      ['commander_mercia', 0, 4, 3, { health: 30 }],
      ['trebuchet', 1, 5, 3, { health: 10 }],
      ['commander_darkmercia', 1, 11, 3, { grooveCharge: 200 }],
    ];
    const play = 'match:computerTurn("strong") match:computerTurn("strong") return match:winner() == nil';
    expect(after(boardOf(open(12, 7), units), play)).toBe('true');
  });

  it.each(THINKING)('%s wins with a groove', (level) => {
    const guards = [
      [3, 1],
      [4, 0],
      [4, 2],
    ].map(([x, y]) => ['giant', 1, x, y]);
    const units = [
      ['commander_darkmercia', 0, 0, 1, { grooveCharge: 200 }],
      ['commander_mercia', 1, 4, 1, { health: 10 }],
      ...guards,
    ];
    expect(after(boardOf(open(5, 3), units), `match:computerTurn("${level}") return match:winner()`)).toBe('0');
  });
});
