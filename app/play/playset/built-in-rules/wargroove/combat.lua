-- A fight is a strike, and a strike back by a defender who survives it.
local Grid = require "built_in/grid"
local Lists = require "built_in/lists"
local PassiveConditions = require "wargroove/passive_conditions"
local Wargroove = require "wargroove/wargroove"
local partial = require "built_in/partial"

local MOST_LUCK = 0.1
local LUCK_OF_THE_ATTACKER = { simulationOptimistic = 1, simulationPessimistic = 0 }

-- For each directionality, the quarter turns from the way that the unit faces to the ways that it fires.
local TURNS = { forward = { 0 }, backwards = { 2 }, sideways = { 1, 3 } }

local Combat = { passiveConditions = PassiveConditions:getPassiveConditions() }

local function reaches(weapon, from, to, hasMoved)
    local distance, offLine = Grid.distance(from, to), math.min(math.abs(from.x - to.x), math.abs(from.y - to.y))
    return weapon.minRange <= distance and distance <= weapon.maxRange
        and (weapon.canMoveAndAttack or not hasMoved)
        and not (weapon.horizontalAndVerticalOnly and offLine > weapon.horizontalAndVerticalExtraWidth)
        and (weapon.directionality == "omni"
            or offLine == 0 and Lists.has(TURNS[weapon.directionality] or {}, (Grid.facing(from, to) - from.facing) % 4))
end

-- That of the first weapon which can do any, as a share of full health, and the weapon.
local function baseDamage(class, from, defender, hasMoved)
    for _, weapon in ipairs(class.weapons) do
        local damage = reaches(weapon, from, defender.pos, hasMoved) and Wargroove.getWeaponDamage(weapon, defender) or 0
        if damage > 0 then return damage, weapon end
    end
    return 0
end

function Combat:getBaseDamage(attacker, defender, endPos)
    return (baseDamage(attacker.unitClass, endPos, defender, Grid.distance(attacker.pos, endPos) > 0))
end

-- Cover shrinks with the defender's health. Exposure does not.
local function shareTaken(defender)
    local class = defender.unitClass
    local shields = class.inAir and Wargroove.getTerrainByName("sky").defence
        or class.isStructure and 0
        or Wargroove.getTerrainDefenceAt(defender.pos)
    return 1 - shields * 0.1 * (shields > 0 and defender.health * 0.01 or 1)
end

-- From 0 to 1.
local function luckOf(strike, outlook)
    local fixed = LUCK_OF_THE_ATTACKER[outlook]
    if fixed then return strike.isCounter and 1 - fixed or fixed end
    if outlook ~= "random" or not Wargroove.isRNGEnabled() then return 0.5 end
    return Wargroove.pseudoRandomFromString(table.concat({ Wargroove.getOrderId(), strike.attacker.id }, " "))
end

-- The defender's health afterwards, and whether the hit was critical. Nothing if it cannot be struck.
local function land(attacker, defender, path, isCounter, outlook)
    -- A building's garrison fights for it, always at full strength.
    local isGarrison = attacker.garrisonClassId ~= ""
    local class = isGarrison and Wargroove.getUnitClass(attacker.garrisonClassId) or attacker.unitClass
    local base, weapon = baseDamage(class, attacker.pos, defender, #path > 1)
    if base < 0.01 or not defender.canBeAttacked or isCounter and not weapon.canMoveAndAttack then return nil end
    if Lists.has(weapon.terrainExclusion, Wargroove.getTerrainNameAt(defender.pos)) then return nil end

    local strike = {
        attacker = attacker, attackerPos = attacker.pos, unitState = attacker.state, path = path,
        defender = defender, defenderPos = defender.pos, isCounter = isCounter,
    }
    local isCritical = Combat.passiveConditions[class.id] and Combat.passiveConditions[class.id](strike)
    local bonus = isCritical and class.passiveMultiplier or 1
    -- A critical hit does not widen the spread of luck.
    local luck = MOST_LUCK * (0.5 + (luckOf(strike, outlook) - 0.5) / math.max(bonus, 1))
    local strength = isGarrison and 1 or attacker.health * 0.01
    local share = strength * (base + luck) * shareTaken(defender) * (defender.damageTakenPercent / 100) * bonus
    local damage = math.max(math.floor(100 * share + 0.5), share > 0.001 and 1 or 0)
    return defender.health - damage, bonus > 1
end

local function copyWith(unit, changes)
    return setmetatable(changes, { __index = unit })
end

function Combat:solveCombat(attackerId, defenderId, path, outlook)
    local attacker, last = Wargroove.getUnitById(attackerId), path[#path]
    if last and Grid.distance(attacker.pos, last) > 0 then
        local facing = Grid.facing(path[#path - 1] or attacker.pos, last)
        attacker = copyWith(attacker, { pos = { x = last.x, y = last.y, facing = facing } })
    end
    local defender = Wargroove.getUnitById(defenderId)
    local left, wasCritical = land(attacker, defender, path, false, outlook)
    local result = { defenderHealth = left or defender.health, attackerAttacked = left ~= nil, hasAttackerCrit = wasCritical }
    left = nil
    if result.defenderHealth > 0 then
        local wounded = copyWith(defender, { health = result.defenderHealth })
        left, result.hasDefenderCrit = land(wounded, attacker, { defender.pos }, true, outlook)
    end
    result.attackerHealth, result.hasCounter, result.defenderAttacked = left or attacker.health, left ~= nil, left ~= nil
    return result
end

return partial("wargroove/combat", Combat)
