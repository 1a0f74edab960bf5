-- What Lua keeps of one match's board: its units, and the host's answers by topic. The host's `mirror.ts` says what has changed.
local Host = require "host"

local Mirror = {}

local mirrors = {}

-- A match keeps its mirror through a reload. `units` go by their ids, and `ids` is oldest first.
function Mirror.of(id)
    mirrors[id] = mirrors[id] or { id = id, ids = {}, units = {}, answers = {}, wantsAll = true }
    return mirrors[id]
end

-- From a row of the host's.
local function unitTable(
    id, playerId, unitClassId, x, y, facing, startX, startY, startFacing, health, hadTurn, grooveCharge,
    damageTakenPercent, inTransport, transportedBy, loadedUnits, state, attackerId, attackerPlayerId, attackerUnitClass,
    killedByLosing, grooveId, garrisonClassId, recruits
)
    return {
        id = id, playerId = playerId, unitClassId = unitClassId,
        pos = { x = x, y = y, facing = facing }, startPos = { x = startX, y = startY, facing = startFacing },
        health = health, hadTurn = hadTurn, grooveCharge = grooveCharge, damageTakenPercent = damageTakenPercent,
        inTransport = inTransport, transportedBy = transportedBy, loadedUnits = loadedUnits, state = state,
        attackerId = attackerId, attackerPlayerId = attackerPlayerId, attackerUnitClass = attackerUnitClass,
        killedByLosing = killedByLosing, grooveId = grooveId, garrisonClassId = garrisonClassId, recruits = recruits,
    }
end

local function keepOnly(mirror, ids)
    local units = {}
    for _, id in ipairs(ids) do units[id] = mirror.units[id] end
    mirror.ids, mirror.units, mirror.idsByTile = ids, units, nil
end

local function setUnit(mirror, unit)
    local old = mirror.units[unit.id]
    mirror.units[unit.id] = unit
    local hasStayed = old and old.pos.x == unit.pos.x and old.pos.y == unit.pos.y and old.inTransport == unit.inTransport
    if not hasStayed then mirror.idsByTile = nil end
end

-- The topic "board" is for answers that any change may touch.
local function apply(mirror, changes)
    mirror.hasFog, mirror.answers.board = changes.hasFog, {}
    for _, topic in ipairs(changes.stale) do mirror.answers[topic] = {} end
    if changes.ids then keepOnly(mirror, changes.ids) end
    for _, row in ipairs(changes.rows or {}) do setUnit(mirror, unitTable(table.unpack(row))) end
end

-- To be called before each use, unless it is `Host.checked`.
function Mirror.update(mirror)
    local wantsAll = mirror.wantsAll
    -- A script's stack may overflow halfway, and the match goes on after that.
    mirror.wantsAll = true
    local changes = Host.queryOnce("native", mirror.id, "mirror changes", wantsAll)
    if changes then apply(mirror, changes) end
    mirror.wantsAll, Host.checked = false, mirror
end

-- The ids by y and then by x. Of two units on one tile, it has the older.
function Mirror.findTiles(mirror)
    local ids, units, rows = mirror.ids, mirror.units, {}
    for index = #ids, 1, -1 do
        local unit = units[ids[index]]
        if not unit.inTransport then
            local pos = unit.pos
            local row = rows[pos.y] or {}
            rows[pos.y], row[pos.x] = row, unit.id
        end
    end
    mirror.idsByTile = rows
    return rows
end

return Mirror
