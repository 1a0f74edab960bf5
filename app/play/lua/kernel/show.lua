-- Values as people read and compare them.
local Show = {}

local WIDEST_LINE = 100
local DEEPEST = 4

local function isBefore(a, b)
    if type(a) == "number" and type(b) == "number" then return a < b end
    return tostring(a) < tostring(b)
end

local function render(value, depth)
    if type(value) == "string" then return (string.gsub(string.format("%q", value), "\\\n", "\\n")) end
    if type(value) == "function" then return "function" end
    if type(value) ~= "table" then return tostring(value) end
    if depth > DEEPEST then return "{ … }" end

    local keys, parts = {}, {}
    for key in next, value do table.insert(keys, key) end
    table.sort(keys, isBefore)
    for index, key in ipairs(keys) do
        local isName = type(key) == "string" and string.find(key, "^[%a_][%w_]*$")
        local label = key == index and "" or (isName and key or "[" .. render(key, depth + 1) .. "]") .. " = "
        parts[index] = label .. render(rawget(value, key), depth + 1)
    end
    if #parts == 0 then return "{}" end
    local line = "{ " .. table.concat(parts, ", ") .. " }"
    if #line <= WIDEST_LINE then return line end
    return "{\n  " .. string.gsub(table.concat(parts, ",\n"), "\n", "\n  ") .. "\n}"
end

function Show.value(value)
    return render(value, 0)
end

function Show.areEqual(a, b)
    if a == b then return true end
    if type(a) ~= "table" or type(b) ~= "table" then return false end
    for key, field in pairs(a) do
        if not Show.areEqual(field, b[key]) then return false end
    end
    for key in pairs(b) do
        if a[key] == nil then return false end
    end
    return true
end

return Show
