-- What an action or a condition is given. Each getter takes the number of a parameter, from 0.
local Grid = require "built_in/grid"
local Lists = require "built_in/lists"
local Wargroove = require "wargroove/wargroove"
local partial = require "built_in/partial"

local Context = {}

function Context.new(_, fields)
    return setmetatable(fields or {}, { __index = Context })
end

function Context:checkState(moment) return self.state == moment end
function Context:getString(index) return tostring(self.params[index + 1]) end
function Context:getInteger(index) return tonumber(self.params[index + 1]) end
function Context:getBoolean(index) return self:getInteger(index) ~= 0 end
function Context:getLocation(index) return Wargroove.getLocationById(self:getInteger(index)) end
Context.getUnitClass, Context.getTeam = Context.getString, Context.getInteger

-- A parameter that chooses one of these by its number.
local function choiceOf(...)
    local functions = Lists.collect({ ... }, function(code) return load("local a, b = ...; return " .. code) end)
    return function(context, index) return functions[context:getInteger(index) + 1] end
end

Context.getOperator = choiceOf("a == b", "a ~= b", "a > b", "a < b", "a >= b", "a <= b")
Context.getOperation = choiceOf("b", "a + b", "a - b")
Context.getArithmeticOperation = choiceOf("a + b", "a - b", "a * b", "a / b")

function Context:getMapFlag(index) return self.mapFlags[self:getInteger(index)] == 1 end
function Context:setMapFlag(index, isSet) self.mapFlags[self:getInteger(index)] = isSet and 1 or 0 end
function Context:getCampaignFlag(index) return self.campaignFlags[self:getInteger(index)] == 1 end
function Context:setCampaignFlag(index, isSet) self.campaignFlags[self:getInteger(index)] = isSet and 1 or 0 end
function Context:getMapCounter(index) return self.mapCounters[self:getInteger(index)] or 0 end
function Context:setMapCounter(index, value) self.mapCounters[self:getInteger(index)] = value end

-- Nil stands for any player.
function Context:getPlayerId(index)
    local word = self:getString(index)
    if word == "any" then return nil end
    return word == "current" and self.triggerInstancePlayerId or tonumber(word:match("^P(%d+)") or 0) - 1
end

function Context:doesPlayerMatch(playerId, wanted)
    return not wanted or math.max(playerId, -1) == math.max(wanted, -1)
end

function Context:doesUnitMatch(class, pattern)
    local sort = class.isStructure and "*structure" or "*unit"
    return Lists.has({ class.id, "*unit_structure", sort, class.isCommander and "*commander" }, pattern == "" and "*unit" or pattern)
end

function Context:isInLocation(pos, location)
    return not location or Grid.contains(location.positions, pos)
end

local function matching(context, units, playerId, pattern, location)
    return Lists.where(units, function(unit)
        local carrier = unit.inTransport and Wargroove.getUnitById(unit.transportedBy) or unit
        return context:doesPlayerMatch(unit.playerId, playerId)
            and context:doesUnitMatch(unit.unitClass, pattern)
            and context:isInLocation(carrier.pos, location)
    end)
end

function Context:doGatherUnits(...)
    return matching(self, Wargroove.getUnitsAtLocation(), ...)
end

function Context:gatherUnits(player, class, location)
    return self:doGatherUnits(self:getPlayerId(player), self:getUnitClass(class), self:getLocation(location))
end

function Context:gatherDeadUnits(player, class, location)
    return matching(self, self.deadUnits, self:getPlayerId(player), self:getUnitClass(class), self:getLocation(location))
end

return partial("triggers/trigger_context", Context)
