name: Windy Hill
description: Two bridges lead to a paved hilltop. Whoever stays on it for five turns wins.
objective: Hold the Hill for five turns.

# . plains   = road   F forest   M mountain   ~ river   # bridge   _ cobblestone
terrain: |
  ..F..~..M.~..F..
  .====#====~.....
  .=F..~F..=~.M...
  .=...~.__=~..F..
  .====#=__=#====.
  ..F..~=__.~...=.
  ...M.~=..F~..F=.
  .....~====#====.
  ..F..~.M..~..F..

players:
  - { commander: mercia, gold: 300 }
  - { commander: valder, gold: 400 }

units:
  - { class: hq, player: P1, at: [0, 4] }
  - { class: commander_mercia, player: P1, at: [2, 4] }
  - { class: barracks, player: P1, at: [0, 2] }
  - { class: city, player: P1, at: [0, 6] }
  - { class: city, player: P1, at: [0, 0] }
  - { class: hq, player: P2, at: [15, 4] }
  - { class: commander_valder, player: P2, at: [13, 4], facing: left }
  - { class: barracks, player: P2, at: [15, 6] }
  - { class: city, player: P2, at: [15, 2] }
  - { class: city, player: P2, at: [15, 8] }
  - { class: city, player: neutral, at: [4, 7] }
  - { class: city, player: neutral, at: [7, 0] }
  - { class: city, player: neutral, at: [8, 8] }
  - { class: city, player: neutral, at: [11, 1] }

# The triggers in triggers/hill.yaml look for this name.
locations:
  - { name: Hill, tiles: [[7, 3], [8, 3], [7, 4], [8, 4], [7, 5], [8, 5]] }
