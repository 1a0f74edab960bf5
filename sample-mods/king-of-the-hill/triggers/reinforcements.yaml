triggers:
  - id: reinforcements
    when:
      - start_of_turn
      - player_turn: [current]
      - every_turns: [3]
    do:
      - spawn_unit: [soldier, anywhere, current, off]
      - if:
          - chance: [25]
        then:
          - spawn_unit: [dog, anywhere, current, off]
