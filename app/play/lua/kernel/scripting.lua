-- What tests and the console run in: `test`, `expect` and `Match`, over the globals of the newest match.
local Chunks = require "chunks"
local Host = require "host"
local Show = require "show"
local Threads = require "threads"
local newGlobals = require "globals"

local Scripting = {}

local world
local tests = {}

-- Each method is the host's.
local matchMethods = {}
local matchType = { __index = matchMethods }

local function matchOf(id)
    return setmetatable({ id = id }, matchType)
end

-- The coroutine of the test or entry that is under way.
local running
local PAUSE = {}

-- A long script pauses between its steps now and then, for the host to start its clock again.
local function step(...)
    if coroutine.running() == running and coroutine.isyieldable() and Host.ask("wantsPause") then coroutine.yield(PAUSE) end
    return Host.ask(...)
end

-- A flag may go by its number, and only keys that are text get out of Lua.
local function withFlagsByText(options)
    if type(options) ~= "table" or type(options.campaignFlags) ~= "table" then return options end
    local copy, flags = {}, {}
    for key, value in pairs(options) do copy[key] = value end
    for key, isOn in pairs(options.campaignFlags) do flags[tostring(key)] = isOn end
    copy.campaignFlags = flags
    return copy
end

local function newScope()
    local scope = newGlobals(0)
    for _, name in ipairs(Host.ask("matchMethods")) do
        matchMethods[name] = function(match, ...)
            if getmetatable(match) ~= matchType then error("write match:" .. name .. "(…), with a colon", 0) end
            return step("match", match.id, name, ...)
        end
    end
    scope.Match = {
        new = function(setup) return matchOf(step("newMatch", withFlagsByText(setup))) end,
        load = function(name, changes) return matchOf(step("loadMatch", name, withFlagsByText(changes))) end,
    }

    function scope.test(name, body)
        if type(name) ~= "string" or type(body) ~= "function" then error("test takes a name and a function", 0) end
        table.insert(tests, { name = name, body = body, line = debug.getinfo(body, "S").linedefined })
    end

    function scope.expect(...)
        local actual, expected, note = ...
        local isBare = select("#", ...) < 2
        if isBare and actual or not isBare and Show.areEqual(actual, expected) then return end
        local wanted = isBare and "a true value" or Show.value(expected)
        error((note and tostring(note) .. ": " or "") .. "expected " .. wanted .. ", got " .. Show.value(actual), 0)
    end

    function scope.print(...)
        local parts = table.pack(...)
        for index = 1, parts.n do
            parts[index] = type(parts[index]) == "string" and parts[index] or Show.value(parts[index])
        end
        Host.ask("print", table.concat(parts, "\t"))
    end

    function scope.require(name)
        if string.find(name, "^tests/") then return Chunks.load(name, scope)() end
        Host.ask("newestMatch")
        return world:enter().globals.require(name)
    end

    -- The game's scripts take these away too.
    scope.io, scope.os, scope.debug = nil, nil, nil
    return setmetatable(scope, {
        __index = function(_, name)
            if name == "Wargroove" then return scope.require("wargroove/wargroove") end
            if name == "match" then return matchOf(Host.ask("newestMatch")) end
            return world and world.globals[name]
        end,
    })
end

function Scripting.follow(newest)
    world = newest
end

local function failureOf(problem, thread)
    local frames = Chunks.withBlamed(Threads.frames(thread))
    return { failure = { message = type(problem) == "string" and problem or Show.value(problem), frames = frames } }
end

-- Runs it until it ends or pauses. When it waits, time passes at once.
function Scripting.goOn()
    local results = table.pack(Threads.resume(running))
    while coroutine.status(running) == "suspended" do
        if results[2] == PAUSE then return { isPaused = true } end
        results = table.pack(Threads.resume(running, 1.0))
    end
    if not results[1] then return failureOf(results[2], running) end
    local values = {}
    for index = 2, results.n do
        if getmetatable(results[index]) ~= matchType then table.insert(values, Show.value(results[index])) end
    end
    return { values = values, tests = tests }
end

-- In a coroutine, so that it may call what waits.
local function attempt(body)
    running = Threads.create(body)
    return Scripting.goOn()
end

function Scripting.listTests(file)
    return attempt(function() Chunks.load(file, newScope())() end)
end

function Scripting.runTest(index)
    return attempt(tests[index].body)
end

local console

-- Locals at the start of a line become globals, so that the next entry still has them.
local function withLastingLocals(code)
    code = string.gsub("\n" .. code, "\nlocal +(function%f[^%w_])", "\n%1")
    return string.sub(string.gsub(code, "\nlocal +([%w_, ]+=)", "\n%1"), 2)
end

function Scripting.evaluate(code, source, keepsLocals)
    console = console or newScope()
    local chunk = load("return " .. code, "=" .. source, "t", console)
    local reason
    if not chunk then chunk, reason = load(keepsLocals and withLastingLocals(code) or code, "=" .. source, "t", console) end
    if chunk then return attempt(chunk) end
    local frames = { { source = source, line = tonumber(string.match(reason, ":(%d+):")) or 1 } }
    return { failure = { message = reason, frames = frames }, isUnfinished = string.sub(reason, -5) == "<eof>" }
end

-- The keys of the table that a chain of names leads to, for completion.
function Scripting.namesIn(chain)
    console = console or newScope()
    local holder, names = console, #chain == 0 and { "match", "Wargroove" } or {}
    for _, name in ipairs(chain) do holder = type(holder) == "table" and holder[name] or nil end
    for _ = 1, 4 do
        if type(holder) ~= "table" then break end
        for name in next, holder do
            if type(name) == "string" then table.insert(names, name) end
        end
        holder = rawget(debug.getmetatable(holder) or {}, "__index")
    end
    return names
end

return Scripting
