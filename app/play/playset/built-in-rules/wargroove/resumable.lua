-- Verbs and triggers may wait. The engine then resumes the newest of them on each frame.
-- Both functions tell whether the task still waits.
local Resumable = {}
local waiting = {}

local function isOver(task)
    return coroutine.status(task) == "dead"
end

-- An error before the first wait is the caller's too.
function Resumable.run(body)
    local task = coroutine.create(body)
    assert(coroutine.resume(task))
    if not isOver(task) then table.insert(waiting, task) end
    return not isOver(task)
end

function Resumable.resumeExecution(seconds)
    local newest = #waiting
    local task = waiting[newest]
    coroutine.resume(task, seconds)
    if isOver(task) then table.remove(waiting, newest) end
    return not isOver(task)
end

return Resumable
