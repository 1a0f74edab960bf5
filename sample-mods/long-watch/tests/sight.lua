-- How many tiles a unit sees along an open road, in fog.
local function sightOf(class)
    local match = Match.new { width = 12, height = 1, terrain = "road", fog = true }
    match:spawn(class, 0, 0, 0)
    local tiles = 0
    while Wargroove.canPlayerSeeTile(0, { x = tiles + 1, y = 0 }) do tiles = tiles + 1 end
    return tiles
end

test("An archer sees seven tiles", function()
    expect(sightOf("archer"), 7)
end)

test("A dog sees nine tiles", function()
    expect(sightOf("dog"), 9)
end)
