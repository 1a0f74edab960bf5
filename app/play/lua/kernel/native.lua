-- The table `wargrooveAPI`. Scripts ask the same few things again and again, so most are answered from the mirror.
local Host = require "host"
local Mirror = require "mirror"

local mathType, type = math.type, type
local copy, query, update = Host.copy, Host.query, Mirror.update

-- Each of these takes two arguments at most, and answers the same until the host says that its topic has changed.
local TOPICS = {}
for topic, names in pairs {
    config = "getUnitClass getWeapon getGroove getCurrentWeather getNetworkVersion getTerrainByName",
    ground = [[
        getMapSize canStandAt hasCompatibleMovementType isWater isTerrainImpassableAt
        getTerrainNameAt getTerrainDefenceAt getTerrainMovementCostAt
    ]],
    players = [[
        isApiReady isRNGEnabled getMoney canPlayerRecruit getNumPlayers getNumberOfOpponents
        getPlayerTeam getPlayerChildOf isHuman isLocalPlayer isPlayerVictorious
    ]],
    board = "getAllUnitsForPlayer getAIUnitRecruitScore canPlayerSeeTile",
} do
    for name in string.gmatch(names, "%S+") do TOPICS[name] = topic end
end

-- The host counts work in instructions, and making this many units takes as long as those of a tick.
local UNITS_A_TICK = 128

-- Nil for a value that is not worth a key.
local function keyOf(value)
    local kind = type(value)
    if kind == "string" or kind == "boolean" or mathType(value) == "integer" then return value end
    if kind == "nil" then return keyOf end
    if kind ~= "table" then return nil end
    local x, y = rawget(value, "x"), rawget(value, "y")
    -- The half keeps a tile apart from a number.
    return mathType(x) == "integer" and mathType(y) == "integer" and y >= 0 and y < 1024 and x * 1024.0 + y + 0.5 or nil
end

local function within(parent, key)
    local child = {}
    parent[key] = child
    return child
end

-- Any other number is left to the host, which converts it as the game does.
local function isSmallInteger(value)
    return mathType(value) == "integer" and value >= -0x80000000 and value <= 0x7fffffff
end

local function asking(mirror, name)
    return function(...) return query("native", mirror.id, name, ...) end
end

local function keeping(mirror, name)
    local topic, answers = TOPICS[name], mirror.answers
    return function(first, second)
        local outer, inner = keyOf(first), keyOf(second)
        if outer == nil or inner == nil then return query("native", mirror.id, name, first, second) end
        if mirror.checkedAt ~= Host.visits then update(mirror) end
        local replies = answers[topic][name] or within(answers[topic], name)
        replies = replies[outer] or within(replies, outer)
        if replies[inner] == nil then replies[inner] = query("native", mirror.id, name, first, second) end
        return copy(replies[inner])
    end
end

local function functionFor(mirror, name)
    if TOPICS[name] then return keeping(mirror, name) end
    local prefix = string.match(tostring(name), "^%l+")
    if prefix == "get" or prefix == "is" or prefix == "can" or prefix == "has" then return asking(mirror, name) end
    return function(...) return Host.ask("native", mirror.id, name, ...) end
end

-- Those that the mirror answers by itself, in the usual case.
local function mirrored(mirror)
    local askUnit, askUnitId = asking(mirror, "getUnitById"), asking(mirror, "getUnitIdAt")
    local askSight = keeping(mirror, "canPlayerSeeTile")
    local unitsUntilTick = UNITS_A_TICK
    local api = {}

    function api.getUnitById(id)
        if mirror.checkedAt ~= Host.visits then update(mirror) end
        local unit = mirror.units[id]
        if not unit then return not isSmallInteger(id) and askUnit(id) or nil end
        unitsUntilTick = unitsUntilTick - 1
        if unitsUntilTick == 0 then
            unitsUntilTick = UNITS_A_TICK
            Host.tick()
        end
        return copy(unit)
    end

    function api.getAllUnits()
        if mirror.checkedAt ~= Host.visits then update(mirror) end
        return copy(mirror.ids)
    end

    function api.getUnitIdAt(x, y)
        if not (isSmallInteger(x) and isSmallInteger(y)) then return askUnitId(x, y) end
        if mirror.checkedAt ~= Host.visits then update(mirror) end
        return Mirror.unitIdAt(mirror, x, y)
    end

    function api.canPlayerSeeTile(player, tile)
        if mirror.checkedAt ~= Host.visits then update(mirror) end
        return not mirror.hasFog and type(tile) == "table" or askSight(player, tile)
    end

    return api
end

return function(id)
    local mirror = Mirror.of(id)
    -- Any name gives a function, so that one which we lack ends the run as inconclusive, and not as a call of nil.
    return setmetatable(mirrored(mirror), {
        __index = function(api, name)
            api[name] = functionFor(mirror, name)
            return api[name]
        end,
    })
end
