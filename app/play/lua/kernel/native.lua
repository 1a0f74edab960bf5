-- The table `wargrooveAPI`. Scripts ask the same few things again and again, so those answers are kept in Lua.
local Host = require "host"

local mathType = math.type

local function setOf(names)
    local set = {}
    for name in string.gmatch(names, "%S+") do set[name] = true end
    return set
end

-- Each of these takes two arguments at most. The first answer the same for as long as the weather stays.
local OF_THE_CONFIG = setOf "getMapSize getUnitClass getWeapon getGroove getNetworkVersion"
local OF_THE_BOARD = setOf [[
    canStandAt getTerrainNameAt getAllUnits getAllUnitsForPlayer canPlayerRecruit getCurrentWeather getAIUnitRecruitScore
]]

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

-- Gives the table, and a function to call whenever the host may have changed the board.
return function(id)
    local kept, weather = { config = {}, board = {} }, nil

    local function forget()
        if next(kept.board) then kept.board = {} end
        local current = Host.ask("native", id, "getCurrentWeather")
        if current ~= weather then kept.config, weather = {}, current end
    end

    local function keeping(topic, name)
        return function(first, second)
            local outer, inner = keyOf(first), keyOf(second)
            if outer == nil or inner == nil then return Host.ask("native", id, name, first, second) end
            local replies = kept[topic][name] or within(kept[topic], name)
            replies = replies[outer] or within(replies, outer)
            if not replies[inner] then replies[inner] = Host.replyTo("native", id, name, first, second) end
            return Host.read(replies[inner])
        end
    end

    local function functionFor(name)
        if OF_THE_CONFIG[name] then return keeping("config", name) end
        if OF_THE_BOARD[name] then return keeping("board", name) end
        local prefix = string.match(tostring(name), "^%l+")
        if prefix == "get" or prefix == "is" or prefix == "can" or prefix == "has" then
            return function(...) return Host.ask("native", id, name, ...) end
        end
        return function(...)
            local reply = Host.replyTo("native", id, name, ...)
            if name == "setWeather" then forget() elseif next(kept.board) then kept.board = {} end
            return Host.read(reply)
        end
    end

    -- Any name gives a function, so that one which we lack ends the run as inconclusive, and not as a call of nil.
    local api = setmetatable({}, {
        __index = function(api, name)
            api[name] = functionFor(name)
            return api[name]
        end,
    })
    return api, forget
end
