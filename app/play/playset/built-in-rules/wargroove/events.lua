-- Tries each trigger for each of its players, at each moment of a match.
local Resumable = require "wargroove/resumable"
local TriggerContext = require "triggers/trigger_context"
local Wargroove = require "wargroove/wargroove"
local partial = require "built_in/partial"

local VARIABLES = { "mapFlags", "mapCounters", "campaignFlags" }
local ONLY_AT = { start_of_match = "startOfMatch", end_of_match = "endOfMatch" }

local Events = {}

local context = TriggerContext:new { fired = {}, mapFlags = {}, mapCounters = {}, campaignFlags = {}, deadUnits = {} }
local triggers, newlyDead = {}, {}

local function registry(kind)
    local steps, providers = partial(kind, {}), { (require("triggers/" .. kind .. "s")) }
    return {
        add = function(provider) table.insert(providers, provider) end,
        gather = function()
            local gathered = {}
            for _, provider in ipairs(providers) do provider.populate(gathered) end
            for id, step in pairs(gathered) do rawset(steps, id, step) end
        end,
        run = function(step)
            context.params = step.parameters
            if steps[step.id] then return steps[step.id](context) end
            print(kind .. " not implemented: " .. step.id)
        end,
    }
end

local actions, conditions = registry("action"), registry("condition")
Events.addToActionsList, Events.runAction = actions.add, actions.run
Events.addToConditionsList, Events.isConditionTrue = conditions.add, conditions.run

function Events.startSession(saved)
    triggers = Wargroove.getMapTriggers()
    conditions.gather()
    actions.gather()
    for _, key in ipairs(saved.triggersFired) do context.fired[key] = true end
    for _, group in ipairs(VARIABLES) do
        for _, variable in ipairs(saved[group]) do context[group][variable.id] = variable.value end
    end
end

function Events.getMatchState()
    local saved = { triggersFired = {} }
    for key in pairs(context.fired) do table.insert(saved.triggersFired, key) end
    for _, group in ipairs(VARIABLES) do
        saved[group] = {}
        for id, value in pairs(context[group]) do table.insert(saved[group], { id = id, value = value }) end
    end
    return saved
end

function Events.checkConditions(list)
    local held = 0
    while list[held + 1] and Events.isConditionTrue(list[held + 1]) do held = held + 1 end
    return held == #list
end

function Events.runActions(list)
    for index = 1, #list do
        context.triggerInstanceActionId = index
        Events.runAction(list[index])
    end
end

local function keyOf(trigger)
    return trigger.id .. (trigger.recurring == "oncePerPlayer" and ":" .. context.triggerInstancePlayerId or "")
end

local function isDue(trigger)
    local isBetweenTurns = context.state == ONLY_AT.start_of_match or context.state == ONLY_AT.end_of_match
    return ONLY_AT[trigger.recurring] == (isBetweenTurns and context.state or nil)
        and (trigger.recurring == "repeat" or not context.fired[keyOf(trigger)])
        and Events.checkConditions(trigger.conditions)
end

function Events.executeTrigger(trigger)
    context.fired[keyOf(trigger)] = true
    Events.runActions(trigger.actions)
end

-- As in the game, a death that a trigger causes is shown to the rest of this check, and again to the next.
function Events.checkEvents(moment)
    context.state, context.deadUnits, newlyDead = moment, newlyDead, {}
    local earlier = #context.deadUnits
    return Resumable.run(function()
        for number, trigger in ipairs(triggers) do
            for slot, isTried in ipairs(trigger.players) do
                context.triggerInstanceTriggerId, context.triggerInstancePlayerId = number, slot - 1
                if isTried == 1 and isDue(trigger) then
                    Events.executeTrigger(trigger)
                    table.move(newlyDead, 1, #newlyDead, earlier + 1, context.deadUnits)
                end
            end
        end
    end)
end

function Events.setMapFlag(id, isSet)
    context.mapFlags[id] = isSet and 1 or 0
end

function Events.reportUnitDeath(id, ...)
    local unit = Wargroove.getUnitById(id)
    unit.attackerId, unit.attackerPlayerId, unit.attackerUnitClass = ...
    table.insert(newlyDead, unit)
end

return partial("wargroove/events", Events)
