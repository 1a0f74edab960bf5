weapons:
  - id: commander_melissa_weapon
    rangeMin: 1
    rangeMax: 1
    canMoveAndAttack: true
    baseDamage:
      land: 1
    tagDamage:
      archer: 1.3
      soldier: 1.15
      villager: 0.95
      spearman: 0.75
      dog: 1.15
      wagon: 0.7
      knight: 0.55
      trebuchet: 0.55
      ballista: 0.6
      dragon: 0.35
      mage: 0.8
      giant: 0.4
      structure: 0.7
      balloon: 0.55
      harpy: 0.9
      witch: 0.7
      commander: 0.4
      rifleman: 1.05
      thief: 0.95
      warship: 0.55
      harpoonship: 0.45
      turtle: 0.55
      travelboat: 0.6
      merman: 0.95

unitClasses:
  - id: commander_melissa
    name: unit_class_name_commander
    cost: 500
    aiPriority: 8
    regeneration: 5
    isCommander: true
    grooveId: melissa
    weapons:
      - id: commander_melissa_weapon
    tags:
      - commander
      - type.ground.light
    movement: walking
    moveRange: 4
    damageMultiplier: 1
    battleUnitCount: 1
    verbs:
      - capture
      - load
    classIcon: ":img:ui/icons/class_commander_melissa.png"
    classIconSpritesheet: ui_Beekeeper

units:
  - class: commander_melissa
    faction: apiary
    name: character_melissa_name
    mapAnimation: units/commander_melissa/map_commander_melissa
    battleAnimation: units/commander_melissa/battle_commander_melissa
    smallPortrait: units/commander_melissa/portrait_commander_melissa_small.png
    mediumPortrait: units/commander_melissa/portrait_commander_melissa_medium.png
    mapSpeed: 4
    grabPos: [13, 14]
    sounds:
      attackMap: unitAttack
      deathMap: unitDie
      hitMap: hitOrganic
      runMap: infantryLightMapEntry
      attack: swarm
      hit: hitOrganic
      run: infantryLightEntry
    attacks:
      - id: primary
        ranged: true
        effect: fx/swarm
        effectPaletteSwaps: true # The bees take the army's colour, as swarm.ase.meta allows.
        effectDelay: 0.2
        hitDelay: 0.6
    # For cutscenes. All but the shouts name tags of the battle animation.
    shouts:
      melissa_hum: melissaHum
    emotes:
      idle: idle
      wave: emote_wave
    alternativeRuns:
      - id: run_tiptoe
        sound: melissaHum
    cutsceneIdle: idle_calm
    cutscenePreIdle: ""
    cutsceneHit: hit_calm
