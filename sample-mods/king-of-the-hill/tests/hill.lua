local function onTheHill()
    local match = Match.new { players = { { gold = 500 }, {} }, namedLocations = { Hill = { { 3, 3 } } } }
    return match, match:spawn("soldier", 0, 3, 3)
end

local function passRounds(match, count)
    for _ = 1, 2 * count do match:endTurn() end
end

test("Five turns on the hill win, even across a saved game", function()
    local match = onTheHill()
    passRounds(match, 4)
    match:reload()
    expect(match:variable("score", 0), 4)
    expect(match:winner(), nil)
    match:endTurn()
    expect(match:winner(), 0)
end)

test("Leaving the hill loses the score", function()
    local match, soldier = onTheHill()
    passRounds(match, 1)
    match:order(soldier, "wait", { moveTo = { x = 2, y = 3 } })
    expect(match:variable("score", 0), 1)
    match:endTurn()
    expect(match:variable("score", 0), 0)
end)

test("On Windy Hill, a commander is on the hill in the second turn", function()
    local match = Match.load("Windy Hill")
    local mercia = match:at(2, 4)
    match:order(mercia, "wait", { moveTo = { x = 5, y = 4 } })
    passRounds(match, 1)
    match:order(mercia, "wait", { moveTo = { x = 7, y = 4 } })
    match:endTurn()
    expect(match:variable("score", 0), 1)
end)
