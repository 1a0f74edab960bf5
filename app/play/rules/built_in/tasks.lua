-- Verbs and triggers may wait. The engine then resumes the newest of them on each frame.
local report = require "built_in/report"

local Tasks = {}
local waiting = {}

function Tasks.advance(seconds)
    local task = waiting[#waiting]
    local succeeded, problem = coroutine.resume(task, seconds)
    if not succeeded then report(task, problem) end
    if coroutine.status(task) ~= "dead" then return true end
    table.remove(waiting)
    return false
end

function Tasks.start(body)
    table.insert(waiting, coroutine.create(body))
    return Tasks.advance()
end

return Tasks
