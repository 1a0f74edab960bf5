local Lists = {}

function Lists.has(list, wanted)
    for _, item in ipairs(list) do
        if item == wanted then return true end
    end
    return false
end

-- What `convert` gives for each item, less nil and false.
function Lists.collect(list, convert)
    local results = {}
    for _, item in ipairs(list) do results[#results + 1] = convert(item) or nil end
    return results
end

function Lists.where(list, isKept)
    return Lists.collect(list, function(item) return isKept(item) and item end)
end

return Lists
