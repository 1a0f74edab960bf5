name: 'Arena: Crossroads'
description: Open fields and good roads.
weatherFrequency: always_sunny

terrain: |
  ....F.....M....
  .====...F......
  ....=...=====F.
  ....=F..=...=..
  .====...=.F...M
  ..F.=======.F..
  M...F.=...====.
  ..=...=..F=....
  .F=====...=....
  ......F...====.
  ....M.....F....

players:
  - { commander: mercival, gold: 500 }
  - { commander: mercival, gold: 900 }

units:
  - { class: city, player: P1, at: [1, 0] }
  - { class: barracks, player: P1, at: [0, 1] }
  - { class: hq, player: P1, at: [1, 2] }
  - { class: commander_mercival, player: P1, at: [3, 2] }
  - { class: city, player: P1, at: [0, 3] }
  - { class: barracks, player: P1, at: [0, 4] }
  - { class: city, player: P2, at: [13, 10] }
  - { class: barracks, player: P2, at: [14, 9] }
  - { class: hq, player: P2, at: [13, 8] }
  - { class: commander_mercival, player: P2, at: [11, 8] }
  - { class: city, player: P2, at: [14, 7] }
  - { class: barracks, player: P2, at: [14, 6] }
  - { class: city, player: neutral, at: [7, 0] }
  - { class: city, player: neutral, at: [7, 10] }
  - { class: city, player: neutral, at: [13, 0] }
  - { class: city, player: neutral, at: [1, 10] }
  - { class: city, player: neutral, at: [7, 2] }
  - { class: city, player: neutral, at: [7, 8] }
  - { class: city, player: neutral, at: [6, 4] }
  - { class: city, player: neutral, at: [8, 6] }
  - { class: city, player: neutral, at: [12, 4] }
  - { class: city, player: neutral, at: [2, 6] }
