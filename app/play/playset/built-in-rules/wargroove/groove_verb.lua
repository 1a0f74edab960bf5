-- A verb that needs a charged groove, and spends it.
local Verb = require "wargroove/verb"
local Wargroove = require "wargroove/wargroove"

local function chargeLeftAfterUse(unit)
    return unit.grooveCharge - Wargroove.getGroove(unit.grooveId).chargePerUse
end

local function isCharged(_, unit)
    return chargeLeftAfterUse(unit) >= 0
end

local GrooveVerb = Verb:new { canExecuteGroove = isCharged, canExecuteAnywhere = isCharged }

function GrooveVerb:canExecuteEntry(unitId, ...)
    local unit = Wargroove.getUnitById(unitId)
    return self:canExecuteGroove(unit) and self:canExecute(unit, ...)
end

function GrooveVerb:consumeGroove(unit)
    unit.grooveCharge = chargeLeftAfterUse(unit)
    Wargroove.updateUnit(unit)
end

function GrooveVerb:onPostUpdateUnit(unit)
    self:consumeGroove(unit)
    Wargroove.setIsUsingGroove(unit.id, false)
end

return GrooveVerb
