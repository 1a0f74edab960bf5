# What every Lamplighter shares.
unitClasses:
  - id: lamplighter
    name: unit_class_name_lamplighter
    cost: 250
    movement: walking
    moveRange: 4
    sightRange: 7
    damageMultiplier: 1
    aiPriority: 1.0
    battleUnitCount: 1
    weapons: []
    verbs:
      - kindle
      - load
    tags:
      - villager # Weapons hurt it as they hurt a villager.
      - type.ground.light # Barracks recruit units with this tag.
    classIconSpritesheet: ui_Lamplighter

# How it looks and sounds. The neutral entry serves every faction.
units:
  - class: lamplighter
    faction: neutral
    name: unit_class_name_lamplighter
    mapAnimation: units/lamplighter/map_lamplighter
    hasBattleScreen: false
    smallPortrait: units/lamplighter/portrait_lamplighter_small.png
    mediumPortrait: units/lamplighter/portrait_lamplighter_medium.png
    mapSpeed: 4.0
    grabPos: [13, 14]
    sounds:
      deathMap: unitDie
      hitMap: hitOrganic
      runMap: infantryLightMapEntry
