local Grid = {}

function Grid.distance(a, b)
    return math.abs(a.x - b.x) + math.abs(a.y - b.y)
end

-- The way from one tile to another: 0 is up, then clockwise. A diagonal counts as up or down.
function Grid.facing(from, to)
    local right, down = to.x - from.x, to.y - from.y
    if math.abs(right) > math.abs(down) then return right > 0 and 1 or 3 end
    return down > 0 and 2 or 0
end

function Grid.contains(tiles, wanted)
    for _, tile in ipairs(tiles) do
        if Grid.distance(tile, wanted) == 0 then return true end
    end
    return false
end

-- Row by row, on a board of this size.
function Grid.within(size, centre, range)
    local tiles = {}
    for y = math.max(centre.y - range, 0), math.min(centre.y + range, size.y - 1) do
        local spare = range - math.abs(y - centre.y)
        for x = math.max(centre.x - spare, 0), math.min(centre.x + spare, size.x - 1) do
            table.insert(tiles, { x = x, y = y })
        end
    end
    return tiles
end

return Grid
