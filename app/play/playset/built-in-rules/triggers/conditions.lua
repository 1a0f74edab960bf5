local Lists = require "built_in/lists"
local Wargroove = require "wargroove/wargroove"
local partial = require "built_in/partial"

local function at(moment)
    return function(context) return context:checkState(moment) end
end

-- By the operator in one parameter, with the number in the next.
local function compared(context, index, value)
    return context:getOperator(index)(value, context:getInteger(index + 1))
end

local function comparing(index, measure)
    return function(context) return compared(context, index, measure(context)) end
end

local function countingUnits(isCounted)
    return comparing(1, function(context)
        return #Lists.where(context:gatherUnits(0, 3, 4), function(unit) return isCounted(context, unit) end)
    end)
end

local CONDITIONS = {
    start_of_turn = at("startOfTurn"),
    end_of_turn = at("endOfTurn"),
    end_of_unit_turn = at("endOfUnitTurn"),
    current_turn_number = comparing(0, function() return Wargroove.getTurnNumber() end),
    check_map_counter = comparing(1, function(context) return context:getMapCounter(0) end),
    check_funds = comparing(1, function(context) return Wargroove.getMoney(context:getPlayerId(0)) end),
    number_of_opponents = comparing(1, function(context) return Wargroove.getNumberOfOpponents(context:getPlayerId(0)) end),
    unit_presence = countingUnits(function() return true end),
    unit_health = countingUnits(function(context, unit) return compared(context, 5, unit.health) end),
    check_campaign_flag = function(context) return context:getCampaignFlag(0) == context:getBoolean(1) end,
    check_map_flag = function(context) return context:getMapFlag(0) == context:getBoolean(1) end,
    player_turn = function(context) return context:getPlayerId(0) == Wargroove.getCurrentPlayerId() end,
    player_victorious = function(context) return Wargroove.isPlayerVictorious(context:getPlayerId(0)) end,
    unit_lost = function(context) return context:gatherDeadUnits(1, 0, 2)[1] ~= nil end,

    unit_killed = function(context)
        local function isByTheKiller(victim)
            return victim.attackerId >= 0
                and context:doesPlayerMatch(victim.attackerPlayerId, context:getPlayerId(1))
                and context:doesUnitMatch(Wargroove.getUnitClass(victim.attackerUnitClass), context:getUnitClass(0))
        end
        return Lists.where(context:gatherDeadUnits(3, 2, 4), isByTheKiller)[1] ~= nil
    end,
}

return partial("triggers/conditions", {
    populate = function(conditions)
        for id, condition in pairs(CONDITIONS) do conditions[id] = condition end
    end,
})
