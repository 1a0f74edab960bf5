triggerActions:
  - id: honey_harvest
    parameters:
      - type: player
      - type: integer
