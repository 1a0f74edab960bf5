-- Takes 35% health from an enemy within 3 tiles.
local Wargroove = require "wargroove/wargroove"
local GrooveVerb = require "wargroove/groove_verb"

local RANGE = 3
local AMOUNT = 35

local GrooveMelissa = GrooveVerb:new()

local function amountFor(target)
    return math.min(AMOUNT, target.health)
end

function GrooveMelissa:getTargetType()
    return "unit"
end

function GrooveMelissa:getMaximumRange(unit, endPos)
    return RANGE
end

function GrooveMelissa:canExecuteWithTarget(unit, endPos, targetPos, strParam)
    local target = Wargroove.getUnitAt(targetPos)
    return target ~= nil
        and target.id ~= unit.id
        and Wargroove.areEnemies(unit.playerId, target.playerId)
        and self:canSeeTarget(targetPos)
        and amountFor(target) > 0
end

function GrooveMelissa:execute(unit, targetPos, strParam, path)
    Wargroove.setIsUsingGroove(unit.id, true)
    Wargroove.updateUnit(unit)
    Wargroove.playGrooveCutscene(unit.id)
    Wargroove.playUnitAnimation(unit.id, "groove")
    Wargroove.waitTime(0.6)
    Wargroove.playGrooveEffect()

    local target = Wargroove.getUnitAt(targetPos)
    Wargroove.playMapSound("swarm", targetPos)
    Wargroove.spawnPaletteSwappedMapAnimation(targetPos, 0, "fx/swarm", unit.playerId)
    Wargroove.playUnitAnimation(target.id, "hit")
    target:setHealth(target.health - amountFor(target), unit.id)
    Wargroove.updateUnit(target)
    Wargroove.waitTime(0.5)
end

-- The AI asks for every way to use the verb, then scores each.
function GrooveMelissa:generateOrders(unitId, canMove)
    local unit = Wargroove.getUnitById(unitId)
    if not self:canExecuteAnywhere(unit) then
        return {}
    end

    local places = canMove and Wargroove.getTargetsInRange(unit.pos, unit.unitClass.moveRange, "empty") or {}
    table.insert(places, unit.pos)

    local orders = {}
    for _, place in ipairs(places) do
        for _, targetPos in ipairs(self:getTargets(unit, place, "")) do
            table.insert(orders, { movePosition = place, endPosition = place, targetPosition = targetPos, strParam = "" })
        end
    end
    return orders
end

-- On the scale of the game's own verbs, with which the AI compares this one: a unit for 100 gold is worth 1.
local function valueOf(unitClass)
    return unitClass.isCommander and 10 or math.sqrt(unitClass.cost / 100)
end

function GrooveMelissa:getScore(unitId, order)
    local unit = Wargroove.getUnitById(unitId)
    local target = Wargroove.getUnitAt(order.targetPosition)
    local worth = target and valueOf(target.unitClass) * amountFor(target) / 100 or 0
    if target and not Wargroove.areEnemies(unit.playerId, target.playerId) then
        worth = -worth
    end
    return { score = worth, introspection = {} }
end

return GrooveMelissa
