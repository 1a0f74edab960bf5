-- What a verb does unless it says otherwise, and how the engine calls it.
-- A script may override any method, so each is asked just where the game's own would be.
local Grid = require "built_in/grid"
local Lists = require "built_in/lists"
local Resumable = require "wargroove/resumable"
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
    getScore = function() return { score = -1, introspection = {} } end,
}

function Verb.new(parent, verb)
    rawset(parent, "__index", parent)
    return setmetatable(verb or {}, parent)
end

function Verb:canSeeTarget(tile)
    return Wargroove.canPlayerSeeTile(-1, tile)
end

function Verb:canExecuteAt(unit, endPos)
    return not (Wargroove.canPlayerSeeTile(-1, endPos) and Wargroove.isAnybodyElseAt(unit, endPos))
end

function Verb:isInRange(unit, endPos, tile)
    return Grid.distance(endPos, tile) <= self:getMaximumRange(unit, endPos)
end

local function tilesAround(verb, unit, place, range)
    return Wargroove.getTargetsInRangeAfterMove(unit, place, place, range, verb:getTargetType())
end

function Verb:getTargets(unit, endPos, strParam)
    return Lists.where(tilesAround(self, unit, endPos, self:getMaximumRange(unit, endPos)), function(tile)
        return self:canExecuteWithTarget(unit, endPos, tile, strParam)
    end)
end

function Verb:canExecuteWithAnyTarget(unit, endPos, strParam)
    return self:getTargets(unit, endPos, strParam)[1] ~= nil
end

function Verb:canExecute(unit, endPos, target, strParam)
    if not (self:canExecuteAnywhere(unit) and self:canExecuteAt(unit, endPos)) then return false end
    if self:getTargetType() == nil then return true end
    if not target then return self:canExecuteWithAnyTarget(unit, endPos, strParam) end
    return self:isInRange(unit, endPos, target) and self:canExecuteWithTarget(unit, endPos, target, strParam)
end

-- Each target as `pos`, with the places that it can be reached `from`. The range is asked for without a place.
function Verb:getTargetsInRange(unit, _, places, strParam)
    if not self:canExecuteAnywhere(unit) then return {} end
    local range, targets, byTile = self:getMaximumRange(unit, nil), {}, {}
    local function add(tile, place)
        local key = tile.x .. "," .. tile.y
        if not byTile[key] then
            byTile[key] = { pos = tile, from = {} }
            table.insert(targets, byTile[key])
        end
        table.insert(byTile[key].from, place)
    end
    for _, place in ipairs(places) do
        for _, tile in ipairs(self:canExecuteAt(unit, place) and tilesAround(self, unit, place, range) or {}) do
            if self:canSeeTarget(tile) and self:canExecuteWithTarget(unit, place, tile, strParam) then add(tile, place) end
        end
    end
    return targets
end

function Verb:updateSelfUnit(unit, _, path)
    local last, before = unit.pos, nil
    if path and path[1] then last, before = path[#path], path[#path - 1] end
    unit.hadTurn, unit.pos.x, unit.pos.y = true, last.x, last.y
    if before then unit.pos.facing = Grid.facing(before, last) end
end

for _, name in ipairs { "getTargets", "getTargetsInRange", "getMaximumRange", "getCostAt", "canExecute" } do
    Verb[name .. "Entry"] = function(verb, unitId, ...) return verb[name](verb, Wargroove.getUnitById(unitId), ...) end
end

local function startWith(unitId, work)
    Wargroove.clearCaches()
    return Resumable.run(function() work(Wargroove.getUnitById(unitId)) end)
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
        self:updateSelfUnit(unit, target, path)
        self:onPostUpdateUnit(unit, target, strParam, path)
        Wargroove.updateUnit(unit)
        Wargroove.setMetaLocationArea("last_move_path", path)
        Wargroove.setMetaLocation("last_unit", unit.pos)
    end)
end

return partial("wargroove/verb", Verb)
