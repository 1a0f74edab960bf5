-- Runs first, and connects Lua's own functions to the engine.
local engine = halleyAPI
halleyAPI, io, os, debug = nil, nil, nil, nil

function print(...)
    local parts = table.pack(...)
    for index = 1, parts.n do parts[index] = tostring(parts[index]) end
    engine.print(table.concat(parts, "\t"))
end

table.insert(package.searchers, function() return engine.packageLoader end)

-- Marks a module as part of the game's. To read or replace one of the members that it lacks ends the run.
package.loaded["built_in/partial"] = function(name, module)
    return setmetatable(module, {
        __index = function(_, member) engine.lacks(name, member) end,
        __newindex = function(_, member, value)
            engine.lacks(name, member)
            rawset(module, member, value)
        end,
    })
end

package.loaded["built_in/report"] = engine.handleCoroutineError
