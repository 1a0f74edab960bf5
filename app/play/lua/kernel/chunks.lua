-- Compiles each script once, however many matches load it, and collects the hits of its probes.
local Host = require "host"

local Chunks = {}

local compiled = {}
local newHits = {}

local function record(hits, id)
    rawset(hits, id, true)
    newHits[#newHits + 1] = id
    return true
end

-- `last` is the probe that was hit last, or 0.
Chunks.hits = setmetatable({ last = 0 }, { __index = record, __newindex = record })

function Chunks.takeNewHits()
    local taken = newHits
    newHits = {}
    return taken
end

local function compile(name)
    local script = Host.ask("script", name)
    local chunkName = "=" .. script.source
    -- Probes add a local, which may be one too many.
    local probed = script.probed and load(script.probed, chunkName, "t")
    if probed then return { source = script.source, code = string.dump(probed), isProbed = true } end
    local plain, reason = load(script.text, chunkName, "t")
    if plain then return { source = script.source, code = string.dump(plain) } end
    return { source = script.source, reason = reason, line = tonumber(string.match(reason, ":(%d+):")) }
end

function Chunks.compile(name)
    compiled[name] = compiled[name] or compile(name)
    return compiled[name]
end

-- Raises an error for which a script is to blame that is not on the stack.
function Chunks.blame(name, reason)
    Chunks.blamed = { source = compiled[name].source, line = compiled[name].line or 1 }
    error(reason, 0)
end

-- The stack of an error, innermost first.
function Chunks.withBlamed(frames)
    if Chunks.blamed then table.insert(frames, 1, Chunks.blamed) end
    Chunks.blamed = nil
    return frames
end

-- The script as a function with these globals.
function Chunks.load(name, globals)
    local script = Chunks.compile(name)
    if script.reason then Chunks.blame(name, script.reason) end
    local chunk = load(script.code, name, "b", globals)
    return script.isProbed and chunk(Chunks.hits) or chunk
end

return Chunks
