-- A fresh set of Lua's standard globals, less all that could pass the budget or reach the kernel.
local Threads = require "threads"
local outside = require "outside"

local FUNCTIONS = {
    "assert", "error", "getmetatable", "next", "pairs", "pcall", "rawequal", "rawget", "rawlen", "rawset",
    "select", "tonumber", "tostring", "type", "xpcall", "_VERSION",
}

local function copyOf(library, without)
    local copy = {}
    for name, value in pairs(library) do copy[name] = value end
    for _, name in ipairs(without or {}) do copy[name] = nil end
    return copy
end

-- Hooks are off while a finalizer runs, so no table gets one.
local function setMetatable(target, metatable)
    if type(metatable) ~= "table" or rawget(metatable, "__gc") == nil then return setmetatable(target, metatable) end
    local finalizer = rawget(metatable, "__gc")
    rawset(metatable, "__gc", nil)
    setmetatable(target, metatable)
    rawset(metatable, "__gc", finalizer)
    return target
end

-- The package was built with some leftovers of Lua 5.2, and the game without. One is that `ipairs` asks `__ipairs`.
local LEFTOVERS_IN_MATH = { "cosh", "sinh", "tanh", "pow", "frexp", "ldexp", "log10", "atan2" }
local nextItem = ipairs {}

local function plainIpairs(list)
    return nextItem, list, 0
end

local function nothing() end

local function fakeDebug()
    local function getInfo(level)
        local info = debug.getinfo(type(level) == "number" and level + 1 or level, "Sln")
        return info
    end
    return { traceback = debug.traceback, getinfo = getInfo, sethook = nothing, gethook = nothing, getlocal = nothing }
end

-- As Lua's own, over a `package` of this set.
local function requireIn(package)
    return function(name)
        if package.loaded[name] then return package.loaded[name] end
        for _, searcher in ipairs(package.searchers) do
            local loader = searcher(name)
            if type(loader) == "function" then
                local module = loader(name)
                if module == nil then module = package.loaded[name] or true end
                package.loaded[name] = module
                return module
            end
        end
        error("module '" .. tostring(name) .. "' not found", 2)
    end
end

return function(computer)
    local globals = outside(computer)
    for _, name in ipairs(FUNCTIONS) do globals[name] = _G[name] end
    globals._G, globals.setmetatable, globals.debug = globals, setMetatable, fakeDebug()
    globals.string, globals.table, globals.utf8 = copyOf(string), copyOf(table), copyOf(utf8)
    globals.math, globals.ipairs = copyOf(math, LEFTOVERS_IN_MATH), plainIpairs
    globals.coroutine = copyOf(coroutine)
    for _, name in ipairs { "create", "resume", "wrap" } do globals.coroutine[name] = Threads[name] end

    function globals.collectgarbage(option)
        return option == "count" and collectgarbage("count") or 0
    end

    -- Text only: a crafted binary chunk can corrupt the interpreter.
    function globals.load(chunk, name, _, ...)
        if select("#", ...) > 0 then return load(chunk, name, "t", ...) end
        return load(chunk, name, "t", globals)
    end

    local io = globals.io
    function globals.loadfile(name)
        local file, reason = io.open(name)
        if not file then return nil, "cannot open " .. reason end
        return globals.load(file:read("a"), name)
    end
    function globals.dofile(name) return assert(globals.loadfile(name))() end

    local package = { loaded = { _G = globals }, preload = {}, path = "", cpath = "", config = "\\\n;\n?\n!\n-\n" }
    package.searchers = { function(name) return package.preload[name] end }
    globals.package, globals.require = package, requireIn(package)
    for _, name in ipairs { "coroutine", "debug", "io", "math", "os", "package", "string", "table", "utf8" } do
        package.loaded[name] = globals[name]
    end
    return globals
end
