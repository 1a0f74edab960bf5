test("Heather slows riders, and not walkers", function()
    local match = Match.new { width = 12, height = 1, terrain = "heather" }
    expect(#match:moves(match:spawn("soldier", 0, 0, 0)), 5)
    expect(#match:moves(match:spawn("knight", 0, 11, 0)), 4)
end)

test("Heather gives two shields", function()
    local match = Match.new { terrain = "heather" }
    local attacker = match:spawn("soldier", 0, 2, 2)
    local defender = match:spawn("soldier", 1, 3, 2)
    match:order(attacker, "attack", { target = { x = 3, y = 2 } })
    expect(match:unit(defender).health, 52)
end)
