-- The table `wargrooveAPI`. Scripts ask the same few things again and again, so most are answered from the mirror.
local Host = require "host"
local Mirror = require "mirror"

local mathType, rawget, type = math.type, rawget, type
local copy, query, update = Host.copy, Host.query, Mirror.update

-- Each of these takes two arguments at most, and answers the same until the host says that its topic has changed.
-- All that an answer depends on must be among what `mirror.ts` compares for that topic.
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

-- Keys in the tree of answers, for nil and for the start of a tile.
local NOTHING, TILE = {}, {}

local function isKey(value)
    local kind = type(value)
    return kind == "string" or kind == "boolean" or kind == "number" and value == value
end

local function within(parent, key)
    local child = {}
    parent[key] = child
    return child
end

-- The branch of the tree for an argument, unless it is not worth one.
local function branchFor(tree, argument)
    if argument == nil then return within(tree, NOTHING) end
    if type(argument) ~= "table" then return isKey(argument) and within(tree, argument) end
    local x, y = rawget(argument, "x"), rawget(argument, "y")
    if mathType(x) ~= "integer" or mathType(y) ~= "integer" or x >> 10 ~= 0 or y >> 10 ~= 0 then return nil end
    local tiles, index = tree[TILE] or within(tree, TILE), y * 1025 + x
    return tiles[index] or within(tiles, index)
end

local function keeping(mirror, name)
    local topic, answers = TOPICS[name], mirror.answers
    return function(first, second)
        if Host.checked ~= mirror then update(mirror) end
        local tree = answers[topic][name] or within(answers[topic], name)
        tree = tree[first == nil and NOTHING or first] or branchFor(tree, first)
        tree = tree and (tree[second == nil and NOTHING or second] or branchFor(tree, second))
        if not tree then return query("native", mirror.id, name, first, second) end
        if tree[1] == nil then tree[1] = query("native", mirror.id, name, first, second) end
        return copy(tree[1])
    end
end

local function functionFor(mirror, name)
    if TOPICS[name] then return keeping(mirror, name) end
    local prefix = string.match(tostring(name), "^%l+")
    local send = (prefix == "get" or prefix == "is" or prefix == "can" or prefix == "has") and query or Host.ask
    return function(...) return send("native", mirror.id, name, ...) end
end

-- Any other value is left to the host, which converts it as the game does.
local function isSmallInteger(value)
    return mathType(value) == "integer" and value >= -0x80000000 and value <= 0x7fffffff
end

-- Those that the mirror answers by itself, in the usual case.
local function mirrored(mirror)
    local askUnit, askUnitId = functionFor(mirror, "getUnitById"), functionFor(mirror, "getUnitIdAt")
    local askSight = functionFor(mirror, "canPlayerSeeTile")
    local api = {}

    function api.getUnitById(id)
        if Host.checked ~= mirror then update(mirror) end
        return copy(mirror.units[id]) or not isSmallInteger(id) and askUnit(id) or nil
    end

    function api.getAllUnits()
        if Host.checked ~= mirror then update(mirror) end
        return copy(mirror.ids)
    end

    function api.getUnitIdAt(x, y)
        if Host.checked ~= mirror then update(mirror) end
        local row = (mirror.idsByTile or Mirror.findTiles(mirror))[y]
        return row and row[x] or isSmallInteger(x) and isSmallInteger(y) and -1 or askUnitId(x, y)
    end

    function api.canPlayerSeeTile(player, tile)
        if Host.checked ~= mirror then update(mirror) end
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
