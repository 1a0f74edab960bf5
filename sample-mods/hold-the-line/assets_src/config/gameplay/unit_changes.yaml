# Each changes only what it names. The rest of the class stays the game's.
modifyingUnitClasses:
  - id: knight
    replace:
      cost: 700
  - id: spearman
    add:
      tags: [tall]
  - id: mage
    remove:
      verbs: [capture]
