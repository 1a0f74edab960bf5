import type { Meaning, TypeName } from '../../script-guide.ts';

export const MEANINGS: Record<string, Meaning> = {
  unitId: { is: 'number' },
  playerId: { is: 'number', values: [-2, -1, 0, 1, 2, 3, 4, 5, 6, 7] },
  unitClassId: { is: 'string', names: 'unitClass' },
  terrainId: { is: 'string', names: 'terrain' },
  weaponId: { is: 'string', names: 'weapon' },
  grooveId: { is: 'string', names: 'groove' },
  weatherId: { is: 'string', names: 'weather' },
  tag: { is: 'string', names: 'tag' },
  targetType: { is: 'string', values: ['unit', 'empty', 'all'] },
  moment: { is: 'string', values: ['startOfMatch', 'startOfTurn', 'endOfUnitTurn', 'endOfTurn', 'endOfMatch'] },
  recurrence: { is: 'string', values: ['once', 'oncePerPlayer', 'repeat', 'start_of_match', 'end_of_match'] },
  storedText: { is: 'string' },
};

/** By type. A name with a dot is that function's parameter alone, and goes before a bare one. */
const NAMES: Record<TypeName, string> = {
  unit: 'unit attacker defender transport getWeaponDamage.target getWeaponDamageForceGround.target',
  'unit[]': 'updateUnits.units',
  unitId: 'unitId attackerId defenderId attackerUnitId parentId parentUnitId oldParentId newParentId recruitBaseId',
  'unitId[]': 'usedUnits selectableUnitIds',
  playerId: 'playerId player playerId1 playerId2 attackerPlayerId currentPlayerId',
  'playerId?': 'doesPlayerMatch.target doGatherUnits.playerId',
  position: `pos position tile centre endPos startPos targetPos attackerPos defenderPos unitPos recruitBasePos
    getFacing.a getFacing.b canUseWeapon.delta getBestWeapon.delta`,
  'position?': 'offset canExecute.targetPos getMaximumRange.endPos',
  'position[]': 'path area moveRange endPositions targetPositions selectableTargets',
  'position[]?': 'attackerPath effectPositions updateSelfUnit.path getPassiveMultiplier.path',
  unitClass: 'doesUnitMatch.unitClass',
  unitClassId: 'unitClassId unitType unitClass attackerUnitClass',
  'unitClassId[]': 'fromUnits openRecruitMenu.units',
  'unitClassId[]?': 'unbannableUnits',
  weapon: 'weapon',
  weaponId: 'weaponId',
  'weaponId?': 'weaponIdOverride grooveWeaponIdOverride',
  grooveId: 'grooveId',
  'location?': 'location',
  trigger: 'trigger',
  triggerStep: 'isConditionTrue.condition runAction.action',
  order: 'order',
  attack: 'payload',
  'triggers/trigger_context': 'context',
  'wargroove/wargroove': 'Wargroove',
  'stateEntry[]?': 'startingState unitState',
  actionScript: 'addToActionsList.actions',
  conditionScript: 'addToConditionsList.conditions',
  actionTable: 'actions',
  conditionTable: 'conditions',
  targetType: 'targetType',
  moment: 'checkState.value checkTriggers.state checkEvents.state doCheckEvents.state',
  number: `x y range radius delta time health groove index newDefence teamId locationId turnNumber turnN alpha entityId
    playerIndex unitClassIndex locationIndex characterIndex weaponDamage attackerEffectiveness defenderEffectiveness
    terrainDefenceBonus randomValue crit multiplier dmgMult offsetX offsetY speed daysAhead setMoney.value
    setMapCounter.value highlightLocation.location setLocationArea.id canUseWeapon.facing getBestWeapon.facing`,
  'number?': 'costMultiplier',
  string: `name sound key string message str animation newSequence restriction profile music solveType pattern newFacing
    objective event expression character doGatherUnits.unitClass playUnitAnimation.sequence playUnitAnimationOnce.sequence`,
  'string?': 'strParam sequence layer startAnimation endAnimation factionOverride shout verb commanderOverride facing',
  boolean: 'setMapFlag.value setMapFlagById.value setCampaignFlag.value',
  'boolean?': `turnSpent includeChildren independentOnly isCounter isGroove isAttacker inFront paletteSwap visible isUsing
    canMove shouldExecute setAIRestriction.value`,
  value: 'setUnitState.value',
  any: 'checkConditions.conditions runActions.actions',
};

export const PARAMETERS: Record<string, TypeName> = Object.fromEntries(
  Object.entries(NAMES).flatMap(([type, names]) => names.split(/\s+/).map((name) => [name, type])),
);
