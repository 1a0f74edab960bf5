triggers:
  - id: upkeep
    when:
      - start_of_turn
      - player_turn: [current]
    do:
      - for_each_unit: [any_unit, current, anywhere]
        do:
          - pay: [current, unit.cost / 20]
            else:
              - modify_health: [this, anywhere, current, subtract, 10]
