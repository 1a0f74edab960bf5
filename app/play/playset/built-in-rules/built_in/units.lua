-- The part of the API that is about units.
local Grid = require "built_in/grid"
local Lists = require "built_in/lists"

return function(Wargroove, native)
    -- Until the caches are cleared, every script that asks for a unit gets the same table.
    local known = {}

    local function share(percent, whole)
        return math.floor(math.min(math.max(percent, 0), 100) * whole / 100 + 0.5)
    end

    local function setHealth(unit, percent, attackerId)
        unit.health, unit.attackerId = share(percent, unit.unitClass.maxHealth), attackerId
        if attackerId < 0 then return end
        local attacker = Wargroove.getUnitById(attackerId)
        unit.attackerPlayerId, unit.attackerUnitClass = attacker.playerId, attacker.unitClassId
    end

    local function setGroove(unit, percent)
        unit.grooveCharge = share(percent, unit.unitClass.maxGroove)
    end

    function Wargroove.clearCaches() known = {} end

    function Wargroove.getUnitClass(id)
        local class = native.getUnitClass((assert(id, "getUnitClass needs an id")))
        if class then
            class.weapons = Lists.collect(class.weaponIds, function(weapon) return Wargroove.getWeapon(weapon, id) end)
        end
        return class
    end

    function Wargroove.getUnitById(id)
        if known[assert(id, "getUnitById needs an id")] then return known[id] end
        local unit = native.getUnitById(id)
        if not unit then return nil end
        unit.unitClass, unit.canBeAttacked = Wargroove.getUnitClass(unit.unitClassId), true
        unit.setHealth, unit.setGroove = setHealth, setGroove
        known[id] = unit
        return unit
    end

    Wargroove.getAllUnitIds, Wargroove.getAllUnitIdsForPlayer = native.getAllUnits, native.getAllUnitsForPlayer
    Wargroove.getUnitIdAtXY = native.getUnitIdAt

    function Wargroove.getUnitIdAt(pos) return Wargroove.getUnitIdAtXY(pos.x, pos.y) end
    function Wargroove.getUnitAtXY(x, y) return Wargroove.getUnitById(Wargroove.getUnitIdAtXY(x, y)) end
    function Wargroove.getUnitAt(pos) return Wargroove.getUnitAtXY(pos.x, pos.y) end

    function Wargroove.isAnybodyElseAt(unit, pos)
        return (Wargroove.getUnitAt(pos) or unit) ~= unit
    end

    function Wargroove.getAllUnitsForPlayer(playerId, includeChildren)
        return Lists.collect(Wargroove.getAllUnitIdsForPlayer(playerId, includeChildren), Wargroove.getUnitById)
    end

    function Wargroove.getUnitsAtLocation(location)
        if location then return Lists.collect(location.positions, Wargroove.getUnitAt) end
        return Lists.collect(Wargroove.getAllUnitIds(), Wargroove.getUnitById)
    end

    local function tilesOfType(centre, range, targetType, isTaken)
        return Lists.where(Grid.within(Wargroove.getMapSize(), centre, range), function(tile)
            return targetType == "all" or targetType == (isTaken(tile) and "unit" or "empty")
        end)
    end

    function Wargroove.getTargetsInRange(pos, range, targetType)
        return tilesOfType(pos, range, targetType, Wargroove.getUnitAt)
    end

    function Wargroove.getTargetsInRangeAfterMove(unit, endPos, pos, range, targetType)
        return tilesOfType(pos, range, targetType, function(tile)
            return Grid.distance(tile, endPos) == 0 or Wargroove.isAnybodyElseAt(unit, tile)
        end)
    end

    function Wargroove.updateUnits(units)
        for _, unit in ipairs(units) do Wargroove.updateUnit(unit) end
    end

    local function stateEntry(unit, key)
        return Lists.where(unit.state, function(entry) return entry.key == key end)[1]
    end

    function Wargroove.getUnitState(unit, key)
        return (stateEntry(unit, key) or {}).value
    end

    function Wargroove.setUnitState(unit, key, value)
        if not stateEntry(unit, key) then table.insert(unit.state, { key = key }) end
        stateEntry(unit, key).value = value
    end
end
