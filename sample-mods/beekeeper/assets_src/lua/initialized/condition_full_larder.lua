local Events = require "wargroove/events"
local Wargroove = require "wargroove/wargroove"

local FullLarder = {}

-- The game calls this when it loads the mod.
function FullLarder.init()
    Events.addToConditionsList(FullLarder)
end

function FullLarder.populate(dst)
    dst["full_larder"] = FullLarder.isMet
end

-- "Does {0} have at least {1} gold?" The numbers are those of the parameters in conditions.yaml.
function FullLarder.isMet(context)
    local playerId = context:getPlayerId(0)
    local amount = context:getInteger(1)
    return Wargroove.getMoney(playerId) >= amount
end

return FullLarder
