# An entry with one of the game's ids takes the place of the game's, whole.
unitClasses:
  - id: dog
    name: unit_class_name_dog
    cost: 175
    movement: walking
    moveRange: 6
    sightRange: 8
    damageMultiplier: 1
    passiveMultiplier: 1.25
    aiPriority: 1
    battleUnitCount: 4
    scout: true
    weapons:
      - id: bite
    verbs: [load]
    tags: [dog, animal, type.ground.light]

weapons:
  - id: bite
    rangeMin: 1
    rangeMax: 1
    canMoveAndAttack: true
    baseDamage:
      land: 1
    tagDamage:
      soldier: 0.6
      villager: 0.6
      archer: 0.8
      mage: 0.6
      dog: 0.5
      spearman: 0.2
      wagon: 0.3
      structure: 0.15
      commander: 0.1
