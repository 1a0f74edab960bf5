-- A thief's gold goes to whoever kills it.
local Verb = require "wargroove/verb"
local Wargroove = require "wargroove/wargroove"

return Verb:new {
    execute = function(_, thief, _, killerId)
        local killer, gold = Wargroove.getUnitById(tonumber(killerId)), tonumber(Wargroove.getUnitState(thief, "gold"))
        if killer and killer ~= thief and gold then Wargroove.changeMoney(killer.playerId, gold) end
    end,
}
