local Combat = require "wargroove/combat"
local Grid = require "built_in/grid"
local Lists = require "built_in/lists"
local Verb = require "wargroove/verb"
local Wargroove = require "wargroove/wargroove"

-- The menu knows some limits of a weapon only if the unit has no other. Otherwise they show in the fight.
local function onlyWeaponOf(unit)
    local weapons = unit.unitClass.weapons
    return not weapons[2] and weapons[1]
end

return Verb:new {
    getTargetType = function() return "unit" end,

    getMaximumRange = function(_, unit, endPos)
        local longest, hasMoved = 0, endPos and Grid.distance(endPos, unit.pos) > 0
        for _, weapon in ipairs(unit.unitClass.weapons) do
            if weapon.canMoveAndAttack or not hasMoved then longest = math.max(longest, weapon.maxRange) end
        end
        return longest
    end,

    canExecuteAnywhere = function(_, unit) return unit.unitClass.weapons[1] ~= nil end,

    canExecuteAt = function(_, unit, endPos)
        local weapon = onlyWeaponOf(unit)
        return not weapon or weapon.canMoveAndAttack or Grid.distance(endPos, unit.startPos) == 0
    end,

    canExecuteWithTarget = function(verb, unit, endPos, tile)
        local other, weapon = verb:canSeeTarget(tile) and Wargroove.getUnitAt(tile), onlyWeaponOf(unit)
        return other and other.canBeAttacked
            and Wargroove.areEnemies(unit.playerId, other.playerId)
            and not (weapon and Lists.has(weapon.terrainExclusion, Wargroove.getTerrainNameAt(tile)))
            and Combat:getBaseDamage(unit, other, endPos) > 0.001
            or false
    end,

    execute = function(_, unit, tile, _, path)
        Wargroove.startCombat(unit, Wargroove.getUnitAt(tile), path)
    end,
}
