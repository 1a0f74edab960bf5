test("A harvest fills the larder", function()
    local match = Match.new()
    expect(match:holds("full_larder", { "P2", 300 }), false)
    match:act("honey_harvest", { "P2", 300 })
    expect(match:holds("full_larder", { "P2", 300 }), true)
end)

test("A map can harvest at the start of each turn", function()
    local match = Match.new {
        triggers = { {
            id = "Harvest",
            conditions = { { id = "start_of_turn" }, { id = "player_turn", parameters = { "current" } } },
            actions = { { id = "honey_harvest", parameters = { "current", 40 } } },
        } },
    }
    match:endTurn()
    match:endTurn()
    expect({ match:gold(0), match:gold(1) }, { 80, 40 })
end)
