-- As much of the game's API as needs little of its rules.
local Resumable = require "wargroove/resumable"
local addUnits = require "built_in/units"
local partial = require "built_in/partial"

local native = wargrooveAPI
wargrooveAPI = nil

local Wargroove = { resumeExecution = Resumable.resumeExecution }

local PASSED_ON = [[
    getWeapon getGroove getTerrainByName getTerrainNameAt getTerrainDefenceAt getTerrainMovementCostAt
    isTerrainImpassableAt isWater canStandAt hasCompatibleMovementType getMapSize getBiome getSplashEffect
    getCurrentWeather setWeather getMapTriggers moveLocationTo canPlayerSeeTile canCurrentlySeeTile updateFogOfWar
    spawnUnit updateUnit removeUnit doLuaDeathCheck getMoney setMoney canPlayerRecruit getPlayerTeam setPlayerTeam
    getPlayerChildOf getNumPlayers getNumberOfOpponents isHuman isLocalPlayer isPlayerVictorious giveVictory eliminate
    getOrderId pseudoRandomFromString isRNGEnabled getNetworkVersion notifyEvent
    selectTarget waitingForSelectedTarget getSelectedTarget setSelectedTarget clearSelectedTarget displayTarget
    clearDisplayTargets openRecruitMenu recruitMenuIsOpen popRecruitedUnitClass
    getAIUnitValue getAIUnitValueWithHealth getAILocationScore getAIUnitRecruitScore getAIBraveryBonus getAIAttackBias
    getBestUnitToRecruit setAIRestriction hasAIRestriction setAIProfile finishVerbPreExecute
    showMessage changeObjective showObjective setMapMusic playMapSound playPositionlessSound playCutsceneSFX
    playPositionlessCutsceneSFX playUnitAnimation playUnitAnimationOnce playUnitDeathAnimation playGrooveEffect
    setIsUsingGroove setFacingOverride setVisibleOverride unsetVisibleOverride spawnUnitEffect hasUnitEffect
    deleteUnitEffect deleteUnitEffectByAnimation
]]

for name in PASSED_ON:gmatch("%w+") do Wargroove[name] = native[name] end

for _, name in ipairs { "trackCameraTo", "showDialogueBox", "playGrooveCutscene", "playCutscene" } do
    Wargroove[name] = function(...)
        native[name](...)
        coroutine.yield()
    end
end

for _, name in ipairs { "spawnMapAnimation", "spawnPaletteSwappedMapAnimation" } do
    Wargroove[name] = function(pos, _radius, ...) native[name](pos, ...) end
end

addUnits(Wargroove, native)

function Wargroove.waitFrame() coroutine.yield() end

function Wargroove.waitTime(seconds)
    local waited = 0
    while waited < seconds do waited = waited + coroutine.yield() end
end

local turn, player = 0, 0

function Wargroove.setTurnInfo(...) turn, player = ... end
function Wargroove.getTurnNumber() return turn end
function Wargroove.getCurrentPlayerId() return player end

function Wargroove.isNeutral(playerId) return playerId == -1 end
function Wargroove.areAllies(a, b) return Wargroove.getPlayerTeam(a) == Wargroove.getPlayerTeam(b) end
function Wargroove.areEnemies(a, b) return a ~= -1 and b ~= -1 and not Wargroove.areAllies(a, b) end
function Wargroove.changeMoney(playerId, change) native.setMoney(playerId, native.getMoney(playerId) + change) end

Wargroove.setLocationArea, Wargroove.setMetaLocationArea = native.setLocation, native.setMetaLocation

function Wargroove.setMetaLocation(name, pos) native.setMetaLocation(name, { pos }) end

function Wargroove.getLocationById(id)
    if id == -1 then return nil end
    local location = native.getLocationById(id)
    function location.getArea() return location.positions end
    function location.setArea(_, area) native.setLocation(id, area) end
    return location
end

function Wargroove.getWeaponDamage(weapon, target)
    return native.getWeaponDamage(weapon.id, target.unitClassId, target.pos.x, target.pos.y)
end

for _, name in ipairs { "startCombat", "startCapture" } do
    Wargroove[name] = function(attacker, defender, way)
        Wargroove.setMetaLocation("last_attacker", attacker.pos)
        Wargroove.setMetaLocation("last_defender", defender.pos)
        native[name](attacker.id, defender.id, way)
    end
end

function Wargroove:doPostCombat(unitId, isAttacker)
    local unit = Wargroove.getUnitById(unitId)
    if not (unit and isAttacker and unit.unitClassId == "rifleman") then return end
    Wargroove.setUnitState(unit, "ammo", math.max(tonumber(Wargroove.getUnitState(unit, "ammo")) - 1, 0))
    Wargroove.updateUnit(unit)
end

-- The triggers need this module, so it finds them only when it is called.
local function events()
    Wargroove.clearCaches()
    return require "wargroove/events"
end

function Wargroove.checkTriggers(moment) return events().checkEvents(moment) end
function Wargroove.checkConditions(list) return events().checkConditions(list.expressions) end
function Wargroove.runActions(list) events().runActions(list.expressions) end
function Wargroove.setMapFlag(...) require("wargroove/events").setMapFlag(...) end
function Wargroove.reportUnitDeath(...) require("wargroove/events").reportUnitDeath(...) end

return partial("wargroove/wargroove", Wargroove)
