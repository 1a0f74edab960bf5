import { type Line, luaFunction, luaScript, tableNameOf } from './lua-text.ts';
import type { VerbOptions } from './request.ts';

export interface VerbDesign extends Required<VerbOptions> {
  id: string;
  isGroove: boolean;
}

/** What differs between effects, as lines of Lua. */
interface EffectCode {
  constants: Line[];
  helper: Line;
  canTarget: Line[];
  execute: Line[];
  /** Sets `worth`, on the AI's scale. */
  worth: Line[];
}

const VALUE_OF = [
  "-- On the scale of the game's own verbs, with which the AI compares this one: a unit for 100 gold is worth 1.",
  luaFunction(
    'local function valueOf(unitClass)',
    'return unitClass.isCommander and 10 or math.sqrt(unitClass.cost / 100)',
  ),
];

function spawnCode({ spawns }: VerbDesign): EffectCode {
  return {
    constants: [`local SPAWNED = ${JSON.stringify(spawns)}`],
    helper: false,
    canTarget: [
      'local other = Wargroove.getUnitAt(targetPos)',
      '-- The unit may be leaving the tile that it stands on now.',
      'local isFree = (other == nil or other.id == unit.id) and (targetPos.x ~= endPos.x or targetPos.y ~= endPos.y)',
      'return isFree and self:canSeeTarget(targetPos) and Wargroove.canStandAt(SPAWNED, targetPos)',
    ],
    execute: ['Wargroove.spawnUnit(unit.playerId, targetPos, SPAWNED, true)'],
    worth: ['local worth = valueOf(Wargroove.getUnitClass(SPAWNED))'],
  };
}

function healthCode({ effect, targets, amount }: VerbDesign): EffectCode {
  const isHeal = effect === 'heal';
  const side = { allies: 'areAllies', enemies: 'areEnemies', anyone: undefined }[targets];
  return {
    constants: [`local AMOUNT = ${amount}`, isHeal && 'local FULL_HEALTH = 100'],
    helper: luaFunction(
      'local function amountFor(target)',
      `return math.min(AMOUNT, ${isHeal ? 'FULL_HEALTH - ' : ''}target.health)`,
    ),
    canTarget: [
      'local target = Wargroove.getUnitAt(targetPos)',
      'return target ~= nil',
      '    and target.id ~= unit.id',
      isHeal && '    and not target.unitClass.isStructure',
      side !== undefined && `    and Wargroove.${side}(unit.playerId, target.playerId)`,
      '    and self:canSeeTarget(targetPos)',
      '    and amountFor(target) > 0',
    ],
    execute: [
      'local target = Wargroove.getUnitAt(targetPos)',
      `Wargroove.playMapSound("${isHeal ? 'unitHealed' : 'unitAttack'}", targetPos)`,
      isHeal
        ? 'Wargroove.spawnMapAnimation(targetPos, 0, "fx/heal_unit")'
        : 'Wargroove.playUnitAnimation(target.id, "hit")',
      `target:setHealth(target.health ${isHeal ? '+' : '-'} amountFor(target), unit.id)`,
      'Wargroove.updateUnit(target)',
    ],
    worth: [
      'local unit = Wargroove.getUnitById(unitId)',
      'local target = Wargroove.getUnitAt(order.targetPosition)',
      'local worth = target and valueOf(target.unitClass) * amountFor(target) / 100 or 0',
      `if target and not Wargroove.${isHeal ? 'areAllies' : 'areEnemies'}(unit.playerId, target.playerId) then`,
      '    worth = -worth',
      'end',
    ],
  };
}

export function verbScript(design: VerbDesign, summary: string): string {
  const { id, isGroove, effect, range, cost } = design;
  const code = effect === 'spawn' ? spawnCode(design) : healthCode(design);
  const [table, parent, costs] = [tableNameOf(id), isGroove ? 'GrooveVerb' : 'Verb', cost > 0];
  const method = (signature: string, ...body: Line[]): string => luaFunction(`function ${table}:${signature}`, ...body);
  const grooveOpening = [
    'Wargroove.setIsUsingGroove(unit.id, true)',
    'Wargroove.updateUnit(unit)',
    'Wargroove.playGrooveCutscene(unit.id)',
    'Wargroove.playUnitAnimation(unit.id, "groove")',
    'Wargroove.waitTime(0.6)',
    'Wargroove.playGrooveEffect()',
    '',
  ];
  const canAfford = 'Wargroove.getMoney(unit.playerId) >= COST';

  return luaScript(
    [
      `-- ${summary}`,
      'local Wargroove = require "wargroove/wargroove"',
      `local ${parent} = require "wargroove/${isGroove ? 'groove_verb' : 'verb'}"`,
    ],
    [`local RANGE = ${range}`, costs && `local COST = ${cost}`, ...code.constants],
    `local ${table} = ${parent}:new()`,
    code.helper,
    method('getTargetType()', `return "${effect === 'spawn' ? 'empty' : 'unit'}"`),
    method('getMaximumRange(unit, endPos)', 'return RANGE'),
    costs && method('getCostAt(unit, endPos, targetPos)', 'return COST'),
    costs &&
      method('canExecuteAnywhere(unit)', `return ${isGroove ? 'self:canExecuteGroove(unit) and ' : ''}${canAfford}`),
    method('canExecuteWithTarget(unit, endPos, targetPos, strParam)', ...code.canTarget),
    method(
      'execute(unit, targetPos, strParam, path)',
      ...(isGroove ? grooveOpening : []),
      costs && 'Wargroove.changeMoney(unit.playerId, -COST)',
      ...code.execute,
      'Wargroove.waitTime(0.5)',
    ),
    [
      '-- The AI asks for every way to use the verb, then scores each.',
      method(
        'generateOrders(unitId, canMove)',
        'local unit = Wargroove.getUnitById(unitId)',
        'if not self:canExecuteAnywhere(unit) then',
        '    return {}',
        'end',
        '',
        'local places = canMove and Wargroove.getTargetsInRange(unit.pos, unit.unitClass.moveRange, "empty") or {}',
        'table.insert(places, unit.pos)',
        '',
        'local orders = {}',
        'for _, place in ipairs(places) do',
        '    for _, targetPos in ipairs(self:getTargets(unit, place, "")) do',
        '        table.insert(orders, { movePosition = place, endPosition = place, targetPosition = targetPos, strParam = "" })',
        '    end',
        'end',
        'return orders',
      ),
    ],
    VALUE_OF,
    method(
      'getScore(unitId, order)',
      ...code.worth,
      costs && '-- Gold counts for half of what a unit of that price does.',
      `return { score = ${costs ? 'worth - math.sqrt(COST / 100) / 2' : 'worth'}, introspection = {} }`,
    ),
    `return ${table}`,
  );
}
