-- Changes the game's own scripts: a new critical hit, and a wrapped function.
local Wargroove = require "wargroove/wargroove"
local PassiveConditions = require "wargroove/passive_conditions"

local STEADY_DEFENCE = 2
local MOST_DEFENCE = 3

local SpearWall = {}

-- Spearmen land a critical hit from good cover, wherever their friends are.
local function isInCover(payload)
    return Wargroove.getTerrainDefenceAt(payload.attackerPos) >= STEADY_DEFENCE
end

function SpearWall.init()
    PassiveConditions:getPassiveConditions().spearman = isInCover

    -- Keep the game's function, so that other mods' changes to it still count.
    local defenceAt = Wargroove.getTerrainDefenceAt
    Wargroove.getTerrainDefenceAt = function(pos)
        return math.min(defenceAt(pos), MOST_DEFENCE)
    end
end

return SpearWall
