name: 'Arena: Two Fords'
description: A river between the armies, with two bridges.
weatherFrequency: always_sunny

terrain: |
  ..F....~.....M.
  ..=====#====...
  ..=F...~.F.=...
  ..=....~~..=...
  ..=..F..~M.=F..
  ..=.........=..
  ..F=.M~..F..=..
  ...=..~~....=..
  ...=.F.~...F=..
  ...====#=====..
  .M.....~....F..

players:
  - { commander: ragna, gold: 500 }
  - { commander: ragna, gold: 700 }

units:
  - { class: city, player: P1, at: [0, 0] }
  - { class: barracks, player: P1, at: [1, 1] }
  - { class: hideout, player: P1, at: [0, 2] }
  - { class: hq, player: P1, at: [1, 3] }
  - { class: commander_ragna, player: P1, at: [4, 3] }
  - { class: city, player: P1, at: [0, 4] }
  - { class: barracks, player: P1, at: [1, 5] }
  - { class: city, player: P2, at: [14, 10] }
  - { class: barracks, player: P2, at: [13, 9] }
  - { class: hideout, player: P2, at: [14, 8] }
  - { class: hq, player: P2, at: [13, 7] }
  - { class: commander_ragna, player: P2, at: [10, 7] }
  - { class: city, player: P2, at: [14, 6] }
  - { class: barracks, player: P2, at: [13, 5] }
  - { class: city, player: neutral, at: [5, 0] }
  - { class: city, player: neutral, at: [9, 10] }
  - { class: city, player: neutral, at: [10, 0] }
  - { class: city, player: neutral, at: [4, 10] }
  - { class: city, player: neutral, at: [13, 2] }
  - { class: city, player: neutral, at: [1, 8] }
  - { class: city, player: neutral, at: [5, 3] }
  - { class: city, player: neutral, at: [9, 7] }
  - { class: city, player: neutral, at: [4, 5] }
  - { class: city, player: neutral, at: [10, 5] }
