local Events = require "wargroove/events"
local Wargroove = require "wargroove/wargroove"

local HoneyHarvest = {}

-- The game calls this when it loads the mod.
function HoneyHarvest.init()
    Events.addToActionsList(HoneyHarvest)
end

function HoneyHarvest.populate(dst)
    dst["honey_harvest"] = HoneyHarvest.run
end

-- "Give {0} {1} gold." The numbers are those of the parameters in actions.yaml.
function HoneyHarvest.run(context)
    local playerId = context:getPlayerId(0)
    local amount = context:getInteger(1)
    Wargroove.changeMoney(playerId, amount)
end

return HoneyHarvest
