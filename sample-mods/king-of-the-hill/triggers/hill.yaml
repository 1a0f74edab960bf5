# It needs a map with a location named Hill. On any other, nobody scores.
triggers:
  - id: hold_the_hill
    when:
      - end_of_turn
      - player_turn: [current]
      - unit_presence: [current, ">=", 1, any_unit, Hill]
    do:
      - increase: [player.score, 1]
      - message: ["Player {player.number} has held the hill for {player.score} of 5 turns."]
      - if:
          - compare: [player.score, ">=", 5]
        then:
          - victory: [current]
    else:
      - set: [player.score, 0]
