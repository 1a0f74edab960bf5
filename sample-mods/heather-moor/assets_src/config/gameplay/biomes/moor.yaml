biomes:
  - id: moor
    name: biome_name_moor
    severeWeather: rain

# Repeating a tileset's id adds a biome to it. These start with the art of the grass biome.
tilesets:
  - id: beach
    biomes:
      - types:
          - moor
        spriteSheet: tilesets
        spriteBase: beach_tileset_000
        waterSpriteBase: beach_tileset_001
        battleBackgroundSpriteSheet: backgrounds/grass_battlescreen_extendedbackgrounds
        battleBackgroundSprite: grass_battlescreen_extendedbackgrounds_beach
        battleBackgroundSpriteForeground: grass_battlescreen_extendedbackgrounds_beach_foreground
        portraitSpriteSheet: terrain/terrain_portraits
        portraitSprite: terrain_portraits_ocean
        iconSpriteSheet: ui
        iconSprite: terrain_icons_Coast
        infoScreenOffset: 75
        fillColour: "#bdae86"
  - id: bridge
    biomes:
      - types:
          - moor
        spriteSheet: tilesets
        spriteBase: bridge_tileset_000
        foregroundSpriteBase: bridge_tileset_001
        foregroundBaseLine: 18
        waterSpriteBase: bridge_tileset_002
        portraitSpriteSheet: terrain/terrain_portraits
        portraitSprite: terrain_portraits_bridge
        battleBackgroundSpriteSheet: backgrounds/grass_battlescreen_extendedbackgrounds
        battleBackgroundSprite: grass_battlescreen_extendedbackgrounds_bridge
        battleBackgroundSpriteForeground: grass_battlescreen_extendedbackgrounds_bridge_foreground
        iconSpriteSheet: ui
        iconSprite: terrain_icons_Bridge
        infoScreenOffset: 75
        fillColour: "#2a2542"
  - id: carpet
    biomes:
      - types:
          - moor
        spriteSheet: tilesets
        spriteBase: grass_carpet_tileset
        portraitSpriteSheet: terrain/terrain_portraits
        portraitSprite: terrain_portraits_indoor
        battleBackgroundSpriteSheet: backgrounds/grass_battlescreen_extendedbackgrounds
        battleBackgroundSprite: grass_battlescreen_extendedbackgrounds_indoor
        iconSpriteSheet: ui
        iconSprite: terrain_icons_carpet
        infoScreenOffset: 80
        fillColour: "#83786e"
  - id: city
    biomes:
      - types:
          - moor
        battleBackgroundSpriteSheet: backgrounds/battlescreen_extendedbackgrounds
        battleBackgroundSprite: battlescreen_extendedbackgrounds_city
        battleBackgroundSpriteForeground: battlescreen_extendedbackgrounds_city_foreground
        mirrorBackground: true
  - id: cobblestone
    biomes:
      - types:
          - moor
        spriteSheet: tilesets
        spriteBase: grass_cobblestone_tileset
        portraitSpriteSheet: terrain/terrain_portraits
        portraitSprite: terrain_portraits_city
        battleBackgroundSpriteSheet: backgrounds/grass_battlescreen_extendedbackgrounds
        battleBackgroundSprite: grass_battlescreen_extendedbackgrounds_flagstone
        iconSpriteSheet: ui
        iconSprite: terrain_icons_cobblestone
        infoScreenOffset: 80
        fillColour: "#83786e"
  - id: forest
    biomes:
      - types:
          - moor
        minRandomElements: 2
        maxRandomElements: 4
        portraitSpriteSheet: terrain/terrain_portraits
        portraitSprite: terrain_portraits_forest
        battleBackgroundSpriteSheet: backgrounds/grass_battlescreen_extendedbackgrounds
        battleBackgroundSprite: grass_battlescreen_extendedbackgrounds_forest
        battleBackgroundSpriteForeground: grass_battlescreen_extendedbackgrounds_forest_foreground
        iconSpriteSheet: ui
        iconSprite: terrain_icons_Forest
        fillColour: "#7fa33b"
        randomElements:
          - sprite: terrain/trees/grass/cone_small
            shadowSpriteSheet: fx/shadows
            shadowSprite: shadows_small
          - sprite: terrain/trees/grass/cone_medium
            shadowSpriteSheet: fx/shadows
            shadowSprite: shadows_medium
          - sprite: terrain/trees/grass/cone_big
            shadowSpriteSheet: fx/shadows
            shadowSprite: shadows_large
          - sprite: terrain/trees/grass/round_small
            shadowSpriteSheet: fx/shadows
            shadowSprite: shadows_small
          - sprite: terrain/trees/grass/round_medium
            shadowSpriteSheet: fx/shadows
            shadowSprite: shadows_medium
          - sprite: terrain/trees/grass/round_big
            shadowSpriteSheet: fx/shadows
            shadowSprite: shadows_large
  - id: mountain
    biomes:
      - types:
          - moor
        spriteSheet: tilesets
        spriteBase: grass_mountain_tileset
        portraitSpriteSheet: terrain/terrain_portraits
        portraitSprite: terrain_portraits_mountain
        battleBackgroundSpriteSheet: backgrounds/grass_battlescreen_extendedbackgrounds
        battleBackgroundSprite: grass_battlescreen_extendedbackgrounds_mountain
        battleBackgroundSpriteForeground: grass_battlescreen_extendedbackgrounds_mountain_foreground
        swapBackgroundPanes: true
        iconSpriteSheet: ui
        iconSprite: terrain_icons_Mountain
  - id: ocean
    biomes:
      - types:
          - moor
        spriteSheet: tilesets
        spriteBase: ocean_tileset_000
        waterSpriteBase: ocean_tileset_001
        battleBackgroundSpriteSheet: backgrounds/battlescreen_extendedbackgrounds
        battleBackgroundSprite: battlescreen_extendedbackgrounds_ocean
        iconSpriteSheet: ui
        iconSprite: terrain_icons_Ocean_2
        infoScreenOffset: 70
        fillColour: "#2a2542"
  - id: plains
    biomes:
      - types:
          - moor
        spriteSheet: tilesets
        spriteBase: grass_plains_tileset
        portraitSpriteSheet: terrain/terrain_portraits
        portraitSprite: terrain_portraits_plains
        battleBackgroundSpriteSheet: backgrounds/grass_battlescreen_extendedbackgrounds
        battleBackgroundSprite: grass_battlescreen_extendedbackgrounds_plains
        battleBackgroundSpriteForeground: grass_battlescreen_extendedbackgrounds_plains_foreground
        iconSpriteSheet: ui
        iconSprite: terrain_icons_Plain
        infoScreenOffset: 30
        fillColour: "#92b141"
  - id: reef
    biomes:
      - types:
          - moor
        spriteSheet: tilesets
        spriteBase: reef_tileset_000
        waterSpriteBase: reef_tileset_001
        battleBackgroundSpriteSheet: backgrounds/grass_battlescreen_extendedbackgrounds
        battleBackgroundSprite: grass_battlescreen_extendedbackgrounds_reef
        battleBackgroundSpriteForeground: grass_battlescreen_extendedbackgrounds_reef_foreground
        iconSpriteSheet: ui
        iconSprite: terrain_icons_Reef
        infoScreenOffset: 70
        fillColour: "#2a2542"
  - id: river
    biomes:
      - types:
          - moor
        spriteSheet: tilesets
        spriteBase: river_tileset_000
        waterSpriteBase: river_tileset_001
        portraitSpriteSheet: terrain/terrain_portraits
        portraitSprite: terrain_portraits_ocean
        battleBackgroundSpriteSheet: backgrounds/grass_battlescreen_extendedbackgrounds
        battleBackgroundSprite: grass_battlescreen_extendedbackgrounds_river
        battleBackgroundSpriteForeground: grass_battlescreen_extendedbackgrounds_river_foreground
        iconSpriteSheet: ui
        iconSprite: terrain_icons_River
        infoScreenOffset: 70
        fillColour: "#286ab1"
  - id: road
    biomes:
      - types:
          - moor
        spriteSheet: tilesets
        spriteBase: grass_road_tileset
        portraitSpriteSheet: terrain/terrain_portraits
        portraitSprite: terrain_portraits_road
        battleBackgroundSpriteSheet: backgrounds/grass_battlescreen_extendedbackgrounds
        battleBackgroundSprite: grass_battlescreen_extendedbackgrounds_road
        battleBackgroundSpriteForeground: grass_battlescreen_extendedbackgrounds_road_foreground
        iconSpriteSheet: ui
        iconSprite: terrain_icons_Road
        infoScreenOffset: 80
        fillColour: "#92b141"
  - id: sea
    biomes:
      - types:
          - moor
        spriteSheet: tilesets
        spriteBase: sea_tileset_000
        waterSpriteBase: sea_tileset_001
        battleBackgroundSpriteSheet: backgrounds/battlescreen_extendedbackgrounds
        battleBackgroundSprite: battlescreen_extendedbackgrounds_ocean
        portraitSpriteSheet: terrain/terrain_portraits
        portraitSprite: terrain_portraits_ocean
        iconSpriteSheet: ui
        iconSprite: terrain_icons_Ocean
        infoScreenOffset: 35
        fillColour: "#2a2542"
  - id: sky
    biomes:
      - types:
          - moor
        battleBackgroundSpriteSheet: backgrounds/battlescreen_extendedbackgrounds
        battleBackgroundSprite: battlescreen_extendedbackgrounds_sky
        battleBackgroundSpriteForeground: battlescreen_extendedbackgrounds_sky_foreground
        iconSpriteSheet: ui
        iconSprite: terrain_icons_sky
  - id: undefined
    biomes:
      - types:
          - moor
  - id: volcano
    biomes:
      - types:
          - moor
        spriteSheet: tilesets
        spriteBase: grass_plains_tileset
        portraitSpriteSheet: terrain/terrain_portraits
        portraitSprite: terrain_portraits_plains
        battleBackgroundSpriteSheet: backgrounds/volcano_battlescreen_extendedbackgrounds
        battleBackgroundSprite: volcano_battlescreen_extendedbackgrounds_volcano
        iconSpriteSheet: ui
        iconSprite: terrain_icons_Mountain
        fillColour: "#92b141"
  - id: wall
    biomes:
      - types:
          - moor
        spriteSheet: tilesets
        spriteBase: grass_wall_tileset
        portraitSpriteSheet: terrain/terrain_portraits
        portraitSprite: terrain_portraits_city
        battleBackgroundSpriteSheet: backgrounds/grass_battlescreen_extendedbackgrounds
        battleBackgroundSprite: grass_battlescreen_extendedbackgrounds_wall
        battleBackgroundSpriteForeground: grass_battlescreen_extendedbackgrounds_road_foreground
        iconSpriteSheet: ui
        iconSprite: terrain_icons_wall
        infoScreenOffset: 80
  - id: heather
    biomes:
      - types:
          - moor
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
