local Grid = require "built_in/grid"
local Wargroove = require "wargroove/wargroove"
local partial = require "built_in/partial"

-- Set to, raised or lowered by the number that follows the operation.
local function modified(context, index, value)
    return context:getOperation(index)(value, context:getInteger(index + 1))
end

-- The first parameter is always the class. `player` and `location` say which the other two are.
local function changingUnits(player, location, change)
    return function(context)
        for _, unit in ipairs(context:gatherUnits(player, 0, location)) do
            change(context, unit)
            Wargroove.updateUnit(unit)
        end
        Wargroove.doLuaDeathCheck(-1)
        Wargroove.waitFrame()
    end
end

-- The free tile nearest to the middle of a location, or of the map.
local function placeFor(class, location)
    local size = Wargroove.getMapSize()
    local tiles = location and location.positions or Grid.within(size, { x = 0, y = 0 }, size.x + size.y)
    local middle = location and location.centre or { x = size.x // 2, y = size.y // 2 }
    local best
    for _, tile in ipairs(tiles) do
        local isNearer = not best or Grid.distance(tile, middle) < Grid.distance(best, middle)
        if isNearer and not Wargroove.getUnitAt(tile) and Wargroove.canStandAt(class, tile) then best = tile end
    end
    return best
end

local ACTIONS = {
    set_map_flag = function(context) context:setMapFlag(0, context:getBoolean(1)) end,
    set_campaign_flag = function(context) context:setCampaignFlag(0, context:getBoolean(1)) end,
    toggle_map_flag = function(context) context:setMapFlag(0, not context:getMapFlag(0)) end,
    modify_counter = function(context) context:setMapCounter(0, modified(context, 1, context:getMapCounter(0))) end,
    count_units = function(context) context:setMapCounter(3, #context:gatherUnits(1, 0, 2)) end,
    victory = function(context) Wargroove.giveVictory(context:getPlayerId(0)) end,
    eliminate = function(context) Wargroove.eliminate(context:getPlayerId(0)) end,
    change_team = function(context) Wargroove.setPlayerTeam(context:getPlayerId(0), context:getTeam(1)) end,
    set_weather = function(context) Wargroove.setWeather(context:getString(0), context:getInteger(1)) end,
    message = function(context) Wargroove.showMessage(context:getString(0)) end,
    change_objective = function(context) Wargroove.changeObjective(context:getString(0)) end,
    show_objective = function() Wargroove.showObjective() end,
    play_cutscene = function(context) Wargroove.playCutscene(context:getString(0)) end,
    set_map_music = function(context) Wargroove.setMapMusic(context:getString(0)) end,
    wait = function(context) Wargroove.waitTime(context:getInteger(0) / 1000) end,
    modify_health = changingUnits(2, 1, function(context, unit) unit:setHealth(modified(context, 3, unit.health), -1) end),
    set_unit_spent = changingUnits(2, 1, function(context, unit) unit.hadTurn = context:getBoolean(3) end),
    convert = changingUnits(1, 2, function(context, unit) unit.playerId = context:getPlayerId(3) end),

    dialogue_box_simple = function(context)
        Wargroove.showDialogueBox(context:getString(0), context:getString(1), context:getString(2))
    end,

    dialogue_box = function(context)
        Wargroove.showDialogueBox(context:getString(0), context:getString(1), context:getString(2), context:getString(3))
    end,

    counter_arithmetics = function(context)
        context:setMapCounter(0, context:getArithmeticOperation(2)(context:getMapCounter(1), context:getMapCounter(3)))
    end,

    modify_gold = function(context)
        local player = context:getPlayerId(0)
        Wargroove.setMoney(player, modified(context, 1, Wargroove.getMoney(player)))
    end,

    spawn_unit = function(context)
        local class = context:getUnitClass(0)
        local place = placeFor(class, context:getLocation(1))
        if place then Wargroove.spawnUnit(context:getPlayerId(2), place, class, false) end
    end,

    remove_units = function(context)
        for _, unit in ipairs(context:gatherUnits(2, 0, 1)) do Wargroove.removeUnit(unit.id) end
    end,
}

return partial("triggers/actions", {
    populate = function(actions)
        for id, action in pairs(ACTIONS) do actions[id] = action end
    end,
})
