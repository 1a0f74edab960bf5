-- What the host can call.
local Chunks = require "chunks"
local Host = require "host"
local Faults = require "faults"
local Scripting = require "scripting"
local Threads = require "threads"
local World = require "world"

local worlds = {}
local Entries = { stack = Threads.frames, newHits = Chunks.takeNewHits }

function Entries.open(id, computer)
    -- Chance goes on through a reload, or it would pass for something that loading loses.
    if not worlds[id] then math.randomseed(computer) end
    worlds[id] = World.new(id, computer)
    Scripting.follow(worlds[id])
end

-- Calls a method of a world. Unless it goes on with a wait, it forgets which of the mod's lines ran last.
function Entries.world(id, method, ...)
    local _, name = ...
    if method ~= "continue" and name ~= "resumeExecution" then Chunks.hits.last = 0 end
    local world = worlds[id]:enter()
    return Faults.protect(world[method], world, ...)
end

function Entries.compile(names)
    for _, name in ipairs(names) do Chunks.compile(name) end
    collectgarbage()
end

function Entries.lastProbe()
    return Chunks.hits.last
end

Entries.waiting = Threads.waitingFrames
Entries.listTests, Entries.runTest = Scripting.listTests, Scripting.runTest
Entries.evaluate, Entries.goOn, Entries.namesIn = Scripting.evaluate, Scripting.goOn, Scripting.namesIn

local function dispatch(name, ...)
    return Entries[name](...)
end

return function(instructionsATick)
    -- Whole collections keep the heap small, for the processor's cache and for memory images.
    collectgarbage("setstepmul", 10000000)
    Threads.startCounting(instructionsATick)
    function enter(...)
        Host.checked = false
        return (dispatch(Host.arguments(...)))
    end
end
