-- The one way out of Lua. The host reads values from our memory, and gives a table as its source.
local Host = {}

-- The host has put functions of its own in the place of these two. `copy` is a deep copy of plain data.
local send = os.execute
Host.copy = os.tmpname

-- The mirror that is known to be up to date, until the host next has a chance to change a board.
Host.checked = false

-- The same sources come again and again, and compiling one is most of what a call costs.
local MOST_SIZE_KEPT, SIZE_OF_A_FUNCTION = 200000, 400
local makers, sizeKept = {}, 0

local function compile(source)
    return assert(load("return " .. source, "=sandbox"))
end

local function valueOf(source)
    local make = makers[source]
    if not make then
        if sizeKept > MOST_SIZE_KEPT then makers, sizeKept = {}, 0 end
        make, sizeKept = compile(source), sizeKept + #source + SIZE_OF_A_FUNCTION
        makers[source] = make
    end
    return make()
end

-- Each bit of `sources` marks an argument that the host has given as its source.
function Host.arguments(sources, first, ...)
    if sources == 0 then return first, ... end
    if sources & 1 == 1 then first = valueOf(first) end
    if sources == 1 then return first, ... end
    return first, Host.arguments(sources >> 1, ...)
end

local function read(reply, isSource)
    if isSource then return valueOf(reply) end
    if isSource == false then error(reply, 0) end
    return reply
end

function Host.ask(...)
    local reply, isSource = send(...)
    Host.checked = false
    return read(reply, isSource)
end

-- For a function that changes no board.
function Host.query(...)
    return read(send(...))
end

-- The same, for a reply that is nil or a table that will not come again.
function Host.queryOnce(...)
    local source = send(...)
    return source and compile(source)()
end

-- Lets the host count instructions, and end the run.
function Host.tick()
    send()
end

return Host
