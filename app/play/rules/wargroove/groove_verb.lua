-- A verb that needs a charged groove, and spends it.
local Verb = require "wargroove/verb"
local Wargroove = require "wargroove/wargroove"

local GrooveVerb = Verb:new()

local function chargeLeftAfterUse(unit)
    return unit.grooveCharge - Wargroove.getGroove(unit.grooveId).chargePerUse
end

function GrooveVerb:canExecuteGroove(unit)
    return chargeLeftAfterUse(unit) >= 0
end

GrooveVerb.canExecuteAnywhere = GrooveVerb.canExecuteGroove

function GrooveVerb:canExecuteEntry(unitId, ...)
    return self:canExecuteGroove(Wargroove.getUnitById(unitId)) and Verb.canExecuteEntry(self, unitId, ...)
end

function GrooveVerb:consumeGroove(unit)
    unit.grooveCharge = chargeLeftAfterUse(unit)
    Wargroove.updateUnit(unit)
end

function GrooveVerb:onPostUpdateUnit(unit)
    self:consumeGroove(unit)
end

return GrooveVerb
