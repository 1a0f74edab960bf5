-- `class` is what the player chose in the game's menu, and is empty until then.
local Lists = require "built_in/lists"
local Verb = require "wargroove/verb"
local Wargroove = require "wargroove/wargroove"

local function costOf(class)
    return Wargroove.getUnitClass(class).cost
end

return Verb:new {
    getTargetType = function() return "empty" end,
    getMaximumRange = function() return 1 end,

    canExecuteWithTarget = function(_, building, _, tile, class)
        return (class or "") == ""
            or Lists.has(building.recruits, class)
                and Wargroove.canPlayerRecruit(building.playerId, class)
                and costOf(class) <= Wargroove.getMoney(building.playerId)
                and Wargroove.canStandAt(class, tile)
    end,

    execute = function(_, building, tile, class)
        Wargroove.spawnUnit(building.playerId, tile, class, true)
        Wargroove.changeMoney(building.playerId, -costOf(class))
        Wargroove.setMetaLocation("last_recruit", tile)
    end,
}
