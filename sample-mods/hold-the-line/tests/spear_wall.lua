-- The health that a soldier on a road has left, once a spearman has struck from this terrain.
local function leftAfterStrikeFrom(terrain)
    local match = Match.new { terrain = "road" }
    match:paint(terrain, 2, 2)
    local spearman = match:spawn("spearman", 0, 2, 2, { health = 50 })
    local soldier = match:spawn("soldier", 1, 3, 2)
    match:order(spearman, "attack", { target = { x = 3, y = 2 } })
    return match:unit(soldier).health
end

test("A spearman in cover strikes a critical hit", function()
    expect(leftAfterStrikeFrom("forest") < leftAfterStrikeFrom("plains"))
end)

test("No terrain gives more than three shields", function()
    Match.new { terrain = "mountain" }
    expect(Wargroove.getTerrainDefenceAt({ x = 0, y = 0 }), 3)
end)

test("A knight costs 700", function()
    local match = Match.new()
    local barracks = match:spawn("barracks", 0, 2, 2)
    match:setGold(0, 750)
    match:order(barracks, "recruit", { answers = { "knight" }, target = { x = 3, y = 2 } })
    expect(match:gold(0), 50)
end)
