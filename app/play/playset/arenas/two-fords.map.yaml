name: 'Arena: Two Fords'
description: A river between the armies, with two bridges.
weatherFrequency: always_sunny

terrain: |
  ..F....~.....
  ..=====#===F.
  ..=F...~..=..
  ..=....~..=..
  ..=....#====.
  ..=.......=..
  .====#....=..
  ..=..~....=..
  ..=..~...F=..
  .F===#=====..
  .....~....F..

players:
  - { commander: ragna, gold: 500 }
  - { commander: ragna, gold: 900 }

units:
  - { class: city, player: P1, at: [0, 0] }
  - { class: barracks, player: P1, at: [1, 1] }
  - { class: hq, player: P1, at: [1, 3] }
  - { class: commander_ragna, player: P1, at: [4, 3] }
  - { class: city, player: P1, at: [0, 4] }
  - { class: barracks, player: P1, at: [1, 5] }
  - { class: city, player: P2, at: [12, 10] }
  - { class: barracks, player: P2, at: [11, 9] }
  - { class: hq, player: P2, at: [11, 7] }
  - { class: commander_ragna, player: P2, at: [8, 7] }
  - { class: city, player: P2, at: [12, 6] }
  - { class: barracks, player: P2, at: [11, 5] }
  - { class: city, player: neutral, at: [5, 0] }
  - { class: city, player: neutral, at: [7, 10] }
  - { class: city, player: neutral, at: [9, 0] }
  - { class: city, player: neutral, at: [3, 10] }
  - { class: city, player: neutral, at: [12, 2] }
  - { class: city, player: neutral, at: [0, 8] }
  - { class: city, player: neutral, at: [5, 3] }
  - { class: city, player: neutral, at: [7, 7] }
  - { class: city, player: neutral, at: [4, 5] }
  - { class: city, player: neutral, at: [8, 5] }
