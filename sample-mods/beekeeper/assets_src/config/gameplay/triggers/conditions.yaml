triggerConditions:
  - id: full_larder
    parameters:
      - type: player
      - type: integer
