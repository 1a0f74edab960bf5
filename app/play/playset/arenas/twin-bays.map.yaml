name: 'Arena: Twin Bays'
description: A strip of land between two bays, each with a port.
weatherFrequency: always_sunny
incomeMultiplier: 1.5

terrain: |
  ooooooosooooo
  ssosssrsssoos
  ssbbssssbbbss
  ...==..bbb...
  ....=====....
  ...bbb..==...
  ssbbbssssbbss
  soosssrsssoss
  ooooosooooooo

# The second seat has as much more gold as makes up for the first move.
players:
  - { commander: sedge, gold: 600 }
  - { commander: sedge, gold: 1200 }

units:
  - { class: port, player: P1, at: [1, 2] }
  - { class: city, player: P1, at: [0, 3] }
  - { class: hq, player: P1, at: [1, 3] }
  - { class: barracks, player: P1, at: [2, 3] }
  - { class: commander_sedge, player: P1, at: [2, 4] }
  - { class: port, player: P2, at: [11, 6] }
  - { class: city, player: P2, at: [12, 5] }
  - { class: hq, player: P2, at: [11, 5] }
  - { class: barracks, player: P2, at: [10, 5] }
  - { class: commander_sedge, player: P2, at: [10, 4] }
  - { class: water_city, player: neutral, at: [7, 0] }
  - { class: water_city, player: neutral, at: [5, 8] }
  - { class: city, player: neutral, at: [5, 3] }
  - { class: city, player: neutral, at: [7, 5] }
  - { class: city, player: neutral, at: [12, 3] }
  - { class: city, player: neutral, at: [0, 5] }
