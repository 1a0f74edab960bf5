name: 'Arena: High Pass'
description: A ridge that flyers cross and the rest go round.
weatherFrequency: always_sunny

terrain: |
  .......MM....F.
  ..===..M.......
  ....=F.....M...
  .===========F..
  ....F.MM...=...
  .......M.......
  ...=...MM.F....
  ..F===========.
  ...M.....F=....
  .......M..===..
  .F....MM.......

players:
  - { commander: darkmercia, gold: 600 }
  - { commander: darkmercia, gold: 1000 }

units:
  - { class: city, player: P1, at: [0, 0] }
  - { class: tower, player: P1, at: [2, 0] }
  - { class: hq, player: P1, at: [1, 1] }
  - { class: city, player: P1, at: [0, 2] }
  - { class: commander_darkmercia, player: P1, at: [2, 2] }
  - { class: barracks, player: P1, at: [0, 3] }
  - { class: city, player: P1, at: [1, 4] }
  - { class: barracks, player: P1, at: [0, 5] }
  - { class: city, player: P2, at: [14, 10] }
  - { class: tower, player: P2, at: [12, 10] }
  - { class: hq, player: P2, at: [13, 9] }
  - { class: city, player: P2, at: [14, 8] }
  - { class: commander_darkmercia, player: P2, at: [12, 8] }
  - { class: barracks, player: P2, at: [14, 7] }
  - { class: city, player: P2, at: [13, 6] }
  - { class: barracks, player: P2, at: [14, 5] }
  - { class: city, player: neutral, at: [5, 0] }
  - { class: city, player: neutral, at: [9, 10] }
  - { class: city, player: neutral, at: [10, 0] }
  - { class: city, player: neutral, at: [4, 10] }
  - { class: city, player: neutral, at: [7, 2] }
  - { class: city, player: neutral, at: [7, 8] }
  - { class: city, player: neutral, at: [13, 2] }
  - { class: city, player: neutral, at: [1, 8] }
  - { class: city, player: neutral, at: [9, 4] }
  - { class: city, player: neutral, at: [5, 6] }
  - { class: city, player: neutral, at: [3, 5] }
  - { class: city, player: neutral, at: [11, 5] }
