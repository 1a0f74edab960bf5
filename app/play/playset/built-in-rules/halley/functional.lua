-- Helpers for lists. Those that take a function take it first.
local Functional = {}

local function itself(value) return value end

function Functional.map(convert, list)
    local converted = {}
    for _, item in ipairs(list) do converted[#converted + 1] = convert(item) end
    return converted
end

function Functional.filter(isKept, list)
    return Functional.map(function(item)
        if isKept(item) then return item end
    end, list)
end

function Functional.anyWith(holds, list)
    local index = 1
    while list[index] ~= nil and not holds(list[index]) do index = index + 1 end
    return list[index] ~= nil
end

function Functional.any(list)
    return Functional.anyWith(itself, list)
end

function Functional.all(list)
    return not Functional.anyWith(function(item) return not item end, list)
end

return Functional
