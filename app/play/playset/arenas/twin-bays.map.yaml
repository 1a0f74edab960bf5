name: 'Arena: Twin Bays'
description: A strip of land between two bays, each with a port.
weatherFrequency: always_sunny

terrain: |
  oooosooooosoooo
  ssosssrossssoos
  ssbbssssbbbssss
  ....bbbb...bbbb
  ...==..F===....
  ....=======....
  ....===F..==...
  bbbb...bbbb....
  ssssbbbssssbbss
  soossssorsssoss
  oooosooooosoooo

players:
  - { commander: sedge, gold: 600 }
  - { commander: sedge, gold: 1000 }

units:
  - { class: port, player: P1, at: [1, 2] }
  - { class: city, player: P1, at: [0, 3] }
  - { class: hq, player: P1, at: [1, 4] }
  - { class: barracks, player: P1, at: [2, 4] }
  - { class: city, player: P1, at: [0, 5] }
  - { class: commander_sedge, player: P1, at: [2, 5] }
  - { class: port, player: P2, at: [13, 8] }
  - { class: city, player: P2, at: [14, 7] }
  - { class: hq, player: P2, at: [13, 6] }
  - { class: barracks, player: P2, at: [12, 6] }
  - { class: city, player: P2, at: [14, 5] }
  - { class: commander_sedge, player: P2, at: [12, 5] }
  - { class: water_city, player: neutral, at: [4, 0] }
  - { class: water_city, player: neutral, at: [10, 10] }
  - { class: water_city, player: neutral, at: [10, 0] }
  - { class: water_city, player: neutral, at: [4, 10] }
  - { class: water_city, player: neutral, at: [13, 2] }
  - { class: water_city, player: neutral, at: [1, 8] }
  - { class: city, player: neutral, at: [9, 3] }
  - { class: city, player: neutral, at: [5, 7] }
  - { class: city, player: neutral, at: [5, 4] }
  - { class: city, player: neutral, at: [9, 6] }
  - { class: city, player: neutral, at: [13, 4] }
  - { class: city, player: neutral, at: [1, 6] }
