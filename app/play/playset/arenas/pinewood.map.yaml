name: 'Arena: Pinewood'
description: Woods and hills, where wheels keep to the road.
weatherFrequency: always_sunny

terrain: |
  ...F...FF....F.
  .=====..F......
  ...F.=...M.F...
  .....====..F...
  .=====F.=....F.
  ..F..M.=.M..F..
  .F....=.F=====.
  ...F..====.....
  ...F.M...=.F...
  ......F..=====.
  .F....FF...F...

players:
  - { commander: sigrid, gold: 500 }
  - { commander: sigrid, gold: 700 }

units:
  - { class: city, player: P1, at: [1, 0] }
  - { class: barracks, player: P1, at: [0, 1] }
  - { class: hq, player: P1, at: [1, 2] }
  - { class: hideout, player: P1, at: [0, 3] }
  - { class: commander_sigrid, player: P1, at: [2, 3] }
  - { class: city, player: P1, at: [0, 4] }
  - { class: barracks, player: P1, at: [0, 5] }
  - { class: city, player: P2, at: [13, 10] }
  - { class: barracks, player: P2, at: [14, 9] }
  - { class: hq, player: P2, at: [13, 8] }
  - { class: hideout, player: P2, at: [14, 7] }
  - { class: commander_sigrid, player: P2, at: [12, 7] }
  - { class: city, player: P2, at: [14, 6] }
  - { class: barracks, player: P2, at: [14, 5] }
  - { class: city, player: neutral, at: [5, 0] }
  - { class: city, player: neutral, at: [9, 10] }
  - { class: city, player: neutral, at: [11, 0] }
  - { class: city, player: neutral, at: [3, 10] }
  - { class: city, player: neutral, at: [6, 2] }
  - { class: city, player: neutral, at: [8, 8] }
  - { class: city, player: neutral, at: [13, 2] }
  - { class: city, player: neutral, at: [1, 8] }
  - { class: city, player: neutral, at: [11, 4] }
  - { class: city, player: neutral, at: [3, 6] }
