-- The one way out of Lua: JSON goes out, and Lua source comes back.
local sendToHost, registry = os.execute, debug.getregistry()
local concat, format, gsub, byte = table.concat, string.format, string.gsub, string.byte

local DEEPEST = 8
local LONGEST_NAME = 32

local function escaped(character)
    return format("\\u%04x", byte(character))
end

-- The same few names and keys are sent all the time.
local encodedStrings = setmetatable({}, {
    __index = function(known, text)
        local encoded = '"' .. gsub(text, '[%c"\\]', escaped) .. '"'
        if #text <= LONGEST_NAME then known[text] = encoded end
        return encoded
    end,
})

local encodedIntegers = {}
for integer = -1, 200 do encodedIntegers[integer] = tostring(integer) end

local function encodeNumber(number)
    if math.type(number) == "integer" then return encodedIntegers[number] or format("%d", number) end
    if number ~= number then return "null" end
    if math.abs(number) == math.huge then return number > 0 and "1e999" or "-1e999" end
    return format("%.17g", number)
end

local encode

local function encodeTable(value, depth)
    local parts, length = {}, rawlen(value)
    if length > 0 or next(value) == nil then
        for index = 1, length do parts[index] = encode(rawget(value, index), depth) end
        return "[" .. concat(parts, ",") .. "]"
    end
    for key, field in next, value do
        -- A unit's class is large, and the board knows it.
        if type(key) == "string" and key ~= "unitClass" and type(field) ~= "function" then
            -- A unit's state holds text, in which 3 and 3.0 differ.
            if key == "value" and type(field) == "number" and rawget(value, "key") then field = tostring(field) end
            parts[#parts + 1] = encodedStrings[key] .. ":" .. encode(field, depth)
        end
    end
    return "{" .. concat(parts, ",") .. "}"
end

local open = {}

function encode(value, depth)
    local kind = type(value)
    if kind == "number" then return encodeNumber(value) end
    if kind == "string" then return encodedStrings[value] end
    if kind == "boolean" then return value and "true" or "false" end
    if kind ~= "table" or depth > DEEPEST or open[value] then return "null" end
    open[value] = true
    local text = encodeTable(value, depth + 1)
    open[value] = nil
    return text
end

local Host = {}

function Host.encode(value)
    return encode(value, 0)
end

-- Most replies come again and again, and compiling one is most of what a call costs.
local MOST_REPLIES = 2000
local replies, replyCount = {}, 0

local function compiled(reply)
    if replyCount == MOST_REPLIES then replies, replyCount = {}, 0 end
    replies[reply], replyCount = assert(load(reply, "=sandbox")), replyCount + 1
    return replies[reply]
end

-- Calls a function of the host. The reply can be read any number of times, and gives fresh tables at each.
local function replyTo(...)
    local parts = { ... }
    for index = 1, select("#", ...) do parts[index] = encode(parts[index], 0) end
    sendToHost("[" .. concat(parts, ",") .. "]")
    local reply = registry.reply
    return replies[reply] or compiled(reply)
end

local function read(reply)
    local result, refusal = reply()
    if refusal then error(refusal, 0) end
    return result
end

Host.replyTo, Host.read = replyTo, read

function Host.ask(...)
    return read(replyTo(...))
end

-- Lets the host count instructions, and end the run.
function Host.tick()
    sendToHost("")
end

return Host
