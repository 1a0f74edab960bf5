-- `io` and `os` for a mod. Each call is reported, and seems to work: files last as long as the match does.
local Host = require "host"

local File = {}
File.__index = File

local PATTERNS = { n = "^%s*([-+]?[%d.]+)()", a = "^(.*)()", l = "^([^\n]*)\n?()", L = "^([^\n]*\n?)()" }

function File:read(format)
    local content = self.stored.content
    if type(format) == "number" then
        local part = string.sub(content, self.position, self.position + format - 1)
        self.position = self.position + #part
        return part ~= "" and part or nil
    end
    local kind = string.match(format or "l", "%a")
    if kind ~= "a" and self.position > #content then return nil end
    local part, after = string.match(content, PATTERNS[kind], self.position)
    self.position = after or self.position
    return kind == "n" and tonumber(part or "") or part
end

function File:write(...)
    self.stored.content = self.stored.content .. table.concat({ ... })
    return self
end

function File:lines(format)
    return function() return self:read(format) end
end

function File:seek(from, offset)
    local origin = ({ set = 0, cur = self.position - 1, ["end"] = #self.stored.content })[from or "cur"]
    self.position = origin + (offset or 0) + 1
    return self.position - 1
end

local function succeed() return true end
File.close, File.flush, File.setvbuf = succeed, succeed, succeed

local function handle(stored)
    return setmetatable({ stored = stored or { content = "" }, position = 1 }, File)
end

local function fakeIo(files)
    local current = { input = handle(), output = handle() }
    local io = { stdin = handle(), stdout = handle(), stderr = handle(), close = succeed, flush = succeed }

    function io.open(name, mode)
        local kind = string.sub(mode or "r", 1, 1)
        if kind == "w" or (kind == "a" and not files[name]) then files[name] = { content = "" } end
        if not files[name] then return nil, name .. ": No such file or directory", 2 end
        return handle(files[name])
    end

    for _, direction in ipairs { "input", "output" } do
        io[direction] = function(file)
            if type(file) == "string" then file = assert(io.open(file, direction == "input" and "r" or "w")) end
            current[direction] = file or current[direction]
            return current[direction]
        end
    end

    function io.lines(name, format) return assert(io.open(name)):lines(format) end
    function io.read(format) return current.input:read(format) end
    function io.write(...) return current.output:write(...) end
    function io.type(file) return getmetatable(file) == File and "file" or nil end
    function io.popen() return handle() end
    function io.tmpfile() return handle() end
    return io
end

local function fakeOs(files, computer)
    -- Time passes with each look at the clock, so that a script which waits for it goes on.
    local seconds = computer * 1000.125
    local function now()
        seconds = seconds + 0.01
        return seconds
    end

    local os = { clock = now, difftime = os.difftime, exit = succeed }
    function os.time() return 1600000000 + math.floor(now()) end
    function os.execute() return true, "exit", 0 end
    function os.getenv(name) return "C:\\" .. name end
    function os.tmpname() return "C:\\temporary" end
    function os.setlocale() return "C" end
    function os.remove(name) files[name] = nil return true end
    function os.rename(from, to) files[to], files[from] = files[from], nil return true end

    function os.date(format)
        if not string.find(format or "", "^!?%*t") then return "09/13/20 12:00:0" .. computer end
        return { year = 2020, month = 9, day = 13, hour = 12, min = 0, sec = computer, wday = 1, yday = 257, isdst = false }
    end
    return os
end

local REPORTED = {
    io = { "open", "lines", "input", "output", "popen", "tmpfile" },
    os = { "execute", "exit", "getenv", "remove", "rename" },
}

return function(computer)
    local files = {}
    local libraries = { io = fakeIo(files), os = fakeOs(files, computer) }
    for library, names in pairs(REPORTED) do
        for _, name in ipairs(names) do
            local fake = libraries[library][name]
            libraries[library][name] = function(first, ...)
                Host.ask("outside", library .. "." .. name, type(first) == "string" and first or nil)
                return fake(first, ...)
            end
        end
    end
    return libraries
end
