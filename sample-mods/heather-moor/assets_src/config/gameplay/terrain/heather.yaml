terrains:
  - id: heather
    name: terrain_name_heather
    defenceBonus: 2
    movementCost:
      walking: 1
      riding: 2
      flying: 1
      hovering: 1
      wheels: 3
      amphibious: 2
      land_building: 1
      indoor_building: 1
    movementGroupType: land
    placeable: true
    tilesets:
      0: plains
      1: heather

tilesets:
  - id: heather
    biomes:
      - types:
          - grass
          - desert
          - ice
          - volcano
        spriteSheet: terrain/heather_tileset
        spriteBase: heather_tileset
        iconSpriteSheet: ui_HeatherMoor
        iconSprite: ":img:ui/icons/terrain_heather.png"
        portraitSpriteSheet: terrain/terrain_portraits
        portraitSprite: terrain_portraits_plains
        battleBackgroundSpriteSheet: backgrounds/grass_battlescreen_extendedbackgrounds
        battleBackgroundSprite: grass_battlescreen_extendedbackgrounds_plains
        battleBackgroundSpriteForeground: grass_battlescreen_extendedbackgrounds_plains_foreground
        infoScreenOffset: 30
        fillColour: "#92b141"
    primaryConnect: []
    decayTo: plains
    tiles:
      - x: 0
        y: 0
        adj: ""
      # Tiles with the same neighbours are picked at random.
      - { x: 1, y: 0, adj: "" }
