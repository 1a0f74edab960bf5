name: 'Arena: Pinewood'
description: Woods and hills, where wheels keep to the road.
weatherFrequency: always_sunny

terrain: |
  ...F...F.....
  .=====.....F.
  .....=..F....
  .....====..F.
  .=====..=....
  ..F...=...F..
  ....=..=====.
  .F..====.....
  ....F..=.....
  .F.....=====.
  .....F...F...

players:
  - { commander: sigrid, gold: 500 }
  - { commander: sigrid, gold: 900 }

units:
  - { class: city, player: P1, at: [1, 0] }
  - { class: barracks, player: P1, at: [0, 1] }
  - { class: hq, player: P1, at: [1, 2] }
  - { class: hideout, player: P1, at: [0, 3] }
  - { class: commander_sigrid, player: P1, at: [2, 3] }
  - { class: city, player: P1, at: [0, 4] }
  - { class: barracks, player: P1, at: [0, 5] }
  - { class: city, player: P2, at: [11, 10] }
  - { class: barracks, player: P2, at: [12, 9] }
  - { class: hq, player: P2, at: [11, 8] }
  - { class: hideout, player: P2, at: [12, 7] }
  - { class: commander_sigrid, player: P2, at: [10, 7] }
  - { class: city, player: P2, at: [12, 6] }
  - { class: barracks, player: P2, at: [12, 5] }
  - { class: city, player: neutral, at: [5, 0] }
  - { class: city, player: neutral, at: [7, 10] }
  - { class: city, player: neutral, at: [10, 0] }
  - { class: city, player: neutral, at: [2, 10] }
  - { class: city, player: neutral, at: [6, 2] }
  - { class: city, player: neutral, at: [6, 8] }
  - { class: city, player: neutral, at: [12, 2] }
  - { class: city, player: neutral, at: [0, 8] }
  - { class: city, player: neutral, at: [10, 4] }
  - { class: city, player: neutral, at: [2, 6] }
