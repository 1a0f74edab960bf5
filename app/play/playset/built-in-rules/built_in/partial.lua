-- Marks a module as part of the game's. To read or replace one of the members that it lacks ends the run.
local lacks = groovebenchLacks

return function(name, module)
    return setmetatable(module, {
        __index = function(_, member) lacks(name, member) end,
        __newindex = function(_, member, value)
            lacks(name, member)
            rawset(module, member, value)
        end,
    })
end
