-- What a verb does unless it says otherwise, and how the engine calls it.
local Grid = require "built_in/grid"
local Lists = require "built_in/lists"
local Tasks = require "built_in/tasks"
local Wargroove = require "wargroove/wargroove"
local partial = require "built_in/partial"

local function always(value)
    return function() return value end
end

local function noTiles() return {} end

local Verb = {
    getTargetType = always(nil),
    getMaximumRange = always(0),
    getCostAt = always(0),
    canExecuteAnywhere = always(true),
    canExecuteWithTarget = always(true),
    preExecute = always(true),
    execute = always(nil),
    onPostUpdateUnit = always(nil),
    getSplashTargets = noTiles,
    generateOrders = noTiles,
    getScore = always({ score = -1, introspection = {} }),
}

function Verb.new(parent, verb)
    return setmetatable(verb or {}, { __index = parent })
end

function Verb:canSeeTarget(tile)
    return Wargroove.canPlayerSeeTile(-1, tile)
end

function Verb:canExecuteAt(unit, endPos)
    return not (Wargroove.isAnybodyElseAt(unit, endPos) and Wargroove.canPlayerSeeTile(-1, endPos))
end

function Verb:getTargets(unit, endPos, strParam)
    local range, wanted = self:getMaximumRange(unit, endPos), self:getTargetType()
    return Lists.where(Wargroove.getTargetsInRangeAfterMove(unit, endPos, endPos, range, wanted), function(tile)
        return self:canExecuteWithTarget(unit, endPos, tile, strParam)
    end)
end

function Verb:canExecute(unit, endPos, target, strParam)
    if not (self:canExecuteAnywhere(unit) and self:canExecuteAt(unit, endPos)) then return false end
    if not self:getTargetType() then return true end
    if not target then return self:getTargets(unit, endPos, strParam)[1] ~= nil end
    local isNear = Grid.distance(endPos, target) <= self:getMaximumRange(unit, endPos)
    return isNear and self:canExecuteWithTarget(unit, endPos, target, strParam)
end

function Verb:getTargetsInRange(unit, _, places, strParam)
    local found, tiles = {}, {}
    for _, place in ipairs(places) do
        for _, tile in ipairs(self:canExecute(unit, place, nil, strParam) and self:getTargets(unit, place, strParam) or {}) do
            if not Grid.contains(tiles, tile) then tiles[#tiles + 1], found[#found + 1] = tile, { pos = tile } end
        end
    end
    return found
end

for _, name in ipairs { "getTargets", "getTargetsInRange", "getCostAt", "canExecute" } do
    Verb[name .. "Entry"] = function(verb, unitId, ...) return verb[name](verb, Wargroove.getUnitById(unitId), ...) end
end

local function startWith(unitId, work)
    Wargroove.clearCaches()
    return Tasks.start(function() work(Wargroove.getUnitById(unitId)) end)
end

function Verb:preExecuteEntry(unitId, target, strParam, endPos)
    return startWith(unitId, function(unit)
        local goesOn, answer = self:preExecute(unit, target, strParam, endPos)
        Wargroove.finishVerbPreExecute(goesOn, answer)
    end)
end

function Verb:executeEntry(unitId, target, strParam, path)
    return startWith(unitId, function(unit)
        self:execute(unit, target, strParam, path)
        unit.hadTurn, unit.pos.x, unit.pos.y = true, path[#path].x, path[#path].y
        self:onPostUpdateUnit(unit, target, strParam, path)
        Wargroove.updateUnit(unit)
        Wargroove.setMetaLocation("last_unit", unit.pos)
        Wargroove.setMetaLocationArea("last_move_path", path)
    end)
end

return partial("wargroove/verb", Verb)
