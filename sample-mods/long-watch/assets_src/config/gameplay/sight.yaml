# These change one field each, and leave the rest of the class as the game has it.
modifyingUnitClasses:
  - id: archer
    replace:
      sightRange: 7
  - id: dog
    replace:
      sightRange: 9
