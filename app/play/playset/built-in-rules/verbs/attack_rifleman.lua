local Attack = require "verbs/attack"
local Wargroove = require "wargroove/wargroove"

return Attack:new {
    canExecuteAnywhere = function(_, unit) return tonumber(Wargroove.getUnitState(unit, "ammo")) > 0 end,
}
