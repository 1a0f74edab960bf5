-- When each of the game's classes strikes a critical hit.
local Grid = require "built_in/grid"
local Lists = require "built_in/lists"
local Wargroove = require "wargroove/wargroove"

local function onTerrain(whose, ...)
    local terrains = { ... }
    return function(strike) return Lists.has(terrains, Wargroove.getTerrainNameAt(strike[whose])) end
end

-- Whether the friend of a unit, beside a tile, is of the wanted sort.
local function hasFriendBeside(unit, tile, isWanted)
    for _, other in ipairs(Wargroove.getUnitsAtLocation()) do
        local isBeside = other.id ~= unit.id and Grid.distance(other.pos, tile) == 1
        if isBeside and Wargroove.areAllies(unit.playerId, other.playerId) and isWanted(other) then return true end
    end
    return false
end

local function withFellowBeside(whose)
    return function(strike)
        local function isFellow(other) return other.unitClassId == strike.attacker.unitClassId end
        return hasFriendBeside(strike.attacker, strike[whose], isFellow)
    end
end

local function range(strike) return Grid.distance(strike.attackerPos, strike.defenderPos) end
local function runUp(strike) return Grid.distance(strike.attackerPos, strike.attacker.startPos) end

local CRITICAL = {
    dog = withFellowBeside("defenderPos"),
    spearman = withFellowBeside("attackerPos"),
    dragon = onTerrain("defenderPos", "road"),
    harpy = onTerrain("attackerPos", "mountain"),
    harpoonship = onTerrain("attackerPos", "reef"),
    turtle = onTerrain("attackerPos", "ocean"),
    warship = onTerrain("attackerPos", "beach"),
    merman = onTerrain("attackerPos", "ocean", "sea", "reef", "river"),
    archer = function(strike) return runUp(strike) == 0 and not strike.isCounter end,
    knight = function(strike) return runUp(strike) == 6 end,
    ballista = function(strike) return range(strike) == 2 end,
    trebuchet = function(strike) return range(strike) > 4 end,
    giant = function(strike) return strike.attacker.health <= 40 end,
    mage = function(strike) return Wargroove.getTerrainDefenceAt(strike.attackerPos) > 2 end,
    rifleman = function(strike) return tonumber(Wargroove.getUnitState(strike.attacker, "ammo")) == 1 end,
    soldier = function(strike)
        return hasFriendBeside(strike.attacker, strike.attackerPos, function(other) return other.unitClass.isCommander end)
    end,
    witch = function(strike)
        local function isOwnWitch(other) return other.unitClassId == "witch" and other.playerId == strike.defender.playerId end
        return not hasFriendBeside(strike.defender, strike.defenderPos, isOwnWitch)
    end,
}

return { getPassiveConditions = function() return CRITICAL end }
