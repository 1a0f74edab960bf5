name: 'Arena: Pinewood'
description: Woods and hills, where wheels keep to the road.
weatherFrequency: always_sunny
incomeMultiplier: 1.5

terrain: |
  ...F...F.....
  .=====.....F.
  .....=.F.....
  .=====...F...
  ..F..===..F..
  ...F...=====.
  .....F.=.....
  .F.....=====.
  .....F...F...

# The second seat has as much more gold as makes up for the first move.
players:
  - { commander: sigrid, gold: 500 }
  - { commander: sigrid, gold: 1800 }

units:
  - { class: city, player: P1, at: [1, 0] }
  - { class: barracks, player: P1, at: [0, 1] }
  - { class: hq, player: P1, at: [1, 2] }
  - { class: commander_sigrid, player: P1, at: [3, 2] }
  - { class: barracks, player: P1, at: [0, 3] }
  - { class: hideout, player: P1, at: [0, 4] }
  - { class: city, player: P2, at: [11, 8] }
  - { class: barracks, player: P2, at: [12, 7] }
  - { class: hq, player: P2, at: [11, 6] }
  - { class: commander_sigrid, player: P2, at: [9, 6] }
  - { class: barracks, player: P2, at: [12, 5] }
  - { class: hideout, player: P2, at: [12, 4] }
  - { class: city, player: neutral, at: [5, 0] }
  - { class: city, player: neutral, at: [7, 8] }
  - { class: city, player: neutral, at: [9, 1] }
  - { class: city, player: neutral, at: [3, 7] }
  - { class: city, player: neutral, at: [6, 3] }
  - { class: city, player: neutral, at: [6, 5] }
