grooves:
  - id: melissa
    name: groove_name_melissa
    description: groove_description_melissa
    verb: groove_melissa
    maxCharge: 100
    chargePerUse: 100
    chargeBy:
      endOfTurn: 10
      attack: 20
      counter: 10
      kill: 30
