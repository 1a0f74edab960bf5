local Combat = require "wargroove/combat"
local Verb = require "wargroove/verb"
local Wargroove = require "wargroove/wargroove"

return Verb:new {
    getTargetType = function() return "unit" end,

    getMaximumRange = function(_, unit)
        local longest = 0
        for _, weapon in ipairs(unit.unitClass.weapons) do longest = math.max(longest, weapon.maxRange) end
        return longest
    end,

    canExecuteWithTarget = function(verb, unit, endPos, tile)
        local other = verb:canSeeTarget(tile) and Wargroove.getUnitAt(tile)
        return other and other.canBeAttacked
            and Wargroove.areEnemies(unit.playerId, other.playerId)
            and Combat:getBaseDamage(unit, other, endPos) > 0
    end,

    execute = function(_, unit, tile, _, path)
        Wargroove.startCombat(unit, Wargroove.getUnitAt(tile), path)
    end,
}
