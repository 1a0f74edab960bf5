local Wargroove = require "wargroove/wargroove"
local Verb = require "wargroove/verb"

local HEALING = 20
local FULL_HEALTH = 100

local Kindle = Verb:new()

local function healingFor(target)
    return math.min(HEALING, FULL_HEALTH - target.health)
end

function Kindle:getTargetType()
    return "unit"
end

function Kindle:getMaximumRange(unit, endPos)
    return 1
end

function Kindle:canExecuteWithTarget(unit, endPos, targetPos, strParam)
    local target = Wargroove.getUnitAt(targetPos)
    return target ~= nil
        and target.id ~= unit.id
        and not target.unitClass.isStructure
        and Wargroove.areAllies(unit.playerId, target.playerId)
        and healingFor(target) > 0
end

function Kindle:execute(unit, targetPos, strParam, path)
    Wargroove.playUnitAnimationOnce(unit.id, "kindle")
    Wargroove.playMapSound("lamplighterKindle", targetPos)
    Wargroove.waitTime(0.5)

    local target = Wargroove.getUnitAt(targetPos)
    target:setHealth(target.health + healingFor(target), unit.id)
    Wargroove.updateUnit(target)
end

-- The AI asks for every way to use the verb, then scores each.
function Kindle:generateOrders(unitId, canMove)
    local unit = Wargroove.getUnitById(unitId)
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

function Kindle:getScore(unitId, order)
    local target = Wargroove.getUnitAt(order.targetPosition)
    local restored = target and valueOf(target.unitClass) * healingFor(target) / FULL_HEALTH or 0
    return { score = restored, introspection = {} }
end

return Kindle
