import { type Line, luaFunction } from './lua-text.ts';
import type { VerbDesign } from './verb-script.ts';

// A first test for each new thing, which passes as the thing is written.

function test(name: string, ...body: Line[]): string {
  return `${luaFunction(`test(${JSON.stringify(name)}, function()`, ...body)})\n`;
}

const ON_A_ROAD = 'local match = Match.new { terrain = "road" }';

export function starterTest(): string {
  return test(
    'A soldier can move',
    'local match = Match.new()',
    'local soldier = match:spawn("soldier", 0, 2, 2)',
    'match:order(soldier, "wait", { moveTo = { x = 3, y = 2 } })',
    'expect(match:unit(soldier).pos.x, 3)',
  );
}

export function fightTest(title: string, unit: string): string {
  return test(
    `${title} hurts a soldier`,
    ON_A_ROAD,
    `local unit = match:spawn("${unit}", 0, 2, 2)`,
    'local enemy = match:spawn("soldier", 1, 3, 2)',
    'match:order(unit, "attack", { target = { x = 3, y = 2 } })',
    'local survivor = match:unit(enemy)',
    'expect(survivor == nil or survivor.health < 100)',
  );
}

export function copyTest(title: string, unit: string, original: string): string {
  return test(
    `${title} moves as far as a ${original}`,
    'local first, second = Match.new(), Match.new()',
    `local moves = first:moves(first:spawn("${unit}", 0, 2, 2))`,
    `expect(moves, second:moves(second:spawn("${original}", 0, 2, 2)))`,
  );
}

/** Without a unit that has the verb, it can only be asked for its targets. */
export function verbTest(title: string, design: VerbDesign, unit: string | undefined): string {
  const { id, isGroove, effect, targets, cost, amount, spawns } = design;
  const [isHeal, isSpawn] = [effect === 'heal', effect === 'spawn'];
  const before = isHeal ? 10 : 100;
  const after = isHeal ? Math.min(before + amount, 100) : before - amount;
  const scene = [
    ON_A_ROAD,
    cost > 0 && `match:setGold(0, ${cost})`,
    `local user = match:spawn("${unit ?? 'soldier'}", 0, 2, 2${isGroove ? ', { grooveCharge = 100 }' : ''})`,
    !isSpawn &&
      `local other = match:spawn("soldier", ${targets === 'enemies' ? 1 : 0}, 3, 2${isHeal ? `, { health = ${before} }` : ''})`,
  ];
  if (unit === undefined)
    return test(
      `${title} can aim at the next tile`,
      ...scene,
      `local verb = require "verbs/${id}"`,
      'expect(verb:canExecuteEntry(user, { x = 2, y = 2 }, { x = 3, y = 2 }, ""))',
    );
  const outcome = isSpawn
    ? `expect(match:unit(match:at(3, 2)).unitClassId, "${spawns}")`
    : after > 0
      ? `expect(match:unit(other).health, ${after})`
      : 'expect(match:at(3, 2) ~= other)';
  return test(
    `${title} ${{ heal: 'heals', damage: 'hurts', spawn: 'calls up' }[effect]} a neighbour`,
    ...scene,
    `match:order(user, "${id}", { target = { x = 3, y = 2 } })`,
    outcome,
    cost > 0 && 'expect(match:gold(0), 0)',
    (cost > 0 || isGroove) &&
      `expect(require("verbs/${id}"):generateOrders(user, true), {}, "the AI's orders afterwards")`,
  );
}

export function triggerTest(title: string, id: string, type: 'action' | 'condition'): string {
  return type === 'action'
    ? test(
        `${title} gives gold`,
        'local match = Match.new()',
        `match:act("${id}", { "P2", 50 })`,
        'expect(match:gold(1), 50)',
      )
    : test(
        `${title} holds with enough gold`,
        'local match = Match.new()',
        'match:setGold(0, 50)',
        `expect(match:holds("${id}", { "P1", 50 }), true)`,
        `expect(match:holds("${id}", { "P1", 51 }), false)`,
      );
}

export function terrainTest(title: string, id: string): string {
  return test(
    `A soldier can cross ${title}`,
    `local match = Match.new { terrain = "${id}" }`,
    'local soldier = match:spawn("soldier", 0, 2, 2)',
    'match:order(soldier, "wait", { moveTo = { x = 3, y = 2 } })',
    'expect(match:at(3, 2), soldier)',
  );
}
