local Grid = {}

function Grid.distance(a, b)
    return math.abs(a.x - b.x) + math.abs(a.y - b.y)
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
