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

-- Rises whenever the host has had a chance to change a board.
Host.visits = 0

-- Most replies come again and again, and compiling one is most of what a call costs.
local MOST_CHARACTERS_KEPT = 200000
local replies, charactersKept = {}, 0

local function compiled(reply)
    if charactersKept > MOST_CHARACTERS_KEPT then replies, charactersKept = {}, 0 end
    replies[reply], charactersKept = assert(load(reply, "=sandbox")), charactersKept + #reply + 100
    return replies[reply]
end

-- A call of a function of the host, ready to be sent.
local function request(...)
    local parts = { ... }
    for index = 1, select("#", ...) do parts[index] = encode(parts[index], 0) end
    return "[" .. concat(parts, ",") .. "]"
end

Host.request = request

local function read(reply)
    local result, refusal = reply()
    if refusal then error(refusal, 0) end
    return result
end

local function lastReply()
    local reply = registry.reply
    return read(replies[reply] or compiled(reply))
end

function Host.ask(...)
    sendToHost(request(...))
    Host.visits = Host.visits + 1
    return lastReply()
end

-- For a function that changes no board.
function Host.query(...)
    sendToHost(request(...))
    return lastReply()
end

-- The same, if its reply is nil or will not come again.
function Host.queryOnce(text)
    sendToHost(text)
    local reply = registry.reply
    if reply ~= "return nil" then return read(assert(load(reply, "=sandbox"))) end
end

-- A deep copy of plain data. The host has put it in this function's place.
Host.copy = os.tmpname

-- Lets the host count instructions, and end the run.
function Host.tick()
    sendToHost("")
end

return Host
