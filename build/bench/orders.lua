-- Plays legal orders at random, as a test would, and gives a digest of the boards on the way.
-- It uses only what every release can do, and its own dice, so that two checkouts play the same matches.
local FULL = { width = 20, height = 15, fighters = 18, villages = 4, turns = 12 }
local SMALL = { width = 10, height = 8, fighters = 3, villages = 0, turns = 12 }

local dice = 1
local function pick(choices)
    dice = (dice * 1103515245 + 12345) % 2147483648
    return choices[dice // 65536 % #choices + 1]
end

local FIGHTERS = { "soldier", "spearman", "archer", "knight", "dog", "mage" }
local function newMatch(size)
    local units, forest = {}, {}
    local function forBoth(class, x, y)
        table.insert(units, { class = class, player = 0, x = x, y = y })
        table.insert(units, { class = class, player = 1, x = size.width - 1 - x, y = size.height - 1 - y })
    end
    forBoth("hq", 0, 0)
    forBoth("barracks", 0, 2)
    forBoth("commander_mercia", 1, 1)
    for index = 1, size.villages do forBoth("city", 2, 2 * index + 1) end
    for index = 0, size.fighters - 1 do
        forBoth(FIGHTERS[index % #FIGHTERS + 1], size.width // 2 - 2 - index // size.height, index % size.height)
    end
    for y = 0, size.height - 1, 3 do table.insert(forest, { size.width // 2, y }) end
    return Match.new { width = size.width, height = size.height, units = units, paint = { forest = forest } }
end

-- Gives whether the unit could do anything. It waits only if it can do nothing else.
local function giveOrder(match, unit)
    local moveTo = pick(match:moves(unit.id))
    local verbs = {}
    for _, verb in ipairs(match:verbs(unit.id, moveTo)) do verbs[verb] = true end
    if verbs.attack then
        match:order(unit.id, "attack", { moveTo = moveTo, target = pick(match:targets(unit.id, "attack", moveTo)) })
    elseif verbs.recruit then
        local target = pick(match:targets(unit.id, "recruit", moveTo))
        match:order(unit.id, "recruit", { answers = { "soldier" }, target = target })
    elseif verbs.wait then
        match:order(unit.id, "wait", { moveTo = moveTo })
    end
    return verbs.attack or verbs.recruit or verbs.wait
end

local function play(size, ordersWanted)
    local orders, digest = 0, 0
    while orders < ordersWanted do
        local match = newMatch(size)
        while orders < ordersWanted and match:turn() <= size.turns and not match:winner() do
            for _, unit in ipairs(match:units(match:player())) do
                digest = (digest * 31 + unit.health * 400 + unit.pos.y * 20 + unit.pos.x) % 1000000007
                local canAct = orders < ordersWanted and unit.unitClassId ~= "hq" and unit.unitClassId ~= "city"
                if canAct and not match:winner() and giveOrder(match, unit) then orders = orders + 1 end
            end
            if not match:winner() then match:endTurn() end
        end
    end
    return "boards " .. digest
end
