name: 'Arena: Crossroads'
description: Open fields and good roads.
weatherFrequency: always_sunny
incomeMultiplier: 1.5

terrain: |
  ....F.....M..
  .====...F....
  ....=..====F.
  .====..=.....
  ..F.=====.F..
  .....=..====.
  .F====..=....
  ....F...====.
  ..M.....F....

# The second seat has as much more gold as makes up for the first move.
players:
  - { commander: mercival, gold: 500 }
  - { commander: mercival, gold: 1400 }

units:
  - { class: city, player: P1, at: [1, 0] }
  - { class: barracks, player: P1, at: [0, 1] }
  - { class: hq, player: P1, at: [1, 2] }
  - { class: commander_mercival, player: P1, at: [3, 2] }
  - { class: barracks, player: P1, at: [0, 3] }
  - { class: city, player: P2, at: [11, 8] }
  - { class: barracks, player: P2, at: [12, 7] }
  - { class: hq, player: P2, at: [11, 6] }
  - { class: commander_mercival, player: P2, at: [9, 6] }
  - { class: barracks, player: P2, at: [12, 5] }
  - { class: city, player: neutral, at: [7, 0] }
  - { class: city, player: neutral, at: [5, 8] }
  - { class: city, player: neutral, at: [5, 2] }
  - { class: city, player: neutral, at: [7, 6] }
  - { class: city, player: neutral, at: [10, 3] }
  - { class: city, player: neutral, at: [2, 5] }
