local Verb = require "wargroove/verb"
local Wargroove = require "wargroove/wargroove"

return Verb:new {
    getTargetType = function() return "unit" end,
    getMaximumRange = function() return 1 end,

    canExecuteWithTarget = function(_, _, _, tile)
        local building = Wargroove.getUnitAt(tile)
        return building and Wargroove.isNeutral(building.playerId) and building.unitClass.canBeCaptured
    end,

    execute = function(_, unit, tile)
        Wargroove.startCapture(unit, Wargroove.getUnitAt(tile), unit.pos)
    end,
}
