-- Coroutines under the budget, and where each one is.
local Host = require "host"

local MOST_LEVELS = 200

local Threads = {}

local main = coroutine.running()
local running = { main }
local lastToWait
local tickEvery

function Threads.startCounting(instructions)
    tickEvery = instructions
    debug.sethook(Host.tick, "", tickEvery)
end

-- A hook does not reach new coroutines by itself.
function Threads.create(body)
    local thread = coroutine.create(body)
    debug.sethook(thread, Host.tick, "", tickEvery)
    return thread
end

local function resumed(thread, ...)
    running[#running] = nil
    if coroutine.status(thread) == "suspended" then lastToWait = thread end
    return ...
end

function Threads.resume(thread, ...)
    if type(thread) ~= "thread" then error("bad argument #1 to 'resume' (coroutine expected)", 2) end
    running[#running + 1] = thread
    return resumed(thread, coroutine.resume(thread, ...))
end

local function raised(succeeded, ...)
    if not succeeded then error((...), 0) end
    return ...
end

function Threads.wrap(body)
    local thread = Threads.create(body)
    return function(...) return raised(Threads.resume(thread, ...)) end
end

local function addFrames(frames, thread)
    for level = 0, MOST_LEVELS do
        local info = debug.getinfo(thread, level, "Sln")
        if not info then break end
        if info.currentline > 0 and info.source ~= "=sandbox" then
            local source = string.match(info.source, "^=(.*)") or info.short_src
            frames[#frames + 1] = { source = source, line = info.currentline, name = info.name }
        end
    end
    return frames
end

-- Innermost first: those of `failed` if it is given, then of each coroutine that is under way.
function Threads.frames(failed)
    local frames = failed and addFrames({}, failed) or {}
    for index = #running, 1, -1 do addFrames(frames, running[index]) end
    return frames
end

-- For a wait that never ends, when nothing is under way.
function Threads.waitingFrames()
    return lastToWait and addFrames({}, lastToWait) or {}
end

return Threads
