name: 'Arena: Two Fords'
description: A river between the armies, with bridges to hold.
weatherFrequency: always_sunny
incomeMultiplier: 1.5

terrain: |
  ..F...~......
  ..====#====F.
  ..=...~..=...
  ..=...#===...
  ..=F..~..F=..
  ...===#...=..
  ...=..~...=..
  .F====#====..
  ......~...F..

# The second seat has as much more gold as makes up for the first move.
players:
  - { commander: ragna, gold: 500 }
  - { commander: ragna, gold: 1350 }

units:
  - { class: city, player: P1, at: [0, 0] }
  - { class: barracks, player: P1, at: [1, 1] }
  - { class: hq, player: P1, at: [1, 2] }
  - { class: commander_ragna, player: P1, at: [4, 2] }
  - { class: barracks, player: P1, at: [1, 3] }
  - { class: city, player: P2, at: [12, 8] }
  - { class: barracks, player: P2, at: [11, 7] }
  - { class: hq, player: P2, at: [11, 6] }
  - { class: commander_ragna, player: P2, at: [8, 6] }
  - { class: barracks, player: P2, at: [11, 5] }
  - { class: city, player: neutral, at: [8, 0] }
  - { class: city, player: neutral, at: [4, 8] }
  - { class: city, player: neutral, at: [7, 2] }
  - { class: city, player: neutral, at: [5, 6] }
  - { class: city, player: neutral, at: [11, 3] }
  - { class: city, player: neutral, at: [1, 5] }
  - { class: city, player: neutral, at: [4, 4] }
  - { class: city, player: neutral, at: [8, 4] }
