triggers:
  - id: bounty
    when:
      - unit_killed: [anything, current, any_unit, any, anywhere]
    do:
      - for_each_lost_unit: [any_unit, any, current]
        do:
          - modify_gold: [killer, add, unit.cost / 4]
