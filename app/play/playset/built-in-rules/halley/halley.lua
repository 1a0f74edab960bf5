-- Runs first, and connects Lua's own functions to the engine.
local engine, resume = halleyAPI, coroutine.resume
halleyAPI, io, os, debug = nil, nil, nil, nil

function print(...)
    local parts = table.pack(...)
    for index = 1, parts.n do parts[index] = tostring(parts[index]) end
    engine.print(table.concat(parts, "\t"))
end

local function reported(thread, succeeded, ...)
    if succeeded then return true, ... end
    return false, engine.handleCoroutineError(thread, ...)
end

-- The engine hears of a coroutine's error even if whoever resumed it does not look.
function coroutine.resume(thread, ...)
    return reported(thread, resume(thread, ...))
end

table.insert(package.searchers, function() return engine.packageLoader end)

return {}
