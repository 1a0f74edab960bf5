-- A recording stand-in for the game's Lua. API, set before this, has the parameter count of each real function.
calls = {}
world = { gold = 100, units = {}, width = 9, height = 9 }

local function describe(value)
    if type(value) ~= "table" then return tostring(value) end
    return value.id and "#" .. value.id or value.x and value.x .. "," .. value.y or "{}"
end

function place(id, playerId, x, y, health)
    local unit = { id = id, playerId = playerId, pos = { x = x, y = y }, health = health, grooveCharge = 100 }
    unit.unitClass = { cost = 200, moveRange = 1 }
    function unit:setHealth(value, attackerId)
        assert(math.type(value) == "integer" and attackerId)
        self.health = value
    end
    world.units[id] = unit
    return unit
end

local queries = {}
function queries.getUnitById(id) return world.units[id] end
function queries.getUnitClass() return { cost = 100 } end
function queries.getMoney() return world.gold end
function queries.areAllies(a, b) return a == b end
function queries.areEnemies(a, b) return a ~= b end
function queries.canStandAt() return true end
function queries.getTerrainDefenceAt(pos) return pos.x end

function queries.getUnitAt(pos)
    for _, unit in pairs(world.units) do
        if unit.pos.x == pos.x and unit.pos.y == pos.y then return unit end
    end
end

function queries.getTargetsInRange(pos, range, wanted)
    local found = {}
    for y = 0, world.height - 1 do
        for x = 0, world.width - 1 do
            local holds = queries.getUnitAt({ x = x, y = y }) and "unit" or "empty"
            if math.abs(x - pos.x) + math.abs(y - pos.y) <= range and holds == wanted then table.insert(found, { x = x, y = y }) end
        end
    end
    return found
end

local Wargroove = setmetatable({}, {
    __index = function(_, name)
        assert(API[name], "the game has no Wargroove." .. name)
        return function(...)
            assert(select("#", ...) <= API[name], "too many arguments for " .. name)
            if queries[name] then return queries[name](...) end
            local described = {}
            for i = 1, select("#", ...) do described[i] = describe((select(i, ...))) end
            table.insert(calls, name .. "(" .. table.concat(described, " ") .. ")")
        end
    end,
})

local Verb = {}
function Verb:new()
    self.__index = self
    return setmetatable({}, self)
end
function Verb:canSeeTarget() return true end
function Verb:canExecuteAnywhere() return true end
function Verb:getTargets(unit, endPos, strParam)
    local targets = {}
    for _, pos in ipairs(queries.getTargetsInRange(endPos, self:getMaximumRange(unit, endPos), self:getTargetType())) do
        if self:canExecuteWithTarget(unit, endPos, pos, strParam) then table.insert(targets, pos) end
    end
    return targets
end

local GrooveVerb = Verb:new()
function GrooveVerb:canExecuteGroove(unit) return unit.grooveCharge >= 100 end
GrooveVerb.canExecuteAnywhere = GrooveVerb.canExecuteGroove

actions, conditions, criticalHits = {}, {}, {}
package.loaded["wargroove/wargroove"] = Wargroove
package.loaded["wargroove/verb"] = Verb
package.loaded["wargroove/groove_verb"] = GrooveVerb
package.loaded["wargroove/passive_conditions"] = { getPassiveConditions = function() return criticalHits end }
package.loaded["wargroove/events"] = {
    addToActionsList = function(script) script.populate(actions) end,
    addToConditionsList = function(script) script.populate(conditions) end,
}

-- A trigger's context, with these values for its parameters.
function context(...)
    local values = { ... }
    local function get(_, index) return assert(values[index + 1]) end
    return { getPlayerId = get, getInteger = get }
end
