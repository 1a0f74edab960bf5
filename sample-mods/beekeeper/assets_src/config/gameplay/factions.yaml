factions:
  - id: apiary
    name: faction_name_apiary
    stdColour: yellow
    altColour: black
    skinColours:
      - typeII
      - typeIII
      - typeIV
      - typeV
      - typeVI
