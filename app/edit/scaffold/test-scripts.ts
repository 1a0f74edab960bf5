import { type Line, luaFunction } from './lua-text.ts';
import type { VerbDesign } from './verb-script.ts';

// A first test for each new thing. Its owner may never have written Lua, so it goes on passing when the thing's
// numbers, movement or verbs are changed: it asks the match for those, and repeats none.

function test(name: string, ...body: Line[]): string {
  return `${luaFunction(`test(${JSON.stringify(name)}, function()`, ...body)})\n`;
}

/** A trigger may do anything to a board, even end its match. */
function newMatch(...options: string[]): string {
  return `local match = Match.new { ${['terrain = "road"', 'modTriggers = false', ...options].join(', ')} }`;
}

/** Between them, these let in each of the game's movement types. */
const GROUNDS = '{ "plains", "sea", "ocean", "river", "mountain", "cobblestone" }';

function groundFor(unit: string, x: number): Line[] {
  return [
    `for _, terrain in ipairs ${GROUNDS} do`,
    `    if not Wargroove.canStandAt("${unit}", { x = ${x}, y = 2 }) then match:paint(terrain, ${x}, 2) end`,
    'end',
  ];
}

export function starterTest(): string {
  return test(
    'A soldier can move',
    newMatch(),
    'local soldier = match:spawn("soldier", 0, 2, 2)',
    'match:order(soldier, "wait", { moveTo = { x = 3, y = 2 } })',
    'expect(match:unit(soldier).pos.x, 3)',
  );
}

export function fightTest(title: string, unit: string): string {
  return test(
    `${title} hurts the soldier beside it, if it can attack him`,
    newMatch(),
    ...groundFor(unit, 2),
    `local unit = match:spawn("${unit}", 0, 2, 2)`,
    'local enemy = match:spawn("soldier", 1, 3, 2)',
    'local canAttack = false',
    'for _, verb in ipairs(match:verbs(unit)) do canAttack = canAttack or verb == "attack" end',
    'if canAttack then match:order(unit, "attack", { target = { x = 3, y = 2 } }) end',
    'local survivor = match:unit(enemy)',
    'expect(survivor == nil or survivor.health < 100, canAttack, "whether the soldier is hurt")',
  );
}

const OUTCOMES = {
  heal: ['heals', 'expect(match:unit(other).health > 50, true, "whether it has more health")'],
  damage: ['hurts', 'expect(match:unit(other).health < 50, true, "whether it has less health")'],
  spawn: ['calls up', 'expect(#match:units(0), 2, "the number of units")'],
} as const;

/** It calls the verb's script itself, so that it does not matter which units have the verb. */
export function verbTest(title: string, design: VerbDesign, unit: string | undefined): string {
  const { id, isGroove, effect, targets, cost, spawns } = design;
  const user = isGroove ? (unit ?? 'commander_mercia') : 'soldier';
  const charge = `, { grooveCharge = Wargroove.getUnitClass("${user}").maxGroove }`;
  const other = `local other = match:spawn("soldier", ${targets === 'enemies' ? 1 : 0}, 3, 2, { health = 50 })`;
  const [deed, outcome] = OUTCOMES[effect];
  return test(
    `${title} ${deed} a neighbour`,
    newMatch('players = { { gold = 1000000 }, {} }'),
    ...(isGroove ? groundFor(user, 2) : []),
    `local user = match:spawn("${user}", 0, 2, 2${isGroove ? charge : ''})`,
    ...(effect === 'spawn' ? groundFor(spawns, 3) : [other]),
    `local verb, from, target = require "verbs/${id}", { x = 2, y = 2 }, { x = 3, y = 2 }`,
    'expect(verb:canExecuteEntry(user, from, target, ""), true, "whether it can aim there")',
    cost > 0 && 'local goldLeft = match:gold(0) - verb:getCostAtEntry(user, from, target)',
    'verb:execute(Wargroove.getUnitById(user), target, "", { from })',
    outcome,
    cost > 0 && 'expect(match:gold(0), goldLeft, "the gold that is left")',
  );
}

/** What these do can be changed only in their Lua, so whoever does that can follow it here. */
export function triggerTest(title: string, id: string, type: 'action' | 'condition'): string {
  return type === 'action'
    ? test(`${title} gives gold`, newMatch(), `match:act("${id}", { "P2", 50 })`, 'expect(match:gold(1), 50)')
    : test(
        `${title} holds with enough gold`,
        newMatch(),
        'match:setGold(0, 50)',
        `expect(match:holds("${id}", { "P1", 50 }), true)`,
        `expect(match:holds("${id}", { "P1", 51 }), false)`,
      );
}

export function terrainTest(title: string, id: string): string {
  return test(
    `${title} can be painted, and a soldier steps onto it if he may`,
    newMatch(),
    `match:paint("${id}", 3, 2)`,
    `expect(match:terrain(3, 2), "${id}")`,
    'local soldier, goal = match:spawn("soldier", 0, 2, 2), nil',
    'for _, move in ipairs(match:moves(soldier)) do',
    '    if move.x == 3 and move.y == 2 then goal = move end',
    'end',
    'match:order(soldier, "wait", { moveTo = goal })',
    'expect(match:at(3, 2), goal and soldier)',
  );
}
