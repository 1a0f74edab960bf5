name: 'Arena: High Pass'
description: A ridge that flyers cross and the rest go round.
weatherFrequency: always_sunny
incomeMultiplier: 1.5

terrain: |
  ......MM.....
  ..===..M.....
  ....=F....M..
  .=========F..
  ....F.M.F....
  ..F=========.
  ..M....F=....
  .....M..===..
  .....MM......

# The second seat has as much more gold as makes up for the first move.
players:
  - { commander: darkmercia, gold: 600 }
  - { commander: darkmercia, gold: 1250 }

units:
  - { class: city, player: P1, at: [0, 0] }
  - { class: tower, player: P1, at: [2, 0] }
  - { class: barracks, player: P1, at: [0, 1] }
  - { class: hq, player: P1, at: [1, 1] }
  - { class: commander_darkmercia, player: P1, at: [2, 2] }
  - { class: barracks, player: P1, at: [0, 3] }
  - { class: city, player: P1, at: [1, 4] }
  - { class: city, player: P2, at: [12, 8] }
  - { class: tower, player: P2, at: [10, 8] }
  - { class: barracks, player: P2, at: [12, 7] }
  - { class: hq, player: P2, at: [11, 7] }
  - { class: commander_darkmercia, player: P2, at: [10, 6] }
  - { class: barracks, player: P2, at: [12, 5] }
  - { class: city, player: P2, at: [11, 4] }
  - { class: city, player: neutral, at: [5, 0] }
  - { class: city, player: neutral, at: [7, 8] }
  - { class: city, player: neutral, at: [10, 0] }
  - { class: city, player: neutral, at: [2, 8] }
  - { class: city, player: neutral, at: [7, 2] }
  - { class: city, player: neutral, at: [5, 6] }
