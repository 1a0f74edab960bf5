-- The Lua state of one match: globals of its own, and the two tables through which the game's scripts meet the engine.
local Chunks = require "chunks"
local Host = require "host"
local Faults = require "faults"
local Threads = require "threads"
local newGlobals = require "globals"
local newNativeApi = require "native"

local World = {}
World.__index = World

local strings = getmetatable("")
strings.__metatable = false

function World.new(id, computer)
    local globals = newGlobals(computer)
    local world = setmetatable({ id = id, globals = globals, strings = globals.string, modules = {}, loadings = {}, tasks = {} }, World)
    globals.wargrooveAPI = newNativeApi(id)
    globals.groovebenchTrace = function(...) Host.ask("trace", id, ...) end
    globals.groovebenchLacks = function(...) Host.ask("lacks", ...) end
    globals.halleyAPI = {
        print = function(text) Host.ask("print", tostring(text)) end,
        packageLoader = function(name) return world:module(name) end,
        handleCoroutineError = function(thread, problem)
            -- Only a coroutine that has failed still has a stack.
            if not debug.getinfo(thread, 0) or coroutine.status(thread) ~= "dead" then return tostring(problem) end
            return Faults.report(problem, thread)
        end,
    }
    return world
end

-- Methods of strings come from one table for the whole interpreter, and a mod may add to its own.
function World:enter()
    strings.__index = self.strings
    return self
end

local MOST_LOADINGS = 8

local function isLoading(name)
    local source = Chunks.compile(name).source
    for _, frame in ipairs(Threads.frames()) do
        if frame.source == source then return true end
    end
end

function World:module(name)
    name = tostring(name)
    local modules = self.modules
    if not modules[name] then
        -- A script may well come round to itself once, behind a condition.
        self.loadings[name] = (self.loadings[name] or 0) + 1
        if self.loadings[name] > MOST_LOADINGS and isLoading(name) then
            error("lua/" .. name .. ".lua requires itself, perhaps through another script", 0)
        end
        modules[name] = { Chunks.load(name, self.globals)() }
    end
    return modules[name][1]
end

function World:load(name)
    self:module(name)
end

function World:member(moduleName, name)
    local module = self:module(moduleName)
    local member = type(module) == "table" and module[name]
    if member then return member, module end
    Chunks.blame(moduleName, string.format('the game calls "%s" of what this script returns, which has no such function', name))
end

function World:call(moduleName, name, isMethod, ...)
    local member, module = self:member(moduleName, name)
    if isMethod then return member(module, ...) end
    return member(...)
end

-- Where a module's function is written, whichever script put it there.
function World:definition(moduleName, name)
    local module = self:module(moduleName)
    local member = type(module) == "table" and module[name]
    if type(member) ~= "function" then return nil end
    local info = debug.getinfo(member, "S")
    return { source = string.sub(info.source, 2), line = info.linedefined }
end

-- For a method whose result may be any true value, such as a whole unit.
function World:holds(moduleName, name, ...)
    return not not self:call(moduleName, name, true, ...)
end

function World:holdsForUnit(moduleName, name, unitId, ...)
    return self:holds(moduleName, name, self:call("wargroove/wargroove", "getUnitById", false, unitId), ...)
end

local function tileKey(tile)
    return type(tile) == "table" and math.tointeger(tile.x) and math.tointeger(tile.y) and tile.x * 1024 + tile.y
end

-- Takes turns among the places, so that the first few get most. Within one, it leaps about, since neighbours are alike.
local function spread(offered, places, most)
    local byPlace, chosen = {}, {}
    for index = 1, #places, 2 do byPlace[places[index] * 1024 + places[index + 1]] = {} end
    for _, order in ipairs(offered) do
        local isWhole = type(order) == "table" and tileKey(order.targetPosition)
        local orders = isWhole and byPlace[tileKey(order.movePosition)]
        if orders then orders[#orders + 1] = order end
    end
    for round = 1, most do
        for index = 1, math.min(#places, round * most), 2 do
            local orders = byPlace[places[index] * 1024 + places[index + 1]]
            if #orders > 0 and #chosen < most then chosen[#chosen + 1] = table.remove(orders, (round * 7 + index) % #orders + 1) end
        end
    end
    for index = 1, #places, 2 do
        local orders = byPlace[places[index] * 1024 + places[index + 1]]
        if #chosen < most then chosen[#chosen + 1] = orders[1] end
    end
    return chosen
end

-- Some of the orders that a verb offers to an AI, if they are legal, each with its score. `places` is x, y, x, y and so on.
function World:scoreOrders(moduleName, unitId, isTargeted, places, most)
    if not self:holdsForUnit(moduleName, "canExecuteAnywhere", unitId) then return {} end
    local offered, scored = self:call(moduleName, "generateOrders", true, unitId, #places > 2), {}
    for _, order in ipairs(spread(type(offered) == "table" and offered or {}, places, most)) do
        local function tile(name) return { x = (order[name] or order.movePosition).x, y = (order[name] or order.movePosition).y } end
        local asked = { targetPosition = tile "targetPosition", movePosition = tile "movePosition", endPosition = tile "endPosition" }
        local stance = { x = asked.movePosition.x, y = asked.movePosition.y, facing = 0 }
        asked.strParam = tostring(order.strParam or "")
        if self:holds(moduleName, "canExecuteEntry", unitId, stance, isTargeted and tile "targetPosition" or nil, asked.strParam) then
            local result = self:call(moduleName, "getScore", true, unitId, asked)
            asked.score = type(result) == "table" and result.score or 0
            scored[#scored + 1] = asked
        end
    end
    return scored
end

-- Runs a function that may wait. This and `continue` tell whether it is still under way.
function World:start(moduleName, name, ...)
    table.insert(self.tasks, Threads.create((self:member(moduleName, name))))
    return self:continue(...)
end

function World:continue(...)
    local task = self.tasks[#self.tasks]
    local succeeded, problem = Threads.resume(task, ...)
    if not succeeded then Faults.report(problem, task) end
    if coroutine.status(task) == "suspended" then return true end
    table.remove(self.tasks)
    return false
end

local function isTheGames(source)
    return string.find(source, "^=?game:") or string.find(source, "^=?built%-in:") or source == "=sandbox" or source == "=[C]"
end

local isOfTheMod = setmetatable({}, {
    __mode = "k",
    __index = function(known, member)
        known[member] = not isTheGames(debug.getinfo(member, "S").source)
        return known[member]
    end,
})

local function countOwnFunctions(holder, depth)
    local count = 0
    for _, member in next, holder do
        if type(member) == "function" and isOfTheMod[member] then count = count + 1 end
        if type(member) == "table" and member ~= holder and depth > 0 then count = count + countOwnFunctions(member, depth - 1) end
    end
    return count
end

-- How many of the mod's functions have been put into the game's modules.
function World:countPatches()
    local count = 0
    for name, loaded in pairs(self.modules) do
        local isCounted = type(loaded[1]) == "table" and isTheGames(Chunks.compile(name).source)
        if isCounted then count = count + countOwnFunctions(loaded[1], 1) end
    end
    return count
end

local WATCHED = { executeTrigger = "trigger", runAction = "action", isConditionTrue = "condition" }

-- Tells the host of each trigger that fires, and of the first use of each action and condition.
local function watching(kind, run)
    local seen = {}
    return function(step, ...)
        local id = type(step) == "table" and step.id
        if id and (kind == "trigger" or not seen[id]) then
            seen[id] = true
            Host.ask("ran", kind, id)
        end
        return run(step, ...)
    end
end

-- Mods keep their own copies of the functions that run triggers, so every module's are watched.
function World:watchTriggers()
    local watched = {}
    for _, loaded in pairs(self.modules) do
        for name, kind in pairs(WATCHED) do
            local run = type(loaded[1]) == "table" and rawget(loaded[1], name)
            if type(run) == "function" then
                watched[run] = watched[run] or watching(kind, run)
                loaded[1][name] = watched[run]
            end
        end
    end
end

return World
