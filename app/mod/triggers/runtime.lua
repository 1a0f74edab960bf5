local Events = require "wargroove/events"
local Wargroove = require "wargroove/wargroove"

local Triggers = {}
local triggers, groups = {}, {}

-- What the game gives a trigger, the unit that a loop has come to, and the deaths that are news to the trigger.
local context, scopeUnit, newlyLost

-- Only a playtest has this. It is told what each trigger does, and why not.
local trace = rawget(_G, "groovebenchTrace") or function() end

-- Numbers

local function whole(number)
    -- The small step up keeps 0.29 * 100 from coming out as 28.
    return math.floor(math.max(-2147483647, math.min(number + 1e-9, 2147483647)))
end

local function quotient(a, b) return b == 0 and 0 or a / b end
local function remainder(a, b) return b == 0 and 0 or a % b end

-- It follows from the state of the match alone, so all players' computers agree.
local draws
local function draw()
    draws.count = draws.count + 1
    local moment = { draws.key, draws.count, context.state, Wargroove.getTurnNumber(), Wargroove.getCurrentPlayerId(), Wargroove.getOrderId() }
    return Wargroove.pseudoRandomFromString(table.concat(moment, ":"))
end

local function random(least, most)
    least, most = whole(math.min(least, most)), whole(math.max(least, most))
    return math.min(least + math.floor(draw() * (most - least + 1)), most)
end

-- Variables

-- The game saves the names of the triggers that have fired. Ours ride along as "Mod/name=value".
local PREFIX = MOD .. "/"
local values

local function recall(key)
    if not values then
        values = {}
        for entry in pairs(context.fired) do
            local name, value = entry:sub(#PREFIX + 1):match("^(.*)=(%-?%d+)$")
            if name and entry:sub(1, #PREFIX) == PREFIX then values[name] = tonumber(value) end
        end
    end
    return values[key] or 0
end

local function store(key, value)
    context.fired[PREFIX .. key .. "=" .. recall(key)] = nil
    values[key] = value
    if value ~= 0 then context.fired[PREFIX .. key .. "=" .. value] = true end
end

-- A table whose fields are the facts that the game knows, and otherwise variables.
local function holder(facts, keyOf, get, set)
    return setmetatable({}, {
        __index = function(_, name)
            if facts[name] then return facts[name]() end
            return (get or recall)(keyOf(name))
        end,
        __newindex = function(self, name, value)
            assert(not facts[name], name .. " is the game's, and can only be read")
            local before, after = self[name], whole(value);
            (set or store)(keyOf(name), after)
            trace("set", keyOf(name), before, after, set and scopeUnit.id)
        end,
    })
end

local function isPlaying(id) return id >= 0 and id < Wargroove.getNumPlayers(false) end

local function playerHolder(id)
    return holder({
        id = id,
        number = function() return id() + 1 end,
        gold = function() return isPlaying(id()) and Wargroove.getMoney(id()) or 0 end,
    }, function(name) return "P" .. id() + 1 .. "." .. name end)
end

-- The game cannot be asked who is out, so each defeat is noted. It waits here until there is a context to save it in.
local unsavedDefeats = {}

local function saveDefeats()
    while context and unsavedDefeats[1] do store(":out" .. table.remove(unsavedDefeats), 1) end
end

local function noteDefeat(id)
    if isPlaying(id) then table.insert(unsavedDefeats, whole(id)) end
    saveDefeats()
end

local function isOut(id)
    return recall(":out" .. id) + recall(":out" .. (Wargroove.getPlayerChildOf(id) or id)) > 0
end

-- As it is now, or as it was when it died. A village that is lost lives on, without its owner.
local function thisUnit()
    assert(scopeUnit, "there is no unit here: that needs for_each_unit or for_each_lost_unit around it")
    if scopeUnit.health > 0 then scopeUnit = Wargroove.getUnitById(scopeUnit.id) or scopeUnit end
    return scopeUnit
end

local function stateHolder() return Wargroove.getUnitById(thisUnit().id) or scopeUnit end

-- A passenger is where its transport is, or was.
local function thisTile()
    local passenger = thisUnit()
    if not passenger.inTransport then return passenger.pos end
    for _, lost in ipairs(newlyLost) do
        if lost.id == passenger.transportedBy then return lost.pos end
    end
    return (Wargroove.getUnitById(passenger.transportedBy) or passenger).pos
end

local match = holder({ turn = function() return Wargroove.getTurnNumber() end }, tostring)
local player = playerHolder(function() return context.triggerInstancePlayerId end)
local owner = playerHolder(function() return thisUnit().playerId end)
local killer = playerHolder(function() return thisUnit().attackerId >= 0 and thisUnit().attackerPlayerId or -1 end)

local function seat(number) return playerHolder(function() return number - 1 end) end
local P1, P2, P3, P4, P5, P6, P7, P8 = seat(1), seat(2), seat(3), seat(4), seat(5), seat(6), seat(7), seat(8)

local unit = holder({
    id = function() return thisUnit().id end,
    health = function() return thisUnit().health end,
    cost = function() return thisUnit().unitClass.cost end,
    groove = function() return thisUnit().grooveCharge end,
    x = function() return thisTile().x end,
    y = function() return thisTile().y end,
}, function(name) return PREFIX .. name end, function(key)
    return tonumber(Wargroove.getUnitState(stateHolder(), key) or 0)
end, function(key, value)
    local changed = stateHolder()
    Wargroove.setUnitState(changed, key, tostring(value))
    if Wargroove.getUnitById(changed.id) then Wargroove.updateUnit(changed) end
end)

-- Parameters. One that is nil names something that this match lacks, and its step is left out.

local function seatOf(someone)
    if isPlaying(someone.id) then return "P" .. someone.number end
    trace("lacks", "such player")
end

local LAST_LOCATION = 255
local locationIds

local function looseName(name) return (name:lower():gsub("[ _-]", "")) end

-- `builtIn` is what the name means on a map that has no location of that name.
local function locationNamed(name, builtIn)
    if not locationIds then
        locationIds = { exact = {}, loose = {} }
        for id = LAST_LOCATION, 0, -1 do
            local exists, location = pcall(Wargroove.getLocationById, id)
            if exists and location and location.name then
                locationIds.exact[location.name], locationIds.loose[looseName(location.name)] = id, id
            end
        end
    end
    if builtIn == "here" and not scopeUnit then builtIn = nil end
    local id = locationIds.exact[name] or builtIn or locationIds.loose[looseName(name)]
    if not id then trace("lacks", "location “" .. name .. "”") end
    return id
end

-- For one step, a variable stands in as a counter or a flag, under an id that no map has.
local SPARE_ID = 1000000
local function asCounter(of, name) return { of = of, name = name, list = "mapCounters", value = of[name] } end
local function asFlag(of, name) return { of = of, name = name, list = "mapFlags", value = of[name] ~= 0 and 1 or 0 } end

-- For one step, the game's context also knows "this" unit and "here", and tells what it compares.
local function extensionsOf(plain)
    local doGatherUnits, getLocation, getOperator = plain.doGatherUnits, plain.getLocation, plain.getOperator
    local extensions = { deadUnits = newlyLost }
    function extensions:doGatherUnits(playerId, class, location)
        if class ~= "*this" then return doGatherUnits(self, playerId, class, location) end
        local whose = not self:doesPlayerMatch(owner.id, playerId) and playerId or nil
        for _, found in ipairs(doGatherUnits(self, whose, "*unit_structure", location)) do
            if found.id == unit.id then return { found } end
        end
        return {}
    end
    function extensions:getLocation(index)
        if self.params[index + 1] ~= "here" then return getLocation(self, index) end
        local tile = { x = unit.x, y = unit.y }
        return { id = SPARE_ID, centre = tile, positions = { tile }, getArea = function() return { tile } end }
    end
    function extensions:getOperator(index)
        local operator = getOperator(self, index)
        return function(found, wanted)
            trace("found", found)
            return operator(found, wanted)
        end
    end
    return extensions
end

local function withParameters(run, ...)
    local parameters, standIns, replaced = {}, {}, {}
    for index = 1, select("#", ...) do
        local value = select(index, ...)
        if value == nil then return false end
        if type(value) == "table" then standIns[index], value = value, SPARE_ID + index end
        parameters[index] = tostring(value == true and 1 or value or 0)
    end
    for index, standIn in pairs(standIns) do context[standIn.list][SPARE_ID + index] = standIn.value end
    for name, extension in pairs(extensionsOf(context)) do replaced[name], context[name] = { rawget(context, name) }, extension end
    local result = run(parameters)
    for name, before in pairs(replaced) do context[name] = before[1] end
    for index = 1, #parameters do
        local standIn = standIns[index]
        if standIn then
            local value = context[standIn.list][SPARE_ID + index]
            context[standIn.list][SPARE_ID + index] = nil
            -- The game's division by zero gives no number.
            if value ~= standIn.value then standIn.of[standIn.name] = math.abs(value) < math.huge and value or 0 end
        end
    end
    return result
end

-- Conditions

local function holds(id, ...)
    return withParameters(function(parameters) return Events.isConditionTrue { id = id, parameters = parameters } end, ...)
end

local function compare(a, operator, b)
    trace("found", a)
    return ({ a == b, a ~= b, a > b, a < b, a >= b, a <= b })[operator + 1]
end

local function chance(percent)
    local roll = random(1, 100)
    trace("found", roll)
    return roll <= percent
end

local function everyTurns(count)
    trace("found", match.turn)
    return count > 0 and match.turn % count == 0
end

local function afterTurns(count)
    trace("found", match.turn)
    return match.turn > count
end

-- Actions

local function act(id, ...)
    -- The game's counter_random draws by this number, so it must differ for each round of a loop.
    draws.count = draws.count + 1
    context.triggerInstanceActionId = draws.count
    -- Should the action kill this unit, it is remembered as it was just before.
    if scopeUnit then thisUnit() end
    withParameters(function(parameters) Events.runAction { id = id, parameters = parameters } end, ...)
end

local function pay(payer, amount)
    return withParameters(function(parameters)
        context.params = parameters
        local id, due = context:getPlayerId(0), math.max(amount, 0)
        local gold = Wargroove.getMoney(id)
        if gold >= due then Wargroove.setMoney(id, gold - due) end
        return gold >= due
    end, payer)
end

local function forEachPlayer(side, run)
    local current = player.id
    for id = 0, Wargroove.getNumPlayers(false) - 1 do
        local isOnSide = side == "everyone" or (id ~= current and Wargroove.areAllies(id, current) == (side == "allies"))
        if isOnSide and not isOut(id) then
            context.triggerInstancePlayerId = id
            run()
        end
    end
    context.triggerInstancePlayerId = current
end

local function forEach(units, isDue, run)
    local outer = scopeUnit
    for _, found in ipairs(units or {}) do
        scopeUnit = found
        if isDue(found) then run() end
    end
    scopeUnit = outer
end

local function forEachUnit(class, whose, location, run)
    local units = withParameters(function(parameters)
        context.params = parameters
        return context:gatherUnits(1, 0, 2)
    end, class, whose, location)
    forEach(units, function(found) return Wargroove.getUnitById(found.id) and unit.health > 0 end, run)
end

local function forEachLostUnit(class, whose, byWhom, run)
    local wanted
    local units = withParameters(function(parameters)
        context.params = parameters
        wanted = context:getPlayerId(2)
        return context:gatherDeadUnits(1, 0, 3)
    end, class, whose, byWhom, -1)
    forEach(units, function() return wanted == nil or wanted == killer.id end, run)
end

local function call(id) assert(groups[id], "there is no group " .. id)() end
local function runLua(code) code() end

-- Triggers

local function isOn(trigger) return (recall(trigger.id .. ":switched") == 0) ~= (trigger.startsOff or false) end

local function switch(id, on)
    local trigger = assert(triggers[id], "there is no trigger " .. id)
    store(id .. ":switched", on == (trigger.startsOff or false) and 1 or 0)
    trace("switched", id, on)
end

local function enable(id) switch(id, true) end
local function disable(id) switch(id, false) end

local function addTrigger(trigger)
    table.insert(triggers, trigger)
    triggers[trigger.id] = trigger
end

-- The number of the condition that failed last.
local failed

local function need(number, result)
    failed = not result and number or nil
    trace("tried", number, failed == nil)
    return result
end

-- A player who gives up is not eliminated by any script, and is known only by the units that go with them.
local function noticeDefeats(given)
    context = given
    for _, dead in ipairs(context.deadUnits or {}) do
        if dead.killedByLosing then noteDefeat(dead.playerId) end
    end
    saveDefeats()
    return false
end

-- The game shows a death that a trigger caused at two checks. Each of ours hears of it once for each player.
local hearersOf = setmetatable({}, { __mode = "k" })

local function deathsNewTo(hearer)
    local news = {}
    for _, dead in ipairs(context.deadUnits or {}) do
        hearersOf[dead] = hearersOf[dead] or {}
        -- Whoever last hurt a unit did not kill it, if it went with its player.
        local told = dead.killedByLosing and setmetatable({ attackerId = -1 }, { __index = dead }) or dead
        if not hearersOf[dead][hearer] then table.insert(news, told) end
        hearersOf[dead][hearer] = true
    end
    return news
end

local function isDue(given)
    local trigger = triggers[given:getString(0)]
    scopeUnit, failed = nil, nil
    noticeDefeats(given)
    if not isPlaying(player.id) then return false end
    draws = { key = PREFIX .. trigger.id .. ":" .. player.id, count = 0 }
    newlyLost = deathsNewTo(draws.key)
    trace("begin", PREFIX .. trigger.id, player.id, context.state, isOn(trigger))
    return isOn(trigger) and (trigger.when() or (trigger.otherwise ~= nil and failed > trigger.moments))
end

local function fire(given)
    local trigger = triggers[given:getString(0)]
    local isElse = failed ~= nil
    if isElse then
        -- The game has just noted it as fired, but a trigger that runs once has not had its turn.
        context.fired[PREFIX .. trigger.id], context.fired[PREFIX .. trigger.id .. ":" .. player.id] = nil, nil
    end
    trace("firing");
    (isElse and trigger.otherwise or trigger.run)()
    trace("fired")
end

local function forTheGame(trigger)
    local players = {}
    for number = 1, 8 do players[number] = trigger.players and 0 or 1 end
    for _, number in ipairs(trigger.players or {}) do players[number] = 1 end
    return {
        id = PREFIX .. trigger.id,
        recurring = trigger.recurring,
        players = players,
        conditions = { { id = PREFIX .. "when", parameters = { trigger.id } } },
        actions = { { id = PREFIX .. "do", parameters = { trigger.id } } },
    }
end

-- It never fires. It is tried at every check, also when no trigger of the mod's is.
local WATCHER = {
    id = PREFIX .. ":defeats",
    recurring = "repeat",
    players = { 1, 0, 0, 0, 0, 0, 0, 0 },
    conditions = { { id = PREFIX .. "defeats", parameters = {} } },
    actions = {},
}

local function addConditions(list) list[PREFIX .. "when"], list[PREFIX .. "defeats"] = isDue, noticeDefeats end

-- The game calls this when it loads the mod.
function Triggers.init()
    local eliminate = Wargroove.eliminate
    function Wargroove.eliminate(playerId)
        eliminate(playerId)
        noteDefeat(playerId)
    end

    local getMapTriggers, isRegistered = Wargroove.getMapTriggers, false
    function Wargroove.getMapTriggers()
        -- Only now, since other mods may replace these lists after we have loaded.
        if not isRegistered then
            Events.addToConditionsList { populate = addConditions }
            Events.addToActionsList { populate = function(list) list[PREFIX .. "do"] = fire end }
        end
        isRegistered, values, locationIds = true, nil, nil
        local all = {}
        for _, trigger in ipairs(getMapTriggers()) do table.insert(all, trigger) end
        for _, trigger in ipairs(triggers) do table.insert(all, forTheGame(trigger)) end
        table.insert(all, WATCHER)
        return all
    end
end
