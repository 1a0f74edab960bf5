-- Tells the host of each error that no script catches.
local Chunks = require "chunks"
local Host = require "host"
local Threads = require "threads"

local Faults = {}

-- The game raises a coroutine's error again in its caller.
local alreadyReported

local function messageOf(problem)
    if type(problem) == "string" or type(problem) == "number" then return tostring(problem) end
    return "an error was raised with a " .. type(problem) .. " in place of a message"
end

function Faults.report(problem, failedThread)
    local message = messageOf(problem)
    local frames = Chunks.withBlamed(Threads.frames(failedThread))
    if not (alreadyReported and string.find(message, alreadyReported, 1, true)) then
        Host.ask("fault", message, frames, Chunks.hits.last)
    end
    alreadyReported = failedThread and message
    return message
end

-- Gives the function's result, or nil after an error.
function Faults.protect(body, ...)
    alreadyReported = nil
    local succeeded, result = xpcall(body, Faults.report, ...)
    if succeeded then return result end
end

return Faults
