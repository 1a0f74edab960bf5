-- What Lua keeps of one match's board: its units, and the host's answers by topic. The host's `mirror.ts` says what has changed.
local Host = require "host"

local Mirror = {}

local mirrors = {}

-- A match keeps its mirror through a reload. `units` go by their ids, and `ids` is oldest first.
function Mirror.of(id)
    mirrors[id] = mirrors[id] or {
        id = id,
        ids = {},
        units = {},
        answers = {},
        forChanges = Host.request("native", id, "mirror changes"),
        forAll = Host.request("native", id, "mirror changes", true),
    }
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

-- To be called before each use, unless `mirror.checkedAt` is `Host.visits`.
function Mirror.update(mirror)
    local request = mirror.checkedAt and mirror.forChanges or mirror.forAll
    -- A script's stack may overflow halfway, and the match goes on after that.
    mirror.checkedAt = false
    local changes = Host.queryOnce(request)
    if changes then apply(mirror, changes) end
    mirror.checkedAt = Host.visits
end

-- Its own for each tile with coordinates of 32 bits. Lua hashes the lowest bits, so both must count there.
local function tileKey(x, y)
    return y * 0x100000025 + x
end

local function idsByTile(mirror)
    local ids, units, found = mirror.ids, mirror.units, {}
    for index = #ids, 1, -1 do
        local unit = units[ids[index]]
        if not unit.inTransport then found[tileKey(unit.pos.x, unit.pos.y)] = unit.id end
    end
    mirror.idsByTile = found
    return found
end

-- Of two units on one tile, the older.
function Mirror.unitIdAt(mirror, x, y)
    return (mirror.idsByTile or idsByTile(mirror))[tileKey(x, y)] or -1
end

return Mirror
